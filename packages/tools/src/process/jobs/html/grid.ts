// Lays out a table's cells as a browser does, and finds its headings.
import type { Element } from "./dom";
import { headerHeight, isBanner, type Row } from "./header-rows";

const MAX_CELLS = 250_000;
const MAX_CHARACTERS = 50_000_000;
const MAX_COLSPAN = 1000;

/** What the tables of one page have used so far. A cell counts once for each place that it spans. */
export interface Usage {
  cells: number;
  characters: number;
}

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
    // A row with no cell of its own would only repeat the one above it.
    return rows.filter((_, at) => group[at]?.firstElementChild);
  });
  // A column in which no cell starts has no width. Pages write colspan="100" to mean "all".
  const columns = [...starts].sort((a, b) => a - b);
  for (const row of laid) usage.cells += Math.max(0, columns.length - row.length);
  checkCells(usage.cells);
  return laid.map((row) => columns.map((at) => row[at]));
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
  const height = headerHeight(rows);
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
