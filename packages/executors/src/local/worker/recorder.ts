import { type Clock, digest, type Reads } from "../reads";

/** What the recorder needs of the turn that it serves. */
interface Turn {
  /** Waits until these reads are durable. Returns false if they will not be. */
  flush(reads: Reads): boolean;
  /** The code has asked for something else than it did when it was recorded. */
  diverged(): void;
}

/** Gives a turn what it read when it was recorded, and records what it reads beyond that. */
export class Recorder {
  #fresh: Reads = {};
  #answered = 0;
  readonly #positions: Partial<Record<Clock, { run: number; used: number }>> = {};

  /** `whole` says that the recording of this turn reached its end. */
  constructor(
    private readonly past: Reads,
    private readonly whole: boolean,
    private readonly turn: Turn,
  ) {}

  /** Readings are kept as pairs of a value and a count, since a loop may read a clock millions of times. */
  reading(clock: Clock, live: () => number): number {
    const runs = this.past[clock] ?? [];
    this.#positions[clock] ??= { run: 0, used: 0 };
    const at = this.#positions[clock];
    if (at.used === runs[at.run + 1]) Object.assign(at, { run: at.run + 2, used: 0 });
    at.used++;
    // A later release of the guest may look at the clock once more than the one that recorded.
    const recorded = runs[at.run] ?? (this.whole ? runs.at(-2) : undefined);
    if (recorded !== undefined) return recorded;
    const value = Math.floor(live());
    this.#fresh[clock] ??= [];
    const fresh = this.#fresh[clock];
    if (fresh.at(-2) === value) (fresh[fresh.length - 1] as number)++;
    else fresh.push(value, 1);
    return value;
  }

  answer(request: string, live: () => string): string {
    const key = digest(request);
    const recorded = this.past.answers?.[this.#answered++];
    if (recorded ? recorded[0] !== key : this.whole) this.turn.diverged();
    else if (recorded) return recorded[1];
    else {
      const answer = live();
      this.#fresh.answers ??= [];
      this.#fresh.answers.push([key, answer]);
      return answer;
    }
    return "";
  }

  /**
   * A change to the world. What stood before it is made durable first, so that after a crash in its midst
   * `act` can be told `again`, and finish the change rather than repeat it.
   */
  effect(request: string, before: () => string, act: (before: string, again: boolean) => string): string {
    const again = this.#answered < (this.past.answers?.length ?? 0);
    const state = this.answer(request, before);
    if (!state || (!again && !this.turn.flush(this.take()))) return "";
    return this.answer(request, () => act(state, again));
  }

  /** What has been read anew since this was last asked. */
  take(): Reads {
    const reads = this.#fresh;
    this.#fresh = {};
    return reads;
  }
}
