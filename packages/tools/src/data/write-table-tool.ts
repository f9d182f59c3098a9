import { extname } from "node:path";
import type { Inputs } from "@smolact/core";
import { BaseTool, type BaseToolOptions, type Call } from "../base-tool";
import { OutFolder } from "../files/out-folder";
import { listOf, NUMBER, objectOf, STRING } from "../schemas";
import type { Table } from "../tables/read-table-tool";
import { tableOf } from "./table-columns";
import { asDelimited, asJson, asWorkbook } from "./table-formats";

/** Options of `WriteTableTool`. */
export interface WriteTableToolOptions extends BaseToolOptions {
  /** The folder that files are written to, and that no path or link leaves. It is made if it is missing. */
  out: string;
  /** The largest file. Default 100,000,000. */
  maxBytes?: number;
}

interface Input {
  path: string;
  rows?: unknown[];
  sheets?: Record<string, unknown>;
}

interface Written {
  path: string;
  bytes: number;
  notes?: string[];
}

async function encode(
  { path, rows, sheets }: Input,
  notes: Set<string>,
  signal?: AbortSignal,
): Promise<string | Uint8Array> {
  const format = extname(path).toLowerCase();
  const named = Object.entries(sheets ?? {}).map(([name, each]): [string, Table] => [
    name,
    tableOf(each, `sheets.${name}`),
  ]);
  if (Boolean(rows) === named.length > 0) throw new TypeError("Give either rows or sheets.");
  if (!rows && format !== ".xlsx") throw new TypeError("Only an .xlsx file has sheets. Give rows.");
  if (!rows) return asWorkbook(named, notes, signal);

  const table = tableOf(rows, "rows");
  const lines = (): string[] => table.rows.map((row) => asJson(row, notes));
  switch (format) {
    case ".xlsx":
      return asWorkbook([["Sheet1", table]], notes, signal);
    case ".csv":
      return asDelimited(table, ",", notes);
    case ".tsv":
      return asDelimited(table, "\t", notes);
    case ".json":
      return `[\n${lines().join(",\n")}\n]\n`;
    case ".jsonl":
      return `${lines().join("\n")}\n`;
    default:
      throw new TypeError(`${path} must end in .csv, .tsv, .json, .jsonl or .xlsx.`);
  }
}

/** `write_table`: saves rows under `out` as CSV, TSV, JSON, JSON Lines or an xlsx workbook. */
export class WriteTableTool extends BaseTool<Input, Written> {
  readonly description =
    "Saves rows as a .csv, .tsv, .json, .jsonl or .xlsx file, replacing one of that name. In xlsx, ISO dates become real dates.";
  readonly inputs: Inputs = {
    path: { type: "string" },
    rows: { type: "array", required: false, description: "An object for each row." },
    sheets: {
      type: "object",
      required: false,
      description: "For xlsx, in place of rows: { sheetName: rows }.",
    },
  };
  override readonly output = objectOf({ path: STRING, bytes: NUMBER, "notes?": listOf(STRING) });
  readonly #out: OutFolder;

  constructor(options: WriteTableToolOptions) {
    super("write_table", options ?? {}, 120_000);
    this.#out = new OutFolder(options?.out, options?.maxBytes);
  }

  async execute(input: Input, { signal }: Call = {}): Promise<Written> {
    const notes = new Set<string>();
    const bytes = await this.#out.write(input.path, await encode(input, notes, signal), signal);
    return { path: input.path, bytes, ...(notes.size > 0 && { notes: [...notes] }) };
  }
}
