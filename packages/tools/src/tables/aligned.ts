// Tables whose columns are parted by spaces, as programs print them.
import { columnKinds, commonest, isValue, kindOf } from "./cells";
import { asNumbers } from "./numbers";

const RULE = /^[-=+ ]*[-=]{3}[-=+ ]*$/;
const REMARK = /^\s*(#|\/\/)/;
const GAP = /\S {2,}\S/;
const SAMPLE_LINES = 2000;

type Split = (line: string) => string[];

const byWords: Split = (line) =>
  (line.match(/"(?:[^"\\]|\\.|"")*"(?!\S)|\S+/g) ?? []).map((word) =>
    /^".*"$/.test(word) ? word.slice(1, -1).replace(/["\\]"/g, '"') : word,
  );
const byGaps: Split = (line) => line.trim().split(/ {2,}/);

/** Splits at the places that are blank in all lines. */
function byPlaces(lines: string[]): { split: Split; width: number } {
  const used: boolean[] = [];
  for (const line of lines) for (let at = 0; at < line.length; at++) used[at] ||= line[at] !== " ";
  const [header = "", ...body] = lines;
  const starts = [0];
  const spans = [
    ...used
      .map((each) => (each ? "x" : " "))
      .join("")
      .matchAll(/x+/g),
  ];
  for (const { index: start, 0: span } of spans.slice(1)) {
    const end = start + span.length;
    const has = (line: string, from: number, to: number): boolean => line.slice(from, to).trim() !== "";
    const before = starts.at(-1) as number;
    // One blank place may be the space inside a heading, or inside every cell of a column.
    const isWide = !used[start - 2];
    const isNamed = has(header, start, end);
    const hasCells =
      body.some((line) => has(line, start, end)) && body.some((line) => has(line, before, start));
    if (isWide ? isNamed || hasCells : isNamed && hasCells && has(header, before, start)) starts.push(start);
  }
  return {
    split: (line) => starts.map((start, index) => line.slice(start, starts[index + 1]).trim()),
    width: starts.length,
  };
}

/** The width of the rows, if all have one. A header may lack the cell above row names. */
function evenWidth(lines: string[], split: Split): number {
  const [first = 0, ...rest] = lines.map((line) => split(line).length);
  const width = commonest(rest);
  return first > 1 && (first === width || first === width - 1) && rest.every((each) => each === width)
    ? width
    : 0;
}

function splitOfGapped(lines: string[]): Split | undefined {
  const sample = lines.slice(0, SAMPLE_LINES);
  const [words, gaps] = [evenWidth(lines, byWords), evenWidth(lines, byGaps)];
  const isComplete = (split: Split, width: number): boolean =>
    width > 0 && split(lines[0] as string).length === width;
  if (isComplete(byWords, words)) return byWords;
  const places = byPlaces(lines);
  if (isComplete(byGaps, gaps) && gaps >= places.width) return byGaps;
  if (places.width > 1 && sample.filter((line) => GAP.test(line)).length * 2 > sample.length)
    return places.split;
  if (words) return byWords;
  return gaps ? byGaps : undefined;
}

/** With single spaces, only values tell a table from a list of names or sentences. */
function isTableOfWords(lines: string[]): boolean {
  const body = lines.slice(1, 50);
  const kinds = columnKinds(body.map(byWords));
  const isOneColumn = asNumbers(body) || isValue(columnKinds(body.map((line) => [line]))[0]);
  if (isOneColumn && (kinds.length < 3 || !asNumbers(body))) return false;
  const isQuoted = /^"[^"]*" "/.test(lines[0] as string);
  const isComplete = byWords(lines[0] as string).length === kinds.length;
  const values = kinds.filter(isValue).length;
  return (
    isQuoted || (values > 1 && (isComplete || !isOneColumn)) || (values > 0 && isComplete && kinds.length > 2)
  );
}

/**
 * The cells of text that is a table parted by spaces, with a row for each line. `isKnown` says that it is one.
 * `rival` is a separator that fits too, and wins if the header has it.
 */
export function readAligned(
  text: string,
  notes: string[],
  isKnown: boolean,
  rival?: string,
): string[][] | undefined {
  const all = text.split("\n").map((line) => (RULE.test(line) ? "" : line.trimEnd()));
  const isRow = (line: string): boolean => line !== "" && !REMARK.test(line);
  const rows = all.filter(isRow);
  const firstGap = rows.findIndex((line) => GAP.test(line));
  const isEven = evenWidth(rows, byWords) > 0;
  // Lines above the first gap are a title, unless the one above is a header whose names fill their columns.
  const [above = [], gapped = []] = [firstGap - 1, firstGap].map((at) => byWords(rows[at] ?? ""));
  const fitsBelow = above.length === gapped.length && gapped.map(kindOf).some(isValue);
  const skipped = isEven || firstGap < 0 ? 0 : firstGap - Number(fitsBelow);
  const hasFooter = !isEven && firstGap >= 0 && /^[([].*[)\]]$/.test(rows.at(-1) as string);
  const lines = rows.slice(skipped, hasFooter ? -1 : undefined);
  if (!isKnown && (lines.length < 2 || skipped > 20 || (rival && lines[0]?.includes(rival))))
    return undefined;

  let split = firstGap >= 0 ? splitOfGapped(lines) : undefined;
  if (isKnown || (isEven && isTableOfWords(lines))) split ??= byWords;
  // A heading above sentences with two spaces between them is no title above a table.
  if (split && !isKnown && skipped > 0 && !columnKinds(lines.slice(1, 50).map(split)).some(isValue))
    return undefined;
  if (!split) {
    const sample = lines.slice(0, 50).map(byWords);
    if (!rival && (sample[0] as string[]).length > 1 && columnKinds(sample.slice(1)).some(isValue))
      notes.push('The file was read as one column. If spaces part its columns, pass separator: " ".');
    return undefined;
  }
  if (!isKnown) notes.push('Columns were split at spaces. If the file has one column, pass separator: ",".');
  let seen = 0;
  return all.map((line) => {
    if (!isRow(line)) return [line];
    seen++;
    return seen > skipped && seen <= skipped + lines.length ? split(line) : [line];
  });
}
