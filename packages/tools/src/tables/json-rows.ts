import { isPlainObject } from "@smolact/base";
import { parseJson } from "./json-text";

/** The rows of JSON or JSON Lines: a list, an object that holds one list of rows, an object of columns, or one row. */
export function jsonRows(text: string, notes: string[]): unknown[] {
  const json = parseJson(text, notes);
  if (Array.isArray(json)) return json;
  if (!isPlainObject(json)) return [json];
  const lists = Object.entries(json).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const tables = lists.filter(([, list]) => typeof list[0] === "object" && list[0] !== null);
  const [largest] = tables.sort((a, b) => b[1].length - a[1].length);
  if (largest) {
    if (Object.keys(json).length > 1)
      notes.push(
        `The rows are those under "${largest[0]}". The file also has: ${Object.keys(json)
          .filter((key) => key !== largest[0])
          .slice(0, 20)
          .join(", ")}.`,
      );
    return Array.isArray(json.columns) && Array.isArray(largest[1][0])
      ? [json.columns, ...largest[1]]
      : largest[1];
  }
  const [first] = lists;
  const columnar =
    first &&
    lists.length === Object.keys(json).length &&
    lists.every(([, list]) => list.length === first[1].length);
  return columnar
    ? first[1].map((_, index) => Object.fromEntries(lists.map(([name, list]) => [name, list[index]])))
    : [json];
}
