import { listRuns, type RunResult, type RunStore, type StoredRun, waitingIn } from "@smolact/core";

/** A chat's stored turns, without those that its session has gone back on. */
export async function turnsOf(store: RunStore | undefined, id: string): Promise<StoredRun[]> {
  return store ? (await listRuns(store, id)).filter(({ dropped }) => !dropped) : [];
}

/** Says where a chat stands by its last run, so that what another process has added is noticed. */
export function standingOf(run?: StoredRun | RunResult): string {
  const waiting = waitingIn(run).map(({ id }) => id);
  return JSON.stringify([run?.runId, run?.state, waiting.sort()]);
}
