import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { escapeControls, textOf } from "@smolact/core";
import { readTable } from "@smolact/tools";
import { readBytes } from "../text/read-file";

export interface EvalTask {
  id: string;
  /** Changes with what the agent is given, and with how it is set up, so that the task is then run again. */
  key: string;
  question: string;
  /** Left out where a benchmark hides it. */
  answer?: unknown;
  ordered: boolean;
  files: string[];
}

const QUESTION = ["question", "task"];
const ANSWER = ["answer", "final answer", "final_answer", "true_answer"];
/** As a date or a number, "03/15/2024" or "1.50" would no longer be what was asked for. */
const AS_TYPED = new RegExp(`^(${[...QUESTION, "guidelines", ...ANSWER].join("|")})$`, "i");

export async function readTasks(file: string, sharedFiles: string[], setUp: unknown): Promise<EvalTask[]> {
  const { rows, notes = [] } = await readTable(await readBytes(file), {
    path: file,
    asTyped: AS_TYPED,
  }).catch((error) => Promise.reject(new Error(`${file}: ${error.message}`)));
  for (const note of notes) console.error(escapeControls(`${file}: ${note}`));
  if (rows.length === 0) throw new Error(`${file} has no tasks.`);
  return rows.map((row, index) => {
    const field = (...names: string[]): unknown =>
      Object.entries(row).find(
        ([name, value]) => names.includes(name.toLowerCase()) && (value ?? "") !== "",
      )?.[1];
    const [text, guidelines, answer] = [field(...QUESTION), field("guidelines"), field(...ANSWER)];
    if (typeof text !== "string" || !text.trim())
      throw new Error(`${file}: task ${index + 1} has no "question".`);
    const names = [field("files", "file_name") ?? []].flat().map(String);
    const files = names.map((name) => resolve(dirname(file), name));
    const missing = files.find((path) => !existsSync(path));
    if (missing) throw new Error(`${file}: task ${index + 1} names ${missing}, which does not exist.`);
    const id = textOf(field("id", "task_id") ?? index + 1);
    const question = guidelines ? `${text.trim()}\n\n${guidelines}` : text.trim();
    const key = createHash("sha256")
      .update(JSON.stringify([id, question, names, sharedFiles, setUp]))
      .digest("hex")
      .slice(0, 16);
    return {
      id,
      key,
      question,
      answer: answer === "?" ? undefined : answer,
      ordered: Boolean(field("ordered") ?? !guidelines),
      files: [...sharedFiles, ...files],
    };
  });
}
