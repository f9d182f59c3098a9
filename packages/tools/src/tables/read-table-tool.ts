import { isPlainObject } from "@smolact/base";
import { type Inputs, showCaller } from "@smolact/core";
import { BaseTool, type Call } from "../base-tool";
import { readText, withoutFence } from "../files/read-text";
import { Root, type RootOptions } from "../files/root";
import { openPath } from "../formats/inside";
import { type OpenFile, openFile } from "../formats/open-file";
import { tableFile } from "../formats/table-files";
import { Budget } from "../formats/unpack";
import { listOf, objectOf, STRING } from "../schemas";
import { type Hints, typeColumns } from "./columns";
import { readDelimited, type SplitOptions } from "./delimited";
import { findTable, type HeaderOptions } from "./header";
import { chooseHtmlTable, isHtml } from "./html";
import { type JsonOptions, jsonRows } from "./json-rows";
import { MAX_CELLS } from "./limits";
import { fromParquet } from "./parquet";
import { tableOfColumns } from "./rows";
import { unheardNotes } from "./unheard-notes";
import { fromWorkbook } from "./workbook";

interface Input extends Hints, HeaderOptions, SplitOptions, JsonOptions {
  path: string;
  sheet?: string;
  encoding?: string;
}

/** A table. `notes` is there only if something was skipped, guessed or left as text. */
export interface Table {
  columns: string[];
  rows: Record<string, unknown>[];
  notes?: string[];
}

function fromGrid(grid: unknown[][], input: Input, notes: string[]): Table {
  const { columns, cells } = findTable(grid, input, notes);
  return tableOfColumns(columns, typeColumns(columns, cells, input, notes));
}

function hasKeys(row: object, names: string[]): boolean {
  let count = 0;
  for (const name in row) if (name !== names[count++]) return false;
  return count === names.length;
}

function fromJson(text: string, input: Input, notes: string[]): Table {
  const { items, names } = jsonRows(text, input, notes);
  if (names) return fromGrid([names, ...(items as unknown[][])], { ...input, isPlain: true }, notes);
  if (items.length > 0 && items.every(Array.isArray)) return fromGrid(items, input, notes);
  const rows = items.map((item) => (isPlainObject(item) ? item : { value: item }));
  // In most files all rows have the same keys, and then they are the table as they are.
  const first = Object.keys(rows[0] ?? {});
  if (rows.every((row) => hasKeys(row, first))) return { columns: first, rows };
  const columns = new Set<string>();
  for (const row of rows) for (const name of Object.keys(row)) columns.add(name);
  if (columns.size * rows.length > MAX_CELLS)
    throw new RangeError("The rows have too many different keys to be a table.");
  const blank = Object.fromEntries([...columns].map((name) => [name, null]));
  return {
    columns: [...columns],
    rows: rows.map((row) => (Object.keys(row).length === columns.size ? row : { ...blank, ...row })),
  };
}

async function read(
  { bytes, name, format, budget }: OpenFile,
  input: Input,
  notes: string[],
): Promise<Table> {
  const { signal } = budget;
  if (format === "workbook") return fromWorkbook(bytes, input, notes, signal);
  if (format === "parquet") return fromParquet(bytes, notes, signal);
  if (isHtml(bytes)) {
    const { data, hasHeader } = await chooseHtmlTable(bytes, input, notes, signal);
    return fromGrid(data, { ...input, header: input.header ?? hasHeader }, notes);
  }
  const { text: saved, note } = await readText(bytes, input.encoding);
  const text = withoutFence(saved);
  if (note) notes.push(note);
  if (/^\s*<(!doctype|html|\?xml|table)/i.test(text))
    throw new TypeError("This is HTML or XML, not a table of text. Save it as .xlsx or CSV.");
  const isJson =
    /\.(json|jsonl|ndjson)$/i.test(name) || (!/\.[ct]sv$/i.test(name) && /^\s*(\{\s*"|\[\s*[[{])/.test(text));
  if (isJson) return fromJson(text, input, notes);
  const { grid, separator } = await readDelimited(text, input, notes);
  return fromGrid(grid, { ...input, separator }, notes);
}

/** The table in a file whose format is known. */
export async function tableIn(file: OpenFile, input: Input): Promise<Table> {
  const notes: string[] = [];
  const table = await read(await tableFile(file, input.path, notes), input, notes);
  return notes.length > 0 ? { ...table, notes } : table;
}

/** The table in the bytes of a file. */
export async function readTable(bytes: Buffer, input: Input, signal?: AbortSignal): Promise<Table> {
  return tableIn(await openFile(bytes, input.path, new Budget(signal)), input);
}

/** `read_table`: CSV, TSV, JSON, JSON Lines, workbooks and Parquet under `root`, as people really save them. */
export class ReadTableTool extends BaseTool<Input, Table> {
  readonly description =
    "Reads a CSV, TSV, JSON, JSON Lines, Excel, ods or Parquet file as typed rows. Empty cells are null, and dates are ISO text. Heed the notes. Only path is needed, unless a note asks for more.";
  readonly inputs: Inputs = {
    path: { type: "string" },
    sheet: { type: "string", required: false },
    encoding: { type: "string", required: false },
    separator: { type: "string", minLength: 1, required: false },
    decimal: { type: "string", enum: [".", ","], required: false },
    dateOrder: { type: "string", enum: ["dmy", "mdy"], required: false },
    header: { type: "boolean", required: false },
    textColumns: { type: "array", items: STRING, required: false },
    headerRow: { type: "integer", minimum: 1, required: false },
    rowNames: { type: "boolean", required: false },
    quotes: { type: "boolean", required: false },
    rowsAt: { type: "string", required: false },
    orient: { type: "string", enum: ["columns", "index"], required: false },
  };
  override readonly output = objectOf({
    columns: listOf(STRING),
    rows: listOf({ type: "object" }),
    "notes?": listOf(STRING),
  });
  readonly #root: Root;

  constructor(options: RootOptions) {
    super("read_table", options ?? {}, 120_000);
    this.#root = new Root(options);
  }

  async execute(input: Input, { signal }: Call = {}): Promise<Table> {
    const table = await tableIn(await openPath(this.#root, input.path, signal), input);
    const notes = (table.notes ?? []).map((note) => `${input.path}: ${note}`);
    // Code that takes only the rows would never see the notes.
    if (signal) showCaller(signal, unheardNotes(signal, notes));
    return table;
  }
}
