import { Worker } from "node:worker_threads";
import { messageOf } from "@smolact/base";
import { ownFile } from "@smolact/base/node";
import type { Reads } from "./reads";
import {
  DEADLINE,
  FLUSHED,
  INTERRUPT,
  monotonicMs,
  type Parked,
  type ThreadReply,
  type ThreadRequest,
  type Turn,
  type TurnResult,
} from "./turns";

/** A sandbox as the pool knows it: on a thread, parked, or neither while it is on its way off a thread. */
export interface PooledSandbox {
  thread?: Thread;
  parked?: Parked;
  /** Why its thread ended while it lived there. */
  crash?: string;
  print(text: string): void;
  flush(reads: Reads): Promise<void>;
}

export interface Job {
  sandbox: PooledSandbox;
  turn: Turn;
  /** Gets nothing if the turn was withdrawn before it began. */
  resolve(result?: TurnResult | "stuck"): void;
  reject(error: Error): void;
}

interface ThreadEvents {
  /** The thread is free, or a sandbox has been parked. */
  changed(): void;
  /** The thread is gone. With an error, it never started. */
  ended(thread: Thread, error?: Error): void;
}

/** How long code has to notice an interrupt before its thread is ended. */
const INTERRUPT_GRACE_MS = 60;

export function engineError(cause: unknown): Error {
  return new Error(
    `LocalExecutor could not load its engine: ${messageOf(cause)}\n` +
      'If your app is bundled, mark "smolact" as external, so that its worker and WebAssembly stay on disk.',
    { cause },
  );
}

/** The turn of a sandbox whose thread died under it. */
export function crashed(reason: string): TurnResult {
  const error = { kind: "limit", message: `The engine stopped: ${reason}.` } as const;
  return { prints: [], calls: [], ranMs: 0, memoryBytes: 0, done: { type: "done", error, lost: true } };
}

/** One worker thread. It holds one sandbox at a time, so ending it costs no other sandbox anything. */
export class Thread {
  ready = false;
  sandbox?: PooledSandbox;
  job?: Job;
  /** When the thread last became busy or free. */
  since = monotonicMs();
  memoryBytes = 0;
  /** The part of its memory that was free in the image of its sandbox, and so came as untouched pages. */
  untouchedBytes = 0;
  #leaving?: PooledSandbox;
  /** When its sandbox came to it. */
  loadedAt = 0;
  #interruptedAt?: number;
  #ended = false;
  readonly #shared = new BigInt64Array(new SharedArrayBuffer(24));
  readonly #worker: Worker;

  constructor(private readonly events: ThreadEvents) {
    this.#worker = new Worker(ownFile("#worker", import.meta.url), {
      workerData: this.#shared,
      execArgv: [],
      env: {},
      resourceLimits: { stackSizeMb: 32 },
    });
    this.#worker.on("message", (reply: ThreadReply) => this.#receive(reply));
    this.#worker.on("error", (error) => this.end(error));
    this.#worker.on("exit", (code) => this.end(new Error(`its thread exited with code ${code}`)));
  }

  get free(): boolean {
    return this.ready && !this.job && !this.#leaving;
  }

  get stuck(): boolean {
    const deadline = Number(Atomics.load(this.#shared, DEADLINE));
    const patience = (this.#interruptedAt ?? Number.POSITIVE_INFINITY) + INTERRUPT_GRACE_MS;
    return deadline > 0 && !this.#leaving && monotonicMs() > Math.min(deadline, patience);
  }

  start(job: Job): void {
    const request: ThreadRequest = { turn: job.turn };
    if (job.sandbox !== this.sandbox) {
      request.park = this.#evict();
      request.load = job.sandbox.parked;
      const image = request.load?.image;
      this.untouchedBytes = image ? image.size - image.runs.byteLength : 0;
      job.sandbox.parked = undefined;
      job.sandbox.thread = this;
      this.sandbox = job.sandbox;
      this.loadedAt = monotonicMs();
    }
    this.job = job;
    this.since = monotonicMs();
    this.#interruptedAt = undefined;
    Atomics.store(this.#shared, INTERRUPT, 0n);
    this.#worker.ref();
    this.#worker.postMessage(request, request.load?.image ? [request.load.image.runs.buffer] : []);
  }

  /** Moves the sandbox off this free thread. */
  park(): void {
    this.#worker.ref();
    this.#worker.postMessage({ park: this.#evict() } satisfies ThreadRequest);
  }

  interrupt(): void {
    this.#interruptedAt ??= monotonicMs();
    Atomics.store(this.#shared, INTERRUPT, 1n);
  }

  end(error?: Error): void {
    if (this.#ended) return;
    this.#ended = true;
    void this.#worker.terminate();
    const reason = error?.message ?? "its thread was ended";
    for (const sandbox of [this.sandbox, this.#leaving]) {
      if (sandbox) Object.assign(sandbox, { thread: undefined, crash: reason });
    }
    this.job?.resolve(error ? crashed(reason) : "stuck");
    this.events.ended(this, this.ready ? undefined : error);
  }

  #evict(): boolean {
    if (!this.sandbox) return false;
    this.#leaving = this.sandbox;
    this.sandbox.thread = undefined;
    this.sandbox = undefined;
    return true;
  }

  #receive(reply: ThreadReply): void {
    if (this.#ended) return;
    if (reply.type === "print") return this.job?.sandbox.print(reply.text);
    if (reply.type === "flush") {
      const answer = (value: bigint): void => {
        Atomics.store(this.#shared, FLUSHED, value);
        Atomics.notify(this.#shared, FLUSHED);
      };
      return void this.job?.sandbox.flush(reply.reads).then(
        () => answer(1n),
        () => answer(2n),
      );
    }
    if (reply.type === "parked") {
      if (this.#leaving) this.#leaving.parked = reply.parked;
      this.#leaving = undefined;
    } else {
      if (reply.type === "turn") {
        this.memoryBytes = reply.result.memoryBytes;
        this.job?.resolve(reply.result);
      }
      this.ready = true;
      this.job = undefined;
      this.since = monotonicMs();
    }
    if (!this.job) this.#worker.unref();
    this.events.changed();
  }
}
