// Finds the rows in JSON: in the shapes that pandas writes, and inside the envelopes of APIs.
import { isPlainObject } from "@smolact/base";
import { freeName, isKeyed, isRange, keyedRows, type Orient } from "./json-keyed";
import { parseJson } from "./json-text";

type Fields = Record<string, unknown>;

/** What settles JSON that could be read in two ways. */
export interface JsonOptions {
  /** The keys that lead to the rows, joined by dots. "" is the whole file. */
  rowsAt?: string;
  orient?: Orient;
}

/** Rows as objects or as lists. `names` are those of the lists' cells, if the file has them apart. */
export interface JsonRows {
  items: unknown[];
  names?: string[];
}

/** A value that could be the table. */
interface Place {
  path: string[];
  value: unknown;
  parent: Fields;
  size: number;
}

const MAX_DEPTH = 6;
const MAX_KEYS = 200;
const MAIN = /^(data|items|results?|records|rows|features|hits|values?|entries|docs)$/i;
const ASIDE =
  /^_?(meta(data)?|included|links|errors|warnings|schema|fields|columns|headers|facets|aggregations)$/i;
const NAMES = [
  "columns",
  "column_names",
  "columnNames",
  "fields",
  "headers",
  "header",
  "cols",
  "columnHeaders",
];
/** The key under which a record has its fields, and a key that shows it to be that kind of record. */
const WRAPPERS = [
  ["properties", "geometry"], // GeoJSON
  ["_source", "_id"], // Elasticsearch
  ["attributes", "type"], // JSON:API
  ["attributes", "geometry"], // ArcGIS
  ["fields", "createdTime"], // Airtable
  ["node", "cursor"], // GraphQL connections
] as const;

const isRowList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && typeof value[0] === "object" && value[0] !== null;

function isColumnar(json: Fields): json is Record<string, unknown[]> {
  const lists = Object.values(json);
  const [first] = lists;
  return (
    Array.isArray(first) &&
    lists.every((list) => Array.isArray(list) && list.length === first.length && !isRowList(list))
  );
}

function placesIn(parent: Fields, above: string[]): Place[] {
  const entries = Object.entries(parent);
  return entries.flatMap(([key, value]): Place[] => {
    const path = [...above, key];
    const place = (size: number): Place[] => [{ path, value, parent, size }];
    if (Array.isArray(value))
      return isRowList(value) || (value.length === 0 && MAIN.test(key)) ? place(value.length) : [];
    if (!isPlainObject(value) || path.length >= MAX_DEPTH || entries.length > MAX_KEYS) return [];
    if (isKeyed(value)) return place(Object.keys(value).length);
    const lists = Object.values(value);
    return lists.length > 1 && isColumnar(value)
      ? place((lists[0] as unknown[]).length)
      : placesIn(value, path);
  });
}

const isMain = ({ path }: Place): boolean => path.some((key) => MAIN.test(key));

/** The largest table that is not beside the point, as errors or included resources are. A list at the top comes first. */
function bestPlace(places: Place[]): Place | undefined {
  const hasMain = places.some(isMain);
  const rank = ({ path, value }: Place): number => {
    if (hasMain && path.some((key) => ASIDE.test(key))) return 2;
    return path.length === 1 && isRowList(value) ? 0 : 1;
  };
  return [...places].sort((a, b) => rank(a) - rank(b) || b.size - a.size)[0];
}

/** An object with an id of its own is a record, and a table deep inside it is one of its details. */
function isDetail(json: Fields, place: Place): boolean {
  const isTopList = place.path.length === 1 && Array.isArray(place.value);
  return ("id" in json || "_id" in json) && !isTopList && !isMain(place);
}

/** Adds the fields of records that an API wraps to their own keys. A field whose name is taken gets a prefix. */
function unwrapped(items: unknown[]): unknown[] {
  const isWrapped = (item: unknown, key: string, sign: string): boolean =>
    isPlainObject(item) &&
    (item[key] === null || isPlainObject(item[key])) &&
    (sign in item || Object.keys(item).length === 1);
  const [key] = WRAPPERS.find(([key, sign]) => items.every((item) => isWrapped(item, key, sign))) ?? [];
  if (!key) return items;
  const records = items as Fields[];
  const taken = new Set(records.flatMap(Object.keys));
  const nameFor = (name: string): string =>
    taken.has(name) ? freeName(`${key}.${name}`, (each) => taken.has(each)) : name;
  return records.map((record) => {
    const lifted = Object.entries(record[key] ?? {}).map(([name, value]) => [nameFor(name), value]);
    return { ...record, ...Object.fromEntries(lifted) };
  });
}

function nameOf(column: unknown): string {
  if (Array.isArray(column)) return column.join(" ").trim();
  return String(isPlainObject(column) ? (column.name ?? column.label ?? column.id ?? "") : column);
}

