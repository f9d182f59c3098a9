import { existsSync } from "node:fs";
import { writeAtomically } from "@smolact/base/node";
import { cap, listRuns, printRun, type StoredRun, toNotebook } from "@smolact/core";
import { UsageError } from "../arguments/flags";
import type { Invocation } from "../arguments/invocation";
import { formatTable } from "../text/table";
import { chatLine } from "./chat-export";

/** For a session, its last run. */
export async function storedRun(invocation: Invocation, id?: string): Promise<StoredRun> {
  if (!id) throw new UsageError("Name a run. `smolact runs` lists them.");
  const run = (await listRuns(invocation.needStore(), id)).at(-1);
  if (!run) throw new Error(`There is no run "${id}" in the store. \`smolact runs\` lists them.`);
  return run;
}

export async function runs(invocation: Invocation): Promise<number> {
  const store = invocation.needStore();
  const doomed = invocation.flags.delete;
  if (doomed) {
    if (!(await store.list()).includes(doomed))
      throw new Error(`There is no run or session "${doomed}" in the store.`);
    await store.delete(doomed);
    return 0;
  }
  let code = 0;
  const all: StoredRun[] = [];
  for (const id of await store.list()) {
    // One damaged journal does not hide the rest.
    await listRuns(store, id).then(
      (found) => all.push(...found),
      (error) => {
        invocation.tell(error.message);
        code = 1;
      },
    );
  }
  all.sort((a, b) => a.startedAt - b.startedAt);
  const rows = all.map(({ runId, state, startedAt, steps, task }) => [
    runId,
    state,
    new Date(startedAt).toISOString().replace(/\.\d+/, ""),
    steps.length,
    cap(task, 1000).replace(/\s+/g, " ").slice(0, 60),
  ]);
  const summaries = all.map(({ steps, output: _, ...run }) => ({ ...run, steps: steps.length }));
  invocation.print(
    invocation.flags.json
      ? JSON.stringify(summaries)
      : formatTable(["run", "state", "started", "steps", "task"], rows),
  );
  return code;
}

export async function replay(invocation: Invocation): Promise<number> {
  printRun(await storedRun(invocation, invocation.words[0]));
  return 0;
}

export async function exportRuns(invocation: Invocation): Promise<number> {
  const { out, format = out?.endsWith(".jsonl") ? "chat" : "notebook" } = invocation.flags;
  const ids = invocation.words;
  if (format !== "notebook" && format !== "chat")
    throw new UsageError(`--format is notebook or chat, and not "${format}".`);
  if (format === "notebook" && ids.length > 1) throw new UsageError("A notebook holds one run.");
  if (out && !invocation.flags.yes && existsSync(out))
    throw new UsageError(`${out} exists. Add --yes to replace it.`);
  const found = await Promise.all(
    (ids.length > 0 ? ids : [undefined]).map((id) => storedRun(invocation, id)),
  );
  const texts = found.map((run) =>
    format === "notebook" ? JSON.stringify(toNotebook(run), null, 1) : chatLine(invocation, run.runId),
  );
  const text = (await Promise.all(texts)).join("\n");
  if (out) await writeAtomically(out, `${text}\n`);
  else invocation.print(text);
  return 0;
}
