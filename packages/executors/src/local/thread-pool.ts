import { crashed, engineError, type Host, isHeldByStore } from "./host";
import { type Connect, type Job, type PooledSandbox, Thread } from "./thread";
import { monotonicMs, type Turn, type TurnResult } from "./turns";

type Interval = ReturnType<typeof setInterval>;

/** What a pool needs of its runtime. */
export interface Runtime {
  connect: Connect;
  cores: number;
  /** Once the promises that are due have settled. */
  soon(work: () => void): void;
  /** An interval that keeps no process alive. */
  every(ms: number, work: () => void): Interval;
}

const USUAL_THREADS = 4;
/** By default, beyond this many sandboxes that compute at once, the next one waits. */
const MAX_THREADS = 64;
/**
 * When every thread has been on one turn for this long, those who wait get another thread. To start one takes about
 * as long, and on a busy machine so may a short turn.
 */
const STALL_MS = 100;
const WATCH_MS = 20;
/** To swap sandboxes costs more than a short turn, so one whose next turn comes at once may stay this long. */
const STAY_MS = 20;
const IDLE_MS = 5000;
/** WebAssembly memory never shrinks, and only ending its thread gives it back at once. */
const LARGE_MEMORY = 64 * 2 ** 20;

/** Shares a few threads among any number of sandboxes, and ends a thread that is stuck. */
export class ThreadPool implements Host {
  readonly #threads = new Set<Thread>();
  #queue: Job[] = [];
  #dispatching = false;
  #watchdog?: Interval;
  #sweeper?: Interval;

  constructor(
    private readonly runtime: Runtime,
    private readonly maxThreads = MAX_THREADS,
  ) {}

  get hasStarted(): boolean {
    return [...this.#threads].some((thread) => thread.ready);
  }

  run(sandbox: PooledSandbox, turn: Turn): Promise<TurnResult | "stuck" | undefined> {
    return new Promise((resolve, reject) => {
      const job = { sandbox, turn, resolve, reject };
      const { thread } = sandbox;
      const mayStay = thread && (this.#queue.length === 0 || monotonicMs() - thread.loadedAt < STAY_MS);
      if (mayStay && thread.free && !this.#isFull()) thread.start(job);
      else this.#queue.push(job);
      // The first thread takes long to start, and there is no sandbox to let go first.
      if (this.#threads.size === 0) this.#dispatch();
      else this.#dispatchSoon();
      this.#watchdog ??= this.runtime.every(WATCH_MS, () => this.#watch());
    });
  }

  interrupt(sandbox: PooledSandbox): void {
    if (sandbox.thread?.job) return sandbox.thread.interrupt();
    const index = this.#queue.findIndex((job) => job.sandbox === sandbox);
    if (index < 0) return;
    const [waiting] = this.#queue.splice(index, 1);
    waiting?.resolve();
  }

  release(sandbox: PooledSandbox): void {
    const { thread } = sandbox;
    sandbox.thread = undefined;
    sandbox.parked = undefined;
    if (!thread) return;
    thread.sandbox = undefined;
    if (thread.memoryBytes - thread.untouchedBytes > LARGE_MEMORY) thread.end();
  }

  /** The wait lets the sandbox that is on a thread ask for its next turn first. */
  #dispatchSoon(): void {
    if (this.#queue.length === 0 || this.#dispatching) return;
    this.#dispatching = true;
    this.runtime.soon(() => {
      this.#dispatching = false;
      this.#dispatch();
    });
  }

  #dispatch(): void {
    for (let index = 0; index < this.#queue.length; ) {
      const job = this.#queue[index] as Job;
      const { sandbox } = job;
      if (!sandbox.crash && !sandbox.parked && !sandbox.thread) {
        index++; // Its image is still on the way from its last thread.
        continue;
      }
      const thread = sandbox.thread ?? this.#cheapestThread();
      if (sandbox.crash) job.resolve(crashed(sandbox.crash));
      else if (this.#isFull()) return;
      else if (thread) thread.start(job);
      else return this.#grow(Math.min(this.runtime.cores, USUAL_THREADS));
      this.#queue.splice(index, 1);
    }
  }

  /** A thread that was added while a turn waited for its store outlives that wait, so a free one is no proof of room. */
  #isFull(): boolean {
    if (this.#threads.size <= this.maxThreads) return false;
    const computing = [...this.#threads].filter((thread) => thread.job && !isHeldByStore(thread.sandbox));
    return computing.length >= this.maxThreads;
  }

  /** An empty thread, else the one whose sandbox has the least memory to move. */
  #cheapestThread(): Thread | undefined {
    const cost = (thread: Thread): number => (thread.sandbox ? thread.memoryBytes : 0);
    return [...this.#threads]
      .filter((thread) => thread.free)
      .sort((a, b) => cost(a) - cost(b) || a.since - b.since)[0];
  }

  #grow(limit: number): void {
    const threads = [...this.#threads];
    const held = threads.filter((thread) => isHeldByStore(thread.sandbox)).length;
    if (threads.length >= Math.min(limit, this.maxThreads + held) || threads.some((thread) => !thread.ready))
      return;
    this.#threads.add(
      new Thread(this.runtime.connect, {
        changed: () => this.#dispatchSoon(),
        ended: (thread, error) => {
          this.#threads.delete(thread);
          if (error) this.#failToStart(error);
          else this.#dispatch();
        },
      }),
    );
    this.#sweeper ??= this.runtime.every(IDLE_MS, () => this.#sweep());
  }

  #failToStart(cause: unknown): void {
    for (const job of this.#queue.splice(0)) job.reject(engineError(cause));
  }

  #watch(): void {
    // If this thread was the busy one, word that the turn is over may still be waiting to be read.
    for (const thread of this.#threads)
      if (thread.stuck) this.runtime.soon(() => thread.stuck && thread.end());
    const busy = [...this.#threads].filter((thread) => thread.job);
    const stalled = busy.filter((thread) => thread.computing && monotonicMs() - thread.since > STALL_MS);
    if (this.#queue.length > 0 && stalled.length === this.#threads.size) this.#grow(Number.POSITIVE_INFINITY);
    // A turn that has come to wait for its store makes room with no word to the pool.
    if (this.#threads.size > this.maxThreads) this.#dispatchSoon();
    if (this.#queue.length > 0 || busy.length > 0) return;
    clearInterval(this.#watchdog);
    this.#watchdog = undefined;
  }

  /** Ends idle threads but one, parking their sandboxes first. */
  #sweep(): void {
    for (const thread of this.#threads) {
      const holdsGarbage = !thread.sandbox && thread.memoryBytes > LARGE_MEMORY;
      if (
        (this.#threads.size === 1 && !holdsGarbage) ||
        !thread.free ||
        monotonicMs() - thread.since < IDLE_MS
      )
        continue;
      if (thread.sandbox) thread.park();
      else thread.end();
    }
  }
}
