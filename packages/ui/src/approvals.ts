import type { Decision, PendingCall } from "@smolact/core";

/** For each call that a chat has heard of, a way to ask that chat's visitor. */
export const askers = new Map<string, (signal: AbortSignal) => Promise<Decision>>();

/** An `approve` callback that asks the visitor whose run it is. In a run that no page started, the call is refused. */
export async function approveInUI({ id, signal }: PendingCall & { signal: AbortSignal }): Promise<Decision> {
  return askers.get(id)?.(signal) ?? { approved: false, reason: "There is no page on which to ask." };
}
