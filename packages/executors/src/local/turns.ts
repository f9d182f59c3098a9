import type { Snapshot } from "quickjs-wasi";
import type { CallMessage, DoneMessage, HostMessage, ImageMessage } from "../protocol/messages";
import type { StepUsage } from "../protocol/step-usage";
import type { Evidence, Reads } from "./reads";
import type { Settings } from "./settings";
import type { Pinned } from "./setup";

// What the pool and a worker thread say to each other. A sandbox holds a thread for one turn at a time:
// from the messages that wake it until its code has nothing left to do but wait.

export interface Turn {
  /** `wake` fires the guest's next timer. */
  inputs: (HostMessage | { type: "wake" })[];
  timeLeftMs: number;
  /** In the place of code: saves the sandbox, unless its memory takes more bytes than this. */
  saveWithin?: number;
  /** In the place of code: sets `diverged` if a module that the sandbox has asked for is not as it was. */
  checkImports?: boolean;
  /** Present when the turn is recorded. */
  tape?: TurnTape;
}

/** What a turn has of its block's tape. */
export interface TurnTape {
  past: Reads;
  /** Its earlier recording reached its end. */
  whole: boolean;
  stopAt?: number;
  /** What the block runs under. A tape of release 0.1.0 does not say, and has no evidence to compare either. */
  pinned?: Pinned;
  /** That of each recorded entry: one before each change to a file, and one at the end. */
  evidence: Evidence[];
  /** The answers that `past` has by reference. */
  contents?: Map<string, string>;
  /** For the first turn of a block that may go on: the recorded digests of the modules that its code names. */
  named?: Record<string, string>;
}

/** The reads of files that a block has on its tape. */
export interface RecordedFiles {
  bytes: number;
  contents: Set<string>;
}

export interface TurnResult {
  prints: string[];
  calls: CallMessage[];
  images?: ImageMessage[];
  /** Paths that were written, or renamed to. */
  wrote?: Set<string>;
  ranMs: number;
  memoryBytes: number;
  done?: DoneMessage;
  /** When the guest's next timer is due. */
  wakeInMs?: number;
  reads?: Reads;
  /** The count of operations at which time ran out. */
  stopAt?: number;
  /** The exact count of operations at which memory ran out. */
  fullAt?: number;
  /** What is not as it was recorded. */
  diverged?: string;
  saved?: SavedGuest;
}

/** A module that code or a package asked for, and what came of it. */
export interface Import {
  specifier: string;
  parent: string | null;
  id?: string;
  /** Of its text. Empty if it was not found. */
  digest: string;
}

/** What of a guest outlives its process. */
export interface SavedGuest extends Pick<SandboxState, "steps"> {
  image: MemoryImage;
  imports: Import[];
  written: number;
  elapsedMs: number;
}

/** The part of a sandbox that lives outside the engine's memory. */
export interface SandboxState {
  settings: Settings;
  written: Float64Array;
  /** On the clock of `monotonicMs`. */
  openedAt: number;
  steps: number;
  operations: number;
  /** The edition that the guest behaves as, once it has been told. */
  edition?: number;
  used: StepUsage;
  recordedFiles: RecordedFiles;
  /** By `importKey`. */
  imports: Map<string, Import>;
}

/** The engine's memory with the guest loaded, from which every sandbox starts. */
export interface BaseImage extends Snapshot {
  guestPointer: number;
  /** The word of memory in which the engine counts down to its next check. */
  counter: number;
}

/** The blocks in which a sandbox's memory differs from a new one's. */
export interface MemoryImage {
  size: number;
  /** Runs of 32-bit words, each after its position and its length. */
  runs: Int32Array<ArrayBuffer>;
}

/** A sandbox that is on no thread. A new one has no image yet. */
export interface Parked {
  state: SandboxState;
  image?: MemoryImage;
  /** A turn that was put off until the sandbox has another. Its result is of no interest. */
  firstTurn?: Turn;
}

/** The thread first gives up its sandbox if told to, then takes on the next, then runs the turn. */
export interface ThreadRequest {
  park?: boolean;
  load?: Parked;
  turn?: Turn;
}

/** A thread first gets the engine in base64 and the guest or its image, and then requests, with the time on the pool's clock. */
export type ThreadMessage =
  { engine: string; guest: string | BaseImage } | (ThreadRequest & { sentAt: number });

export type ThreadReply =
  | { type: "ready" }
  | { type: "parked"; parked: Parked }
  | { type: "print"; text: string }
  | { type: "flush"; reads: Reads }
  | { type: "turn"; result: TurnResult };

/** A Web Worker shares no memory, and no rejection in it is reported, so it says these too. */
export type WebReply = ThreadReply | { type: "deadline"; at: number } | { type: "failed"; message: string };

/** Slots of the memory that a thread shares with the pool. */
export const INTERRUPT = 0;
/** The time after which the thread counts as stuck and is ended, or 0. */
export const DEADLINE = 1;
/** The answer to a `flush`: 0 until it comes, then 1 if the reads are durable and 2 if not. */
export const FLUSHED = 2;

/** Tells apart the imports of a sandbox. One that led to two things in its life is there twice. */
export function importKey({ specifier, parent, digest }: Import): string {
  return JSON.stringify([specifier, parent, digest]);
}

let offsetMs: number | undefined;

/** A clock that never goes back, whatever is done to the time of day. A thread's follows the pool's, by `catchUp`. */
export function monotonicMs(): number {
  return performance.now() + (offsetMs ?? 0);
}

/** Sets this thread's clock by the pool's message that came the quickest. On most runtimes each thread has its own. */
export function catchUp(sentAt: number): void {
  offsetMs = Math.max(offsetMs ?? Number.NEGATIVE_INFINITY, sentAt - performance.now());
}
