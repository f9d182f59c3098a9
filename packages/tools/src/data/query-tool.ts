import { readdir } from "node:fs/promises";
import { isPlainObject, requireCount, unlessAborted } from "@smolact/base";
import { cap, type Inputs, PreparedTool, showCaller, warnCaller } from "@smolact/core";
import { BaseTool, type Call } from "../base-tool";
import { Root, type RootOptions } from "../files/root";
import type { Select } from "../process/jobs/duckdb/protocol";
import { listOf, objectOf, STRING } from "../schemas";
import { distinct, TOTAL_NOTE } from "../tables/header";
import { ReadTableTool, type Table } from "../tables/read-table-tool";
import { unheardNotes } from "../tables/unheard-notes";
import { Database } from "./database";
import { LoadedFiles, type Reading, readSource, type Source } from "./loaded-files";
import { columnsOf, tableOf } from "./table-columns";

/** Options of `QueryTool`. */
export interface QueryToolOptions extends RootOptions {
  /** The most rows of a result. Default 10,000. */
  maxRows?: number;
  /** The most memory of DuckDB's process. Default 2,048. */
  maxMemoryMb?: number;
}

interface Input {
  sql: string;
  tables?: Record<string, unknown>;
}

interface Result extends Table {
  truncated: boolean;
}

const IDLE_MS = 300_000;
const TABLE_FILE = /\.(csv|tsv|json|jsonl|ndjson|xls[xmb]?|ods|parquet)$/i;

/** Code that takes only the rows would never see the notes. Those that make a sum wrong also hold back an answer. */
function tellModel(signal: AbortSignal, notes: string[], cut?: string): void {
  const unheard = unheardNotes(signal, notes);
  const warnings = unheard.filter((note) => note.endsWith(TOTAL_NOTE));
  showCaller(
    signal,
    unheard.filter((note) => !warnings.includes(note)),
  );
  if (cut) warnings.push(cut);
  if (warnings.length > 0) warnCaller(signal, warnings.join("\n"));
}

/** `query`: DuckDB's SQL over the files under `root` and rows from code. Needs the package `@duckdb/node-api`. */
export class QueryTool extends BaseTool<Input, Result> {
  readonly description: string;
  readonly inputs: Inputs = {
    sql: { type: "string" },
    tables: {
      type: "object",
      required: false,
      description: "More tables by name: a list of rows, or read_table's input, such as { path, sheet }.",
    },
  };
  override readonly output = objectOf({
    columns: listOf(STRING),
    rows: listOf({ type: "object" }),
    truncated: { type: "boolean" },
    "notes?": listOf(STRING),
  });
  readonly #root: Root;
  readonly #reader: ReadTableTool;
  readonly #maxRows: number;
  readonly #maxMemoryMb: number;
  #files?: LoadedFiles;
  #queue: Promise<unknown> = Promise.resolve();
  #idle?: NodeJS.Timeout;

  constructor(options: QueryToolOptions) {
    super("query", options ?? {}, 120_000);
    this.#root = new Root(options);
    this.#reader = new ReadTableTool(options);
    requireCount("maxRows", options.maxRows);
    requireCount("maxMemoryMb", options.maxMemoryMb);
    this.#maxRows = options.maxRows ?? 10_000;
    this.#maxMemoryMb = options.maxMemoryMb ?? 2048;
    this.description = `Runs one DuckDB SELECT over CSV, JSON, Excel, ods and Parquet files, named in quotes: select region, sum(amount) as total from 'sales.csv' group by 1. "summarize from 'sales.csv'" shows the columns. Gives up to ${this.#maxRows} rows, with dates as ISO text. Heed the notes.`;
  }

  async execute(input: Input, { signal: given }: Call = {}): Promise<Result> {
    const limit = new AbortController();
    const timeOut = (): void =>
      limit.abort(new Error(`${this.name} took longer than its limit of ${this.timeoutMs} ms.`));
    const timer =
      this.timeoutMs > 0 && this.timeoutMs < 2 ** 31 ? setTimeout(timeOut, this.timeoutMs) : undefined;
    const signal = given ? AbortSignal.any([given, limit.signal]) : limit.signal;
    // Queries take turns, so that ending the process for one harms no other.
    const turn = this.#queue.then(() => this.#takeTurn(input, signal));
    this.#queue = turn.catch(() => {});
    const { notes, ...result } = await unlessAborted(turn, signal).finally(() => clearTimeout(timer));
    const cut = result.truncated
      ? `The result was cut after ${result.rows.length} rows. Aggregate in SQL, or page with order by, limit and offset.`
      : undefined;
    if (given) tellModel(given, notes, cut);
    if (cut) notes.push(cut);
    return notes.length > 0 ? { ...result, notes } : result;
  }

