export interface Query {
  sql: string;
  params: unknown[];
  readOnly: boolean;
  /** One more than may be returned, to tell whether there are more. */
  rowLimit: number;
  timeoutMs: number;
}

export interface Rows {
  columns: string[];
  rows: unknown[][];
  /** Rows changed, for a statement that returns none. */
  changes?: number;
}

const MAX_CELL = 100_000;

/** A whole number stays exact, as text if it has to. A huge cell is refused before it reaches the host. */
export function cellOf(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if ((typeof value === "string" || value instanceof Uint8Array) && value.length > MAX_CELL) {
    throw new RangeError(`A cell is longer than the limit of ${MAX_CELL}. Select a part of it with substr.`);
  }
  return value;
}
