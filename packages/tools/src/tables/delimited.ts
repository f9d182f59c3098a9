import { readAligned } from "./aligned";
import { commonest } from "./cells";
import { requireTableSize } from "./limits";
import { mendQuotes, quoteError, readBackslashed } from "./quotes";

const SEPARATORS = [",", ";", "\t", "|"];
const SAMPLE = 100_000;

type Papa = typeof import("papaparse");

/** What settles delimited text that could be split in two ways. */
export interface SplitOptions {
  /** " " stands for any run of spaces. */
  separator?: string;
  /** True for quotes strictly as in RFC 4180, and false for quotes as plain text. */
  quotes?: boolean;
}

/** How well a separator makes a table of the text, from 0 to a little over 1. */
function fitness(papa: Papa, sample: string, delimiter: string): number {
  const { data, errors } = papa.parse<string[]>(sample, {
    delimiter,
    newline: "\n",
    preview: 200,
    skipEmptyLines: "greedy",
  });
  const split = data.filter((row) => row.length > 1);
  // Below a header that it does not split, it may be only a mark inside numbers, or a comma in some of the texts.
  const belowHeader = data[0]?.length === 1;
  if (belowHeader && (split.length < 2 || split.length * 3 < data.length || !/\p{L}/u.test(String(split[0]))))
    return 0;
  const width = commonest(split.map((row) => row.length));
  const share = (split.filter((row) => row.length === width).length + split.length) / 2 / (data.length || 1);
  const splitsQuotes =
    errors.length > 0 || split.some((row) => row.some((cell) => /"[,;\t|]|[,;\t|]"/.test(cell)));
  if (!share) return share;
  const fit = share * (splitsQuotes ? 0.9 : 1);
  // Of two that fit, the wider table wins, and a comma loses: it is the likelier to be part of a cell.
  const widthBonus = Math.min(width, 20) / 100;
  const delimiterBonus = delimiter === "," ? 0 : 0.015;
  return fit + widthBonus + delimiterBonus;
}

function raggedRows(grid: string[][]): number {
  const start = Math.max(
    grid.findIndex((row) => row.length > 1),
    0,
  );
  const rows = grid.slice(start).filter((row) => row.length > 1 || row[0]);
  const usual = commonest(rows.map((row) => row.length));
  return rows.filter((row) => row.length !== usual).length;
}

function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function split(
  papa: Papa,
  text: string,
  separator: string,
  quotes: boolean | undefined,
  notes: string[],
): string[][] {
  const plainly = (): string[][] => text.split("\n").map((line) => line.split(separator));
  if (quotes === false) return plainly();
  const { data, errors } = papa.parse<string[]>(text, { delimiter: separator, newline: "\n" });
  const [error] = errors;
  if (quotes) {
    if (error) throw quoteError(text, error.index ?? 0);
    return data;
  }
  const hasEscapes = text.includes('\\"') || text.includes(`\\${separator}`);
  if (hasEscapes && (error || raggedRows(data) > 0)) {
    const grid = readBackslashed(text, separator);
    if (grid && (error ? raggedRows(grid) <= raggedRows(data) : raggedRows(grid) < raggedRows(data)))
      return grid;
  }
  // A tab cannot be typed into a cell, so files of tabs often leave their quotes unescaped.
  if (error && separator === "\t") return plainly();
  const spansLines = text.includes('"') && data.length < countLines(text);
  if (!error && !spansLines) return data;
  const mended = mendQuotes(text, separator, notes);
  if (error && !mended) throw quoteError(text, error.index ?? 0);
  return mended ?? data;
}

/** The cells of CSV and its kin, with a row for each row of the file. */
export async function readDelimited(
  given: string,
  options: SplitOptions,
  notes: string[],
): Promise<{ grid: string[][]; separator: string }> {
  const { default: papa } = await import("papaparse");
  // Old programs end a file with a Ctrl-Z.
  let text = (given.endsWith("\x1a") ? given.slice(0, -1) : given).replace(/\r+\n?/g, (ending) =>
    ending.endsWith("\n") ? "\n" : "\n".repeat(ending.length),
  );
  const declared = /^(\n?)"?sep=(.)"?[^\n]*(?=\n)/i.exec(text);
  // Its line stays, empty, so that rows keep their numbers.
  if (declared) text = declared[1] + text.slice(declared[0].length);
  const sample = text.slice(0, SAMPLE);
  const scores = SEPARATORS.map((each) => fitness(papa, sample, each));
  const best = Math.max(...scores) > 0 ? SEPARATORS[scores.indexOf(Math.max(...scores))] : undefined;
  const named = options.separator ?? declared?.[2];
  // A file of one column is split at nothing.
  const separator = named ?? best ?? "\x1f";
  // Runs of spaces may be one gap, so spaces are not counted.
  requireTableSize(text, separator.replace(" ", ""));
  // Single spaces with empty cells between them are a separator like any other.
  const isSpaced =
    named === " " && raggedRows(papa.parse<string[]>(sample, { delimiter: " ", preview: 50 }).data) > 0;
  const mayBeSpaced =
    !named && (!best || (best === "," && readAligned(sample.split("\n", 50).join("\n"), [], false, best)));
  const aligned = (isSpaced || mayBeSpaced) && readAligned(text, notes, isSpaced, best);
  if (aligned) return { grid: aligned, separator: " " };
  // People type a space after the separator, also before a quote.
  if (options.quotes !== false && /^[,;]$/.test(separator) && sample.includes(`${separator} "`)) {
    text = text.replace(new RegExp(`"(?:[^"]|"")*"|${separator} +(?=")`, "g"), (match) =>
      match[0] === '"' ? match : separator,
    );
  }
  return { grid: split(papa, text, separator, options.quotes, notes), separator };
}
