import { fromJson, messageOf, unlessAborted } from "@smolact/base";
import { type MultiStepAgent, type ResumeOptions, type RunStore, StoreError } from "@smolact/core";
import type { Connection } from "../redis/connection";
import { QueuedDecisions, refusedIn } from "./decisions";
import { EventWriter } from "./event-writer";
import type { JobData } from "./jobs";
import { readNotes, writeNote } from "./notes";
import { type Progress, progressOf, requireSameStore } from "./progress";
import type { SubmitOptions } from "./run-queue";

/** What a worker needs of an agent. */
export type Agent = Pick<MultiStepAgent, "run" | "resume" | "store">;

/** What the runs of one worker share. */
export interface Shift {
  connection: Connection;
  closing: AbortSignal;
  onError(error: Error): void;
}

const CANCEL_CHECK_MS = 250;

/** Whether nothing is wrong with the run, and it only has to wait for its store or its lock. */
export function mustWait(error: unknown): boolean {
  return error instanceof StoreError && (error.kind === "held" || error.kind === "lost");
}

/** A store that cannot be read at all is away, whichever error it says so with. */
function readJournal({ store }: Agent, runId: string): Promise<Progress> {
  const read: RunStore["read"] = (id) =>
    (store as RunStore).read(id).catch((error) => {
      if (error instanceof StoreError) throw error;
      throw new StoreError("lost", `The store of the run "${runId}" cannot be read. ${messageOf(error)}`);
    });
  return progressOf({ read } as RunStore, runId);
}

/** Starts the run, or goes on with it if it has a journal. */
async function advance(
  agent: Agent,
  data: JobData,
  connection: Connection,
  live: ResumeOptions,
): Promise<void> {
  const { runId, task } = data;
  const options = fromJson(data.options) as SubmitOptions;
  const inRedis = new QueuedDecisions(connection, runId);
  let refusal: unknown;
  for (;;) {
    const [queued, notes] = await Promise.all([inRedis.read(), readNotes(connection, runId)]);
    const progress = await readJournal(agent, runId);
    requireSameStore(runId, task, progress, notes);
    // Calls that have their decision, or whose step was given up, need none.
    const { asked, waiting } = progress;
    const decisions = new Map([...queued].filter(([id]) => waiting.includes(id) || !asked.has(id)));
    if (refusal && decisions.size === 0) throw refusal;
    try {
      if (!progress.run) await agent.run(task, { ...options, ...live, runId });
      else
        await agent.resume(runId, {
          ...live,
          context: options.context,
          decisions: Object.fromEntries(decisions),
          withoutVariables: notes.giveUpAt === progress.length,
        });
      break;
    } catch (error) {
      if (!progress.run && error instanceof StoreError && error.kind === "exists")
        throw new StoreError("held", `The run "${runId}" has just been started by someone else.`);
      // An unusable decision makes room for a good one. The others stand, and only trying them shows which are usable.
      const refused = refusedIn(error, decisions);
      if (refused === undefined) throw error;
      await inRedis.drop(refused);
      refusal ??= error;
    }
  }
  if (refusal) throw refusal;
}

/** Notes how a try has ended, for clients and for the next worker. */
async function conclude(agent: Agent, data: JobData, connection: Connection, error?: unknown): Promise<void> {
  const { runId, task } = data;
  const notes = await readNotes(connection, runId);
  // After any other error than the store's own, this read shows whether the store was the cause.
  if (notes.startedAt === undefined || (error && !(error instanceof StoreError))) {
    const { run } = await readJournal(agent, runId);
    if (run?.task === task) await writeNote(connection, runId, "startedAt", notes.startedAt ?? run.startedAt);
  }
  if (error instanceof StoreError)
    await writeNote(connection, runId, "failure", { kind: error.kind, message: error.message });
  if (notes.giveUpAt !== undefined) await writeNote(connection, runId, "giveUpAt", undefined);
}

/** Takes a job's run to its end or its next pause, with its events, unless it is cancelled. */
export async function drive(
  agent: Agent,
  data: JobData,
  { connection, closing, onError }: Shift,
): Promise<void> {
  const cancel = new AbortController();
  const checkCancelled = async (): Promise<void> => {
    const key = connection.key("cancelled", data.runId);
    if (await connection.send((redis) => redis.exists(key))) cancel.abort(new Error("It was cancelled."));
  };
  closing.throwIfAborted();
  await checkCancelled();
  const events = new EventWriter(connection, data.runId, onError);
  const signal = AbortSignal.any([cancel.signal, closing]);
  const timer = setInterval(
    () => closing.aborted || checkCancelled().catch(() => {}),
    CANCEL_CHECK_MS,
  ).unref();
  let failure: unknown;
  try {
    await advance(agent, data, connection, { signal, onEvent: (event) => events.add(event) });
  } catch (error) {
    failure = error;
  }
  clearInterval(timer);
  await unlessAborted(events.flush(), closing);
  if (!mustWait(failure)) await conclude(agent, data, connection, failure);
  if (failure) throw failure;
}
