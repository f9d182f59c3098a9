import { columnKinds, commonest, excerpt, filled, isEmpty, label, type Row, textsOverValues } from "./cells";
import { readHeadings } from "./headings";
import { likenessToData } from "./headless";
import { MAX_CELLS } from "./limits";
import { bodyOf, type NumberedRows } from "./stacked";

/** Where a grid's header is, for a file that does not make it plain. */
export interface HeaderOptions {
  /** Whether there is one. Unless this is given, a first row that is plainly data is data. */
  header?: boolean;
  /** Its row, counted from 1 with the empty ones. */
  headerRow?: number;
  /** Whether a header that is one cell short lacks its first name, and not its last. */
  rowNames?: boolean;
  separator?: string;
  /** @internal Columns that stay as typed. The first row that names one is the header, and every row below it is data. */
  asTyped?: RegExp;
  /** @internal The first row is the header and all others are data, as the format itself says. */
  isPlain?: boolean;
}

const SAMPLE_ROWS = 50;

/** Names that differ from each other, for the keys of rows. */
export function distinct(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((name, index) => {
    const wanted = name || `column_${index + 1}`;
    let unique = wanted;
    for (let n = 2; taken.has(unique); n++) unique = `${wanted}_${n}`;
    taken.add(unique);
    return unique;
  });
}

function withoutEmptyRows(grid: Row[]): NumberedRows {
  const rows: Row[] = [];
  const numbers: number[] = [];
  for (let index = 0; index < grid.length; index++) {
    const row = grid[index] as Row;
    if (row.every(isEmpty)) continue;
    rows.push(row);
    numbers.push(index + 1);
  }
  return { rows, numbers };
}

const below = (rows: Row[], index: number): Row[] => rows.slice(index + 1, index + 1 + SAMPLE_ROWS);

/** The first row that is about as full as the table's rows are. */
function firstFullRow(rows: Row[]): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const counts = sample.map(filled);
  const usual = commonest(counts.filter((count) => count > 1));
  const width = commonest(sample.filter((row) => filled(row) > 1).map((row) => row.length));
  const isRemark = (index: number): boolean =>
    /^(#\s|\/\/)/.test(label(rows[index]?.[0])) && (counts[index] as number) !== usual;
  // A header may leave the cell above a column of row names empty.
  const fits = (count: number, index: number): boolean =>
    !isRemark(index) &&
    (count >= usual ||
      (count > 1 && count >= usual * 0.6 && (rows[index]?.length as number) >= width - 1) ||
      (count === usual - 1 && isEmpty(rows[index]?.[0])));
  return Math.max(counts.findIndex(fits), 0);
}

