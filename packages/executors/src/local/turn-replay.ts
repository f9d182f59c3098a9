import type { Json } from "@smolact/base";
import type { Tape } from "../executor";
import type { DoneMessage } from "../protocol/messages";
import { buildId } from "./build";
import { DivergedError } from "./diverged-error";
import { digest, joinReads, type Reads } from "./reads";
import type { Settings } from "./settings";
import { obstacle, type Pinned, pin, recordedSetup, type Setup, setupOf } from "./setup";
import type { Turn, TurnResult, TurnTape } from "./turns";

/** One entry of a tape. A turn is one entry, or several if it wrote to files. This form is stored, and must stay readable. */
interface TapeEntry extends Reads {
  /** Starts a turn: the step's start, a timer, or the result of the step's call with this index. */
  woke?: ("run" | "wake" | number)[];
  /** Ends a turn: a digest of the calls that it made, and of whether the step was over. */
  did?: string;
  /** The turn ran out of time after this many operations. */
  stopAt?: number;
  /** The turn ran out of memory after this many. */
  fullAt?: number;
  /** The build that counted those operations. */
  build?: string;
  /** Starts a block. Tapes of release 0.1.0 lack it, and are compared by `did` and `answers` alone. */
  setup?: Setup;
  /** The kind and the name of the error that ended the block. */
  failed?: string;
  /** How much of the write quota is used, if that has changed. */
  written?: number;
}

type Input = Turn["inputs"][number];

/** An error apart from its wording. */
function failureOf({ error, lost }: DoneMessage): string | undefined {
  if (!error) return undefined;
  const name = error.kind === "runtime" && /\b(\w*Error): /.exec(error.message.split("\n")[0] ?? "")?.[1];
  return [error.kind, name, lost && "lost"].filter(Boolean).join(" ");
}

/** How the end of a turn differs from that of its recording, if it does. */
function otherEnding(recorded: TapeEntry, now: TapeEntry): string | undefined {
  if (recorded.build !== undefined && recorded.build !== buildId())
    return "The code was stopped by its time or memory limit, and this release of the sandbox may stop it elsewhere.";
  if (recorded.stopAt !== now.stopAt) return "The code ran out of time at another point.";
  if (recorded.fullAt !== now.fullAt) return "The code ran out of memory at another point.";
  if (recorded.failed === now.failed) return undefined;
  const [before, after] = [recorded, now].map(({ failed }) => (failed ? `an error (${failed})` : "no error"));
  return `The code ended with ${after}, where it had ended with ${before}.`;
}

/** Records the turns of one block onto a tape, and first plays those that the tape already has. */
export class TurnReplay {
  readonly #turns: TapeEntry[][] = [];
  readonly #callIds: number[] = [];
  /** What the next entry has to start with. */
  #woke?: TapeEntry["woke"];
  /** Of a new block, until its first entry has it. */
  #setup?: Setup;
  #writtenBefore: number;
  /** The long reads of the recording, by their digest. */
  readonly #contents = new Map<string, string>();
  /** What the block runs under, unless its tape is too old to say. */
  readonly pinned?: Pinned;

  /** Throws `DivergedError` if the rest of the block could not run as it would have. */
  constructor(
    private readonly tape: Tape,
    settings: Settings,
    private readonly written: Float64Array,
  ) {
    for (const entry of tape.recorded as unknown as TapeEntry[]) {
      if (entry.woke) this.#turns.push([]);
      this.#turns.at(-1)?.push(entry);
      for (const [, answer, content] of entry.answers ?? [])
        if (answer && content) this.#contents.set(content, answer);
    }
    const recorded = recordedSetup(tape);
    const reason = recorded && !tape.closed && obstacle(recorded, settings);
    if (reason) throw new DivergedError(reason);
    if (!this.playing) this.#setup = setupOf(settings);
    const setup = recorded ?? this.#setup;
    this.pinned = setup && pin(setup);
    this.#writtenBefore = written[0] ?? 0;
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
      const tape = { past: {}, whole: false, evidence: [], pinned: this.pinned };
      return inbox.length > 0 ? { inputs: inbox.splice(0), tape } : undefined;
    }
    const wanted = (entries[0]?.woke ?? []).map((name) =>
      name === "wake" ? ({ type: name } as const) : inbox.find((input) => nameOf(input) === name),
    );
    if (wanted.includes(undefined)) return undefined;
    inbox.splice(0, inbox.length, ...inbox.filter((input) => !wanted.includes(input)));
    return { inputs: wanted as Input[], tape: this.#play(entries) };
  }

  record(entry: TapeEntry): Promise<void> {
    const [now = 0] = this.written;
    const written = now === this.#writtenBefore ? undefined : now;
    const fields = Object.entries({ woke: this.#woke, setup: this.#setup, ...entry, written });
    this.#woke = undefined;
    this.#setup = undefined;
    this.#writtenBefore = now;
    return this.tape.record(Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as Json);
  }

  /** Checks a turn against its recording, or records it. */
  ended({ calls, done, reads, stopAt, fullAt, diverged }: TurnResult): void {
    this.#callIds.push(...calls.map((call) => call.id));
    const did = digest(
      JSON.stringify([
        calls.map(({ name, input }) => [name, input]),
        done && (done.isFinalAnswer ? done.value : "over"),
      ]),
    );
    const build = (stopAt ?? fullAt) === undefined ? undefined : buildId();
    const ending = { did, stopAt, ...(this.pinned && { fullAt, build, failed: done && failureOf(done) }) };
    const recorded = this.#turns.shift();
    const last = recorded?.at(-1);
    const expected = last?.did;
    const reason = diverged ?? (this.pinned && last?.did ? otherEnding(last, ending) : undefined);
    if (reason) throw new DivergedError(reason);
    if ((expected ?? did) !== did || (done && this.playing))
      throw new DivergedError(this.pinned && "The code made other calls, or gave another answer.");
    // Whoever keeps the tape hears of a failure to write, and all that matters waits for later entries.
    if (expected === undefined) this.record({ ...reads, ...ending }).catch(() => {});
    if (recorded && !this.playing) this.tape.caughtUp();
  }

  /** Gets ready for a recorded turn. Its writes are not made again, so the quota is set to what they left. */
  #play(entries: TapeEntry[]): TurnTape {
    this.#writtenBefore = entries.findLast((entry) => "written" in entry)?.written ?? this.#writtenBefore;
    this.written[0] = this.#writtenBefore;
    const { did, stopAt } = entries.at(-1) as TapeEntry;
    const past = joinReads(entries);
    const contents = new Map<string, string>();
    for (const [, answer, content] of past.answers ?? [])
      if (!answer && content) contents.set(content, this.#contents.get(content) ?? "");
    return {
      past,
      contents,
      stopAt,
      whole: did !== undefined,
      pinned: this.pinned,
      evidence: entries.map(({ printed, parsed, collated }) => ({ printed, parsed, collated })),
      named: this.tape.closed ? undefined : entries[0]?.named,
    };
  }
}
