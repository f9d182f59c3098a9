import type { DuckDBResult, DuckDBType, DuckDBValue } from "@duckdb/node-api";
import { cellOf } from "../query";
import type { Selected } from "./protocol";

type DuckDb = typeof import("@duckdb/node-api");

/** In characters of JSON. */
const MAX_RESULT = 20_000_000;

/** A value as `read_table` would give it: numbers, ISO text for dates, lists and objects. */
function plain(duckdb: DuckDb, value: DuckDBValue, type: DuckDBType): unknown {
  if (typeof value === "string") return type.alias === "JSON" ? JSON.parse(value) : value;
  if (value === null || typeof value !== "object") return cellOf(value);
  const inner = (item: DuckDBValue, itsType: DuckDBType): unknown => plain(duckdb, item, itsType);
  if (value instanceof duckdb.DuckDBDecimalValue) {
    const number = Number(String(value));
    return Math.abs(number) > Number.MAX_SAFE_INTEGER ? String(value) : number;
  }
  if (value instanceof duckdb.DuckDBBlobValue) return Buffer.from(value.bytes).toString("base64");
  if (value instanceof duckdb.DuckDBTimestampTZValue)
    return `${inner(duckdb.timestampValue(value.micros), duckdb.TIMESTAMP)}Z`;
  if (value instanceof duckdb.DuckDBUnionValue && type instanceof duckdb.DuckDBUnionType)
    return inner(value.value, type.memberTypeForTag(value.tag));
  if (value instanceof duckdb.DuckDBStructValue && type instanceof duckdb.DuckDBStructType) {
    const fields = Object.entries(value.entries);
    return Object.fromEntries(fields.map(([key, item]) => [key, inner(item, type.typeForEntry(key))]));
  }
  if (value instanceof duckdb.DuckDBMapValue && type instanceof duckdb.DuckDBMapType) {
    return value.entries.map((entry) => ({
      key: inner(entry.key, type.keyType),
      value: inner(entry.value, type.valueType),
    }));
  }
  if ("items" in value && "valueType" in type) return value.items.map((item) => inner(item, type.valueType));
  return String(type).startsWith("TIMESTAMP") ? String(value).replace(/ (?=\d\d:)/, "T") : String(value);
}

/** Takes rows until there are `maxRows`, or they are too large together. */
export async function collect(duckdb: DuckDb, result: DuckDBResult, maxRows: number): Promise<Selected> {
  const columns = result.columnNames();
  const types = result.columnTypes();
  const rows: unknown[][] = [];
  let size = 0;
  for await (const chunk of result) {
    for (let at = 0; at < chunk.rowCount; at++) {
      if (rows.length === maxRows) return { columns, rows, truncated: true };
      const row = types.map((type, index) => plain(duckdb, chunk.getColumnVector(index).getItem(at), type));
      size += JSON.stringify(row).length;
      if (size > MAX_RESULT) return { columns, rows, truncated: true };
      rows.push(row);
    }
  }
  return { columns, rows, truncated: false };
}
