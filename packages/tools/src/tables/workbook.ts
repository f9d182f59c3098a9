import { isolated } from "../process/isolated";
import type { SheetGrid } from "../process/jobs/sheets/workbook";
import { label } from "./cells";
import { type Hints, typeColumns } from "./columns";
import { findTable, type HeaderOptions } from "./header";
import type { Table } from "./read-table-tool";
import { tableOfColumns } from "./rows";

/** How to read the sheets of a workbook. */
export interface SheetOptions extends Hints, HeaderOptions {}

/** A text such as "1.10" among others such as "1.9". Amounts would all have two decimals, or none would end in 0. */
function sectionNumber(cells: unknown[]): string | undefined {
  const dotted = cells.filter((cell): cell is string => typeof cell === "string" && /^\d+\.\d+$/.test(cell));
  const padded = dotted.filter((text) => /\.\d+0$/.test(text));
  if (padded.length === 0) return undefined;
  const decimalsOf = (text: string): number => text.length - text.indexOf(".") - 1;
  const fewest = dotted.reduce((least, text) => Math.min(least, decimalsOf(text)), Infinity);
  return padded.find((text) => decimalsOf(text) > fewest);
}

/** The columns of text that would lose their meaning as numbers. */
function codeColumns(
  columns: string[],
  cells: unknown[][],
  options: SheetOptions,
  notes: string[],
): string[] {
  return columns.filter((name, index) => {
    if (options.textColumns?.includes(name) || options.asTyped?.test(name) || options.decimal) return false;
    const code = sectionNumber(cells[index] ?? []);
    if (code)
      notes.push(
        `Column "${name}" stays text, as it is in the sheet: "${code}" may be a code that differs from ${Number(code)}. For numbers, pass decimal: ".".`,
      );
    return code !== undefined;
  });
}

function typeSheet(sheet: SheetGrid, options: SheetOptions, notes: string[]): Table {
  notes.push(...sheet.notes);
  const { columns, cells } = findTable(sheet.grid, options, notes);
  const textColumns = [...(options.textColumns ?? []), ...codeColumns(columns, cells, options, notes)];
  const typed = typeColumns(columns, cells, { ...options, textColumns }, notes);
  for (const [index, name] of columns.entries()) {
    const text = cells[index]?.find(
      (cell, row) => typeof cell === "string" && typeof typed[index]?.[row] === "number",
    );
    if (text)
      notes.push(
        `Column "${name}" has text such as "${text}", which was read as numbers. If these are codes, pass textColumns: ${JSON.stringify([name])}.`,
      );
  }
  return tableOfColumns(columns, typed);
}

function parse(bytes: Uint8Array, options: SheetOptions, signal?: AbortSignal): Promise<SheetGrid[]> {
  const findsHeader = options.header !== false && options.headerRow === undefined && !options.asTyped;
  return isolated("readSheets", [bytes, findsHeader], signal);
}

/** A sheet stores a typed "50%" as 0.5 with a format, so under the headings that match, cells become what is shown. */
function withShownCells(sheet: SheetGrid, shown: SheetGrid | undefined, headings: RegExp): SheetGrid {
  const isHeading = (cell: unknown): boolean => headings.test(label(cell));
  const isShown = sheet.grid.find((row) => row.some(isHeading))?.map(isHeading) ?? [];
  const grid = sheet.grid.map((row, at) =>
    row.map((cell, column) => (isShown[column] ? (shown?.grid[at]?.[column] ?? cell) : cell)),
  );
  return { ...sheet, grid };
}

const hasCells = ({ grid, notes }: SheetGrid): boolean => grid.length > 0 || notes.length > 0;

/** Every sheet that has cells, as a typed table with its notes. Hidden sheets come last. */
export async function readWorkbook(
  bytes: Uint8Array,
  input: SheetOptions,
  signal?: AbortSignal,
): Promise<{ sheet: string; table: Table }[]> {
  const sheets = (await parse(bytes, input, signal)).filter(hasCells);
  return sheets
    .sort((a, b) => Number(a.hidden) - Number(b.hidden))
    .map((sheet) => {
      const notes = sheet.hidden ? ["This sheet is hidden in the workbook."] : [];
      const table = typeSheet(sheet, input, notes);
      return { sheet: sheet.name, table: notes.length > 0 ? { ...table, notes } : table };
    });
}

/** The sheet that `input` names, or else the first that is shown and has cells. */
export async function fromWorkbook(
  bytes: Uint8Array,
  input: SheetOptions & { sheet?: string },
  notes: string[],
  signal?: AbortSignal,
): Promise<Table> {
  const sheets = await parse(bytes, input, signal);
  const names = sheets
    .map(({ name, hidden }) => JSON.stringify(name) + (hidden ? " (hidden)" : ""))
    .join(", ");
  const filled = sheets.filter(hasCells);
  const chosen =
    input.sheet === undefined
      ? (filled.find(({ hidden }) => !hidden) ?? filled[0] ?? sheets[0])
      : sheets.find(({ name }) => name === input.sheet);
  if (!chosen) throw new RangeError(`There is no sheet "${input.sheet}". The sheets are ${names}.`);
  if (input.sheet === undefined && sheets.length > 1)
    notes.push(`This is the sheet "${chosen.name}", of ${names}.`);
  if (!input.asTyped) return typeSheet(chosen, input, notes);
  const shown = await isolated("readSheets", [bytes, false, true], signal);
  return typeSheet(withShownCells(chosen, shown[sheets.indexOf(chosen)], input.asTyped), input, notes);
}
