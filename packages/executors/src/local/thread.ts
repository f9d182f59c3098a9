import { loadGuest } from "./build";
import { crashed, type HostedSandbox } from "./host";
import type { Reads } from "./reads";
import {
  type BaseImage,
  monotonicMs,
  type ThreadMessage,
  type ThreadReply,
  type ThreadRequest,
  type Turn,
  type TurnResult,
} from "./turns";

/** The runtime's line to a worker. What is optional takes shared memory, or a process. */
export interface Line {
  post(message: ThreadMessage, transfer: ArrayBuffer[]): void;
  /** The time after which the worker counts as stuck, or 0. */
  deadline(): number;
  /** Spares the worker the boot of the guest. A page does without, as it would have to download the image. */
  loadBaseImage?(): Promise<BaseImage>;
  setInterrupted?(interrupted: boolean): void;
  answerFlush?(durable: boolean): void;
  keepAlive?(alive: boolean): void;
  end(): void;
}

export interface LineEvents {
  reply(reply: ThreadReply): void;
  failed(error: Error): void;
}

/** Starts a worker. */
export type Connect = (events: LineEvents) => Promise<Line>;

/** A sandbox as the pool knows it: on a thread, parked, or neither while it is on its way off a thread. */
export interface PooledSandbox extends HostedSandbox {
  thread?: Thread;
  /** Why its thread ended while it lived there. */
  crash?: string;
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
  #line?: Line;

  constructor(
    connect: Connect,
    private readonly events: ThreadEvents,
  ) {
    this.#boot(connect).catch((error) => this.end(error));
  }

  get free(): boolean {
    return this.ready && !this.job && !this.#leaving;
  }

  /** Its code is running. A turn that has yet to begin, or whose result is on its way, does not count. */
  get computing(): boolean {
    return this.job !== undefined && (this.#line?.deadline() ?? 0) > 0;
  }

  get stuck(): boolean {
    const deadline = this.#line?.deadline() ?? 0;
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
    this.#line?.setInterrupted?.(false);
    this.#send(request);
  }

  /** Moves the sandbox off this free thread. */
  park(): void {
    this.#send({ park: this.#evict() });
  }

  interrupt(): void {
    this.#interruptedAt ??= monotonicMs();
    this.#line?.setInterrupted?.(true);
  }

  end(error?: Error): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#line?.end();
    const reason = error?.message ?? "its thread was ended";
    for (const sandbox of [this.sandbox, this.#leaving]) {
      if (sandbox) Object.assign(sandbox, { thread: undefined, crash: reason });
    }
    this.job?.resolve(error ? crashed(reason) : "stuck");
    this.events.ended(this, this.ready ? undefined : error);
  }

  /** The engine is read while the worker starts. */
  async #boot(connect: Connect): Promise<void> {
    this.#line = await connect({
      reply: (reply) => this.#receive(reply),
      failed: (error) => this.end(error),
    });
    const { default: engine } = await import("#sandbox/engine.cjs");
    // Also where there is an image, since it makes `buildId` known.
    const source = await loadGuest();
    this.#line.post({ engine, guest: (await this.#line.loadBaseImage?.()) ?? source }, []);
  }

  #send(request: ThreadRequest): void {
    const image = request.load?.image;
    this.#line?.keepAlive?.(true);
    this.#line?.post({ ...request, sentAt: monotonicMs() }, image ? [image.runs.buffer] : []);
  }

  #evict(): boolean {
    if (!this.sandbox) return false;
    this.#leaving = this.sandbox;
    this.sandbox.thread = undefined;
    this.sandbox = undefined;
    return true;
  }

  #flush(sandbox: PooledSandbox, reads: Reads): void {
    const answer = (durable: boolean): void => {
      sandbox.flushingSince = undefined;
      this.#line?.answerFlush?.(durable);
    };
    sandbox.flushingSince = monotonicMs();
    sandbox.flush(reads).then(
      () => answer(true),
      () => answer(false),
    );
  }

  #receive(reply: ThreadReply): void {
    if (this.#ended) return;
    if (reply.type === "print") return this.job?.sandbox.print(reply.text);
    if (reply.type === "flush") return this.job && this.#flush(this.job.sandbox, reply.reads);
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
    if (!this.job) this.#line?.keepAlive?.(false);
    this.events.changed();
  }
}
