import { type RunResult, type StoredRun, waitingIn } from "@smolact/core";

/** Says where a chat stands by its last run, so that what another process has added is noticed. */
export function standingOf(run?: StoredRun | RunResult): string {
  const waiting = waitingIn(run).map(({ id }) => id);
  return JSON.stringify([run?.runId, run?.state, waiting.sort()]);
}
