// A header of several rows, which merged cells give away: "North" over "Sold" and "Left".
import type { Merge, Rows, Sheet, Value } from "./sheet";

/** A header is looked for in this many rows. */
const TOP_ROWS = 50;

type Row = (Value | undefined)[];

const filled = (row: Row = []): Value[] => row.filter((cell) => cell !== undefined);
const isText = (cell: Value | undefined): boolean => typeof cell === "string";
const under = (row: Row, { left, right }: Merge): Value[] => filled(row.slice(left, right + 1));

/** Whether the row below `at` holds headings too, and not the first data. */
function continuesBelow(rows: Rows, at: number, merges: Merge[]): boolean {
  const [upper = [], lower = [], next = []] = rows.slice(at, at + 3);
  const own = merges.filter(
    ({ top, bottom, left }) => top <= at && bottom >= at && upper[left] !== undefined,
  );
  const tall = own.filter(({ bottom }) => bottom > at);
  const groups = own.filter((merge) => merge.bottom === at && under(lower, merge).length > 1);
  if (groups.length === 0) return tall.length > 0 && [...filled(upper), ...filled(lower)].every(isText);

  const labels = groups.map((group) => under(lower, group).join("\n"));
  if (tall.length > 0 || (new Set(labels).size < labels.length && filled(lower).every(isText))) return true;
  const isGrouped = (column: number): boolean =>
    groups.some(({ left, right }) => column >= left && column <= right);
  if (upper.some((_, column) => !isGrouped(column) && lower[column] !== undefined)) return false;
  const standsOverGap = upper.some((_, column) => !isGrouped(column));
  const headsNumbers = lower.some(
    (cell, column) => isGrouped(column) && isText(cell) && typeof next[column] === "number",
  );
  return standsOverGap || headsNumbers;
}

/** Moves the headings of row `at` into the row below, each in front of those that it stands over. */
function joinDown(rows: Rows, at: number, merges: Merge[]): void {
  const lower = rows[at + 1] ?? [];
  rows[at]?.forEach((heading, first) => {
    const merge = merges.find(({ top, bottom, left }) => top <= at && bottom >= at && left === first);
    const last = Math.min(merge?.right ?? first, lower.length - 1);
    lower[first] = lower[first] === undefined ? heading : `${heading} ${lower[first]}`;
    for (let column = first + 1; column <= last; column++)
      if (lower[column] !== undefined) lower[column] = `${heading} ${lower[column]}`;
  });
  rows[at] = undefined;
  rows[at + 1] = lower;
}

/** Makes one row of a header that has several, and takes its merges off the sheet's list. */
export function joinMergedHeader(sheet: Sheet, notes: string[]): void {
  const { rows } = sheet;
  const merges = sheet.merges.filter(({ top }) => top < TOP_ROWS);
  if (merges.length === 0) return;
  const counts = Array.from(rows.slice(0, TOP_ROWS), (row) => filled(row).length);
  const widest = Math.max(...counts);
  // A cell alone in its row is a title, and a row that is half full is a header or lies below one.
  const first = counts.findIndex(
    (count, at) => count > 1 && (count * 2 > widest || continuesBelow(rows, at, merges)),
  );
  if (first < 0) return;
  let last = first;
  while (last < TOP_ROWS && continuesBelow(rows, last, merges)) joinDown(rows, last++, merges);
  if (last === first) return;
  sheet.merges = sheet.merges.filter(({ top }) => top < first || top > last);
  notes.push(`Rows ${first + 1} to ${last + 1} have merged headings, and were joined into one header.`);
}
