import { randomUUID } from "node:crypto";
import { fromJson, type Json, missingPeer, pause, toJson } from "@smolact/base";
import {
  type AgentEvent,
  checkDecision,
  checkId,
  listRuns,
  type ResumeOptions,
  type RunOptions,
  type RunResult,
  StoreError,
} from "@smolact/core";
import type { Job, Queue } from "bullmq";
import { Connection, type RedisOptions } from "../redis/connection";
import { RedisStore } from "../redis/redis-store";

/** Options of a queued run. They are stored in Redis, `context` too, so they must be data. */
export type SubmitOptions = Omit<RunOptions, "signal" | "onEvent">;

export interface JobData {
  runId: string;
  task: string;
  options: Json;
}

const POLL_MS = 100;

/** BullMQ takes no id that is a number. */
const jobIdOf = (runId: string): string => `run-${runId}`;

/** Hands tasks to workers, and follows them from any process. Each agent has a BullMQ queue, and each run is one job. */
export class RunQueue {
  readonly #connection: Connection;
  readonly #store: RedisStore;
  readonly #queues = new Map<string, Queue<JobData>>();

  constructor(options: RedisOptions) {
    this.#connection = new Connection(options);
    this.#store = new RedisStore(options);
  }

  /** Gives the run's id. Submitting a `runId` again adds nothing, so a caller can safely retry. */
  async submit(
    agent: string,
    task: string,
    { runId = randomUUID(), ...options }: SubmitOptions = {},
  ): Promise<string> {
    if (typeof task !== "string" || !task.trim())
      throw new TypeError("The task must be a text that is not empty.");
    const data = { runId, task, options: toJson(options) };
    const [queue, redis] = await Promise.all([this.#queueOf(agent), this.#connection.client()]);
    const key = this.#connection.key("agent", runId);
    const [stored] = await listRuns(this.#store, runId);
    if (stored && stored.task !== task)
      throw new StoreError("exists", `The run "${runId}" exists already, with another task.`);
    if (!(await redis.setnx(key, agent))) {
      const earlier = await queue.getJob(jobIdOf(runId));
      if ((await redis.get(key)) !== agent || (earlier && earlier.data.task !== task))
        throw new StoreError("exists", `The run "${runId}" exists already, with another agent or task.`);
    }
    await queue.add("run", data, { jobId: jobIdOf(runId) });
    return runId;
  }

  /** Yields a run's events from its start, except `model_start`, until it finishes, pauses or fails. */
  async *events(runId: string, { signal }: { signal?: AbortSignal } = {}): AsyncGenerator<AgentEvent, void> {
    const [job, redis] = await Promise.all([this.#jobOf(runId), this.#connection.client()]);
    for (let from = "-"; ; ) {
      const ended = await this.#ending(job);
      const found = await redis.xrange(this.#connection.key("events", runId), from, "+", "COUNT", 500);
      for (const [id, [, event]] of found) {
        from = `(${id}`;
        yield fromJson(JSON.parse(event as string)) as AgentEvent;
      }
      if (found.length === 0 && ended) return;
      if (found.length === 0) await pause(POLL_MS, signal);
    }
  }

  /** Waits until a run finishes or pauses. Rejects if it fails or is cancelled. */
  async result(runId: string, { signal }: { signal?: AbortSignal } = {}): Promise<RunResult> {
    const ending = await this.#untilEnded(await this.#jobOf(runId), signal);
    const [run] = await listRuns(this.#store, runId);
    if (
      run &&
      (run.state === "success" ||
        run.state === "max_steps" ||
        (run.state === "paused" && ending === "completed"))
    )
      return run;
    if (ending === "cancelled") throw new Error(`The run "${runId}" was cancelled.`);
    throw new Error(
      `The run "${runId}" failed. ${(await this.#jobOf(runId)).failedReason ?? "Its journal was deleted."}`,
    );
  }

  /** Queues a paused or failed run again, with decisions on the calls that wait. */
  async resume(runId: string, { decisions = {} }: Pick<ResumeOptions, "decisions"> = {}): Promise<void> {
    const [job, redis] = await Promise.all([this.#jobOf(runId), this.#connection.client()]);
    for (let first = true; ; first = false) {
      const ending = await this.#untilEnded(job);
      if (ending === "cancelled") throw new Error(`The run "${runId}" was cancelled.`);
      const [run] = await listRuns(this.#store, runId);
      const waiting = run?.pending?.map(({ id }) => id) ?? [];
      const stray = Object.keys(decisions).find((id) => !waiting.includes(id));
      // Of a run that failed on its way, only the worker can tell what waits.
      if (stray && first && run?.state !== "unfinished")
        throw new RangeError(
          `"${stray}" is not waiting for a decision. Waiting: ${waiting.join(", ") || "none"}.`,
        );
      const entries = Object.entries(decisions).map(([id, decision]) => [
        id,
        JSON.stringify(toJson(checkDecision(decision))),
      ]);
      if (entries.length > 0)
        await redis.hset(this.#connection.key("decisions", runId), Object.fromEntries(entries));
      try {
        return await job.retry(ending);
      } catch (error) {
        // Someone else queued it first, and its worker may have read the decisions too early to see these.
        if (!/is not in the \w+ state/.test(String(error))) throw error;
      }
    }
  }

  /** Stops a run for good, whether it waits, runs or is paused. Its journal stays. */
  async cancel(runId: string): Promise<void> {
    await this.#jobOf(runId);
    await (await this.#connection.client()).set(this.#connection.key("cancelled", runId), 1);
  }

  /** Removes all that is kept of a run. One that is running has to be cancelled first. */
  async delete(runId: string): Promise<void> {
    const job = await this.#jobOf(runId);
    if (await job.isActive()) throw new StoreError("held", `The run "${runId}" is running. Cancel it first.`);
    await this.#store.delete(runId);
    await job.remove();
    const kinds = ["agent", "events", "decisions", "cancelled"] as const;
    await (await this.#connection.client()).del(kinds.map((kind) => this.#connection.key(kind, runId)));
  }

  /** Lets the process end. Runs go on. */
  async close(): Promise<void> {
    await Promise.all([...this.#queues.values()].map((queue) => queue.close()));
    this.#queues.clear();
    await Promise.all([this.#connection.close(), this.#store.close()]);
  }

  async #queueOf(agent: string): Promise<Queue<JobData>> {
    const { Queue } = await import("bullmq").catch(missingPeer("smolact/queue", "bullmq"));
    const connection = await this.#connection.client();
    const queue =
      this.#queues.get(agent) ??
      new Queue<JobData>(checkId(agent), {
        connection: connection as never,
        prefix: `${this.#connection.prefix}:queue`,
      }).on("error", () => {});
    this.#queues.set(agent, queue);
    return queue;
  }

  async #jobOf(runId: string): Promise<Job<JobData>> {
    const agent = await (await this.#connection.client()).get(this.#connection.key("agent", runId));
    const job = agent && (await (await this.#queueOf(agent)).getJob(jobIdOf(runId)));
    if (!job) throw new StoreError("missing", `There is no run "${runId}" in the queue.`);
    return job;
  }

  async #ending(job: Job<JobData>): Promise<"completed" | "failed" | "cancelled" | undefined> {
    const redis = await this.#connection.client();
    const [state, cancelled] = await Promise.all([
      job.getState(),
      redis.exists(this.#connection.key("cancelled", job.data.runId)),
    ]);
    if (state === "unknown") throw new StoreError("missing", `The run "${job.data.runId}" was deleted.`);
    if (cancelled && state !== "active") return "cancelled";
    return state === "completed" || state === "failed" ? state : undefined;
  }

  async #untilEnded(job: Job<JobData>, signal?: AbortSignal): Promise<"completed" | "failed" | "cancelled"> {
    for (let waitMs = 10; ; waitMs = Math.min(waitMs * 1.5, 5 * POLL_MS)) {
      const ending = await this.#ending(job);
      if (ending) return ending;
      await pause(waitMs, signal);
    }
  }
}
