// Rebuilds a sandbox by running its finished blocks again. Nothing outside the sandbox is touched.

import { fromJson } from "@smolact/base";
import { type BlockOptions, type CodeResult, DivergedError, type HostFunction } from "@smolact/executors";
import type { Run } from "../loop/run";
import { runInSandbox } from "../loop/run-code";
import { provideData } from "../loop/task-data";
import type { EntryOf } from "./entries";
import type { History, PastBlock } from "./history";
import { diverged } from "./open-step";
import { optionsOf } from "./stored-task";

export async function runOrDiverge(run: Run, code: string, options: BlockOptions): Promise<CodeResult> {
  try {
    return await runInSandbox(run, code, options);
  } catch (error) {
    const { cause } = Object(error);
    throw cause instanceof DivergedError ? diverged(run, cause.message) : error;
  }
}

/** Gives each task its data again, and replays `blocks` among them. Returns what the model was told of the data, by run. */
export async function restoreVariables(
  run: Run,
  past: History,
  tasks: EntryOf<"run">[],
  blocks: PastBlock[],
): Promise<Map<string, string>> {
  const notes = new Map<string, string>();
  // An image that has a name counts as shown, and those of the unfinished step have yet to be.
  const open = new Set(openResults(run, past));
  let next = 0;
  for (const task of tasks) {
    notes.set(task.run, await provideData(run, optionsOf(task)));
    for (; blocks[next]?.run === task.run; next++) await replayBlock(run, past, blocks[next] as PastBlock);
    const results = past.of(task.run, "result");
    nameMedia(
      run,
      results.filter((result) => !open.has(result)),
    );
  }
  return notes;
}

/** The results in a run's unfinished step. */
export function openResults({ id }: Run, past: History): EntryOf<"result">[] {
  const prefix = `${id}.${past.openStep(id)}.`;
  return past.of(id, "result").filter((result) => result.id.startsWith(prefix));
}

/** Gives the media in recorded results the names that they had. */
export function nameMedia({ conversation }: Run, results: EntryOf<"result">[]): void {
  for (const { value, error, aside } of results) {
    if (error === undefined) conversation.references.addMediaOf(fromJson(value));
    if (aside) conversation.references.addMediaOf(aside);
  }
}

async function replayBlock(run: Run, past: History, block: PastBlock): Promise<void> {
  let calls = block.firstCall;
  const recorded: HostFunction = () => {
    calls++;
    const { result } = past.calls.get(`${block.run}.${block.step}.${calls}`) ?? {};
    if (result?.error !== undefined) throw fromJson(result.value);
    return result && fromJson(result.value);
  };
  // A turn that a crash cut short may have changed files, and in a task that was given up it must not go on.
  const whole = block.tape.slice(0, block.tape.findLastIndex((entry) => "did" in Object(entry)) + 1);
  const tape = { recorded: whole, closed: true, record: async () => {}, caughtUp() {} };
  const functions = Object.fromEntries(block.functions.map((name) => [name, recorded]));
  const result = await runOrDiverge(run, block.code, { functions, tape });
  // Tapes of version 1 do not cover what was printed, but the outcome beside them does.
  const isOld = block.replays === undefined && block.outcome !== undefined;
  if (isOld && !looksTheSame(fromJson(block.outcome ?? null) as CodeResult, result))
    throw diverged(
      run,
      `The code of step ${block.step} printed something else. Its packages may have changed.`,
    );
}

function looksTheSame(before: CodeResult, now: CodeResult): boolean {
  if (before.error?.kind === "limit") return true;
  // Layout, stacks and the host's own remarks may differ between releases and runtimes.
  const bare = (text = ""): string =>
    text
      .replace(
        /^(\[Cancelled, as|\[The sandbox was restarted|\[A promise was printed|\[This holds a promise|\s+at ).*/gm,
        "",
      )
      .replace(/\s+/g, "");
  const [head, tail] = before.logs.split(/\n\[… \d+ characters cut …\]\n/).map(bare);
  const logs = bare(now.logs);
  const sameLogs = tail === undefined ? logs === head : logs.startsWith(head ?? "") && logs.endsWith(tail);
  return sameLogs && before.error?.kind === now.error?.kind && bare(before.preview) === bare(now.preview);
}
