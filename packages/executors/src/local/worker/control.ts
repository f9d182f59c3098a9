import type { Reads } from "../reads";
import { monotonicMs } from "../turns";

/** How far past its time limit a native call may run before the pool ends the thread. */
const OVERTIME_MS = 250;

/** How the host steers code while it runs, when no message can get through. */
export interface Control {
  /** Asked after every 10,000 operations. */
  isInterrupted(): boolean;
  /** The whole millisecond, on the clock of `monotonicMs`, after which the engine counts as stuck. 0 for none. */
  setDeadline(ms: number): void;
  /** Hands over the reads ahead of a change to a mounted file, and blocks. Returns whether they are durable. */
  flush(reads: Reads): boolean;
  /** Where the clock stands still while code computes, this many operations count as a millisecond. */
  operationsPerMs?: number;
}

/** The time that a turn has, by the clock and by its count of operations. */
export class TimeBudget {
  #deadline = 0;
  /** The time that the operations of this turn count as, and the time that it was allowed. */
  #countedMs = 0;
  #allowedMs = 0;

  constructor(private readonly control: Control) {}

  /** Starts a turn, and returns the time now. */
  begin(ms: number): number {
    this.#countedMs = 0;
    this.#allowedMs = ms;
    return this.allow(ms);
  }

  /** Sets the time by which the engine is interrupted, and the later one by which the thread is ended. */
  allow(ms: number): number {
    const now = monotonicMs();
    this.#deadline = now + ms;
    this.control.setDeadline(Math.min(Math.ceil(now + ms + OVERTIME_MS), Number.MAX_SAFE_INTEGER));
    return now;
  }

  count(operations: number): void {
    this.#countedMs += operations / (this.control.operationsPerMs ?? Number.POSITIVE_INFINITY);
  }

  usedSince(started: number): number {
    return Math.max(monotonicMs() - started, this.#countedMs);
  }

  get leftMs(): number {
    return this.#deadline - monotonicMs();
  }

  get isSpent(): boolean {
    return this.leftMs < 0 || this.#countedMs > this.#allowedMs;
  }
}