/** Rows that are lists, with the names and the index that stand beside them. */
function namedLists(items: unknown[][], parent: Fields): JsonRows {
  const socrata = (parent.meta as { view?: Fields } | undefined)?.view?.columns;
  const isNames = (each: unknown): boolean =>
    Array.isArray(each) && each !== items && each.length === items[0]?.length;
  const columns = [...NAMES.map((key) => parent[key]), socrata].find(isNames) ?? parent.columns;
  if (!Array.isArray(columns) || columns === items) return { items };
  const names = columns.map(nameOf);
  const { index } = parent;
  if (!Array.isArray(index) || index.length !== items.length || isRange(index)) return { items, names };
  return {
    items: items.map((row, at) => [Array.isArray(index[at]) ? nameOf(index[at]) : index[at], ...row]),
    names: [freeName("index", (name) => names.includes(name)), ...names],
  };
}

function rowsOf(
  value: unknown,
  parent: Fields | undefined,
  { orient }: JsonOptions,
  notes: string[],
): JsonRows {
  if (Array.isArray(value)) {
    if (!parent) return { items: value };
    return value.length > 0 && value.every(Array.isArray)
      ? namedLists(value, parent)
      : { items: unwrapped(value) };
  }
  if (!isPlainObject(value)) return { items: [value] };
  if (isKeyed(value) || (orient && Object.values(value).every(isPlainObject)))
    return { items: keyedRows(value as Record<string, Fields>, orient, notes) };
  if (!isColumnar(value)) return { items: [value] };
  const lists = Object.entries(value);
  const [first = []] = Object.values(value);
  return { items: first.map((_, at) => Object.fromEntries(lists.map(([name, list]) => [name, list[at]]))) };
}

/** Keys with their values where those are short, since `total` or `has_more` shows that the rows are one page. */
function described(entries: [string, unknown][]): string {
  const shown = entries.slice(0, 20).map(([key, value]) => {
    const isSmall = !Array.isArray(value) && Object.keys(isPlainObject(value) ? value : {}).length < 8;
    const isFlat =
      !isPlainObject(value) || Object.values(value).every((each) => !each || typeof each !== "object");
    const text = isSmall && isFlat ? JSON.stringify(value) : "";
    return text && text.length <= 80 ? `${key} (${text})` : key;
  });
  return shown.join(", ");
}

function notePlace(json: Fields, { path }: Place, places: Place[], notes: string[]): void {
  const others: [string, unknown][] = [];
  let level = json;
  for (const [depth, key] of path.entries()) {
    for (const [name, value] of Object.entries(level))
      if (name !== key) others.push([[...path.slice(0, depth), name].join("."), value]);
    level = level[key] as Fields;
  }
  if (others.length === 0) return;
  const rival = places.find((each) => each.path !== path && each.size > 0);
  const advice = rival ? ` For other rows, pass rowsAt, such as "${rival.path.join(".")}".` : "";
  notes.push(
    `The rows are those under "${path.join(".")}". The file also has: ${described(others)}.${advice}`,
  );
}

function follow(json: unknown, rowsAt: string): { value: unknown; parent?: Fields } {
  let found: { value: unknown; parent?: Fields } = { value: json };
  for (let rest = rowsAt; rest !== ""; ) {
    const parent = Object(found.value) as Fields;
    const keys = typeof found.value === "object" ? Object.keys(parent) : [];
    // A key may have dots of its own.
    const key = keys.find((each) => rest === each) ?? keys.find((each) => rest.startsWith(`${each}.`));
    if (key === undefined)
      throw new RangeError(
        `The file has no "${rowsAt}". The keys there are: ${keys.slice(0, 20).join(", ") || "none"}.`,
      );
    found = { value: parent[key], parent };
    rest = rest.slice(key.length + 1);
  }
  return found;
}

/** The rows of JSON or JSON Lines. */
export function jsonRows(text: string, options: JsonOptions, notes: string[]): JsonRows {
  const json = parseJson(text, notes);
  if (options.rowsAt !== undefined) {
    const { value, parent } = follow(json, options.rowsAt);
    return rowsOf(value, parent, options, notes);
  }
  // The World Bank sends a page's description, and then its rows.
  if (Array.isArray(json) && json.length === 2 && isPlainObject(json[0]) && isRowList(json[1])) {
    notes.push(
      `The rows are the second item of the file. The first has: ${described(Object.entries(json[0]))}.`,
    );
    return { items: json[1] };
  }
  if (!isPlainObject(json) || isKeyed(json)) return rowsOf(json, undefined, options, notes);
  const { name, index, data } = json;
  const isSeries =
    "name" in json && Array.isArray(index) && Array.isArray(data) && index.length === data.length;
  if (isSeries && !isRowList(data))
    return namedLists(
      data.map((value) => [value]),
      { columns: [name ?? "value"], index },
    );
  const places =
    isColumnar(json) && !Object.values(json).some((list) => list.length === 0) ? [] : placesIn(json, []);
  const best = bestPlace(places);
  if (!best) return rowsOf(json, undefined, options, notes);
  if (isDetail(json, best)) {
    notes.push(
      `The file was read as one row. For the rows inside it, pass rowsAt: "${best.path.join(".")}".`,
    );
    return { items: [json] };
  }
  const rows = rowsOf(best.value, best.parent, options, notes);
  const isSplit = rows.names && Object.keys(json).every((key) => /^(columns|index|data)$/.test(key));
  if (!isSplit) notePlace(json, best, places, notes);
  return rows;
}
