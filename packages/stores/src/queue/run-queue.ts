import { randomUUID } from "node:crypto";
import { fromJson, pause, toJson, unlessAborted } from "@smolact/base";
import {
  type AgentEvent,
  listRuns,
  type RunOptions,
  type RunResult,
  type RunStore,
  StoreError,
} from "@smolact/core";
import { Connection, isLost, type RedisOptions } from "../redis/connection";
import { Journals } from "../redis/journals";
import { hasEnded, Jobs } from "./jobs";
import { readNotes } from "./notes";
import { notInStore, progressOf, requireSameStore } from "./progress";
import { type RequeueOptions, requeue } from "./requeue";

/** Options of a queued run. They are stored in Redis, `context` too, so they must be data. */
export type SubmitOptions = Omit<RunOptions, "signal" | "onEvent" | "tools">;

const POLL_MS = 100;

/** Repeats a read for as long as Redis or the store is away. */
async function waitOut<T>(read: () => Promise<T>, signal: AbortSignal): Promise<T> {
  for (;;) {
    signal.throwIfAborted();
    try {
      return await unlessAborted(read(), signal);
    } catch (error) {
      if (!isLost(error)) throw error;
      await pause(POLL_MS, signal);
    }
  }
}

/** Hands tasks to workers, and follows them from any process. */
export class RunQueue {
  readonly #connection: Connection;
  readonly #store: RunStore;
  readonly #jobs: Jobs;
  #closing = new AbortController();

  /** `store` is that of the workers' agents, if it is not in this Redis. It is the caller's to close. */
  constructor(options: RedisOptions & { store?: RunStore }) {
    this.#connection = new Connection(options);
    this.#store = options.store ?? new Journals(this.#connection);
    this.#jobs = new Jobs(this.#connection);
    if (typeof this.#store.read !== "function")
      throw new TypeError("store must be a RunStore: the one that the workers' agents have.");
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
    const [stored] = await listRuns(this.#store, runId);
    if (stored && stored.task !== task)
      throw new StoreError("exists", `The run "${runId}" exists already, with another task.`);
    await this.#jobs.add(agent, data);
    return runId;
  }

  /** Yields a run's events from its start, except `model_start`, until it finishes, pauses or fails. */
  async *events(runId: string, { signal }: { signal?: AbortSignal } = {}): AsyncGenerator<AgentEvent, void> {
    const stop = this.#untilClosed(signal);
    const key = this.#connection.key("events", runId);
    const job = await waitOut(() => this.#jobs.get(runId), stop);
    for (let from = "-"; ; ) {
      const state = await waitOut(() => this.#jobs.stateOf(job), stop);
      const found = await waitOut(
        () => this.#connection.send((redis) => redis.xrange(key, from, "+", "COUNT", 500)),
        stop,
      );
      for (const [id, [, event]] of found) {
        from = `(${id}`;
        yield fromJson(JSON.parse(event as string)) as AgentEvent;
      }
      if (found.length === 0 && hasEnded(state)) return;
      if (found.length === 0) await pause(POLL_MS, stop);
    }
  }

  /** Waits until a run finishes or pauses, through any outage. Rejects if it fails or is cancelled. */
  async result(runId: string, { signal }: { signal?: AbortSignal } = {}): Promise<RunResult> {
    const stop = this.#untilClosed(signal);
    for (;;) {
      const result = await waitOut(() => this.#nextResult(runId, stop), stop);
      if (result) return result;
    }
  }

  /** Queues a paused or failed run again, with decisions on the calls that wait. The first decision on a call stands. */
  async resume(runId: string, options: RequeueOptions = {}): Promise<void> {
    const parts = { connection: this.#connection, jobs: this.#jobs, store: this.#store };
    await requeue(parts, runId, options, this.#closing.signal);
  }

  /** Stops a run for good, whether it waits, runs or is paused. Its journal stays. */
  async cancel(runId: string): Promise<void> {
    await this.#jobs.get(runId);
    await this.#connection.send((redis) => redis.set(this.#connection.key("cancelled", runId), 1));
  }

  /** Removes all that is kept of a run. One that is running has to be cancelled first. */
  async delete(runId: string): Promise<void> {
    const job = await this.#jobs.get(runId);
    if ((await this.#jobs.stateOf(job)) === "active")
      throw new StoreError("held", `The run "${runId}" is running. Cancel it first.`);
    // A journal that is damaged or gone must not keep the rest from being removed, but another run's has to stay.
    const progress = await progressOf(this.#store, runId).catch((error) => {
      if (!(error instanceof StoreError && error.kind === "unreadable")) throw error;
    });
    if (progress?.run)
      requireSameStore(runId, job.data.task, progress, await readNotes(this.#connection, runId));
    await this.#store.delete(runId);
    const kinds = ["agent", "events", "decisions", "cancelled", "notes"] as const;
    await this.#connection.send(async (redis) => {
      await job.remove();
      await redis.del(kinds.map((kind) => this.#connection.key(kind, runId)));
    });
  }

  /** Lets the process end, and rejects the calls that still wait. Runs go on. */
  async close(): Promise<void> {
    this.#closing.abort(new Error("The queue was closed."));
    this.#closing = new AbortController();
    await this.#jobs.close();
    await this.#connection.close();
  }

  #untilClosed(signal?: AbortSignal): AbortSignal {
    return signal ? AbortSignal.any([signal, this.#closing.signal]) : this.#closing.signal;
  }

  /** Gives nothing if the run was queued again while its journal was being read. */
  async #nextResult(runId: string, signal: AbortSignal): Promise<RunResult | undefined> {
    const ending = await this.#jobs.untilEnded(await this.#jobs.get(runId), signal);
    const [job, notes] = await Promise.all([this.#jobs.get(runId), readNotes(this.#connection, runId)]);
    const progress = await progressOf(this.#store, runId);
    const { run } = progress;
    if (run || ending === "completed") requireSameStore(runId, job.data.task, progress, notes);
    if (run?.state === "success" || run?.state === "max_steps") return run;
    if (ending === "cancelled") throw new Error(`The run "${runId}" was cancelled.`);
    const { finishedOn, failedReason } = await this.#jobs.get(runId);
    if (finishedOn !== job.finishedOn || (await this.#jobs.stateOf(job)) !== ending) return undefined;
    if (ending === "completed") {
      if (run?.state === "paused") return run;
      if (!run) throw notInStore(runId);
      throw new Error(`The run "${runId}" was resumed outside the queue, and has not finished.`);
    }
    const message = `The run "${runId}" failed. ${failedReason}`;
    const { failure } = notes;
    throw failure?.message === failedReason ? new StoreError(failure.kind, message) : new Error(message);
  }
}
