// Lays out a table's cells as a browser does, and finds its headings.
import type { Element } from "./dom";
import { textOf } from "./elements";

const MAX_CELLS = 500_000;
const MAX_CHARACTERS = 50_000_000;
const MAX_COLSPAN = 1000;

/** What the tables of one page have used so far. A cell counts once for each place that it spans. */
export interface Usage {
  cells: number;
  characters: number;
}

/** A cell that spans several places stands in each of them. */
type Row = (Element | undefined)[];

/** A table as text, in which all rows are equally long. */
export interface Grid {
  /** The caption, and the rows above the headings that span the whole table. */
  titles: string[];
  /** A name for each column, joined from all header rows. Missing if the table has none. */
  headings?: string[];
  rows: string[][];
  /** Whether a cell below the headings stands in more than one place. */
  repeats: boolean;
}

/** Refuses a page with too many cells. */
export function checkCells(count: number): void {
  if (count > MAX_CELLS)
    throw new RangeError(
      `The page's tables have more than ${MAX_CELLS.toLocaleString("en")} cells, the limit.`,
    );
}

const childrenOf = (parent: Element, tags: RegExp): Element[] =>
  [...parent.children].filter((child) => tags.test(child.localName));

/** The cells of a row. */
export const cellsOf = (row: Element): Element[] => childrenOf(row, /^t[dh]$/);

/** A table's own rows, by group. The head comes first and the foot last, wherever they are written. */
export function rowGroups(table: Element): Element[][] {
  const groups = [/^thead$/, /^tbody$/, /^tfoot$/].flatMap((tag) => childrenOf(table, tag));
  return groups.map((group) => childrenOf(group, /^tr$/));
}

function spanOf(cell: Element, name: string): number {
  const span = Number.parseInt(cell.getAttribute(name) ?? "", 10);
  return span >= 0 ? span : 1;
}

function layOut(table: Element, usage: Usage): Row[] {
  const starts = new Set<number>();
  const laid = rowGroups(table).flatMap((group) => {
    const rows = group.map((): Row => []);
    for (const [top, tr] of group.entries()) {
      let left = 0;
      for (const cell of cellsOf(tr)) {
        while (rows[top]?.[left]) left++;
        const width = Math.min(spanOf(cell, "colspan") || 1, MAX_COLSPAN);
        // A span ends with its group, and a span of zero reaches that end.
        const covered = rows.slice(top, top + (spanOf(cell, "rowspan") || rows.length));
        usage.cells += width * covered.length;
        checkCells(usage.cells);
        for (const row of covered) for (let at = left; at < left + width; at++) row[at] ??= cell;
        starts.add(left);
        left += width;
      }
    }
    return rows.filter((row) => row.length > 0);
  });
  // A column in which no cell starts has no width. Pages write colspan="100" to mean "all".
  const columns = [...starts].sort((a, b) => a - b);
  checkCells(usage.cells + gapsIn(laid, columns.length));
  usage.cells += gapsIn(laid, columns.length);
  return laid.map((row) => columns.map((at) => row[at]));
}

const gapsIn = (rows: Row[], width: number): number =>
  rows.reduce((sum, row) => sum + Math.max(0, width - row.length), 0);

const isBanner = (row: Row): boolean => row.length > 1 && row.every((cell) => cell === row[0]);
const inHead = (row: Row): boolean =>
  row.some((cell) => cell?.parentElement?.parentElement?.localName === "thead");
const isHeaderRow = (row: Row): boolean =>
  inHead(row) ||
  (row.some((cell) => cell?.localName === "th") &&
    row.every((cell) => cell?.localName === "th" || !textOf(cell)));

/** How many rows at the top are headings. */
function headerHeight(rows: Row[]): number {
  const [first = [], second = []] = rows;
  const groupsColumns = (row: Row, below: Row): boolean =>
    row.some((cell, at) => cell && cell === row[at + 1] && below[at] !== below[at + 1]);
  if (!isHeaderRow(first)) {
    // Names down the side, as in a product's details, leave the first row as data.
    const namesRows = rows.every((row) => row[0]?.localName === "th" || isBanner(row));
    if (namesRows && (first.length === 2 || first[0]?.getAttribute("scope") === "row")) return 0;
    // Spreadsheets save headings as plain cells, so only their spans show a second row.
    const goesDown = first.some((cell, at) => cell && cell === second[at]) || !textOf(first[0]);
    const hasWords = second.some((cell, at) => cell !== first[at] && /\p{L}/u.test(textOf(cell)));
    return rows.length > 2 && groupsColumns(first, second) && goesDown && hasWords ? 2 : 1;
  }
  let height = 1;
  for (const row of rows.slice(1)) {
    const above = rows[height - 1] as Row;
    // A lone name in a row of its own begins a section. Only spans tell headings from data that is all in bold.
    const continues =
      isHeaderRow(row) && row.slice(1).some((cell) => cell?.localName === "th") && !isBanner(row);
    const isLinked = groupsColumns(above, row) || row.some((cell, at) => cell && cell === above[at]);
    if (!inHead(row) && !(continues && (isLinked || !isHeaderRow(rows.at(-1) as Row)))) break;
    height++;
  }
  return height;
}

/** A table as a grid of the text that `write` gives for each cell. */
export function gridOf(table: Element, write: (cell: Element) => string, usage: Usage): Grid {
  const written = new Map<Element, string>();
  function text(cell: Element | undefined): string {
    if (!cell) return "";
    const value = written.get(cell) ?? write(cell);
    written.set(cell, value);
    usage.characters += value.length;
    if (usage.characters > MAX_CHARACTERS)
      throw new RangeError(
        `The page's tables have more than ${MAX_CHARACTERS.toLocaleString("en")} characters, the limit.`,
      );
    return value;
  }
  const oneLine = (cell: Element | undefined): string => text(cell).replaceAll("\n", " ");

  const all = layOut(table, usage).filter((row) => row.some((cell) => cell && text(cell)));
  const bannerCount = Math.max(
    0,
    all.findIndex((row) => !isBanner(row)),
  );
  const banners = all.slice(0, bannerCount).map((row) => row[0]);
  const rows = all.slice(bannerCount);
  const height = rows.length > 0 ? headerHeight(rows) : 0;
  const header = rows.slice(0, height);
  const body = rows.slice(height);
  const headingAt = (at: number): string =>
    [...new Set(header.map((row) => oneLine(row[at])))].filter(Boolean).join(" ");
  const isRepeat = (row: Row, y: number): boolean =>
    !isBanner(row) && row.some((cell, x) => (cell === row[x - 1] || cell === body[y - 1]?.[x]) && text(cell));
  return {
    titles: [...childrenOf(table, /^caption$/), ...banners].map(oneLine).filter(Boolean),
    headings: header[0]?.map((_, at) => headingAt(at)),
    // A row across the whole table is a section's name or a remark, and no value of each column.
    rows: body.map((row) => (isBanner(row) ? row.map((cell, at) => (at ? "" : text(cell))) : row.map(text))),
    repeats: body.some(isRepeat),
  };
}
