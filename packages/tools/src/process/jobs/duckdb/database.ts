// Unlike the other jobs, these share a database for as long as their process lasts.
import type { DuckDBConnection, DuckDBInstance } from "@duckdb/node-api";
import { requirePeer } from "../require-peer";
import { fill, quoted } from "./fill";
import type { Column, Select, Selected } from "./protocol";
import { collect } from "./results";
import { tablesIn } from "./statement";

type DuckDb = typeof import("@duckdb/node-api");

let database: { duckdb: DuckDb; instance: DuckDBInstance } | undefined;

async function connected<T>(work: (connection: DuckDBConnection, duckdb: DuckDb) => Promise<T>): Promise<T> {
  if (!database) throw new Error("The database is not open.");
  const connection = await database.instance.connect();
  try {
    return await work(connection, database.duckdb);
  } finally {
    connection.closeSync();
  }
}

/** Opens a database in memory that can reach nothing outside itself. */
export async function openDuckDb(maxMemoryMb: number): Promise<void> {
  // To import it, Node would first scan its 180 CommonJS files for their exports, which triples the time.
  const duckdb: DuckDb = requirePeer("@duckdb/node-api");
  const instance = await duckdb.DuckDBInstance.create(":memory:", {
    memory_limit: `${Math.ceil(maxMemoryMb / 2)}MiB`,
    temp_directory: "",
    autoinstall_known_extensions: "false",
    autoload_known_extensions: "false",
    allow_community_extensions: "false",
  });
  database = { duckdb, instance };
  await connected((connection) =>
    connection.run(
      "set global TimeZone = 'UTC'; set enable_external_access = false; set lock_configuration = true",
    ),
  );
  // DuckDB's own limit does not count single values, such as a huge list.
  setInterval(() => {
    if (process.memoryUsage.rss() > maxMemoryMb * 2 ** 20) process.kill(process.pid, "SIGKILL");
  }, 25);
}

/** Checks a query, and gives the tables that it needs. */
export function inspectQuery(sql: string, passed: string[]): Promise<string[]> {
  return connected((connection) => tablesIn(connection, sql, passed));
}

/** Keeps the rows of a file for later queries. */
export function loadFile(id: string, columns: Column[]): Promise<void> {
  return connected((connection, duckdb) => fill(duckdb, connection, "memory", id, columns));
}

/** Frees the rows of a file. */
export async function dropFile(id: string): Promise<void> {
  await connected((connection) => connection.run(`drop table if exists ${quoted(id)}`));
}

/** Runs a query that `inspectQuery` has passed, on a connection of its own. */
export function runQuery({ sql, files, tables, maxRows }: Select): Promise<Selected> {
  return connected(async (connection, duckdb) => {
    for (const [name, id] of files)
      await connection.run(`create temp view ${quoted(name)} as from memory.${quoted(id)}`);
    for (const [name, columns] of tables) await fill(duckdb, connection, "temp", name, columns);
    await connection.run("begin transaction read only");
    // The limit lets DuckDB stop early, and query() takes a comment or a semicolon at the end.
    const select = `from query($1) limit ${maxRows + 1}`;
    return collect(duckdb, await connection.run(select, [sql]), maxRows);
  });
}
