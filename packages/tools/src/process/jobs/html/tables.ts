// Tells tables of data from tables that only arrange a page.
import type { Element } from "./dom";
import { lengthOf, rename } from "./elements";
import { cellsOf, type Grid, rowGroups } from "./grid";

const PAGE_PARTS = "table, h1, h2, h3, h4, pre, article, main, nav";
const LONGEST_HEADING = 80;
const LONGEST_VALUE = 2000;

/** Turns tables that are built from other elements, and say so with ARIA roles, into real ones. */
function adoptAriaTables(body: Element): void {
  const document = body.ownerDocument;
  for (const grid of [...body.querySelectorAll("[role=table], [role=grid]")].reverse()) {
    if (grid.localName === "table" || grid.querySelector("table")) continue;
    const table = document.createElement("table");
    const group = table.appendChild(document.createElement("tbody"));
    for (const row of grid.querySelectorAll("[role=row]")) {
      const cells = row.querySelectorAll(
        "[role=cell], [role=gridcell], [role=columnheader], [role=rowheader]",
      );
      const tr = group.appendChild(document.createElement("tr"));
      for (const cell of cells) {
        const copy = tr.appendChild(rename(cell, cell.matches("[role$=header]") ? "th" : "td"));
        for (const span of ["colspan", "rowspan"])
          copy.setAttribute(span, copy.getAttribute(`aria-${span}`) ?? "1");
      }
    }
    grid.append(table);
  }
}

function isLayout(table: Element): boolean {
  const rows = rowGroups(table).flat().map(cellsOf);
  const cells = rows.flat();
  const isPagePart = (cell: Element): boolean =>
    cell.querySelector(PAGE_PARTS) !== null || lengthOf(cell) > LONGEST_VALUE;
  if (cells.length < 2) return true;
  const isDeclared = table.matches("[role=presentation], [role=none]");
  if (!isDeclared && cells.some((cell) => cell.localName === "th" && !cell.querySelector("table")))
    return false;
  const [first, ...others] = rows.filter((row) => row.length > 1);
  if (!first)
    return isDeclared || cells.some((cell) => isPagePart(cell) || cell.querySelector("p, div, ul, ol"));
  const isHeading = (cell: Element): boolean =>
    lengthOf(cell) <= LONGEST_HEADING && !cell.querySelector("table");
  const hasHeadings =
    first.every(isHeading) &&
    first.filter((cell) => lengthOf(cell) > 0).length > 1 &&
    others.some((row) => row.length === first.length);
  return !hasHeadings && cells.some(isPagePart);
}

/** Turns layout tables into plain blocks. Returns the tables of data, each before any that it is inside of. */
export function dataTables(body: Element): Element[] {
  adoptAriaTables(body);
  const tables = [...body.querySelectorAll("table")];
  const layout = new Set(tables.filter(isLayout));
  for (const table of layout) {
    const rows = rowGroups(table).flat();
    const parts = [...rows.flatMap(cellsOf), ...rows, ...table.children, table];
    for (const part of parts) rename(part, "div");
  }
  return tables.filter((table) => !layout.has(table)).reverse();
}

/** A table inside a cell, as a line for each row. Under marked headings, each value is given its own. */
export function nestedLines(table: Element, { titles, headings, rows }: Grid): string[] {
  const labels = rows.length > 0 && table.querySelector("th") ? headings : undefined;
  const labelled = (value: string, at: number): string =>
    value && labels?.[at] ? `${labels[at]}: ${value}` : value;
  const lines = headings && !labels ? [headings, ...rows] : rows;
  return [...titles, ...lines.map((row) => row.map(labelled).filter(Boolean).join("; "))];
}
