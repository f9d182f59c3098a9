import type { DuckDBAppender, DuckDBConnection } from "@duckdb/node-api";
import type { Column, ColumnKind } from "./protocol";

type DuckDb = typeof import("@duckdb/node-api");

const SQL_TYPES: Record<ColumnKind, string> = {
  integer: "BIGINT",
  double: "DOUBLE",
  boolean: "BOOLEAN",
  date: "DATE",
  timestamp: "TIMESTAMP",
  text: "VARCHAR",
  mixed: 'UNION("number" DOUBLE, "string" VARCHAR, "boolean" BOOLEAN)',
  json: "JSON",
};

/** A name as SQL writes it. */
export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

function writerOf(duckdb: DuckDb, appender: DuckDBAppender, kind: ColumnKind): (value: never) => void {
  switch (kind) {
    // The appender casts, and a double costs less to hand over than a BigInt.
    case "integer":
    case "double":
      return (value) => appender.appendDouble(value);
    case "boolean":
      return (value) => appender.appendBoolean(value);
    case "json":
      return (value) => appender.appendVarchar(JSON.stringify(value));
    case "mixed": {
      const type = duckdb.UNION({ number: duckdb.DOUBLE, string: duckdb.VARCHAR, boolean: duckdb.BOOLEAN });
      return (value) => appender.appendValue(duckdb.unionValue(typeof value, value), type);
    }
    default:
      return (value) => appender.appendVarchar(value);
  }
}

/** Makes a table of columns. One in `temp` is seen by this connection alone, and ends with it. */
export async function fill(
  duckdb: DuckDb,
  connection: DuckDBConnection,
  catalog: "memory" | "temp",
  name: string,
  columns: Column[],
): Promise<void> {
  const fields = columns.map((column) => `${quoted(column.name)} ${SQL_TYPES[column.kind]}`);
  const table = catalog === "temp" ? "temp table" : "table";
  await connection.run(`create ${table} ${quoted(name)} (${fields.join(", ")})`);
  const appender = await connection.createAppender(name, "main", catalog);
  const writers = columns.map(({ kind, values }) => ({ values, write: writerOf(duckdb, appender, kind) }));
  const count = columns[0]?.values.length ?? 0;
  for (let row = 0; row < count; row++) {
    for (const { values, write } of writers) {
      if (values[row] === null) appender.appendNull();
      else write(values[row] as never);
    }
    appender.endRow();
  }
  appender.closeSync();
}
