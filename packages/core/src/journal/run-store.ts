import type { Json } from "@smolact/base";

/** A journal that this process alone may add to, until it lets go. */
export interface HeldJournal {
  readonly entries: Json[];
  /** Resolves once the entries are durable. Rejects with `StoreError` if the hold has been lost. */
  append(entries: Json[]): Promise<void>;
  release(): Promise<void>;
}

/** Keeps the journals of runs and sessions, by id. It need not understand their entries. */
export interface RunStore {
  /** Takes the hold on a journal, which may be new. Rejects with `StoreError` if someone else has it. */
  hold(id: string): Promise<HeldJournal>;
  /** With no such journal, an empty list. */
  read(id: string): Promise<Json[]>;
  list(): Promise<string[]>;
  /** Rejects with `StoreError` if someone has the hold. */
  delete(id: string): Promise<void>;
}

/** A stored run cannot be opened, or cannot go on. Its journal is as it was. */
export class StoreError extends Error {
  override readonly name = "StoreError";

  constructor(
    /** `held`: another process drives it. `lost`: another has taken it over. `diverged`: replay went another way. */
    readonly kind: "held" | "lost" | "missing" | "exists" | "unreadable" | "diverged",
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
