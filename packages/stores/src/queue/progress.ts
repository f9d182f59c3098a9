import { fromJson } from "@smolact/base";
import { type Decision, listRuns, type RunStore, type StoredRun, StoreError, waitingIn } from "@smolact/core";
import type { Notes } from "./notes";

/** A run's journal at one moment. */
export interface Progress {
  run?: StoredRun;
  length: number;
  /** By the id of the call. */
  decided: Map<string, Decision>;
  /** The calls that wait for a decision now. */
  waiting: string[];
  /** The calls that ever did. */
  asked: Set<string>;
}

/** Reads a run's journal once. */
export async function progressOf(store: RunStore, runId: string): Promise<Progress> {
  const entries = await store.read(runId);
  const [run] = await listRuns({ read: async (_id: string) => entries } as RunStore, runId);
  const decided = new Map<string, Decision>();
  const asked = new Set<string>();
  for (const { type, id, decision } of entries.map(Object)) {
    if (type === "ask") asked.add(id);
    if (type === "decision") decided.set(id, fromJson(decision) as Decision);
  }
  const waiting = waitingIn(run).map(({ id }) => id);
  return { run, length: entries.length, decided, waiting, asked };
}

/** The error for a store that lacks the journal which a worker kept. */
export function notInStore(runId: string): StoreError {
  return new StoreError(
    "missing",
    `The journal of the run "${runId}" is not in this store. It was deleted, or the queue and its workers' agents have different stores. Give them all the same, as in new RunQueue({ url, store }).`,
  );
}

/** Refuses a store that has no journal where there should be one, or that has another run's. */
export function requireSameStore(runId: string, task: string, { run }: Progress, { startedAt }: Notes): void {
  if (startedAt !== undefined && run?.startedAt !== startedAt) throw notInStore(runId);
  if (run && run.task !== task)
    throw new StoreError("exists", `The store has a run "${runId}" already, with another task.`);
}
