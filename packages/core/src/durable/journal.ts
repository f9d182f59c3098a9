import { type Json, onAbort } from "@smolact/base";
import { type Decision, type Entry, entriesOf, HEADER, type PendingCall } from "./entries";
import { History } from "./history";
import type { HeldJournal, RunStore } from "./run-store";

/** The reason with which a run is aborted in order to pause it. */
export class Paused extends Error {
  constructor(readonly pending: PendingCall[]) {
    super("The run has paused for a decision.");
  }
}

/** The journal of a run and its workers, while this process drives them. */
export class Journal {
  readonly past: History;
  /** Given to `resume`, and not yet acted on. */
  decisions: Record<string, Decision> = {};
  /** The number of entries, written or not. */
  length: number;
  /** Ends the whole run. */
  stop: (reason: unknown) => void = () => {};
  readonly #pending = new Map<string, PendingCall>();
  #waiting: Json[] = [];
  #written: Promise<void> = Promise.resolve();
  #busy = 0;
  #closed = false;

  private constructor(
    id: string,
    private readonly held: HeldJournal,
  ) {
    this.past = new History(entriesOf(id, held.entries));
    this.length = held.entries.length;
  }

  static async open(store: RunStore, id: string): Promise<Journal> {
    const held = await store.hold(id);
    try {
      return new Journal(id, held);
    } catch (error) {
      await held.release();
      throw error;
    }
  }

  /**
   * Adds an entry, in order, and resolves once it is durable. Entries that come while a write is under way
   * share the next. After a failure nothing more is written, and the run is stopped, so the promise may be ignored.
   */
  write(entry: Entry): Promise<void> {
    if (this.#closed) return new Promise(() => {});
    const entries = (this.length === 0 ? [HEADER, entry] : [entry]) as Json[];
    this.length += entries.length;
    // It is copied now, as steps and replies may still be changed by those who hold them.
    if (this.#waiting.push(...JSON.parse(JSON.stringify(entries))) === entries.length) {
      const done = this.busy();
      this.#written = this.#written.then(() => this.held.append(this.#waiting.splice(0)));
      this.#written.then(done, (error) => this.stop(error));
    }
    return this.#written;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#written.catch(() => {});
    await this.held.release();
  }

  /** Keeps the run from pausing until the function that it returns is called. */
  busy(): () => void {
    let counted = true;
    this.#busy++;
    return () => {
      if (counted) this.#busy--;
      counted = false;
      this.#pauseWhenQuiet();
    };
  }

  /** Waits for a decision that will not come in this process. Once nothing else is going on, the run pauses. */
  awaitDecision(call: PendingCall, signal: AbortSignal): Promise<never> {
    this.#pending.set(call.id, call);
    this.#pauseWhenQuiet();
    return new Promise((_, reject) =>
      onAbort(signal, () => {
        this.#pending.delete(call.id);
        reject(signal.reason);
      }),
    );
  }

  #pauseWhenQuiet(): void {
    const isQuiet = (): boolean => this.#busy === 0 && this.#pending.size > 0;
    // Work hands over to the next work through promises, so a gap between two is over by then.
    if (isQuiet()) setImmediate(() => isQuiet() && this.stop(new Paused([...this.#pending.values()])));
  }
}
