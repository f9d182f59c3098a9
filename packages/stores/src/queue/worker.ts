import { missingPeer, requireCount, unlessAborted } from "@smolact/base";
import { checkId } from "@smolact/core";
import type { Job } from "bullmq";
import { Connection, isLost, type RedisOptions, succeedsSoon } from "../redis/connection";
import { type Agent, drive, mustWait } from "./drive";
import type { JobData } from "./jobs";

/** Options of `startWorker`. */
export interface WorkerOptions extends RedisOptions {
  /** By the names that `submit` takes. Each has the store that `RunQueue` reads: by default, a `RedisStore` with the same `url` and `prefix`. */
  agents: Record<string, Agent>;
  /** How many runs of each agent go on at once. Default 10. */
  concurrency?: number;
  /** Hears of trouble with Redis or the store, which the worker waits out. */
  onError?(error: Error): void;
}

/** A worker that is taking runs. */
export interface RunWorker {
  /** Takes no more runs and waits for those it has. After `graceMs` (default 30,000) it leaves them to other workers. */
  close(options?: { graceMs?: number }): Promise<void>;
}

/** A run that has outlived this many workers may be what kills them, and fails. */
const MAX_TAKEOVERS = 20;
/** The field of a job in which BullMQ counts them. */
const TAKEOVERS_FIELD = "stc";
/** How long aborted runs have to let go. */
const HAND_BACK_MS = 3000;

/** Opens each store, so that one which was never there is an error now, and a later outage is known for one. */
async function openStores(agents: Record<string, Agent>): Promise<void> {
  if (Object.keys(agents ?? {}).length === 0)
    throw new TypeError("A worker needs agents, by name: { agents: { analyst } }.");
  for (const [name, { store }] of Object.entries(agents)) {
    if (typeof store?.read !== "function")
      throw new TypeError(`The agent "${checkId(name)}" needs a store: new RedisStore({ url }).`);
    await store.read("smolact-worker-check");
  }
}

/** Serves the runs that a `RunQueue` submits, and takes over those of workers that have died. */
export async function startWorker({
  agents,
  concurrency = 10,
  onError = () => {},
  ...options
}: WorkerOptions): Promise<RunWorker> {
  requireCount("concurrency", concurrency);
  const connection = new Connection(options);
  const { leaseMs, prefix } = connection;
  const { DelayedError, Worker } = await import("bullmq").catch(missingPeer("smolact/queue", "bullmq"));
  await openStores(agents);
  const redis = await connection.client();
  const closing = new AbortController();
  const serving = new Set<Promise<void>>();

  async function serve(agent: Agent, job: Job<JobData>, token?: string): Promise<void> {
    try {
      await drive(agent, job.data, { connection, closing: closing.signal, onError });
    } catch (error) {
      if (!mustWait(error) && !closing.signal.aborted) throw error;
      if (isLost(error)) {
        onError(error as Error);
        // BullMQ takes an outage for the death of a worker, but this one has lived.
        await redis.hdel(`${job.queueQualifiedName}:${job.id}`, TAKEOVERS_FIELD).catch(() => {});
      }
      // If the job's lock has lapsed, BullMQ queues it again by itself.
      await job.moveToDelayed(Date.now() + (mustWait(error) ? leaseMs / 4 : 0), token).catch(() => {});
      throw new DelayedError();
    }
  }
  const processorOf = (agent: Agent) => (job: Job<JobData>, token?: string) => {
    const served = serve(agent, job, token).finally(() => serving.delete(served));
    serving.add(served);
    return served;
  };
  const settings = {
    connection: redis as never,
    prefix: `${prefix}:queue`,
    concurrency,
    lockDuration: leaseMs,
    stalledInterval: leaseMs,
    maxStalledCount: MAX_TAKEOVERS,
    runRetryDelay: Math.min(leaseMs / 4, 1000),
  };
  const workers = Object.entries(agents).map(([name, agent]) =>
    new Worker<JobData>(name, processorOf(agent), settings).on("error", onError),
  );
  await Promise.all(workers.map((worker) => worker.waitUntilReady()));

  async function untilIdle(): Promise<void> {
    while (serving.size > 0) await Promise.allSettled(serving);
  }
  async function close(graceMs: number): Promise<void> {
    // BullMQ's own way to close waits for Redis, and cannot be forced once it has begun.
    await Promise.all(workers.map((worker) => worker.pause(true)));
    const tooLate = new AbortController();
    let timer = setTimeout(() => {
      closing.abort(new Error("The worker was closed."));
      timer = setTimeout(() => tooLate.abort(), HAND_BACK_MS);
    }, graceMs);
    const isThere = async (): Promise<boolean> => redis.status === "ready" && succeedsSoon(redis.ping());
    // A job that was being fetched has come by the time of the answer.
    await isThere();
    await unlessAborted(untilIdle(), tooLate.signal).catch(() => {});
    clearTimeout(timer);
    closing.abort(new Error("The worker was closed."));
    const force = serving.size > 0 || !(await isThere());
    await succeedsSoon(Promise.all(workers.map((worker) => worker.close(force))));
    await connection.close();
  }
  return { close: ({ graceMs = 30_000 } = {}) => close(graceMs) };
}
