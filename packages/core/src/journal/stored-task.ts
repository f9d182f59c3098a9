import { fromJson } from "@smolact/base";
import { checkDecision, type Decision } from "../loop/approval";
import type { RunResult } from "../loop/events";
import type { RunOptions } from "../loop/run";
import type { EntryOf } from "./entries";
import type { History } from "./history";
import { StoreError } from "./run-store";

/** Options of `resume`. A run's `context` is not stored, so it has to be given again. */
export interface ResumeOptions extends Pick<RunOptions, "context" | "onEvent" | "signal"> {
  /** By the ids in `pending`. A call with no decision goes on waiting. */
  decisions?: Record<string, Decision>;
  /** The way on for a run that has `diverged`: its open step is given up, and the model is told which calls were made. */
  withoutVariables?: boolean;
}

export interface Task {
  task: string;
  options: RunOptions;
}

export function optionsOf({ run, maxSteps, args, media }: EntryOf<"run">): RunOptions {
  const additionalArgs = args === undefined ? undefined : (fromJson(args) as Record<string, unknown>);
  return { runId: run, maxSteps, media, additionalArgs };
}

/** Gives a new task its id in a journal. */
export function newTask(past: History, id: string, inSession: boolean, { task, options }: Task): Task {
  const last = past.tasks.at(-1);
  const taken = `The run "${id}" exists already. Resume it, delete it, or use another id.`;
  if (last && !inSession) throw new StoreError("exists", taken);
  if (last && past.pending(last.run))
    throw new StoreError("exists", `The run "${last.run}" waits for a decision. Resume it first.`);
  return { task, options: { ...options, runId: inSession ? `${id}#${past.tasks.length + 1}` : id } };
}

/** Finds the task to go on with, or the result if it is finished. `id` may be a session's, for its last task. */
export function taskToResume(
  past: History,
  id: string,
  { decisions = {}, ...options }: ResumeOptions,
): Task | RunResult {
  const entry = id.includes("#") ? past.tasks.find(({ run }) => run === id) : past.tasks.at(-1);
  if (!entry) throw new StoreError("missing", `There is no run "${id}" in the store.`);
  const { startedAt: _, ...stored } = past.summary(entry);
  if (stored.state === "success" || stored.state === "max_steps") return stored;
  if (entry !== past.tasks.at(-1))
    throw new StoreError("exists", `The session of "${id}" has gone on to a later task.`);
  const waiting = stored.pending?.map((each) => each.id).join(", ") || "none";
  for (const [call, decision] of Object.entries(decisions)) {
    if (!past.calls.get(call)?.ask)
      throw new RangeError(
        `There is a decision for "${call}", which never waited for one. Waiting: ${waiting}.`,
      );
    checkDecision(decision);
  }
  return { task: entry.task, options: { ...optionsOf(entry), ...options } };
}
