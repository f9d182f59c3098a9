import { pause } from "./pause";

/**
 * Lets callers through one at a time, an interval apart. A request's timers end with it, so a caller that waited for
 * another's might wait for ever. Here each books a time and has its own timer, and one that aborts leaves a gap.
 */
export class Pace {
  #next = 0;

  constructor(private readonly intervalMs: number) {}

  wait(signal?: AbortSignal): Promise<void> {
    const now = performance.now();
    const turn = Math.max(now, this.#next);
    if (!signal?.aborted) this.#next = turn + this.intervalMs;
    return pause(turn - now, signal);
  }
}