  /** Ends DuckDB's process now, and not after five idle minutes. A later query starts another. */
  close(): void {
    clearTimeout(this.#idle);
    this.#files?.database.close();
  }

  async #takeTurn(input: Input, signal: AbortSignal): Promise<Required<Result>> {
    signal.throwIfAborted();
    clearTimeout(this.#idle);
    try {
      if (this.#files?.database.isOpen) return await this.#query(this.#files, input, signal);
      const opening = Database.open(this.#maxMemoryMb, signal);
      const begun = this.#readAhead(input.sql, signal);
      this.#files = new LoadedFiles(await opening, this.#root, (this.#maxMemoryMb * 2 ** 20) / 8);
      return await this.#query(this.#files, input, signal, begun);
    } finally {
      this.#idle = setTimeout(() => this.close(), IDLE_MS).unref();
    }
  }

  /** DuckDB takes as long to start as a large file takes to read, so the likely first file is read meanwhile. */
  #readAhead(sql: string, signal: AbortSignal): Map<string, Promise<Reading>> {
    const path = /\bfrom\s+'([^']+)'/i.exec(sql)?.[1];
    if (!path) return new Map();
    const reading = readSource(this.#root, { path }, signal);
    reading.catch(() => {});
    return new Map([[JSON.stringify({ path }), reading]]);
  }

  async #query(
    files: LoadedFiles,
    { sql, tables = {} }: Input,
    signal: AbortSignal,
    begun?: Map<string, Promise<Reading>>,
  ): Promise<Required<Result>> {
    const select: Select = { sql, files: [], tables: [], maxRows: this.#maxRows };
    const sources = new Map<string, Source>();
    const notes: string[] = [];
    const known: string[] = [];
    function learn(name: string, columns: string[], itsNotes: string[]): void {
      known.push(
        `The columns of ${name} are ${cap(columns.map((each) => JSON.stringify(each)).join(", "), 3000)}.`,
      );
      notes.push(...itsNotes.map((note) => `${name}: ${note}`));
    }

    for (const name of await files.database.do("inspectQuery", [sql, Object.keys(tables)], signal)) {
      const key = Object.keys(tables).find((each) => each.toLowerCase() === name.toLowerCase());
      if (key === undefined) sources.set(name, { path: name });
      else if (isPlainObject(tables[key]) && "path" in tables[key])
        sources.set(key, (await (await PreparedTool.of(this.#reader)).validate(tables[key])) as Source);
      else if (!select.tables.some(([taken]) => taken === key)) {
        const itsNotes: string[] = [];
        const columns = columnsOf(tableOf(tables[key], `tables.${key}`), itsNotes);
        if (columns.length === 0)
          throw new Error(`tables.${key} is empty, so its columns are unknown. Pass { columns, rows }.`);
        select.tables.push([key, columns]);
        learn(
          key,
          columns.map((column) => column.name),
          itsNotes,
        );
      }
    }

    await files.prune([...sources.values()], signal);
    for (const [name, source] of sources) {
      const file = await files
        .get(source, signal, begun?.get(JSON.stringify(source)))
        .catch((error) => this.#explainMissing(error, Object.keys(tables)));
      select.files.push([name, file.id]);
      learn(name, file.columns, file.notes);
    }

    const found = await files.database.do("runQuery", [select], signal).catch((error: Error) => {
      if (signal.aborted || error instanceof RangeError) throw error;
      const isOfNames = error.message.startsWith("Binder Error");
      // The excerpt is of the statement that wraps the query.
      const message = error.message.replace(/\s*LINE \d+:[\s\S]*/, "");
      throw new Error([cap(message, 2000), ...(isOfNames ? known : []), ...notes].join("\n"));
    });
    const columns = distinct(found.columns);
    const rows = found.rows.map((row) =>
      Object.fromEntries(columns.map((name, index) => [name, row[index]])),
    );
    return { columns, rows, truncated: found.truncated, notes };
  }

  async #explainMissing(error: NodeJS.ErrnoException, passed: string[]): Promise<never> {
    if (error.code !== "ENOENT") throw error;
    const files = (await readdir(this.#root.path)).filter((name) => TABLE_FILE.test(name));
    const names = [...passed, ...files.map((name) => `'${name}'`)];
    throw new Error(`${error.message} The tables are: ${cap(names.join(", "), 2000) || "none"}.`);
  }
}
