import { fromJson } from "@smolact/base";
import type { Decision } from "../loop/approval";
import type { RunOptions } from "../loop/run";
import type { ActionStep, ToolCallRecord } from "../memory/steps";
import type { History, ReadableRun } from "./history";
import type { RunStore } from "./run-store";
import { loadJournal } from "./stored-runs";
import { optionsOf } from "./stored-task";

/** What a step has done so far. A call that has not ended has neither an `output` nor an `error`. */
export type StepSoFar = Pick<ActionStep, "number" | "reasoning" | "code" | "language" | "toolCalls">;

/** A call that asked for a decision, with what has come of it. */
export interface AskedCall extends ToolCallRecord {
  asksUser?: boolean;
  decision?: Decision;
  /** The run paused for it. Any other is for the agent's own `approve` to decide. */
  hasPaused: boolean;
}

/** A stored run, with all that it takes to show it again as a turn of a chat. */
export type StoredTurn = ReadableRun &
  Pick<RunOptions, "media" | "additionalArgs"> & {
    /** The step in which it paused or was stopped. */
    openStep?: StepSoFar;
    /** Its workers' too. */
    asked: AskedCall[];
  };

function openStepOf(history: History, run: string): StepSoFar | undefined {
  const reply = history.openReply(run);
  if (!reply) return undefined;
  const number = history.openStep(run);
  const block = history.of(run, "block").findLast(({ step }) => step === number);
  const toolCalls = history
    .callsOf(run, number)
    .filter(({ id }) => history.calls.has(id))
    .map((call) => (history.calls.get(call.id)?.result ? call : { ...call, error: undefined }));
  const language = /^(```|~~~)py/m.test(reply.content) ? "python" : "javascript";
  return { number, reasoning: reply.reasoning, code: block?.code, language, toolCalls };
}

/** The turns of a stored session, oldest first, with the dropped ones. */
export async function listTurns(store: RunStore, id: string): Promise<StoredTurn[]> {
  const { entriesOf, History } = await loadJournal();
  const entries = entriesOf(id, await store.read(id));
  const history = new History(entries);
  const paused = new Set(entries.flatMap((entry) => (entry.type === "pause" && entry.calls) || []));
  const turns = new Map<string | undefined, StoredTurn>();
  for (const task of history.tasks) {
    const { media, additionalArgs } = optionsOf(task);
    const openStep = openStepOf(history, task.run);
    turns.set(task.run, { ...history.summary(task), media, additionalArgs, openStep, asked: [] });
  }
  for (const { ask, decision, result } of history.calls.values()) {
    if (!ask) continue;
    turns.get(history.taskOf(ask.run))?.asked.push({
      id: ask.id,
      tool: ask.tool,
      input: ask.input,
      asksUser: ask.asksUser,
      hasPaused: paused.has(ask.id),
      decision: decision && (fromJson(decision.decision) as Decision),
      output: result?.error === undefined ? result?.value : undefined,
      error: result?.error,
      durationMs: result?.durationMs ?? 0,
    });
  }
  return [...turns.values()];
}
