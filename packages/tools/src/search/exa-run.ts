// One run of Exa's research agent. It is billed while it goes on, so it is started once and never left running.

import { randomUUID } from "node:crypto";
import { messageOf, onAbort, pause, unlessAborted } from "@smolact/base";
import { cancelInBackground } from "../http/cancellations";
import { type Service, UnknownOutcome } from "../http/service";

/** A run, as Exa reports it. */
export interface ExaRun {
  id: string;
  status: string;
  request?: { metadata?: { requestId?: string } };
  output?: { text?: string; grounding?: unknown };
  error?: unknown;
}

/** How long a request may take once nobody waits for its result. */
const GRACE_MS = 10_000;

const hasEnded = ({ status }: ExaRun): boolean => /^(completed|failed|cancelled)$/.test(status);
const pathOf = ({ id }: ExaRun): string => `/agent/runs/${encodeURIComponent(id)}`;

async function findRun(exa: Service, requestId: string): Promise<ExaRun | undefined> {
  const signal = AbortSignal.timeout(GRACE_MS);
  const { data } = await exa.json<{ data?: ExaRun[] }>("/agent/runs", { signal });
  return data?.find((run) => run.request?.metadata?.requestId === requestId);
}

/** If the reply is lost, the run is looked for among the latest, by the mark that it was given. */
async function start(exa: Service, request: object, signal: AbortSignal): Promise<ExaRun> {
  const requestId = randomUUID();
  const json = { ...request, metadata: { requestId } };
  // Only the reply names the run to cancel, so a request that is under way outlives an abort.
  const late = new AbortController();
  const stopListening = onAbort(signal, () => setTimeout(() => late.abort(), GRACE_MS).unref());
  try {
    return await exa.json<ExaRun>("/agent/runs", { json, paid: true, signal, replySignal: late.signal });
  } catch (error) {
    if (!(error instanceof UnknownOutcome)) throw error;
    const run = await findRun(exa, requestId).catch(() => undefined);
    if (!run) throw error;
    return run;
  } finally {
    stopListening();
  }
}

async function cancel(exa: Service, run: ExaRun): Promise<void> {
  if (!hasEnded(run))
    await exa.send(`${pathOf(run)}/cancel`, { method: "POST", signal: AbortSignal.timeout(GRACE_MS) });
}

/** Starts a run and follows it to its end. If the signal aborts, or the run cannot be followed, it is cancelled. */
export async function completeRun(exa: Service, request: object, signal: AbortSignal): Promise<ExaRun> {
  signal.throwIfAborted();
  const starting = start(exa, request, signal);
  const stopListening = onAbort(signal, () => cancelInBackground(starting.then((run) => cancel(exa, run))));
  try {
    return await follow(exa, await unlessAborted(starting, signal), signal);
  } finally {
    stopListening();
  }
}

async function follow(exa: Service, started: ExaRun, signal: AbortSignal): Promise<ExaRun> {
  let run = started;
  try {
    for (let wait = 200; !hasEnded(run); wait = Math.min(wait * 2, 5000)) {
      await pause(wait, signal);
      run = await exa.json<ExaRun>(pathOf(started), { signal });
    }
    return run;
  } catch (cause) {
    signal.throwIfAborted();
    const fate = await cancel(exa, started).then(
      () => "was cancelled",
      () => "could not be cancelled, and may still be running",
    );
    throw new Error(`${messageOf(cause)}\nThe research run ${started.id} ${fate}.`, { cause });
  }
}
