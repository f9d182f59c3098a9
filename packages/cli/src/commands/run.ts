import { randomUUID } from "node:crypto";
import { fstatSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import { messageOf, toJson, unlessAborted } from "@smolact/base";
import {
  type Decision,
  isMedia,
  listRuns,
  type RunResult,
  StoreError,
  textOf,
  waitingIn,
} from "@smolact/core";
import { askTerminal, readAttachments, readText } from "@smolact/tools";
import { agentFor } from "../arguments/agent-from-flags";
import { mayHoldTable, readFiles, withFiles } from "../arguments/attach";
import { countOf, UsageError } from "../arguments/flags";
import type { Invocation } from "../arguments/invocation";
import { TableTools } from "../arguments/table-tools";
import { progressListener } from "./progress";
import { storedRun } from "./stored";
import { resumeCommand, tellWayOn } from "./way-on";

const EXIT_CODES = { success: 0, paused: 3, max_steps: 4 };
const newId = (): string => randomUUID().slice(-12);

function inputIsPiped(): boolean {
  // After a plain stat of a pipe, Node's loader stops following links, and finds no packages under pnpm.
  const input = fstatSync(0, { bigint: true });
  return input.isFIFO() || (input.isFile() && input.size > 0);
}

/** An image or audio is saved, and the answer is its file's name. */
async function answerText(output: unknown): Promise<string> {
  if (!isMedia(output)) return textOf(output);
  const name = `answer-${newId()}.${/^\w+\/(png|jpeg|gif|webp|svg|wav|mpeg|ogg|flac)(\+xml)?$/.exec(output.mimeType)?.[1] ?? "bin"}`;
  await writeFile(name, output.data, { encoding: "base64", flag: "wx" });
  return name;
}

async function report(invocation: Invocation, runId: string, running: Promise<RunResult>): Promise<number> {
  const result = await running.catch(async (error) => {
    if (error instanceof StoreError && error.kind === "diverged") {
      const command = resumeCommand(invocation, runId, "--without-variables");
      const advice = `To go on without the variables, and without the calls that wait: ${command}`;
      throw new Error(`${error.message}\n${advice}`, { cause: error });
    }
    const stored = invocation.store && (await storedRun(invocation, runId).catch(() => undefined));
    if (stored) tellWayOn(invocation, runId, stored);
    throw error;
  });
  if (invocation.flags.json)
    invocation.print(
      JSON.stringify({
        ...result,
        output: result.output === undefined ? undefined : toJson(result.output, { unshare: true }),
      }),
    );
  else if (result.output !== undefined) invocation.print(await answerText(result.output));
  tellWayOn(invocation, runId, result);
  if (result.state === "max_steps") invocation.tell("The step limit was reached.");
  return EXIT_CODES[result.state];
}

export async function run(invocation: Invocation): Promise<number> {
  const { flags, words, signal } = invocation;
  if (flags.task !== undefined && words.length > 0)
    throw new UsageError(`There is a --task, and also "${words.join(" ")}".`);
  let text = flags.task ?? words.join(" ");
  // To read it unasked could wait for ever on a pipe that a parent process has left open.
  if (text && text !== "-" && !flags.quiet && !flags.file?.includes("-") && inputIsPiped())
    invocation.tell("Standard input is not read, as there is a task. To attach it, add: --file -");
  if (text === "-" || (!text && !process.stdin.isTTY))
    text = (await readText(await unlessAborted(buffer(process.stdin), signal))).text.replace(/\r\n?/g, "\n");
  if (!text.trim())
    throw new UsageError("There is no task. Give it as an argument, with --task, or on standard input.");
  const uploads = await readFiles(flags.file ?? []);
  const { note, ...files } = await readAttachments(uploads);
  const { agent } = await agentFor(invocation, { verbose: false });
  if (!flags.quiet) agent.on("event", progressListener());
  const tables = invocation.closing(new TableTools(invocation, agent));
  const offered = await tables.offer(uploads);
  const task = [text.trim(), note, offered].filter(Boolean).join("\n\n");
  const runId = flags.id ?? newId();
  return report(
    invocation,
    runId,
    agent.run(task, { ...files, tools: tables.tools, runId, signal, maxSteps: countOf(flags, "max-steps") }),
  );
}

export async function resume(invocation: Invocation): Promise<number> {
  const { flags, words, signal } = invocation;
  const withoutVariables = flags["without-variables"];
  if (withoutVariables && (flags.approve || flags.refuse || flags.answer))
    throw new UsageError("--without-variables gives up the calls that wait, so it takes no decision.");
  const stored = await storedRun(invocation, words[0]);
  const { runId } = stored;
  const pending = waitingIn(stored);
  const calls = (ids: string[] = []): string[] =>
    ids.flatMap((id) =>
      id === "all" ? pending.filter((call) => !call.asksUser).map((call) => call.id) : id,
    );
  const decisions: Record<string, Decision> = Object.fromEntries([
    ...calls(flags.approve).map((id) => [id, { approved: true }]),
    ...calls(flags.refuse).map((id) => [id, { approved: false }]),
    ...(flags.answer ?? []).map((text) => [
      text.split("=")[0],
      { answer: text.slice(text.indexOf("=") + 1) },
    ]),
  ]);
  // A turn of a chat goes on as one.
  const { agent } = await agentFor(invocation, { proseAnswers: runId.includes("#"), verbose: false });
  if (!flags.quiet) agent.on("event", progressListener());
  const tables = invocation.closing(new TableTools(invocation, agent));
  if (await tables.restore(runId))
    await tables.offer(await readFiles(flags.file?.filter(mayHoldTable) ?? []));
  const { tools } = tables;
  return report(invocation, runId, agent.resume(runId, { decisions, withoutVariables, tools, signal }));
}

async function* tasks(invocation: Invocation): AsyncGenerator<string> {
  if (!process.stdin.isTTY)
    return yield* createInterface({ input: process.stdin, signal: invocation.signal });
  invocation.tell("Give the agent a task. Ctrl-D or /exit ends the chat.");
  for (;;) yield await askTerminal("\n>", invocation.signal).catch(() => "/exit");
}

export async function chat(invocation: Invocation): Promise<number> {
  const { flags, signal } = invocation;
  const { agent } = await agentFor(invocation, { proseAnswers: true, verbose: false });
  if (!flags.quiet) agent.on("event", progressListener({ withAnswer: false }));
  const session = invocation.closing(agent.session({ id: flags.id ?? newId() }));
  if (invocation.store) invocation.tell(`To come back to this chat: --id ${session.id}`);
  const last = invocation.store && (await listRuns(invocation.store, session.id)).at(-1);
  if (last && waitingIn(last).length > 0) tellWayOn(invocation, session.id, last);
  const tables = invocation.closing(new TableTools(invocation, agent));
  await tables.restore(session.id);
  let paths = flags.file ?? [];
  let code = 0;
  for await (const line of tasks(invocation)) {
    if (line.trim() === "/exit") break;
    if (!line.trim()) continue;
    const [task, files] = await withFiles(line, paths, (read) => tables.offer(read));
    paths = [];
    code = await report(
      invocation,
      session.id,
      session.run(task, { ...files, tools: tables.tools, signal, maxSteps: countOf(flags, "max-steps") }),
    ).catch((error) => {
      signal.throwIfAborted();
      invocation.tell(messageOf(error));
      return 1;
    });
  }
  signal.throwIfAborted();
  return code;
}
