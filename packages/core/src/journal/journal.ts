import type { Json } from "@smolact/base";
import type { Decision } from "../loop/approval";
import { Paused } from "../loop/effects";
import { type Entry, entriesOf, HEADER } from "./entries";
import { History } from "./history";
import { PauseGate } from "./pause-gate";
import type { HeldJournal, RunStore } from "./run-store";

/** The journal of a run and its workers, while this process drives them. */
export class Journal {
  readonly past: History;
  readonly gate = new PauseGate((pending) => this.stop(new Paused(pending)));
  #length: number;
  #waiting: Json[] = [];
  #written: Promise<void> = Promise.resolve();
  #closed = false;

  private constructor(
    id: string,
    private readonly held: HeldJournal,
    private readonly controller: AbortController,
    /** Those that were given to `resume`. */
    readonly decisions: ReadonlyMap<string, Decision>,
  ) {
    this.past = new History(entriesOf(id, held.entries));
    this.#length = held.entries.length;
  }

  static async open(
    store: RunStore,
    id: string,
    controller: AbortController,
    decisions = {},
  ): Promise<Journal> {
    const held = await store.hold(id);
    try {
      return new Journal(id, held, controller, new Map(Object.entries(decisions)));
    } catch (error) {
      await held.release();
      throw error;
    }
  }

  /** The number of entries, written or not. */
  get length(): number {
    return this.#length;
  }

  /** Ends the run and all of its workers. */
  stop(reason: unknown): void {
    this.controller.abort(reason);
  }

  /**
   * Adds an entry, in order, and resolves once it is durable. Entries that come while a write is under way
   * share the next. After a failure nothing more is written, and the run is stopped, so the promise may be ignored.
   */
  write(entry: Entry): Promise<void> {
    if (this.#closed) return new Promise(() => {});
    const entries = this.#length === 0 ? [HEADER, entry] : [entry];
    const startsBatch = this.#waiting.length === 0;
    this.#length += entries.length;
    // It is copied now, as steps and replies may still be changed by those who hold them.
    this.#waiting.push(...JSON.parse(JSON.stringify(entries)));
    if (startsBatch) {
      const work = this.gate.begin();
      this.#written = this.#written.then(() => this.held.append(this.#waiting.splice(0)));
      this.#written.then(work.end, (error) => this.stop(error));
    }
    return this.#written;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#written.catch(() => {});
    await this.held.release();
  }
}