/** The row that starts the table. What stands above it is a title. */
function firstRow({ rows, numbers }: NumberedRows): number {
  const full = firstFullRow(rows);
  if (!likenessToData(rows[full] ?? [], below(rows, full))) return full;
  // The first full row is data, so the table starts higher: with a header that has gaps, or with sparser data.
  const kinds = columnKinds(rows.slice(full, full + SAMPLE_ROWS));
  let start = full;
  for (let index = full - 1; index >= 0; index--) {
    const row = rows[index] as Row;
    const isNext = (numbers[index] as number) + 1 === numbers[index + 1];
    const isData = likenessToData(row, below(rows, index));
    if (!isNext || row.length < kinds.length - 1 || /^(#\s|\/\/)|:$/.test(label(row[0]))) break;
    if (filled(row) < 2 && !isEmpty(row[0])) break;
    if (!isData && (textsOverValues(row, kinds).length > 0 || row.length >= kinds.length)) return index;
    if (isData) start = index;
  }
  return start;
}

function namedRow(
  { rows, numbers }: NumberedRows,
  { header, headerRow, asTyped }: HeaderOptions,
): number | undefined {
  if (headerRow === undefined) {
    const index = asTyped ? rows.findIndex((row) => row.some((cell) => asTyped.test(label(cell)))) : -1;
    return index < 0 ? undefined : index;
  }
  if (header === false) throw new RangeError("Pass headerRow or header: false, not both.");
  const index = numbers.indexOf(headerRow);
  if (index >= 0) return index;
  throw new RangeError(
    `headerRow is ${headerRow}, but that row has no cells. Rows count from 1, and the last is ${numbers.at(-1) ?? 0}.`,
  );
}

/** R writes no cell above its row names, so each row has one more than the header. */
function hasRowNames(header: string[], body: Row[], { rowNames, separator }: HeaderOptions): boolean {
  if (rowNames !== undefined) return rowNames;
  const width = header.length + 1;
  if (body.length < 2 || !header[0] || !body.every((row) => row.length === width)) return false;
  if (body.every((row) => isEmpty(row.at(-1))) || body.some((row) => isEmpty(row[0]))) return false;
  // A price such as 1,50 that lacks its quotes also adds a cell to each row.
  const isCutNumber = (row: Row): boolean => /^-?\d+,(\d\d|\d{3})$/.test(row.slice(-2).join());
  if (separator === "," && body.every(isCutNumber)) return false;
  return new Set(body.map((row) => row[0])).size === body.length;
}

export const TOTAL_NOTE = "The last row seems to be a total. Leave it out of sums.";

function noteOddRows(header: string[], body: Row[], used: number[], notes: string[]): void {
  const isLong = (row: Row): boolean => row.length > header.length && filled(row.slice(header.length)) > 0;
  const long = header.length > 0 ? body.findIndex(isLong) : -1;
  if (long >= 0) {
    const advice = body.every(isLong) ? " If each row starts with its name, pass rowNames: true." : "";
    notes.push(
      `Row ${long + 1} has more cells than the header. A cell may hold a separator and lack its quotes.${advice}`,
    );
  }
  if (/^(grand |sub)?(total|sum|summe|gesamt)s?:?$/i.test(label(body.at(-1)?.[used[0] ?? 0])))
    notes.push(TOTAL_NOTE);
  else if (used.length > 2 && body.length > 1 && filled(body.at(-1) as Row) === 1)
    notes.push("The last row has one cell, and may be a footnote.");
}

function isHeadless(rows: Row[], start: number, { header }: HeaderOptions, notes: string[]): boolean {
  if (header !== undefined) return !header;
  const first = rows[start] ?? [];
  const likeness = likenessToData(first, below(rows, start));
  if (likeness === "plain") {
    notes.push(
      "The first row looks like the others, so it was read as data, as with header: false. If it is the header, pass header: true.",
    );
    return true;
  }
  const numbers = first.filter((cell) => /^-?[\d.,]+$/.test(label(cell))).length;
  if (numbers > 0 && numbers * 2 >= first.length)
    notes.push("The first row has numbers, and was taken as the header. If it is data, pass header: false.");
  else if (likeness)
    notes.push(
      "The first row looks like the others, and was taken as the header. If it is data, pass header: false.",
    );
  return false;
}

function splitTable(grid: Row[], options: HeaderOptions, notes: string[]): { header: string[]; body: Row[] } {
  if (options.isPlain) return { header: (grid[0] ?? []).map(label), body: grid.slice(1) };
  const table = withoutEmptyRows(grid);
  const { rows, numbers } = table;
  const named = namedRow(table, options);
  const start = named ?? firstRow(table);
  const found: string[] = [];
  const headless = named === undefined && isHeadless(rows, start, options, found);
  const { names, top, bottom } =
    named === undefined && !headless
      ? readHeadings(table, start, found)
      : { names: headless ? [] : (rows[start] as Row).map(label), top: start, bottom: start };
  if (top > 0 && options.headerRow === undefined) {
    const advice = rows.slice(0, top).some((row) => filled(row) > 1)
      ? ` If the header is not row ${numbers[top]}, pass headerRow.`
      : "";
    notes.push(`Skipped above the header: ${excerpt(rows.slice(0, top))}.${advice}`);
  }
  notes.push(...found);
  if (headless || options.asTyped) return { header: names, body: rows.slice(headless ? start : bottom + 1) };
  return { header: names, body: bodyOf(table, { top, bottom, isNamed: named !== undefined }, notes) };
}

/** Finds the table in a grid: its column names, and each column's cells. */
export function findTable(
  grid: Row[],
  options: HeaderOptions,
  notes: string[],
): { columns: string[]; cells: Row[] } {
  const { header, body } = splitTable(grid, options, notes);
  if (header.length > 0 && hasRowNames(header, body, options)) {
    header.unshift("");
    if (!options.rowNames)
      notes.push(
        "The header is one cell short, so the first column was read as row names. If the last column is the one with no name, pass rowNames: false.",
      );
  }
  const width = body.reduce((widest, row) => Math.max(widest, row.length), header.length);
  if (width * body.length > MAX_CELLS)
    throw new RangeError(
      `The table has ${width} columns and ${body.length} rows. The limit is 50,000,000 cells.`,
    );
  const used = Array.from({ length: width }, (_, index) => index).filter(
    (index) => header[index] || body.some((row) => !isEmpty(row[index])),
  );
  noteOddRows(header, body, used, notes);
  return {
    columns: distinct(used.map((index) => header[index] ?? "")),
    cells: used.map((index) => body.map((row) => row[index])),
  };
}
