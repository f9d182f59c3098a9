// Excel's binary formats, xls and xlsb, by way of SheetJS.
import type { CellObject, WorkSheet } from "@e965/xlsx";
import { builtInFormat, type Display, numberReader } from "./number-formats";
import { address, eachCell, emptySheet, type Sheet, setCell, type Value } from "./sheet";

/** The errors by the codes that Excel's binary formats give them. */
const ERRORS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

/** A cell of an xls file also has its style's record. */
type Cell = CellObject & { XF?: { numFmtId?: number } };

function hiddenOf(lines: { hidden?: boolean }[] = []): Set<number> {
  return new Set(lines.flatMap((line, index) => (line?.hidden ? [index] : [])));
}

function fill(sheet: Sheet, source: WorkSheet, display: Display): void {
  const readers = new Map<string, (value: number) => Value>();
  function readNumber({ v, z, XF }: Cell): Value {
    const format = String(z ?? builtInFormat(XF?.numFmtId ?? 0));
    const read = readers.get(format) ?? numberReader(format, display);
    readers.set(format, read);
    return read(v as number);
  }

  const emptyFormulas: string[] = [];
  let hasResults = false;
  (source["!data"] as Cell[][] | undefined)?.forEach((cells, row) => {
    eachCell(cells, (cell, column) => {
      if (cell.f && cell.v === "") emptyFormulas.push(address(row, column));
      else if (cell.f) hasResults = true;
      if (cell.t === "e" || Number.isNaN(cell.v)) {
        const error = ERRORS[cell.v as number] ?? "an error";
        sheet.errors.push(`${address(row, column)} (${error})`);
      } else if (cell.t === "n") setCell(sheet, row, column, readNumber(cell));
      else if (cell.t !== "z" && cell.v !== undefined) setCell(sheet, row, column, cell.v as Value);
    });
  });
  // Libraries that write xls save empty text for every formula.
  if (!hasResults) sheet.unsaved = sheet.unsaved.concat(emptyFormulas);
  sheet.merges = (source["!merges"] ?? []).map(({ s, e }) => ({
    top: s.r,
    left: s.c,
    bottom: e.r,
    right: e.c,
  }));
  sheet.hiddenRows = hiddenOf(source["!rows"]);
  sheet.hiddenColumns = hiddenOf(source["!cols"]);
}

/** The sheets of an xls or xlsb workbook. */
export async function readBinary(bytes: Uint8Array, isXls: boolean, asShown: boolean): Promise<Sheet[]> {
  const xlsx = await import("@e965/xlsx");
  // Before Excel 97, text was saved in the machine's code page.
  if (isXls) xlsx.set_cptable(await import("@e965/xlsx/dist/cpexcel.full.mjs"));
  const book = xlsx.read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), {
    type: "buffer",
    dense: true,
    cellFormula: isXls,
    cellText: false,
    // It brings the number formats, and which rows and columns are hidden.
    cellStyles: true,
  });
  const display: Display = {
    system: book.Workbook?.WBProps?.date1904 ? 1904 : 1900,
    show: xlsx.SSF.format,
    asShown,
  };
  return book.SheetNames.map((name, index) => {
    const source = book.Sheets[name];
    // SheetJS leaves out a sheet that it fails on, and says nothing.
    if (!source) throw new Error(`the sheet "${name}" is damaged`);
    const sheet = emptySheet(name, Boolean(book.Workbook?.Sheets?.[index]?.Hidden));
    if (source["!type"] !== "chart") fill(sheet, source, display);
    return sheet;
  });
}
