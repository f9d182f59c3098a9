// What the host and DuckDB's process say to each other. No type of the peer belongs here.

/** `mixed` is numbers, text and truth values in one column. `json` has lists or objects. */
export type ColumnKind = "integer" | "double" | "boolean" | "date" | "timestamp" | "text" | "mixed" | "json";

/** A column on its way to DuckDB. An empty cell is null. */
export interface Column {
  name: string;
  kind: ColumnKind;
  values: unknown[];
}

/** One query, with all that it may see. */
export interface Select {
  sql: string;
  /** Pairs of a name in the SQL and the id of a loaded file. */
  files: [string, string][];
  /** Rows of the caller's, which last for this query only. */
  tables: [string, Column[]][];
  maxRows: number;
}

/** The rows that a query gave. */
export interface Selected {
  columns: string[];
  rows: unknown[][];
  truncated: boolean;
}
