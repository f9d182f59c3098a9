import { isolated } from "../process/isolated";
import type { SheetCells } from "../process/jobs/write-xlsx";
import type { Table } from "../tables/read-table-tool";
import { isRealDay } from "./table-columns";

type Cell = SheetCells["cells"][number][number];

/** What a spreadsheet would compute. A negative number is not among it. */
const FORMULA = /^(?!-\d+(\.\d+)?$)(\s*[-=+@＝＋－＠]|[\t\r])/;
const ISO_DATE = /^\d{4}-\d\d-\d\d([T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?Z?)?$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the ones that XML lacks.
const NOT_IN_XML = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffd-\uffff]/;
const EXCEL = { rows: 1_048_575, columns: 16_384, text: 32_767, firstDay: "1900-03-01" };

/** JSON, in which a BigInt is text, and a number that it lacks is null. */
export function asJson(value: unknown, notes: Set<string>): string {
  return JSON.stringify(value, (_, each) => {
    if (typeof each === "number" && !Number.isFinite(each)) notes.add(`${each} was written as null.`);
    return typeof each === "bigint" ? String(each) : each;
  });
}

function cellOf(value: unknown, notes: Set<string>): Cell {
  if (typeof value === "number" && !Number.isFinite(value)) {
    notes.add(`${value} was written as an empty cell.`);
    return null;
  }
  return typeof value === "object" && value !== null ? asJson(value, notes) : (value as Cell);
}

/** CSV or TSV. Excel reads it as UTF-8 only after a byte-order mark, which plain ASCII can do without. */
export async function asDelimited(
  { columns, rows }: Table,
  delimiter: string,
  notes: Set<string>,
): Promise<string> {
  const { default: papa } = await import("papaparse");
  const defused = (cell: Cell): Cell => {
    // A line with nothing on it would be skipped, so a lone empty cell is written as "".
    if (cell === null && columns.length === 1) return "";
    if (typeof cell !== "string" || !FORMULA.test(cell)) return cell;
    notes.add("Text that starts like a formula got a ' before it. xlsx and JSON keep such text as it is.");
    return `'${cell}`;
  };
  const grid = [columns, ...rows.map((row) => columns.map((name) => cellOf(row[name], notes)))];
  // Where Excel splits at semicolons, an unquoted one could start a cell with a formula.
  const quotes = (cell: unknown): boolean => typeof cell === "string" && /^$|[;\t]/.test(cell);
  const text = papa.unparse(
    grid.map((row) => row.map(defused)),
    { delimiter, newline: "\n", quotes },
  );
  return `${/\P{ASCII}/u.test(text) ? "\ufeff" : ""}${text}\n`;
}

function isExcelDate(value: unknown): boolean {
  return typeof value === "string" && ISO_DATE.test(value) && isRealDay(value) && value >= EXCEL.firstDay;
}

/** A workbook has no time zones, so the time on the clock is kept. */
function dateOf(text: string): Date {
  return new Date(text.length === 10 ? text : text.replace(" ", "T").replace(/Z?$/, "Z"));
}

function sheetOf(name: string, { columns, rows }: Table, notes: Set<string>): SheetCells {
  if (!/^(?!')[^\\/?*:[\]\p{Cc}]{1,31}(?<!')$/u.test(name))
    throw new RangeError(
      `"${name}" cannot name a sheet. Use 1 to 31 characters, and none of \\ / ? * : [ ].`,
    );
  if (rows.length > EXCEL.rows || columns.length > EXCEL.columns)
    throw new RangeError(`A sheet holds ${EXCEL.rows} rows and ${EXCEL.columns} columns. Write CSV instead.`);
  const dated = new Set(
    columns.filter((key) => rows.every((row) => row[key] === null || isExcelDate(row[key]))),
  );
  const cellAt = (row: Table["rows"][number], key: string): Cell => {
    const cell = cellOf(row[key], notes);
    if (typeof cell !== "string") return cell;
    if (cell.length > EXCEL.text)
      throw new RangeError(`Column "${key}" has a text longer than the ${EXCEL.text} characters of a cell.`);
    if (NOT_IN_XML.test(cell)) notes.add(`Column "${key}" lost characters that a workbook cannot hold.`);
    return dated.has(key) ? dateOf(cell) : cell;
  };
  return { name, cells: [columns, ...rows.map((row) => columns.map((key) => cellAt(row, key)))] };
}

/** An xlsx workbook, in which a column of ISO dates becomes real dates. */
export function asWorkbook(
  sheets: [string, Table][],
  notes: Set<string>,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  if (new Set(sheets.map(([name]) => name.toLowerCase())).size < sheets.length)
    throw new RangeError("The names of sheets must differ in more than case.");
  return isolated("writeSheets", [sheets.map(([name, table]) => sheetOf(name, table, notes))], signal);
}
