import { fromJson, isPlainObject } from "@smolact/base";
import type { RunResult } from "../events";
import type { RunOptions } from "../run/run";
import type { Decision, EntryOf } from "./entries";
import type { Journal } from "./journal";
import { StoreError } from "./run-store";

/** Options of `resume`. A run's `context` is not stored, so it has to be given again. */
export interface ResumeOptions extends Pick<RunOptions, "context" | "onEvent" | "signal"> {
  /** By the ids in `pending`. A call with no decision goes on waiting. */
  decisions?: Record<string, Decision>;
}

export interface Task {
  task: string;
  options: RunOptions;
}

export function optionsOf({ run, maxSteps, args, media }: EntryOf<"run">): RunOptions {
  return {
    runId: run,
    maxSteps,
    media,
    additionalArgs: args === undefined ? undefined : (fromJson(args) as Record<string, unknown>),
  };
}

export function checkDecision(decision: unknown): Decision {
  if (isPlainObject(decision) && (typeof decision.approved === "boolean" || "answer" in decision))
    return decision as Decision;
  throw new TypeError(
    "A decision is { approved: true }, { approved: true, input }, { approved: false, reason } or { answer }.",
  );
}

/** Gives a new task its id in a journal. */
export function admit({ past }: Journal, id: string, inSession: boolean, { task, options }: Task): Task {
  const last = past.tasks.at(-1);
  if (last && !inSession)
    throw new StoreError(
      "exists",
      `The run "${id}" exists already. Resume it, delete it, or use another id.`,
    );
  if (last && past.pending(last.run))
    throw new StoreError("exists", `The run "${last.run}" waits for a decision. Resume it first.`);
  return { task, options: { ...options, runId: inSession ? `${id}#${past.tasks.length + 1}` : id } };
}

/** Finds the task to go on with, or the result if it is finished. `id` may be a session's, for its last task. */
export function recall(
  journal: Journal,
  id: string,
  { decisions = {}, ...options }: ResumeOptions,
): Task | RunResult {
  const { past } = journal;
  const entry = id.includes("#") ? past.tasks.find(({ run }) => run === id) : past.tasks.at(-1);
  if (!entry) throw new StoreError("missing", `There is no run "${id}" in the store.`);
  const { startedAt: _, ...stored } = past.summary(entry);
  if (stored.state === "success" || stored.state === "max_steps") return stored;
  if (entry !== past.tasks.at(-1))
    throw new StoreError("exists", `The session of "${id}" has gone on to a later task.`);
  for (const [call, decision] of Object.entries(decisions)) {
    const waiting =
      past
        .pending(entry.run)
        ?.map((each) => each.id)
        .join(", ") || "none";
    if (!past.calls.get(call)?.ask)
      throw new RangeError(
        `There is a decision for "${call}", which never waited for one. Waiting: ${waiting}.`,
      );
    checkDecision(decision);
  }
  journal.decisions = decisions;
  return { task: entry.task, options: { ...optionsOf(entry), ...options } };
}
