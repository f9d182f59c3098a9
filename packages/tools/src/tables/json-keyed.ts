// An object of objects is a table in two ways: its keys name the rows, or they name the columns, as pandas writes it.
import { isPlainObject } from "@smolact/base";
import { MAX_CELLS } from "./limits";

type Fields = Record<string, unknown>;

/** What the outer keys of an object of objects name, in pandas' words. */
export type Orient = "columns" | "index";

const SAMPLE = 100;

const isId = (key: string): boolean => /^[-(]?\d|^[\da-f-]{16,}$/i.test(key);
const hasDigit = (key: string): boolean => /\d/.test(key);

/** Whether labels only count the rows from 0. */
export const isRange = (labels: unknown[]): boolean =>
  labels.every((each, index) => String(each) === String(index));

/** A name like `wanted` that is not taken. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  return isTaken(wanted) ? freeName(`_${wanted}`, isTaken) : wanted;
}

/** Whether all values are objects that share most of their keys. */
export function isKeyed(json: Fields): json is Record<string, Fields> {
  const values = Object.values(json);
  if (values.length === 0 || !values.every(isPlainObject)) return false;
  const keys = values.slice(0, SAMPLE).map((value) => Object.keys(value as Fields));
  const all = new Set(keys.flat());
  if (Object.keys(json).every(isId)) return all.size > 0;
  if (values.length === 1) return all.size > 0 && [...all].every(isId);
  return keys.flat().length > Math.max(all.size, Math.min(values.length, 4) * all.size * 0.55);
}

/** The number of lists that mix types. A column has one type, and a row seldom has. */
function mixed(lists: unknown[][]): number {
  const typesOf = (list: unknown[]): Set<string> =>
    new Set(list.filter((value) => value !== null && value !== undefined).map((value) => typeof value));
  return lists.filter((list) => typesOf(list).size > 1).length;
}

function orientOf(json: Record<string, Fields>, notes: string[]): Orient {
  const outer = Object.keys(json).slice(0, SAMPLE);
  const inner = [...new Set(outer.flatMap((key) => Object.keys(json[key] as Fields)))].slice(0, SAMPLE);
  if (outer.every(isId) !== inner.every(isId)) return outer.every(isId) ? "index" : "columns";
  const across = mixed(outer.map((key) => inner.map((name) => json[key]?.[name])));
  const down = mixed(inner.map((name) => outer.map((key) => json[key]?.[name])));
  if (across > 0 !== down > 0) return across > 0 ? "index" : "columns";
  const byDigits = outer.every(hasDigit) !== inner.every(hasDigit);
  const namesRows = byDigits ? outer.every(hasDigit) : outer.length >= inner.length;
  const [taken, other] = namesRows ? ["row", "columns"] : ["column", "index"];
  notes.push(
    `Each key such as ${JSON.stringify(outer[0]?.slice(0, 40))} was read as a ${taken}. For the other way, pass orient: "${other}".`,
  );
  return namesRows ? "index" : "columns";
}

/** The rows of an object of objects. Their labels become a column, unless they count from 0 or a field has them. */
export function keyedRows(
  json: Record<string, Fields>,
  orient: Orient | undefined,
  notes: string[],
): Fields[] {
  const isByColumn = (orient ?? orientOf(json, notes)) === "columns";
  let entries = Object.entries(json);
  if (isByColumn) {
    const columns = entries;
    const labels = [...new Set(columns.flatMap(([, cells]) => Object.keys(cells)))];
    if (labels.length * columns.length > MAX_CELLS)
      throw new RangeError("The rows have too many different keys to be a table.");
    entries = labels.map((label) => [
      label,
      Object.fromEntries(
        columns.map(([name, cells]) => [name, Object.hasOwn(cells, label) ? cells[label] : null]),
      ),
    ]);
  }
  const hasLabels = (name: string): boolean =>
    entries.every(([label, row]) => typeof row[name] !== "object" && String(row[name]) === label);
  if (isRange(entries.map(([label]) => label)) || Object.keys(entries[0]?.[1] ?? {}).some(hasLabels))
    return entries.map(([, row]) => row);
  const name = freeName(isByColumn ? "index" : "key", (each) =>
    entries.some(([, row]) => Object.hasOwn(row, each)),
  );
  return entries.map(([label, row]) => ({ [name]: label, ...row }));
}
