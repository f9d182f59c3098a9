import { cellOf, type Query, type Rows } from "./query";

export async function querySqlite(path: string, { sql, params, readOnly, rowLimit }: Query): Promise<Rows> {
  const { default: Database } = await import("better-sqlite3");
  const database = new Database(path, { readonly: readOnly, fileMustExist: true }).defaultSafeIntegers();
  try {
    // VACUUM INTO writes another file even from a read-only connection, but not from inside a transaction.
    database.exec("BEGIN");
    const statement = database.prepare(sql);
    const values = params.map((value) =>
      typeof value === "boolean" || Number.isInteger(value) ? BigInt(value as number) : value,
    );
    if (!statement.reader) {
      // ATTACH would open another file. It and the statements on transactions are those that neither read nor write.
      if (statement.readonly)
        throw new Error("Only a statement that reads or writes this database can be run.");
      const { changes } = statement.run(values);
      database.exec("COMMIT");
      return { columns: [], rows: [], changes };
    }
    const rows: unknown[][] = [];
    for (const row of statement.raw().iterate(values))
      if (rows.push((row as unknown[]).map(cellOf)) >= rowLimit) break;
    database.exec("COMMIT");
    return { columns: statement.columns().map((column) => column.name), rows };
  } finally {
    database.close();
  }
}

/** Gives one row of text for each table and view. */
export const SQLITE_SCHEMA =
  "SELECT sql FROM sqlite_master WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite\\_%' ESCAPE '\\' ORDER BY name";
