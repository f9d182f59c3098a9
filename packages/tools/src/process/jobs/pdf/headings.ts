// In a wide column, a heading and its values can be set to different sides, and then look like two columns.
import { type Span, spanOf } from "./items";
import { type Column, isNumeric, type Line, type Phrase } from "./phrases";

type Side = "left" | "right";

/** In font sizes. Text farther above the values than this is a title. */
const HEADING_HEIGHT = 3;

/** The side that spans are flush with, if they show one. */
function flushSide(spans: Span[]): Side | undefined {
  const [first] = spans;
  if (!first) return undefined;
  const sides = (["left", "right"] as const).filter((side) =>
    spans.every((span) => Math.abs(span[side] - first[side]) < 1),
  );
  return sides.length === 1 ? sides[0] : undefined;
}

/** The lines above the first numbers, or else the first line. */
function headingLines(lines: Line[]): Line[] {
  const firstValues = lines.findIndex((line) => line.phrases.slice(1).some(({ text }) => isNumeric(text)));
  return lines.slice(0, Math.max(firstValues, 1));
}

/** Joins each column that has no heading with the heading beside it that has no values. */
export function joinHeadings(columns: Column[], lines: Line[]): Column[] {
  const above = headingLines(lines);
  const lowest = above.at(-1)?.baseline ?? 0;
  const titles = new Set(above.flatMap((line) => line.phrases));
  const isHeading = (phrase: Phrase): boolean =>
    titles.has(phrase) && lowest - phrase.baseline < phrase.size * HEADING_HEIGHT;
  const bare = columns.filter((column) => !column.phrases.some(isHeading));
  const free = new Set(
    columns.filter(
      (column) => !bare.includes(column) && column.phrases.every((phrase) => titles.has(phrase)),
    ),
  );

  const headings = new Map<Column, Column>();
  /** Gives each bare column its heading, where only one is left that it can have. */
  function match(candidates: Column[], sideOf: (column: Column) => Side | undefined): void {
    // One match can settle the column next to it, on either side.
    for (const column of [...candidates.toReversed(), ...candidates]) {
      const at = columns.indexOf(column);
      const side = sideOf(column);
      // Values that are flush left start before their heading, and those that are flush right end after it.
      const beside = [side !== "left" && columns[at - 1], side !== "right" && columns[at + 1]];
      const [heading, other] = beside.filter((each) => each && free.has(each));
      if (!heading || other || headings.has(column)) continue;
      headings.set(column, heading);
      free.delete(heading);
    }
  }

  const ownSide = (column: Column): Side | undefined => flushSide(column.phrases);
  const [first] = columns;
  const inner = bare.filter((column) => column !== first);
  // The first column comes last, since it may well have no heading.
  match(inner, ownSide);
  match(bare, ownSide);
  // Values of one width show no side, so the rest of the table has to. With no sign there, the column stays bare.
  const numbers = inner.filter((column) => column.phrases.every(({ text }) => isNumeric(text)));
  const headingsAreLeft = first?.phrases.some(isHeading) && ownSide(first) === "left";
  const usualSide = numbers.map(ownSide).find(Boolean) ?? (headingsAreLeft ? "right" : undefined);
  match(inner, (column) => ownSide(column) ?? usualSide);

  const taken = new Set(headings.values());
  return columns
    .filter((column) => !taken.has(column))
    .map((column) => {
      const heading = headings.get(column);
      return heading
        ? { ...spanOf([column, heading]), phrases: [...heading.phrases, ...column.phrases] }
        : column;
    });
}
