// Delimited text whose quotes do not follow RFC 4180: escaped by a backslash, not doubled, or opening no cell.
import { columnKinds, commonest, isValue, type Kind, kindOf } from "./cells";

interface Found {
  cells: string[];
  /** Where the next row starts. */
  end: number;
}

type RowReader = (text: string, start: number) => Found | undefined;

/** The most text that one cell with undoubled quotes may span. */
const LOOSE_LENGTH = 5000;

const escaped = (separator: string): string => separator.replace(/[^\w\s]/g, "\\$&");
const undouble = (cell: string): string => cell.replaceAll('""', '"');

/** Reads a row whose cells match `quoted`, which has one group, or else `plain`. */
function rowReader(separator: string, quoted: string, plain: string, unquote = undouble): RowReader {
  const cell = new RegExp(`(?:${quoted} *|(${plain}))(${escaped(separator)}|\\n|$)`, "y");
  return (text, start) => {
    const cells: string[] = [];
    cell.lastIndex = start;
    for (let match = cell.exec(text); match; match = cell.exec(text)) {
      cells.push(match[2] ?? unquote(match[1] as string));
      if (match[3] !== separator) return { cells, end: cell.lastIndex };
    }
    return undefined;
  };
}

function readersFor(separator: string): Record<"strict" | "byLine" | "undoubled" | "paired", RowReader> {
  const text = `[^"]{0,${LOOSE_LENGTH}}`;
  const any = "[^\\n]*?";
  return {
    strict: rowReader(separator, '"([^"]*(?:""[^"]*)*)"', `(?!")${any}`),
    byLine: rowReader(separator, '"([^"\\n]*(?:""[^"\\n]*)*)"', any),
    undoubled: rowReader(separator, `"([^\\n]{0,${LOOSE_LENGTH}}?)"`, `(?!")${any}`, String),
    paired: rowReader(separator, `"(${text}(?:"${text}"${text}){0,20}?)"`, `(?!")${any}`, String),
  };
}

/** The rows of text in which a backslash escapes a quote or a separator, if all of it reads so. */
export function readBackslashed(text: string, separator: string): string[][] | undefined {
  // R leaves a backslash single. Then two of them are two.
  const doubles = !new RegExp(`\\\\(?!["\\nN]|${escaped(separator)})`).test(text.replaceAll("\\\\", ""));
  const escapes = new RegExp(`\\\\("|\\n|${escaped(separator)}${doubles ? "|\\\\" : ""})`, "g");
  const read = rowReader(
    separator,
    '"([^"\\\\]*(?:\\\\[^][^"\\\\]*)*)"',
    '(?!")(?:[^\\n\\\\]|\\\\[^])*?',
    String,
  );
  const grid: string[][] = [];
  for (let at = 0; at < text.length; ) {
    const found = read(text, at);
    if (!found) return undefined;
    grid.push(found.cells.map((cell) => cell.replace(escapes, "$1")));
    at = found.end;
  }
  return grid;
}

/** Whether lines have the values that the table's other rows have. Undefined if the table has only text. */
function fitsKinds(lines: string[][], kinds: Kind[]): boolean | undefined {
  const seen = lines.map((line) => line.filter((_, index) => isValue(kinds[index])).map(kindOf));
  if (seen.some((line) => line.includes("text"))) return false;
  return seen.every((line) => line.some(isValue)) || undefined;
}

/** The lines of a row, if each has as many cells as a row. */
function asRows(source: string, byLine: RowReader, width: number): string[][] | undefined {
  const rows: string[][] = [];
  for (const line of source.split("\n").filter(Boolean)) {
    const cells = byLine(line, 0)?.cells;
    if (cells?.length !== width) return undefined;
    rows.push(cells);
  }
  return rows.length > 1 && width > 1 ? rows : undefined;
}

/** The error for a quote that no reading explains. */
export function quoteError(text: string, at: number): SyntaxError {
  const line = text.slice(0, at).split("\n").length;
  return new SyntaxError(
    `Line ${line} has a quote that is not closed properly. Inside a quoted cell, a quote is written twice. If quotes are plain text in this file, pass quotes: false.`,
  );
}

/** The rows of text, where a quote is plain text if only that gives its row the table's shape. Undefined if none is. */
export function mendQuotes(text: string, separator: string, notes: string[]): string[][] | undefined {
  const { strict, byLine, undoubled, paired } = readersFor(separator);
  const lines = text.slice(0, 100_000).split("\n", 200).filter(Boolean);
  const whole = lines.map((line) => strict(line, 0)?.cells ?? []).filter((cells) => cells.length > 0);
  const width = commonest(whole.map((cells) => cells.length).filter((count) => count > 1)) || 1;
  const others = whole.filter((cells) => cells.length === width && !cells.at(-1)?.endsWith('"')).slice(1, 50);
  const kinds = columnKinds(others);
  const lastQuote = text.lastIndexOf('"');

  function readBroken(at: number): Found {
    const found = [undoubled, byLine, paired]
      .map((read) => read(text, at))
      .find((each) => each?.cells.length === width);
    // A quote that opens text and is the file's last may mean that the file was cut short.
    const isCut =
      found && found.end > lastQuote && found.cells.some((cell) => /^"[^"]+$/.test(cell)) && !firstMended;
    if (!found || isCut) throw quoteError(text, at);
    return found;
  }

  const grid: string[][] = [];
  let firstMended: number | undefined;
  let firstDoubt: number | undefined;
  for (let at = 0; at < text.length; ) {
    const valid = strict(text, at);
    const found = valid ?? readBroken(at);
    const spansLines = valid?.cells.some((cell) => cell.includes("\n"));
    const rows = spansLines ? asRows(text.slice(at, found.end), byLine, width) : undefined;
    const hasDitto = rows?.[0]?.includes('"') && rows.at(-1)?.includes('"');
    const isStray = rows && (hasDitto || fitsKinds(rows, others.length > 0 ? kinds : columnKinds(rows)));
    if (isStray || !valid) {
      firstMended ??= grid.length + 1;
    } else if (rows && isStray === undefined) firstDoubt ??= grid.length + 1;
    for (const row of isStray ? rows : [found.cells]) grid.push(row);
    at = found.end;
  }
  if (firstDoubt)
    notes.push(
      `A quoted cell in row ${firstDoubt} spans lines that each look like a row. If its quotes are stray, pass quotes: false.`,
    );
  if (!firstMended) return undefined;
  notes.push(
    `Quotes that are stray or not doubled were kept as text, first in row ${firstMended}. To read quotes strictly, pass quotes: true.`,
  );
  return grid;
}
