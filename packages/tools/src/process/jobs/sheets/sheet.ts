/** What a cell holds. Dates and times are ISO text. */
export type Value = string | number | boolean;

/** A block of merged cells, from its first row and column to its last. Both count from 0. */
export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** The cells of a sheet by row and column, with holes where it is empty. */
export type Rows = ((Value | undefined)[] | undefined)[];

/** A sheet as its file has it, whatever the format. */
export interface Sheet {
  name: string;
  hidden: boolean;
  rows: Rows;
  merges: Merge[];
  hiddenRows: Set<number>;
  hiddenColumns: Set<number>;
  /** The cells that show an error, as in "B2 (#N/A)". */
  errors: string[];
  /** The addresses of formulas that have no saved value. */
  unsaved: string[];
}

/** The most columns that a spreadsheet program has. */
export const MAX_COLUMNS = 2 ** 14;
const MAX_ROWS = 2 ** 24;

/** Throws for a place that no spreadsheet program has. */
export function checkPlace(row: number, column: number): void {
  const isInside = row >= 0 && row < MAX_ROWS && column >= 0 && column < MAX_COLUMNS;
  if (!isInside) throw new Error("a cell lies outside its sheet");
}

/** A sheet with nothing in it yet. */
export function emptySheet(name: string, hidden: boolean): Sheet {
  return {
    name,
    hidden,
    rows: [],
    merges: [],
    hiddenRows: new Set(),
    hiddenColumns: new Set(),
    errors: [],
    unsaved: [],
  };
}

/** Gives a cell its value. Blank text leaves it empty. */
export function setCell({ rows }: Sheet, row: number, column: number, value: Value): void {
  if (typeof value === "string" && value.trim() === "") return;
  const cells = rows[row] ?? [];
  cells[column] = value;
  rows[row] = cells;
}

/** Visits the cells of a row, and spends no time on the holes before a stray cell far to the right. */
export function eachCell<Cell>(row: (Cell | undefined)[], visit: (cell: Cell, column: number) => void): void {
  const columns = row.length > 256 ? Object.keys(row).map(Number) : row.keys();
  for (const column of columns) {
    const cell = row[column];
    if (cell !== undefined) visit(cell, column);
  }
}

/** "A" for 0, and "AA" for 26. */
export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** "B1" for row 0 and column 1. */
export function address(row: number, column: number): string {
  return `${columnName(column)}${row + 1}`;
}

/** The first few places, for a note. */
export function someOf(places: (string | number)[]): string {
  const first = places.slice(0, 5).join(", ");
  return places.length > 5 ? `${first} and ${places.length - 5} more` : first;
}
