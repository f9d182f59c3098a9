import { type Json, onAbort, pause, unlessAborted } from "@smolact/base";
import type { Decision } from "../loop/approval";
import { Paused } from "../loop/effects";
import type { Run } from "../loop/run";
import { type Bookmark, type Checkpoint, writeCheckpoint } from "./checkpoint";
import { type Entry, entriesOf, HEADER } from "./entries";
import { History } from "./history";
import { noteKeyOrder } from "./key-order";
import { fingerprintOf, type OpenedJournal, openJournal } from "./open-journal";
import { PauseGate } from "./pause-gate";
import type { RunStore } from "./run-store";
import { setupOf } from "./setup";
import { shareValues } from "./shared-values";
import type { ResumeOptions } from "./stored-task";

/** After an abort, the store has this long to take the last entries and free the run. Then that goes on unawaited. */
const ABORT_GRACE_MS = 500;
/** An open session writes its checkpoint again once its turns have taken this many times as long as the last writing. */
const WORK_PER_CHECKPOINT = 10;

/** The position in its journal of a session that is open in this process. */
export interface SessionPlace {
  bookmark: Bookmark;
  /** How much longer its turns may take before a checkpoint is due. */
  checkpointInMs: number;
}

interface JournalOptions {
  /** The caller's own. A pause does not abort it. */
  signal: AbortSignal;
  resume?: ResumeOptions;
  place?: SessionPlace;
  useCache: boolean;
}

/** The journal of a run and its workers, while this process drives them. */
export class Journal {
  /** Aborts the run and all of its workers. */
  readonly controller = new AbortController();
  readonly gate: PauseGate;
  /** Those that were given to `resume`. */
  readonly decisions: ReadonlyMap<string, Decision>;
  #past: History;
  #length: number;
  #last = "";
  #place?: SessionPlace;
  #needsHeader: boolean;
  #waiting: Json[] = [];
  #written: Promise<void> = Promise.resolve();
  #closed = false;

  private constructor(
    private readonly store: RunStore,
    private readonly id: string,
    private readonly opened: OpenedJournal,
    private readonly options: JournalOptions,
  ) {
    const { signal, resume, place } = options;
    this.gate = new PauseGate((pending) => this.stop(new Paused(pending)), resume !== undefined);
    this.decisions = new Map(Object.entries(resume?.decisions ?? {}));
    this.#past = opened.past;
    this.#length = opened.length;
    this.#place = opened.bookmark === place?.bookmark ? place : undefined;
    this.#needsHeader = !opened.bookmark && opened.version !== HEADER.version;
    onAbort(signal, () => this.stop(signal.reason));
  }

  static async open(store: RunStore, id: string, options: JournalOptions): Promise<Journal> {
    const opened = await openJournal(store, id, { ...options, open: options.place?.bookmark });
    return new Journal(store, id, opened, options);
  }

  /** What the journal held when it was opened. Until `readAll`, that may be only what came after a bookmark. */
  get past(): History {
    return this.#past;
  }

  /** The state that `past` goes on from. */
  get checkpoint(): Checkpoint | undefined {
    return this.#past.isWhole ? undefined : this.opened.checkpoint;
  }

  /** At first the place that was given, unless the journal has moved on from there. After a turn, the new one. */
  get place(): SessionPlace | undefined {
    return this.#place;
  }

  get withoutVariables(): boolean {
    return this.options.resume?.withoutVariables === true;
  }

  async readAll(): Promise<void> {
    if (this.#past.isWhole) return;
    const entries = await unlessAborted(this.store.read(this.id), this.controller.signal);
    this.#past = new History(entriesOf(this.id, entries.slice(0, this.opened.length)));
  }

  stop(reason: unknown): void {
    this.controller.abort(reason);
  }

  /**
   * Adds an entry, in order, and resolves once it is durable. Entries that come while a write is under way
   * share the next. After a failure nothing more is written, and the run is stopped, so the promise may be ignored.
   */
  write(entry: Entry): Promise<void> {
    if (this.#closed) return new Promise(() => {});
    const startsBatch = this.#waiting.length === 0;
    if (this.#needsHeader) this.#waiting.push({ ...HEADER });
    this.#needsHeader = false;
    // It is copied now, as steps and replies may still be changed by those who hold them.
    this.#waiting.push(JSON.parse(JSON.stringify(entry)));
    if (startsBatch) {
      const work = this.gate.begin();
      this.#written = this.#written.then(() => this.#append(this.#waiting.splice(0)));
      this.#written.then(work.end, (error) => this.stop(error));
    }
    const written = unlessAborted(this.#written, this.options.signal);
    written.catch(() => {});
    return written;
  }

  /** Notes where a session stands after a finished task, and keeps a checkpoint of that if one is due. */
  async endTurn(run: Run, durationMs: number): Promise<void> {
    await unlessAborted(this.#written, this.options.signal);
    const bookmark: Bookmark = {
      length: this.#length,
      last: this.#last,
      position: this.opened.held.position?.(),
      tasks: this.#past.taskCount + (this.options.resume ? 0 : 1),
      values: [...this.opened.values],
      setup: setupOf(run),
    };
    let checkpointInMs = run.options.before ? 0 : (this.#place?.checkpointInMs ?? 0) - durationMs;
    if (checkpointInMs <= 0 && this.store.writeCache && this.options.useCache) {
      const started = performance.now();
      // The turn is done and stored, whatever becomes of its cache.
      await unlessAborted(writeCheckpoint(this.store, run, bookmark), this.options.signal).catch(() => {});
      checkpointInMs = (performance.now() - started) * WORK_PER_CHECKPOINT;
    }
    this.#place = { bookmark, checkpointInMs };
  }

  async close(): Promise<void> {
    const { signal } = this.options;
    this.#closed = true;
    const released = this.#written.catch(() => {}).then(() => this.opened.held.release());
    try {
      await unlessAborted(released, signal);
    } catch (error) {
      if (!signal.aborted) throw error;
      const timer = new AbortController();
      await Promise.race([released, pause(ABORT_GRACE_MS, timer.signal)]).catch(() => {});
      timer.abort();
    }
  }

  async #append(batch: Json[]): Promise<void> {
    const entries = shareValues(batch, this.opened.values);
    await this.opened.held.append(entries.map(noteKeyOrder));
    this.#length += entries.length;
    this.#last = fingerprintOf(entries.at(-1));
  }
}
