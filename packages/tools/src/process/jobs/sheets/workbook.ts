import { MAX_UNPACKED_BYTES } from "../../../formats/unpack";
import { readBinary } from "./binary";
import { budget, MAX_CELLS, MAX_CHARACTERS, Refusal } from "./limits";
import { joinMergedHeader } from "./merged-header";
import { fillMerges } from "./merges";
import { readOds } from "./ods";
import { columnName, eachCell, type Sheet, someOf, type Value } from "./sheet";
import { type Parts, readXlsx } from "./xlsx";

/** A sheet as rows of one width, each at the index that it has in the sheet. One with no values has no rows. */
export interface SheetGrid {
  name: string;
  hidden: boolean;
  grid: (Value | null)[][];
  notes: string[];
}

const PASSWORD = "This workbook is protected by a password. Save a copy without one.";
/** Parts that hold no cells, and can be most of a file. */
const UNUSED_PART = /^(xl\/(media|embeddings|pivotCache)\/|xl\/calcChain|Pictures\/|Thumbnails\/)/;

async function readZipped(bytes: Uint8Array, asShown: boolean): Promise<Sheet[]> {
  const { unzipSync } = await import("fflate");
  const countBytes = budget(MAX_UNPACKED_BYTES, "bytes when unpacked");
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (UNUSED_PART.test(name)) return false;
      countBytes(originalSize);
      return true;
    },
  });
  const parts: Parts = new Map(
    Object.entries(files).map(([name, part]) => [name.replaceAll("\\", "/").toLowerCase(), part]),
  );
  const manifest = parts.get("meta-inf/manifest.xml");
  if (manifest && Buffer.from(manifest).includes("encryption-data")) throw new Refusal(PASSWORD);
  if (parts.has("xl/workbook.bin")) return readBinary(bytes, false, asShown);
  const content = parts.get("content.xml");
  if (!content) return readXlsx(parts, asShown);
  const type = new TextDecoder().decode(parts.get("mimetype"));
  if (type && !type.includes("spreadsheet")) throw new Error("it is another kind of document");
  return readOds(content, asShown);
}

async function parse(bytes: Uint8Array, asShown: boolean): Promise<Sheet[]> {
  try {
    // SheetJS would read such a file as text.
    if (bytes[0] === 0xd0 && Buffer.from(bytes.subarray(4, 8)).toString("hex") !== "a1b11ae1")
      throw new Error("its start is damaged");
    const isZip = bytes[0] === 0x50;
    const sheets = await (isZip ? readZipped(bytes, asShown) : readBinary(bytes, true, asShown));
    if (sheets.length === 0) throw new Error("it has no sheets");
    return sheets;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    if (/password|encrypt/i.test(cause)) throw new Refusal(PASSWORD);
    throw new Error(`This is not an xlsx, xls, xlsb or ods workbook that can be read: ${cause}`);
  }
}

function usedColumns({ rows }: Sheet): number[] {
  const used = new Set<number>();
  for (const row of rows) if (row) eachCell(row, (_, column) => used.add(column));
  return [...used].sort((a, b) => a - b);
}

function cellNotes({ rows, hiddenRows, hiddenColumns, errors, unsaved }: Sheet, columns: number[]): string[] {
  const rowNumbers = [...hiddenRows].filter((row) => rows[row]).map((row) => row + 1);
  const columnNames = columns.filter((column) => hiddenColumns.has(column)).map(columnName);
  const notes: string[] = [];
  if (unsaved.length > 0)
    notes.push(
      `Formulas with no saved value are null: ${someOf(unsaved)}. To get their values, recalculate and save the file in a spreadsheet program.`,
    );
  if (errors.length > 0) notes.push(`Cells that show an error are null: ${someOf(errors)}.`);
  if (rowNumbers.length > 0)
    notes.push(`Rows that the sheet hides or filters out are included: ${someOf(rowNumbers)}.`);
  if (columnNames.length > 0)
    notes.push(`Columns that the sheet hides are included: ${someOf(columnNames)}.`);
  return notes;
}

/**
 * Every sheet of a workbook. `findsHeader` is false if the caller has been told where the header is. With `asShown`,
 * numbers and dates are the text that the sheet shows.
 */
export async function readSheets(
  bytes: Uint8Array,
  findsHeader: boolean,
  asShown = false,
): Promise<SheetGrid[]> {
  const countCells = budget(MAX_CELLS, "cells");
  const countRows = budget(MAX_CELLS, "rows");
  const countCharacters = budget(MAX_CHARACTERS, "characters");
  return (await parse(bytes, asShown)).map((sheet) => {
    countRows(sheet.rows.length);
    const used = usedColumns(sheet);
    countCells(used.length * sheet.rows.filter(Boolean).length);
    const notes = cellNotes(sheet, used);
    if (findsHeader) joinMergedHeader(sheet, notes);
    fillMerges(sheet, notes);
    const blank: Value[] = [];
    const grid = Array.from(sheet.rows, (row) => {
      if (!row) return blank;
      for (const column of used) if (typeof row[column] === "string") countCharacters(row[column].length);
      return used.map((column) => row[column] ?? null);
    });
    return { name: sheet.name, hidden: sheet.hidden, grid, notes };
  });
}
