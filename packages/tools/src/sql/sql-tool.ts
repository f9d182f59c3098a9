import { missingPeer, requireCount } from "@smolact/base";
import { cap, type Inputs } from "@smolact/core";
import { BaseTool, type BaseToolOptions, type Call } from "../base-tool";
import { isolated } from "../process/isolated";
import { POSTGRES_SCHEMA } from "../process/jobs/postgres";
import type { Rows } from "../process/jobs/query";
import { SQLITE_SCHEMA } from "../process/jobs/sqlite";
import { listOf, NUMBER, objectOf, STRING } from "../schemas";
import { distinct } from "../tables/header";

/** Options of `SqlTool`. Give `sqlite` or `postgres`. */
export interface SqlToolOptions extends BaseToolOptions {
  /** The path of a database file. Needs the package `better-sqlite3`. */
  sqlite?: string;
  /** A connection URL. Needs the package `pg`. */
  postgres?: string;
  /** Default true. The database itself enforces it. */
  readOnly?: boolean;
  /** Default 1,000. */
  maxRows?: number;
}

interface Result {
  columns: string[];
  rows: Record<string, unknown>[];
  truncated: boolean;
  changes?: number;
}

const MAX_SCHEMA = 12_000;

function query(
  options: SqlToolOptions,
  sql: string,
  params: unknown[],
  rowLimit: number,
  signal?: AbortSignal,
): Promise<Rows> {
  const { sqlite, postgres = "", readOnly = true, timeoutMs = 30_000 } = options;
  const settings = { sql, params, readOnly, rowLimit, timeoutMs };
  const limited = signal ?? AbortSignal.timeout(timeoutMs);
  const [job, driver] = sqlite
    ? (["querySqlite", "better-sqlite3"] as const)
    : (["queryPostgres", "pg"] as const);
  return isolated(job, [sqlite ?? postgres, settings], limited).catch(missingPeer("SqlTool", driver));
}

/** `sql`: one statement a call, on SQLite or PostgreSQL. Make it with `await SqlTool.open(…)`, which reads the schema. */
export class SqlTool extends BaseTool<{ query: string; params?: unknown[] }, Result> {
  readonly description: string;
  readonly inputs: Inputs = { query: { type: "string" }, params: { type: "array", required: false } };
  override readonly output = objectOf({
    columns: listOf(STRING),
    rows: listOf({ type: "object" }),
    truncated: { type: "boolean" },
    "changes?": NUMBER,
  });
  override readonly idempotent: boolean;
  readonly #options: SqlToolOptions & { maxRows: number };

  private constructor(options: SqlToolOptions, schema: string) {
    super("sql", options);
    if (schema === undefined) throw new TypeError("Make a SqlTool with: await SqlTool.open({ … }).");
    const { sqlite, readOnly = true, maxRows = 1000 } = options;
    this.#options = { ...options, maxRows };
    this.idempotent = readOnly;
    const dialect = sqlite ? "SQLite statement, with ? for" : "PostgreSQL statement, with $1, $2 for";
    this.description = `Runs one ${dialect} params, and gives up to ${maxRows} rows. ${readOnly ? "Read-only. " : ""}The schema: ${cap(schema, MAX_SCHEMA)}`;
  }

  static async open(options: SqlToolOptions): Promise<SqlTool> {
    if (!options?.sqlite === !options?.postgres)
      throw new TypeError("SqlTool needs either sqlite (a path) or postgres (a URL).");
    requireCount("maxRows", options.maxRows);
    const { rows } = await query(
      { ...options, readOnly: true, timeoutMs: 30_000 },
      options.sqlite ? SQLITE_SCHEMA : POSTGRES_SCHEMA,
      [],
      5000,
    ).catch((error) => {
      throw new Error(
        `Could not open the database${options.sqlite ? ` ${options.sqlite}` : ""}: ${error.message}`,
      );
    });
    // A description is shown on one line, where a comment would swallow the rest.
    return new SqlTool(
      options,
      rows
        .map(([table]) =>
          String(table)
            .replace(/--(.*)/g, "($1)")
            .replace(/\s+/g, " "),
        )
        .join("; "),
    );
  }

  async execute(
    { query: sql, params = [] }: { query: string; params?: unknown[] },
    { signal }: Call = {},
  ): Promise<Result> {
    const { maxRows } = this.#options;
    const found = await query(this.#options, sql, params, maxRows + 1, signal);
    const columns = distinct(found.columns);
    const rows = found.rows
      .slice(0, maxRows)
      .map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index]])));
    return {
      columns,
      rows,
      truncated: found.rows.length > maxRows,
      ...(found.changes !== undefined && { changes: found.changes }),
    };
  }
}
