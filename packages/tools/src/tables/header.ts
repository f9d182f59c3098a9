import { commonest } from "./delimited";

const isEmpty = (cell: unknown): boolean =>
  cell === undefined || cell === null || (typeof cell === "string" && cell.trim() === "");
const filled = (row: unknown[]): number =>
  row.reduce<number>((count, cell) => count + Number(!isEmpty(cell)), 0);
const label = (cell: unknown): string =>
  isEmpty(cell)
    ? ""
    : String(cell)
        .replace(/[\u200b\ufeff]/g, "")
        .replace(/\s+/g, " ")
        .trim();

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

/** The first row that is about as full as the table's rows are. What stands above it is a title. */
function headerIndex(rows: unknown[][]): number {
  const counts = rows.slice(0, 50).map(filled);
  const usual = commonest(counts.filter((count) => count > 1));
  const width = commonest(
    rows
      .slice(0, 50)
      .filter((row) => filled(row) > 1)
      .map((row) => row.length),
  );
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

/** Finds the table in a grid: its column names, and each column's cells. */
export function findTable(
  grid: unknown[][],
  hasHeader: boolean,
  notes: string[],
): { columns: string[]; cells: unknown[][] } {
  const rows = grid.filter((row) => row.some((cell) => !isEmpty(cell)));
  const start = headerIndex(rows);
  if (start > 0)
    notes.push(
      `Skipped above the header: ${JSON.stringify(rows.slice(0, start).flat().map(label).join(" ").trim().slice(0, 200))}.`,
    );
  const header = hasHeader ? (rows[start] ?? []).map(label) : [];
  const isRepeat = (row: unknown[]): boolean =>
    header.length > 1 &&
    String(row[0]).trim() === header[0] &&
    header.every((name, index) => index === 0 || label(row[index]) === name);
  const body = rows.slice(start + Number(hasHeader)).filter((row) => !isRepeat(row));

  const width = body.reduce((widest, row) => Math.max(widest, row.length), header.length);
  if (width * body.length > 50_000_000)
    throw new RangeError(
      `The table has ${width} columns and ${body.length} rows. The limit is 50,000,000 cells.`,
    );
  const used = Array.from({ length: width }, (_, index) => index).filter(
    (index) => header[index] || body.some((row) => !isEmpty(row[index])),
  );
  const long = hasHeader
    ? body.findIndex((row) => row.length > header.length && filled(row.slice(header.length)) > 0)
    : -1;
  if (long >= 0)
    notes.push(
      `Row ${long + 1} has more cells than the header. A cell may hold a separator and lack its quotes.`,
    );
  if (used.length > 2 && body.length > 1 && filled(body.at(-1) as unknown[]) === 1)
    notes.push("The last row has one cell, and may be a footnote.");
  else if (/^(grand |sub)?(total|sum|summe|gesamt)s?:?$/i.test(label(body.at(-1)?.[used[0] ?? 0])))
    notes.push("The last row seems to be a total. Leave it out of sums.");
  if (header.length > 0 && header.filter((name) => /^-?[\d.,]+$/.test(name)).length * 2 >= header.length) {
    notes.push("The first row has numbers, and was taken as the header. If it is data, pass header: false.");
  }
  return {
    columns: distinct(used.map((index) => header[index] ?? "")),
    cells: used.map((index) => body.map((row) => row[index])),
  };
}
