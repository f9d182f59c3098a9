// Finds the columns of a table from where its text stands, since a PDF need not draw a line between them.
import { joinHeadings } from "./headings";
import { overlaps, type Span } from "./items";
import { type Column, isNumeric, type Line, type Phrase } from "./phrases";

const middle = (span: Span): number => (span.left + span.right) / 2;

/** Whether two spans are set flush left, flush right or centred with each other. */
export function areAligned(a: Span, b: Span): boolean {
  return [a.left - b.left, a.right - b.right, middle(a) - middle(b)].some((offset) => Math.abs(offset) < 1);
}

/** Gathers phrases that overlap into columns, from left to right. */
function gather(phrases: Phrase[]): Column[] {
  const columns: Column[] = [];
  for (const phrase of phrases.toSorted((a, b) => a.left - b.left)) {
    const column = columns.at(-1);
    if (column && phrase.left < column.right) {
      column.right = Math.max(column.right, phrase.right);
      column.phrases.push(phrase);
    } else {
      columns.push({ left: phrase.left, right: phrase.right, phrases: [phrase] });
    }
  }
  return columns;
}

/** The gaps in lines that at least as many lines leave open as write across. */
function findGutters(lines: Line[]): Span[] {
  const phrases = lines.flatMap((line) => line.phrases);
  const gaps = lines.flatMap((line) =>
    line.phrases.slice(1).map((phrase, at) => ({ left: line.phrases[at]?.right ?? 0, right: phrase.left })),
  );
  return gaps.filter((gap) => {
    const across = phrases.filter((phrase) => covers(phrase, gap)).length;
    return across > 0 && across <= gaps.filter((other) => overlaps(other, gap)).length;
  });
}

const covers = (outer: Span, inner: Span): boolean => outer.left < inner.left && inner.right < outer.right;

/** The columns of these lines. Text that reaches over several, such as a heading for two, does not fuse them. */
export function findColumns(lines: Line[]): Column[] {
  const gutters = findGutters(lines);
  const single = lines
    .flatMap((line) => line.phrases)
    .filter((phrase) => !gutters.some((gutter) => covers(phrase, gutter)));
  // No line has both a debit and a credit, so no line shows the gap between them.
  const numbers = gather(single.filter((phrase) => isNumeric(phrase.text)));
  const isBridge = (phrase: Phrase): boolean => numbers.filter((each) => overlaps(each, phrase)).length > 1;
  return joinHeadings(gather(single.filter((phrase) => !isBridge(phrase))), lines);
}

/** The index of the first column that a span overlaps, or else of the nearest. */
export function columnOf(span: Span, columns: Span[]): number {
  const first = columns.findIndex((column) => overlaps(column, span));
  if (first >= 0) return first;
  const distances = columns.map((column) => Math.max(0, column.left - span.right, span.left - column.right));
  return distances.indexOf(Math.min(...distances));
}

/** Cuts a phrase that is really the text of several cells, set too close for a gap to show. */
export function cutAtColumns(phrase: Phrase, columns: Column[]): { column: number; text: string }[] {
  const parts: { column: number; text: string }[] = [];
  const width = (phrase.right - phrase.left) / phrase.text.length;
  let column = columnOf(phrase, columns);
  let from = 0;
  for (let next = columns[column + 1]; next && overlaps(next, phrase); next = columns[column + 1]) {
    const gutter = { left: columns[column]?.right ?? 0, right: next.left };
    const isTight = gutter.right - gutter.left < phrase.size;
    const endsWithColumn = Math.abs(next.right - phrase.right) < 1;
    if (!isTight && !endsWithColumn) break;
    // PDF.js gives no place for single letters, so that of a space is an estimate.
    const target = isTight ? middle(gutter) : next.left;
    const distance = (at: number): number => Math.abs(phrase.left + (at + 0.5) * width - target);
    const spaces = [...phrase.text.matchAll(/ /g)].map((match) => match.index).filter((at) => at > from);
    const [cut] = spaces.sort((a, b) => distance(a) - distance(b));
    if (cut === undefined || distance(cut) > phrase.size * 3) break;
    parts.push({ column, text: phrase.text.slice(from, cut) });
    from = cut + 1;
    column++;
  }
  return [...parts, { column, text: phrase.text.slice(from) }];
}
