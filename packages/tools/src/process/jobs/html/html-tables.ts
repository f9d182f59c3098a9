import type { Element, Node } from "./dom";
import { isBlock, isText, textOf } from "./elements";
import { type Grid, gridOf } from "./grid";
import { findHidden, removeDoubles, removeHidden } from "./hidden";
import { parsePage } from "./parse";
import { isFootnoteMark, writeScripts } from "./scripts";
import { writeGaps } from "./spacing";
import { dataTables, nestedLines } from "./tables";

/** A table of a page, in the form of a workbook's sheet. */
export interface HtmlTable {
  /** Its caption or the heading above it, or else a name such as "Table 2". No two are the same. */
  sheet: string;
  /** The rows, with spans laid out. Several header rows are joined into the first. */
  data: string[][];
  /** False if the table names its rows and not its columns, so that the first row is data. */
  hasHeader: boolean;
  notes: string[];
}

const LONGEST_NAME = 60;

function plainText(node: Node): string {
  if (isText(node)) return node.data;
  const element = node as Element;
  if (element.localName === "br") return "\n";
  if (element.localName === "input" && /^(text|number|)$/.test(element.getAttribute("type") ?? ""))
    return ` ${element.getAttribute("value") ?? ""} `;
  if (element.localName === "select")
    return textOf(element.querySelector("option[selected]") ?? element.querySelector("option"));
  const text = [...element.childNodes].map(plainText).join("");
  if (/^(del|s|strike)$/.test(element.localName) && text.trim()) return ` ~~${text.trim()}~~ `;
  return isBlock(element) ? `\n${text}\n` : text;
}

function cellText(cell: Element): string {
  const lines = plainText(cell)
    .split("\n")
    .map((line) => line.replace(/\s+/g, " ").trim());
  const text = lines.filter(Boolean).join("\n");
  // Numbers are read across white space, as in "12 345", so a line break alone would not keep two apart.
  return (
    text.replace(/(?<!\p{L})\n(?!\p{L})/gu, "; ") || (cell.querySelector("img")?.getAttribute("alt") ?? "")
  );
}

/** Removes what is no part of a cell's value. Returns the notes on that for each table. */
function cleanCells(body: Element, hidden: Element[]): Map<Element | null, Set<string>> {
  const notes = new Map<Element | null, Set<string>>();
  function note(element: Element, text: string): void {
    const table = element.closest("table");
    if (textOf(element)) notes.set(table, (notes.get(table) ?? new Set<string>()).add(text));
  }
  for (const element of hidden) {
    // Pages hide the rows that wait behind a filter or a "next" button, and those are data.
    if (element.matches("table, tbody, tr")) note(element, "Rows that the page hides are included.");
    else if (element.closest("td, th") && !element.querySelector("table")) {
      note(element, "Text that the page hides in cells, such as sort keys, was left out.");
      removeHidden([element]);
    }
  }
  for (const element of body.querySelectorAll("sup, a[class], a[role]")) {
    if (!isFootnoteMark(element)) continue;
    note(element, "Footnote marks were left out. The page's text has the footnotes.");
    element.replaceWith(/^\d/.test(element.nextSibling?.textContent ?? "") ? "; " : "");
  }
  return notes;
}

/** The tables in the page's order, each with the heading that it is the first to follow. */
function headingsAbove(body: Element): Map<Element, string> {
  const headings = new Map<Element, string>();
  let heading = "";
  for (const element of body.querySelectorAll("h1, h2, h3, h4, h5, h6, table")) {
    if (element.localName === "table") headings.set(element, heading);
    heading = element.localName === "table" ? "" : textOf(element).replace(/\[edit\]$|[#¶]$/, "");
  }
  return headings;
}

function gridNotes({ titles, repeats }: Grid): string[] {
  const notes =
    titles.length > 0 ? [`The table is titled ${JSON.stringify(titles.join(" ").slice(0, 200))}.`] : [];
  if (repeats)
    notes.push("A merged cell's value is in each row and column that it spans. Count it once in sums.");
  return notes;
}

/** A page's tables of data as grids of text, in the page's order. Tables that only arrange the page are left out. */
export async function htmlTables(html: string): Promise<HtmlTable[]> {
  const page = await parsePage(html);
  const { body } = page;
  removeDoubles(body);
  const notes = cleanCells(body, findHidden(page));
  writeScripts(body);
  writeGaps(body);
  const tables = dataTables(body);
  const headings = headingsAbove(body);
  const usage = { cells: 0, characters: 0 };
  const grids = new Map<Element, Grid>();
  for (const table of tables) {
    const grid = gridOf(table, cellText, usage);
    grids.set(table, grid);
    if (table.parentElement?.closest("table")) table.textContent = nestedLines(table, grid).join("\n");
  }

  const found = new Map<string, HtmlTable>();
  for (const [table, heading] of headings) {
    const grid = grids.get(table) as Grid;
    const data = grid.headings ? [grid.headings, ...grid.rows] : grid.rows;
    if (data.length === 0) continue;
    const number = found.size + 1;
    let sheet = (grid.titles[0] ?? heading).slice(0, LONGEST_NAME).trim() || `Table ${number}`;
    while (found.has(sheet)) sheet += ` (${number})`;
    const hasHeader = grid.headings !== undefined;
    found.set(sheet, { sheet, data, hasHeader, notes: [...gridNotes(grid), ...(notes.get(table) ?? [])] });
  }
  return [...found.values()];
}
