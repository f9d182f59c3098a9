import { isPlainObject } from "@smolact/base";
import type { Column, ColumnKind } from "../process/jobs/duckdb/protocol";
import type { Table } from "../tables/read-table-tool";

const MAX_CELLS = 50_000_000;
const DATE = /^[1-9]\d{3}-\d\d-\d\d$/;
/** Only the spelling in which DuckDB gives a time back, so that a value comes out as it went in. */
const TIMESTAMP = /^[1-9]\d{3}-\d\d-\d\dT([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{0,5}[1-9])?$/;
const WITH_OFFSET = /^\d{4}-\d\d-\d\d[T ]\d\d:[\d:.]+ ?[+-]\d\d(:?\d\d)?$/;
const DAY_MS = 86_400_000;

/** Whether ISO text starts with a day that the calendar has. */
export function isRealDay(text: string): boolean {
  const day = text.slice(0, 10);
  return new Date(day).getUTCDate() === Number(day.slice(8));
}

const localClock = (date: Date): Date => new Date(date.getTime() - date.getTimezoneOffset() * 60_000);

/** `new Date(2024, 2, 1)` means 1 March, though east of Greenwich it is still February in UTC. */
function holdsLocalDays(rows: Record<string, unknown>[], name: string): boolean {
  return rows.every(({ [name]: cell }) => !(cell instanceof Date && localClock(cell).getTime() % DAY_MS));
}

function plain(value: unknown, isLocal: boolean): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (!(value instanceof Date)) return value ?? null;
  if (Number.isNaN(Number(value))) return null;
  return (isLocal ? localClock(value) : value).toISOString().replace(/\.?0*Z$/, "");
}

/** A list of rows from code, or a result with `columns` and `rows`, as a table of plain values. */
export function tableOf(given: unknown, what: string): Table {
  const { rows, columns = [] } = isPlainObject(given) ? given : { rows: given, columns: [] };
  if (!Array.isArray(rows) || !Array.isArray(columns))
    throw new TypeError(`${what} must be a list of objects, one for each row.`);
  const names = new Set<string>(columns.map(String));
  for (const [index, row] of rows.entries()) {
    if (!isPlainObject(row))
      throw new TypeError(`Row ${index + 1} of ${what} is not an object, such as { name: "a", total: 1 }.`);
    for (const name of Object.keys(row)) names.add(name);
  }
  if (names.size * rows.length > MAX_CELLS) throw new RangeError(`${what} has over ${MAX_CELLS} cells.`);
  const local = new Set([...names].filter((name) => holdsLocalDays(rows, name)));
  const complete = (row: Record<string, unknown>): Record<string, unknown> =>
    Object.fromEntries(
      [...names].map((name) => [name, Object.hasOwn(row, name) ? plain(row[name], local.has(name)) : null]),
    );
  return { columns: [...names], rows: rows.map(complete) };
}

function kindOf(values: unknown[]): ColumnKind {
  const filled = values.includes(null) ? values.filter((value) => value !== null) : values;
  if (filled.length === 0) return "text";
  if (filled.every(Number.isSafeInteger)) return "integer";
  const allAre = (type: string): boolean => filled.every((value) => typeof value === type);
  if (allAre("number")) return "double";
  if (allAre("boolean")) return "boolean";
  if (!allAre("string")) return filled.some((value) => typeof value === "object") ? "json" : "mixed";
  const allMatch = (form: RegExp): boolean =>
    (filled as string[]).every((text) => form.test(text) && isRealDay(text));
  if (allMatch(DATE)) return "date";
  return allMatch(TIMESTAMP) ? "timestamp" : "text";
}

/** Gives each column the SQL type that holds all of its values unchanged. */
export function columnsOf({ columns, rows }: Table, notes: string[]): Column[] {
  const taken = new Set<string>();
  return columns.map((key, index) => {
    const wanted = key || `column_${index + 1}`;
    let name = wanted;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${wanted}_${n}`;
    taken.add(name.toLowerCase());
    if (name !== wanted) notes.push(`Column "${key}" is "${name}" here, as SQL ignores case.`);

    const values = rows.map((row) => row[key] ?? null);
    const kind = kindOf(values);
    if (kind === "mixed")
      notes.push(
        `Column "${name}" has values of several types. To compare them, use "${name}"::varchar or try_cast("${name}"::varchar as double).`,
      );
    if (kind === "json") notes.push(`Column "${name}" is JSON. Read a field with "${name}"->>'field'.`);
    // DuckDB's cast to a plain timestamp drops the offset without a word.
    if (kind === "text" && values.some((value) => WITH_OFFSET.test(String(value))))
      notes.push(`Column "${name}" has times with offsets. To compare them, use "${name}"::timestamptz.`);
    return { name, kind, values };
  });
}
