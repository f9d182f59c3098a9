// For browsers too. Only workerd has its own.
import { unlessAborted } from "./abort";
import { pause } from "./pause";

/** Lets callers through one at a time, an interval apart. One that aborts delays nobody. */
export class Pace {
  #next = 0;
  #waiting: Promise<void> = Promise.resolve();

  constructor(private readonly intervalMs: number) {}

  wait(signal?: AbortSignal): Promise<void> {
    const turn = this.#waiting.then(async () => {
      await pause(Math.max(0, this.#next - performance.now()), signal);
      this.#next = performance.now() + this.intervalMs;
    });
    this.#waiting = turn.catch(() => {});
    return unlessAborted(turn, signal);
  }
}
