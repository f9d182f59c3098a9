import type { Json } from "@smolact/base";

/** A journal that this process alone may add to, until it lets go. */
export interface HeldJournal {
  readonly entries: Json[];
  /** `entries` has only those that came `after` the position that was asked for. */
  readonly partial?: boolean;
  /** Names the end of the journal, with all that has been appended, for a later `hold`. */
  position?(): string;
  /** Resolves once the entries are durable. Rejects with `StoreError` if the lock has been lost. */
  append(entries: Json[]): Promise<void>;
  release(): Promise<void>;
}

/** Keeps the journals of runs and sessions, by id. It need not understand their entries. */
export interface RunStore {
  /**
   * Takes the lock on a journal, which may be new. Rejects with `StoreError` if someone else has it. A store may leave
   * out the entries up to `after`, if that is a position in this very journal and not in a deleted one of the same id.
   */
  hold(id: string, options?: { after?: string }): Promise<HeldJournal>;
  /** With no such journal, an empty list. */
  read(id: string): Promise<Json[]>;
  list(): Promise<string[]>;
  /** What looks like a journal, under a name that `list` passes over. `read` rejects for these, and says why. */
  strays?(): Promise<string[]>;
  /** Removes the journal and its cache. Rejects with `StoreError` if someone has the lock. */
  delete(id: string): Promise<void>;
  /** With both of these, a session need not replay its earlier tasks. A cache may be lost or damaged at any time. */
  readCache?(id: string): Promise<Uint8Array | undefined>;
  writeCache?(id: string, bytes: Uint8Array): Promise<void>;
}

/** A stored run cannot be opened, or cannot go on. Its journal is as it was. */
export class StoreError extends Error {
  override readonly name = "StoreError";

  constructor(
    /**
     * `held`: another process drives it. `lost`: another has taken it over. `diverged`: replay went another way.
     * `decided`: the call has another decision already.
     */
    readonly kind: "held" | "lost" | "missing" | "exists" | "unreadable" | "diverged" | "decided",
    message: string,
  ) {
    super(message);
  }
}

/** An id becomes a file's name or a key, so it can hold nothing that means something there. */
export function checkId(id: string): string {
  const isDevice = typeof id === "string" && /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(id);
  if (typeof id === "string" && /^\w[\w.-]{0,127}$/.test(id) && !isDevice) return id;
  throw new TypeError(
    `${JSON.stringify(id)} cannot be the id of a stored run. Use up to 128 letters, digits, "_", "-" and ".".`,
  );
}
