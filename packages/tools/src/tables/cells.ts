// What a cell looks like, for telling headings from data before columns have types.
import { asDates } from "./dates";
import { asNumbers } from "./numbers";

/** They count as empty only in a column of numbers, dates or truth values. In one of text, "NA" is Namibia. */
export const MISSING = /^(n\/?a|null|nan|none|#N\/A|#(DIV\/0|VALUE|REF|NUM)!|[-–—?])$/i;

/** A row of a grid. */
export type Row = unknown[];

/** What a cell seems to hold. All kinds but "empty" and "text" are values. */
export type Kind = "empty" | "text" | "number" | "date" | "time" | "truth" | "address";

/** Whether a cell has nothing but spaces. */
export const isEmpty = (cell: unknown): boolean =>
  cell === undefined || cell === null || (typeof cell === "string" && cell.trim() === "");

/** The number of cells that are not empty. */
export const filled = (row: Row): number =>
  row.reduce<number>((count, cell) => count + Number(!isEmpty(cell)), 0);

/** A cell as a name. */
export const label = (cell: unknown): string =>
  isEmpty(cell)
    ? ""
    : String(cell)
        .replace(/[\u200b\ufeff]/g, "")
        .replace(/\s+/g, " ")
        .trim();

/** The start of some rows' text, in quotes, for a note. */
export const excerpt = (rows: Row[]): string =>
  JSON.stringify(rows.slice(0, 200).flat().map(label).filter(Boolean).join(" ").slice(0, 200));

/** The value that most rows have. Of two that are as common, the larger. */
export function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** What one cell seems to hold. */
export function kindOf(cell: unknown): Kind {
  const text = label(cell);
  if (!text || MISSING.test(text)) return "empty";
  if (text.length > 200) return "text";
  if (/^(true|false)$/i.test(text)) return "truth";
  if (/^(https?:\/\/\S+|[^\s@]+@[^\s@]+\.\w+)$/.test(text)) return "address";
  if (!/\d/.test(text)) return "text";
  if (/^\d+$/.test(text) || asNumbers([text])) return "number";
  if (/^(\d{4}-\d\d(-\d\d|$)|\d\d?[./-]\d\d?[./-]\d\d$)/.test(text) || asDates([text])) return "date";
  return /^\d\d?:\d\d(:\d\d)?$/.test(text) ? "time" : "text";
}

/** Whether a kind is one that headings seldom have. */
export const isValue = (kind: Kind | undefined): boolean =>
  kind !== undefined && kind !== "empty" && kind !== "text";

/** For each column, the kind of nearly all of its cells that are not empty, or else "text". */
export function columnKinds(rows: Row[]): Kind[] {
  const width = Math.min(Math.max(0, ...rows.map((row) => row.length)), 2000);
  return Array.from({ length: width }, (_, index) => {
    const kinds = rows.map((row) => kindOf(row[index])).filter((kind) => kind !== "empty");
    const value = kinds.find(isValue);
    if (!value) return kinds[0] ?? "empty";
    return kinds.filter((kind) => kind === value).length >= kinds.length * 0.8 ? value : "text";
  });
}

/** The cells of a row that are text, in columns that otherwise hold values. */
export const textsOverValues = (row: Row, kinds: Kind[]): string[] =>
  row.filter((cell, index) => isValue(kinds[index]) && kindOf(cell) === "text").map(label);
