import { checkDecision, type ResumeOptions, type RunStore, StoreError } from "@smolact/core";
import type { Connection } from "../redis/connection";
import { QueuedDecisions, requireAgreement, without } from "./decisions";
import { hasEnded, type Jobs } from "./jobs";
import { readNotes, writeNote } from "./notes";
import { progressOf, requireSameStore } from "./progress";

/** What a queued run can be resumed with. */
export type RequeueOptions = Pick<ResumeOptions, "decisions" | "withoutVariables">;

/** Leaves decisions for the next worker, and sees to it that one comes. Other callers and workers may act at any point. */
export async function requeue(
  { connection, jobs, store }: { connection: Connection; jobs: Jobs; store: RunStore },
  runId: string,
  { decisions = {}, withoutVariables = false }: RequeueOptions,
  signal: AbortSignal,
): Promise<void> {
  const given = new Map(Object.entries(decisions).map(([id, each]) => [id, checkDecision(each)]));
  const job = await jobs.get(runId);
  const inRedis = new QueuedDecisions(connection, runId);
  let hasAdded = false;
  let giveUpAt: number | undefined;
  for (let isFirst = true; ; isFirst = false) {
    signal.throwIfAborted();
    const [state, notes] = await Promise.all([jobs.stateOf(job), readNotes(connection, runId)]);
    if (state === "cancelled") throw new Error(`The run "${runId}" was cancelled.`);
    const [queued, progress] = await Promise.all([inRedis.read(), progressOf(store, runId)]);
    requireSameStore(runId, job.data.task, progress, notes);
    const { run, decided, waiting, length } = progress;
    if (isFirst && withoutVariables) giveUpAt = length;
    requireAgreement(given, new Map([...queued, ...decided]));
    const open = without(given, decided);
    const fresh = without(open, queued);

    // A worker found one unusable, and `result` says why.
    if (hasAdded && fresh.size > 0) return;
    if (withoutVariables && !hasEnded(state) && notes.giveUpAt === undefined && isFirst)
      throw new StoreError("held", `The run "${runId}" is going on, so it has no step to give up.`);

    const stray = [...fresh.keys()].find((id) => !waiting.includes(id));
    if (stray !== undefined && !hasEnded(state)) {
      // A call's event can come before its entry.
      await jobs.untilEnded(job, signal);
      continue;
    }
    // Of a run that failed on its way, only the worker can tell what waits.
    if (stray !== undefined && run?.state !== "unfinished")
      throw new RangeError(
        `"${stray}" is not waiting for a decision. Waiting: ${waiting.join(", ") || "none"}.`,
      );
    if (fresh.size > 0) {
      if (!(await inRedis.add(fresh))) continue;
      hasAdded = true;
    }

    if (hasEnded(state)) {
      const isRepeat = given.size > 0 && open.size === 0 && !withoutVariables;
      if (isRepeat && (state === "completed" || !isFirst)) return;
      // The length ties the request to this step, whatever happens to the job.
      if (giveUpAt === length) await writeNote(connection, runId, "giveUpAt", length);
      if (await jobs.retry(job, state)) return;
      if (!hasAdded) return;
    } else if (given.size > 0 || withoutVariables) {
      if (!hasAdded || open.size === 0) return;
    }
    // A worker that has the job already may have read the decisions too early to see these.
    if (hasAdded && (await jobs.stateOf(job)) === "queued") return;
    await jobs.untilEnded(job, signal);
  }
}
