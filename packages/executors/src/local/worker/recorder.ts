import { type Answer, type Clock, digest, packageChange, type Reads } from "../reads";
import type { RecordedFiles, TurnTape } from "../turns";
import { countRead, keepRead } from "./recorded-files";
import { Witness } from "./witness";

/** This many results of comparing strings are pinned in a turn. The rest, as of a large sort, are only compared. */
const PINNED_ORDER = 2000;
const SIGNS = "<=>";
const OTHER_REQUEST = "The code asked for other files, random numbers or locale data.";

/** What the recorder needs of the turn that it serves. */
interface Turn {
  /** Waits until these reads are durable. Returns false if they will not be. */
  flush(reads: Reads): boolean;
  /** The code has asked for something else than it did when it was recorded. */
  diverged(reason: string): void;
}

/** Gives a turn what it read when it was recorded, and records what it reads beyond that. */
export class Recorder {
  readonly witness = new Witness();
  #fresh: Reads = {};
  #answered = 0;
  #imported = 0;
  #compared = 0;
  /** How many of the recorded entries have been played to their end. */
  #entries = 0;
  readonly #positions: Partial<Record<Clock, { run: number; used: number }>> = {};

  constructor(
    private readonly tape: TurnTape,
    private readonly turn: Turn,
  ) {}

  /** Readings are kept as pairs of a value and a count, since a loop may read a clock millions of times. */
  reading(clock: Clock, live: () => number): number {
    const runs = this.tape.past[clock] ?? [];
    this.#positions[clock] ??= { run: 0, used: 0 };
    const at = this.#positions[clock];
    if (at.used === runs[at.run + 1]) Object.assign(at, { run: at.run + 2, used: 0 });
    at.used++;
    // A later release of the guest may look at the clock once more than the one that recorded.
    const recorded = at.run < runs.length || !this.tape.whole ? runs[at.run] : runs.at(-2);
    // JSON has turned the time left under no limit into null.
    if (recorded !== undefined) return recorded ?? Number.POSITIVE_INFINITY;
    const value = Math.floor(live());
    this.#fresh[clock] ??= [];
    const fresh = this.#fresh[clock];
    if (fresh.at(-2) === value) (fresh[fresh.length - 1] as number)++;
    else fresh.push(value, 1);
    return value;
  }

  answer(request: string, live: () => string): string {
    const key = digest(request);
    const recorded = this.#recorded(key);
    return (recorded ?? this.#keep([key, live()]))[1];
  }

  /** An answer of the file system, which counts against `limit` and is recorded once in a block. */
  read(request: string, live: () => string, files: RecordedFiles, limit: number): string {
    const key = digest(request);
    const recorded = this.#recorded(key);
    if (recorded) {
      countRead(files, recorded);
      return recorded[1] || (this.tape.contents?.get(recorded[2] ?? "") ?? "");
    }
    const answer = live();
    return this.#keep(keepRead(files, limit, key, answer))[1] || answer;
  }

  /**
   * A change to the world. What stood before it is made durable first, so that after a crash in its midst
   * `act` can be told `again`, and finish the change rather than repeat it.
   */
  effect(request: string, before: () => string, act: (before: string, again: boolean) => string): string {
    const again = this.#answered < (this.tape.past.answers?.length ?? 0);
    if (again && !this.#endEntry()) return "";
    const state = this.answer(request, before);
    if (!state || (!again && !this.turn.flush(this.take()))) return "";
    return this.answer(request, () => act(state, again));
  }

  /** The code has asked for a module of this package, and its file has this digest. */
  imported(name: string, now: string): void {
    if (!this.tape.pinned) return;
    const recorded = this.tape.past.modules?.[this.#imported++];
    if (recorded) {
      if (recorded[1] !== now) this.turn.diverged(packageChange(name, recorded[1], now));
    } else if (this.#playing) this.turn.diverged(`The code imported "${name}", which it had not.`);
    else {
      this.#fresh.modules ??= [];
      this.#fresh.modules.push([name, now]);
    }
  }

  /** The result of comparing two strings, given what Node says now. */
  order(live: number): number {
    if (!this.tape.pinned) return live;
    const index = this.#compared++;
    const recorded = this.tape.past.order?.[index];
    if (recorded) return SIGNS.indexOf(recorded) - 1;
    if (index < PINNED_ORDER) this.#fresh.order = (this.#fresh.order ?? "") + SIGNS[Math.sign(live) + 1];
    else this.witness.collated(live);
    return live;
  }

  /** Checks that a turn which is over has used all of its recording. */
  end(): void {
    const { past, whole, pinned } = this.tape;
    if (!pinned || (whole && !this.#endEntry())) return;
    const unused = past.modules?.[this.#imported];
    if (unused) this.turn.diverged(`The code did not import "${unused[0]}" again.`);
    else if (this.#playing || this.#answered < (past.answers?.length ?? 0)) this.turn.diverged(OTHER_REQUEST);
  }

  /** What has been read anew since this was last asked. */
  take(): Reads {
    const reads = { ...this.#fresh, ...(this.tape.pinned && this.witness.evidence) };
    this.#fresh = {};
    return reads;
  }

  get #playing(): boolean {
    return this.#entries < this.tape.evidence.length;
  }

  /** Returns whether the turn has so far done what the next recorded entry says. */
  #endEntry(): boolean {
    const recorded = this.tape.evidence[this.#entries++];
    const difference = this.tape.pinned && recorded && this.witness.differenceFrom(recorded);
    if (difference) this.turn.diverged(difference);
    return !difference;
  }

  /** Gives nothing if the answer is yet to be found, and an empty one if the code has diverged. */
  #recorded(key: string): Answer | undefined {
    const recorded = this.tape.past.answers?.[this.#answered++];
    if (recorded ? recorded[0] === key : !this.tape.whole) return recorded;
    this.turn.diverged(OTHER_REQUEST);
    return [key, ""];
  }

  #keep(answer: Answer): Answer {
    this.#fresh.answers ??= [];
    this.#fresh.answers.push(answer);
    return answer;
  }
}
