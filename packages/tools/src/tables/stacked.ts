// Finds where a table ends in a grid that repeats its header, or has more tables below it.
import {
  columnKinds,
  excerpt,
  filled,
  isEmpty,
  isValue,
  kindOf,
  label,
  type Row,
  textsOverValues,
} from "./cells";

/** The rows of a grid that are not empty, and the number that each has in the grid, from 1. */
export interface NumberedRows {
  rows: Row[];
  numbers: number[];
}

/** The indexes of a header's first and last row, and whether the caller named it. */
interface HeaderPlace {
  top: number;
  bottom: number;
  isNamed: boolean;
}

/** A header below the first one. */
interface Heading {
  index: number;
  /** The index of the title above it, or its own. */
  start: number;
  isRepeat: boolean;
  /** An empty row or a title stands before it. */
  isApart: boolean;
}

const SAMPLE_ROWS = 20;
const MAX_TITLE_ROWS = 3;

const reach = (row: Row): number => row.findLastIndex((cell) => !isEmpty(cell));

function laterHeadings({ rows, numbers }: NumberedRows, { top, bottom }: HeaderPlace): Heading[] {
  const header = (rows[top] as Row).map(label);
  if (filled(header) < 2 && top === bottom) return [];
  const first = header.findIndex(Boolean);
  const isRepeat = (row: Row): boolean =>
    String(row[first]).trim() === String(rows[top]?.[first]).trim() &&
    filled(row) === filled(header) &&
    header.every((name, index) => label(row[index]) === name);
  const followsGap = (index: number): boolean =>
    (numbers[index] as number) > (numbers[index - 1] as number) + 1;
  // An empty row after every row parts nothing.
  const isSpaced = followsGap(bottom + 1) && followsGap(bottom + 2);
  const isTitle = (row: Row): boolean => isEmpty(row[first + 1]) && filled(row) === 1;

  function isOtherHeader(index: number, start: number): boolean {
    const row = rows[index] as Row;
    const isHeading = (cell: unknown): boolean => isEmpty(cell) || kindOf(cell) === "text";
    const isYears =
      isHeading(row[first]) &&
      filled(row) > 2 &&
      row.slice(first + 1).every((cell) => /^((19|20)\d\d)?$/.test(label(cell)));
    if (filled(row) < 2 || !(isYears || row.every(isHeading))) return false;
    // One word such as "unknown" in every column of values stands for missing data, and names nothing.
    const rest = row.slice(first + 1).map(label);
    if (rest.length > 1 && new Set(rest).size === 1) return false;
    const next = rows[index + 1];
    if (!next || (!isYears && textsOverValues(row, columnKinds([next])).length === 0)) return false;
    const above = rows.slice(Math.max(start - SAMPLE_ROWS, bottom + 1), start);
    const kinds = columnKinds(above);
    if (isYears) return !above.some((each) => /^(19|20)\d\d$/.test(label(each[reach(row)])));
    const hasOwnWidth = reach(row) !== reach(header) && reach(row) === reach(next);
    return hasOwnWidth || textsOverValues(row, kinds).length > 0 || (start < index && !kinds.some(isValue));
  }

  const headings: Heading[] = [];
  for (let index = bottom + 2; index < rows.length; index++) {
    const repeats = isRepeat(rows[index] as Row);
    if (!repeats && !followsGap(index) && !isTitle(rows[index - 1] as Row)) continue;
    let start = index;
    while (index - start < MAX_TITLE_ROWS && start > bottom + 2 && isTitle(rows[start - 1] as Row)) {
      if (start < index && followsGap(start)) break;
      start--;
    }
    // With no empty row before it, a lone cell is a title only in a file whose first table has one too.
    if (!followsGap(start) && top === 0) start = index;
    const isApart = start < index || (followsGap(index) && !isSpaced);
    if (repeats || (isApart && isOtherHeader(index, start)))
      headings.push({ index, start, isRepeat: repeats, isApart });
  }
  return headings;
}

function listed({ rows, numbers }: NumberedRows, headings: Heading[]): string {
  const some = headings
    .slice(0, 10)
    .map(
      ({ index, start }) => `${numbers[index]} (${excerpt(rows.slice(start, Math.max(index, start + 1)))})`,
    );
  return some.join(", ") + (headings.length > 10 ? ` and ${headings.length - 10} more` : "");
}

/** The rows of data under a header. Tables with the same header are read as one, unless the caller named a header. */
export function bodyOf(table: NumberedRows, place: HeaderPlace, notes: string[]): Row[] {
  const { rows, numbers } = table;
  const { top, bottom, isNamed } = place;
  const headings = rows.length > 0 ? laterHeadings(table, place) : [];
  const other = headings.find(({ isRepeat, isApart }) => !isRepeat || (isNamed && isApart));
  const end = other?.start ?? rows.length;
  const repeats = headings.filter(({ index }) => index < end);
  if (other) {
    const later = listed(table, headings.slice(repeats.length));
    notes.push(
      `The file has several tables, and only the one that ends in row ${numbers[end - 1]} was read. For another, pass the row of its header as headerRow: ${later}. For all rows, pass header: false.`,
    );
  }
  if (repeats.length === 0) return rows.slice(bottom + 1, end);

  const skipped = new Set<number>();
  for (const { index, start } of repeats) {
    for (let at = start; at <= index; at++) skipped.add(at);
    for (let level = 1; level <= bottom - top; level++)
      if (String(rows[index + level]) === String(rows[top + level])) skipped.add(index + level);
  }
  const body = rows.slice(bottom + 1, end).filter((_, at) => !skipped.has(bottom + 1 + at));
  const kinds = columnKinds(body.slice(0, SAMPLE_ROWS));
  const isApart = repeats.some((each) => each.isApart);
  // Where nothing shows that it is a header, a row that equals the header may be data.
  if (!isApart && textsOverValues(rows[top] as Row, kinds).length === 0) {
    notes.push(
      `The first row is repeated, and the repeats were kept as data: row ${listed(table, repeats)}. If the file has no header, pass header: false.`,
    );
    return rows.slice(bottom + 1, end);
  }
  const advice = isApart
    ? ` These may be separate tables, whose rows were read as one. For one alone, pass the row of its header as headerRow. The first is ${numbers[top]}.`
    : "";
  notes.push(
    `The header is repeated, and was skipped with any title above it: row ${listed(table, repeats)}.${advice}`,
  );
  return body;
}
