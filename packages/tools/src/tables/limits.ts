// How large a table may be. Text is split in the caller's process, where no cap on memory holds.

/** The most cells of a table, with the empty ones. */
export const MAX_CELLS = 50_000_000;
const MAX_LINES = 20_000_000;

const QUOTE = 34;
const LINE_FEED = 10;
const SPACE = 32;

/** Throws for text that is past a limit. This counts without splitting, which would take gigabytes. */
export function requireTableSize(text: string, separator: string): void {
  if (text.length <= MAX_LINES) return;
  const parting = separator.length === 1 ? separator.charCodeAt(0) : -1;
  let lines = 0;
  let cells = 0;
  let cellsOfLine = 1;
  let isFilled = false;
  let isQuoted = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) isQuoted = !isQuoted;
    else if (isQuoted) isFilled = true;
    else if (code === parting) cellsOfLine++;
    else if (code === LINE_FEED) {
      lines++;
      // An empty row is no part of the table.
      if (isFilled) cells += cellsOfLine;
      cellsOfLine = 1;
      isFilled = false;
    } else if (code !== SPACE) isFilled = true;
  }
  if (cells > MAX_CELLS) throw tooMany(cells, "cells", MAX_CELLS);
  if (lines > MAX_LINES) throw tooMany(lines, "rows", MAX_LINES);
}

function tooMany(count: number, unit: string, limit: number): RangeError {
  return new RangeError(
    `The table has ${count.toLocaleString("en")} ${unit}. The limit is ${limit.toLocaleString("en")} ${unit}.`,
  );
}
