import { type Json, toJson } from "@smolact/base";
import { listRuns, type PendingCall, type RunResult, type RunStore, type StoredRun } from "@smolact/core";

/** The calls that want a decision, whether their run paused or lost its process while it asked. */
export function waitingIn(run?: StoredRun | RunResult): PendingCall[] {
  return (run?.state === "unfinished" ? run.waiting : run?.pending) ?? [];
}

/** Says where a chat stands by its last run, so that what another process has added is noticed. */
export function standingOf(run?: StoredRun | RunResult): string {
  const waiting = waitingIn(run).map(({ id }) => id);
  return JSON.stringify([run?.runId, run?.state, waiting.sort()]);
}

/**
 * Stores a refusal of each call that waits in a chat, and runs nothing. Without it, a run that the visitor stopped
 * would read the same as one whose server died. A resume cannot do this, as it would go on with the code.
 */
export async function refuseWaiting(store: RunStore, id: string): Promise<void> {
  const waiting = async (): Promise<PendingCall[]> => waitingIn((await listRuns(store, id)).at(-1));
  if ((await waiting()).length === 0) return;
  const held = await store.hold(id);
  try {
    // Only under the hold is it certain that nobody has decided meanwhile.
    const calls = new Set((await waiting()).map((call) => call.id));
    const decision = toJson({ approved: false, reason: "The run was stopped." });
    const refusals = held.entries.flatMap((entry): Json[] => {
      const { type, run, id: call } = Object(entry);
      return type === "ask" && calls.has(call) ? [{ type: "decision", run, id: call, decision }] : [];
    });
    if (refusals.length > 0) await held.append(refusals);
  } finally {
    await held.release();
  }
}
