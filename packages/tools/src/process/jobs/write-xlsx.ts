/** A sheet whose first row is its header. */
export interface SheetCells {
  name: string;
  cells: (string | number | boolean | Date | null)[][];
}

const DAY_MS = 86_400_000;

function styled(value: SheetCells["cells"][number][number]) {
  if (!(value instanceof Date)) return value;
  return { value, type: Date, format: Number(value) % DAY_MS === 0 ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss" };
}

/** Excel shows #### for a date that does not fit its column. */
function widthOf(cells: SheetCells["cells"], column: number): number {
  const lengths = cells
    .slice(0, 200)
    .map((row) => (row[column] instanceof Date ? 19 : String(row[column] ?? "").length));
  return Math.min(Math.max(8, ...lengths) + 2, 60);
}

/** The library leaves out the style "Normal", on which all others are based, and openpyxl warns of that. */
function withDefaultStyle(styles: string): string {
  const base = '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>';
  const named = '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>';
  return styles.replace("<cellXfs", `${base}<cellXfs`).replace("</cellXfs>", `</cellXfs>${named}`);
}

/** The bytes of a workbook. Text is stored as text, so no cell is a formula. */
export async function writeSheets(sheets: SheetCells[]): Promise<Uint8Array> {
  const { default: write } = await import("write-excel-file/node");
  const laidOut = sheets.map(({ name, cells }) => {
    const [header = [], ...body] = cells;
    return {
      sheet: name,
      data: [
        header.map((value) => ({ value: String(value), fontWeight: "bold" as const })),
        ...body.map((row) => row.map(styled)),
      ],
      columns: header.map((_, column) => ({ width: widthOf(cells, column) })),
      stickyRowsCount: 1,
    };
  });
  const defaultStyle = { files: { transform: { "xl/styles.xml": { transform: withDefaultStyle } } } };
  return write(laidOut, { features: [defaultStyle] }).toBuffer();
}
