import type { Json } from "@smolact/base";
import type { Tape } from "../executor";
import { digest, joinReads, type Reads } from "./reads";
import type { Turn, TurnResult } from "./turns";

/** One entry of a tape. A turn is one entry, or several if it wrote to files. This form is stored, and must stay readable. */
interface TapeEntry extends Reads {
  /** Starts a turn: the step's start, a timer, or the result of the step's call with this index. */
  woke?: ("run" | "wake" | number)[];
  /** Ends a turn: a digest of the calls that it made, and of whether the step was over. */
  did?: string;
  /** The turn ran out of time after this many operations. */
  stopAt?: number;
}

type Input = Turn["inputs"][number];

export class DivergedError extends Error {
  constructor() {
    super(
      "The code did not do what it did when it was recorded. Its packages, its limits or its tools may have changed.",
    );
  }
}

/** Records the turns of one block onto a tape, and first plays those that the tape already has. */
export class TurnReplay {
  readonly #turns: TapeEntry[][] = [];
  readonly #callIds: number[] = [];
  /** What the next entry has to start with. */
  #woke?: TapeEntry["woke"];

  constructor(private readonly tape: Tape) {
    for (const entry of tape.recorded as unknown as TapeEntry[]) {
      if (entry.woke) this.#turns.push([]);
      this.#turns.at(-1)?.push(entry);
    }
    if (!this.playing) tape.caughtUp();
  }

  get playing(): boolean {
    return this.#turns.length > 0;
  }

  /** The block is not to go past what was recorded. */
  get over(): boolean {
    return this.tape.closed && !this.playing;
  }

  /** Takes the inputs of the next turn from the inbox, unless the recorded turn needs one that has not come yet. */
  next(inbox: Input[]): Pick<Turn, "inputs" | "tape"> | undefined {
    const nameOf = (input: Input): NonNullable<TapeEntry["woke"]>[number] => {
      if (input.type === "result") return this.#callIds.indexOf(input.id);
      return input.type === "wake" ? "wake" : "run";
    };
    const [entries] = this.#turns;
    if (!entries) {
      this.#woke = inbox.map(nameOf);
      return inbox.length > 0 ? { inputs: inbox.splice(0), tape: { past: {}, whole: false } } : undefined;
    }
    const wanted = (entries[0]?.woke ?? []).map((name) =>
      name === "wake" ? ({ type: name } as const) : inbox.find((input) => nameOf(input) === name),
    );
    if (wanted.includes(undefined)) return undefined;
    inbox.splice(0, inbox.length, ...inbox.filter((input) => !wanted.includes(input)));
    const { did, stopAt } = entries.at(-1) as TapeEntry;
    return {
      inputs: wanted as Input[],
      tape: { past: joinReads(entries), whole: did !== undefined, stopAt },
    };
  }

  record(entry: TapeEntry): Promise<void> {
    const woke = this.#woke;
    this.#woke = undefined;
    return this.tape.record({ ...(woke && { woke }), ...entry } as Json);
  }

  /** Checks a turn against its recording, or records it. */
  ended({ calls, done, reads, stopAt, diverged }: TurnResult): void {
    this.#callIds.push(...calls.map((call) => call.id));
    const did = digest(
      JSON.stringify([
        calls.map(({ name, input }) => [name, input]),
        done && (done.isFinalAnswer ? done.value : "over"),
      ]),
    );
    const recorded = this.#turns.shift();
    const expected = recorded?.at(-1)?.did;
    if (diverged || (expected ?? did) !== did || (done && this.playing)) throw new DivergedError();
    // Whoever keeps the tape hears of a failure to write, and all that matters waits for later entries.
    if (expected === undefined)
      this.record({ ...reads, did, ...(stopAt !== undefined && { stopAt }) }).catch(() => {});
    if (recorded && !this.playing) this.tape.caughtUp();
  }
}
