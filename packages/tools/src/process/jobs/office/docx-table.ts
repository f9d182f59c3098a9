import { MERGED_NOTE, markdownTable, requireCells } from "./markdown";
import { child, descendants, type Element, setting } from "./xml";

/** Word has at most 63 columns. Other programs write more, but not this many. */
const MAX_SPAN = 1000;

function countOf(value: string | undefined, usual: number): number {
  return Math.min(Math.max(Math.floor(Number(value)) || usual, usual), MAX_SPAN);
}

function goesOn(cell: Element, merge: "vMerge" | "hMerge"): boolean {
  return child(cell, "tcPr", merge) !== undefined && setting(cell, "tcPr", merge) !== "restart";
}

/** The rows of a Word table on its grid, so that each value is under its heading. */
export function rowsOf(table: Element, textOf: (cell: Element) => string, notes: Set<string>): string[][] {
  const rows: string[][] = [];
  let cells = 0;
  for (const row of descendants(table, "tr")) {
    if (child(row, "trPr", "del")) continue;
    const texts: string[] = Array(countOf(setting(row, "trPr", "gridBefore"), 0)).fill("");
    for (const cell of descendants(row, "tc")) {
      const span = countOf(setting(cell, "tcPr", "gridSpan"), 1);
      let text: string | undefined;
      if (goesOn(cell, "vMerge")) text = rows.at(-1)?.[texts.length];
      else if (goesOn(cell, "hMerge")) text = texts.at(-1);
      if (span > 1 || text !== undefined) notes.add(MERGED_NOTE);
      texts.push(...Array(span).fill(text ?? textOf(cell)));
      cells += span;
      requireCells(cells);
    }
    rows.push(texts);
  }
  return rows;
}

/** A table in Markdown. That has no tables inside cells, so there a row is a line. */
export function tableText(rows: string[][], isNested: boolean): string {
  return isNested ? rows.map((row) => row.join("; ")).join("\n") : markdownTable(rows);
}
