import { fromJson, missingPeer, requireCount, toJson } from "@smolact/base";
import { type AgentEvent, checkId, type Decision, type MultiStepAgent, StoreError } from "@smolact/core";
import type { Job } from "bullmq";
import { Connection, type RedisOptions } from "../redis/connection";
import { RedisStore } from "../redis/redis-store";
import type { JobData, SubmitOptions } from "./run-queue";

type Agent = Pick<MultiStepAgent, "run" | "resume" | "store">;

/** Options of `startWorker`. */
export interface WorkerOptions extends RedisOptions {
  /** By the names that `submit` takes. Each has a `RedisStore` with the same `url` and `prefix`. */
  agents: Record<string, Agent>;
  /** How many runs of each agent go on at once. Default 10. */
  concurrency?: number;
  /** Hears of trouble with Redis, which the worker waits out. */
  onError?(error: Error): void;
}

/** A worker that is taking runs. */
export interface RunWorker {
  /** Takes no more runs and waits for those it has. After `graceMs` (default 30,000) it leaves them to other workers. */
  close(options?: { graceMs?: number }): Promise<void>;
}

/** A run that has outlived this many workers may be what kills them, and fails. */
const MAX_TAKEOVERS = 20;
const CANCEL_CHECK_MS = 250;
const KEPT_EVENTS = 10_000;
const EVENTS_KEPT_SECONDS = 24 * 60 * 60;

/** Starts the job's run, or goes on with it if it has a journal. */
async function drive(
  agent: Agent,
  { runId, task, options: stored }: JobData,
  connection: Connection,
  closing: AbortSignal,
): Promise<void> {
  const redis = await connection.client();
  const events = connection.key("events", runId);
  const cancel = new AbortController();
  const checkCancelled = async (): Promise<void> => {
    if (await redis.exists(connection.key("cancelled", runId))) cancel.abort(new Error("It was cancelled."));
  };
  const [, given] = await Promise.all([checkCancelled(), redis.hgetall(connection.key("decisions", runId))]);
  const decisions = Object.fromEntries(
    Object.entries(given).map(([id, text]) => [id, fromJson(JSON.parse(text)) as Decision]),
  );
  const onEvent = (event: AgentEvent): unknown =>
    event.type !== "model_start" &&
    redis.xadd(events, "MAXLEN", "~", KEPT_EVENTS, "*", "event", JSON.stringify(toJson(event)));
  const options = {
    ...(fromJson(stored) as SubmitOptions),
    signal: AbortSignal.any([cancel.signal, closing]),
    onEvent,
  };
  const timer = setInterval(() => checkCancelled().catch(() => {}), CANCEL_CHECK_MS);
  try {
    await agent.run(task, { ...options, runId }).catch((error) => {
      if (!(error instanceof StoreError && error.kind === "exists")) throw error;
      return agent.resume(runId, { context: options.context, signal: options.signal, onEvent, decisions });
    });
  } catch (error) {
    // A decision that cannot be used would fail every later try as well.
    if (error instanceof TypeError || error instanceof RangeError)
      await redis.del(connection.key("decisions", runId));
    throw error;
  } finally {
    clearInterval(timer);
    // Redis answers in order, so by now it has every event.
    await redis.expire(events, EVENTS_KEPT_SECONDS);
  }
}

/** Serves the runs that a `RunQueue` submits, and takes over those of workers that have died. */
export async function startWorker({
  agents,
  concurrency = 10,
  onError = () => {},
  ...redis
}: WorkerOptions): Promise<RunWorker> {
  requireCount("concurrency", concurrency);
  const connection = new Connection(redis);
  if (Object.keys(agents ?? {}).length === 0)
    throw new TypeError("A worker needs agents, by name: { agents: { analyst } }.");
  for (const [name, { store }] of Object.entries(agents)) {
    if (!(store instanceof RedisStore))
      throw new TypeError(`The agent "${checkId(name)}" needs a store: new RedisStore({ url }).`);
  }
  const { DelayedError, Worker } = await import("bullmq").catch(missingPeer("smolact/queue", "bullmq"));
  const { leaseMs, prefix } = connection;
  const patient = (await connection.client())
    .duplicate({ maxRetriesPerRequest: null, lazyConnect: false })
    .on("error", onError);
  const closing = new AbortController();

  const serve =
    (agent: Agent) =>
    async (job: Job<JobData>, token?: string): Promise<void> => {
      try {
        await drive(agent, job.data, connection, closing.signal);
      } catch (error) {
        const contested = error instanceof StoreError && (error.kind === "held" || error.kind === "lost");
        if (!contested && !closing.signal.aborted && (await connection.client()).status === "ready")
          throw error;
        // If the job has gone to another worker already, there is nothing to hand back.
        await job.moveToDelayed(Date.now() + (contested ? leaseMs / 4 : 0), token).catch(() => {});
        throw new DelayedError();
      }
    };
  const settings = {
    connection: patient as never,
    prefix: `${prefix}:queue`,
    concurrency,
    lockDuration: leaseMs,
    stalledInterval: leaseMs,
    maxStalledCount: MAX_TAKEOVERS,
  };
  const workers = Object.entries(agents).map(([name, agent]) =>
    new Worker<JobData>(name, serve(agent), settings).on("error", onError),
  );
  await Promise.all(workers.map((worker) => worker.waitUntilReady()));

  return {
    async close({ graceMs = 30_000 } = {}) {
      const timer = setTimeout(() => closing.abort(new Error("The worker was closed.")), graceMs);
      await Promise.all(workers.map((worker) => worker.close())).finally(() => clearTimeout(timer));
      patient.disconnect();
      await connection.close();
    },
  };
}
