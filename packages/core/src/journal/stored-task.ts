import { fromJson } from "@smolact/base";
import { checkDecision, type Decision, isSameDecision } from "../loop/approval";
import type { RunResult } from "../loop/events";
import type { RunOptions } from "../loop/run";
import type { Message } from "../model/model";
import type { EntryOf } from "./entries";
import type { History } from "./history";
import type { Journal } from "./journal";
import { StoreError } from "./run-store";

/** Options of `resume`. A run's `context` and `tools` are not stored, so they have to be given again. */
export interface ResumeOptions extends Pick<RunOptions, "context" | "tools" | "onEvent" | "signal"> {
  /** By the ids in `pending`. A call with no decision goes on waiting. */
  decisions?: Record<string, Decision>;
  /** The way on for a run that has `diverged`: its open step is given up, and the model is told which calls were made. */
  withoutVariables?: boolean;
}

export interface Task {
  task: string;
  options: RunOptions;
}

export function optionsOf(entry: EntryOf<"run">): RunOptions {
  const { run, maxSteps, args, media, instructions, label } = entry;
  const additionalArgs = args === undefined ? undefined : (fromJson(args) as Record<string, unknown>);
  const history = entry.history === undefined ? undefined : (fromJson(entry.history) as Message[]);
  return { runId: run, maxSteps, media, additionalArgs, history, instructions, label };
}

/** Gives a new task its id in a journal. */
export async function newTask(
  journal: Journal,
  id: string,
  inSession: boolean,
  { task, options }: Task,
): Promise<Task> {
  const { before, history, refusePending } = options;
  if (before !== undefined) await journal.readAll();
  const { past } = journal;
  const taken = `The run "${id}" exists already. Resume it, delete it, or use another id.`;
  if (past.taskCount > 0 && !inSession) throw new StoreError("exists", taken);
  if (before !== undefined && !past.keptTasks().some(({ run }) => run === before))
    throw new StoreError("missing", `The session "${id}" has no turn "${before}" to go back to.`);
  if (history?.length && (before === undefined ? past.taskCount : past.keptTasks(before).length) > 0)
    throw lateHistory();
  const last = past.tasks.at(-1);
  if (last && past.pending(last.run) && !refusePending && before === undefined)
    throw new StoreError(
      "exists",
      `The run "${last.run}" waits for a decision. Resume it first, or pass refusePending.`,
    );
  return { task, options: { ...options, runId: inSession ? `${id}#${past.taskCount + 1}` : id } };
}

export function lateHistory(): TypeError {
  return new TypeError("history starts a session, and this one has begun. It remembers its own turns.");
}

/** Finds the task to go on with, or the result if it is finished. `id` may be a session's, for its last task. */
export async function taskToResume(
  journal: Journal,
  id: string,
  resume: ResumeOptions,
): Promise<Task | RunResult> {
  const { decisions = {}, withoutVariables: _, ...options } = resume;
  const find = ({ tasks }: History): EntryOf<"run"> | undefined =>
    id.includes("#") ? tasks.find(({ run }) => run === id) : tasks.at(-1);
  const isKnown = (call: string): boolean => journal.past.calls.has(call);
  if (!find(journal.past) || !Object.keys(decisions).every(isKnown)) await journal.readAll();

  const { past } = journal;
  const entry = find(past);
  if (!entry) throw new StoreError("missing", `There is no run "${id}" in the store.`);
  for (const [call, decision] of Object.entries(decisions)) requireFirst(past, call, decision);
  const { startedAt, label, dropped, ...stored } = past.summary(entry);
  if (stored.state === "success" || stored.state === "max_steps") return stored;
  if (entry !== past.tasks.at(-1))
    throw new StoreError("exists", `The session of "${id}" has gone on to a later task.`);
  for (const [call, decision] of Object.entries(decisions)) {
    if (!past.calls.get(call)?.ask) {
      const waiting =
        past
          .waiting(entry.run)
          .map((each) => each.id)
          .join(", ") || "none";
      throw new RangeError(
        `There is a decision for "${call}", which never waited for one. Waiting: ${waiting}.`,
      );
    }
    checkDecision(decision);
  }
  return { task: entry.task, options: { ...optionsOf(entry), ...options } };
}

/** The first decision on a call stands. The same one again is only a retry. */
function requireFirst(past: History, call: string, decision: Decision): void {
  const stored = past.calls.get(call)?.decision;
  const first = stored && (fromJson(stored.decision) as Decision);
  if (!first || isSameDecision(first, checkDecision(decision))) return;
  const how = "answer" in first ? "answered" : first.approved ? "approved" : "refused";
  throw new StoreError("decided", `The call "${call}" was ${how} already, and that decision stands.`);
}
