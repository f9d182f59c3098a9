// Finds the rows of a table that hold its headings.
import type { Element } from "./dom";
import { textOf } from "./elements";

/** A row's cell for each column. A cell that spans several places stands in each of them. */
export type Row = (Element | undefined)[];

/** Whether a row is one cell across the whole table. */
export const isBanner = (row: Row): boolean => row.length > 1 && row.every((cell) => cell === row[0]);

const isTh = (cell: Element | undefined): boolean => cell?.localName === "th";
const isAllTh = (row: Row): boolean => row.some(isTh) && row.every((cell) => isTh(cell) || !textOf(cell));
const inHead = (row: Row): boolean =>
  row.some((cell) => cell?.parentElement?.parentElement?.localName === "thead");
/** An amount, unlike a year, is hardly a heading. */
const isAmount = (cell: Element | undefined): boolean =>
  /^(?!(19|20)\d\d$)[-−+\p{Sc}]*\d[\d.,]*%?$/u.test(textOf(cell));
const groupsColumns = (row: Row, below: Row): boolean =>
  row.some((cell, at) => cell && cell === row[at + 1] && below[at] !== below[at + 1]);
const spansDown = (row: Row, below: Row): boolean => row.some((cell, at) => cell && cell === below[at]);

/** Whether a row goes on with the headings above it. In doubt it is data, where nothing is lost. */
function continuesHeader(above: Row, row: Row, last: Row): boolean {
  if (isBanner(row)) return false;
  const hasAmounts = row.some((cell, at) => cell !== above[at] && isAmount(cell));
  const groups = groupsColumns(above, row);
  const isUnderGroups = groups && (spansDown(above, row) || !textOf(row[0]));
  // A head that is never closed holds the whole table.
  if (inHead(row) && !inHead(last)) return !hasAmounts || groups || spansDown(above, row);
  // A lone name in a row of its own begins a section.
  if (isAllTh(row) && row.slice(1).some(isTh))
    return isUnderGroups || (!hasAmounts && (groups || !textOf(row[0])));
  // Spreadsheets save headings as plain cells, so only their spans show a second row.
  return !above.some(isTh) && !hasAmounts && groups && (isUnderGroups || !textOf(above[0]));
}

/** How many rows at the top are headings. */
export function headerHeight(rows: Row[]): number {
  const [first] = rows;
  if (!first) return 0;
  // Names down the side, as in a product's details, leave the first row as data.
  const namesRows = !inHead(first) && !isAllTh(first) && rows.every((row) => isTh(row[0]) || isBanner(row));
  if (namesRows && (first.length === 2 || first[0]?.getAttribute("scope") === "row")) return 0;
  const last = rows.at(-1) as Row;
  let height = 1;
  while (height < rows.length - 1 && continuesHeader(rows[height - 1] as Row, rows[height] as Row, last))
    height++;
  return height;
}
