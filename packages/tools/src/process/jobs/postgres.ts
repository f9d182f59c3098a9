import { cellOf, type Query, type Rows } from "./query";

const INT8 = 20;
const NUMERIC = 1700;
const DATE = 1082;
const TIMESTAMP = 1114;

export async function queryPostgres(
  connectionString: string,
  { sql, params, readOnly, rowLimit, timeoutMs }: Query,
): Promise<Rows> {
  const { default: pg } = await import("pg");
  pg.types.setTypeParser(INT8, BigInt);
  pg.types.setTypeParser(NUMERIC, (text) => (/^-?\d{16}/.test(text) ? text : Number(text)));
  // These have no time zone, and as a Date they would be given this machine's.
  for (const type of [DATE, TIMESTAMP]) pg.types.setTypeParser(type, String);
  const client = new pg.Client({ connectionString });
  await client.connect();
  // The extended protocol takes one statement, so no COMMIT can slip in ahead of a write.
  const run = (text: string, values: unknown[] = []): Promise<import("pg").QueryArrayResult> =>
    client.query({ text, values, rowMode: "array", queryMode: "extended" } as import("pg").QueryArrayConfig);
  try {
    // After its first query, a transaction cannot be made writable.
    await client.query(
      `BEGIN ${readOnly ? "READ ONLY" : ""}; SET LOCAL statement_timeout = ${Math.ceil(timeoutMs)}; SELECT 1`,
    );
    // A cursor stops at the limit of rows. It also takes nothing but a query, which keeps out COPY and DO.
    const cursor = readOnly || /^\s*select\b(?!.*\binto\b)/is.test(sql);
    if (readOnly && /^\s*(insert|update|delete|create|drop|alter|truncate)\b/i.test(sql))
      throw new Error("The database is read-only.");
    let result = await run(cursor ? `DECLARE found NO SCROLL CURSOR FOR ${sql}` : sql, params);
    if (cursor) result = await run(`FETCH ${rowLimit} FROM found`);
    if (!readOnly) await run("COMMIT");
    const rows = result.rows.slice(0, rowLimit).map((row) => row.map(cellOf));
    return {
      columns: result.fields.map((field) => field.name),
      rows,
      changes: result.fields.length > 0 ? undefined : (result.rowCount ?? 0),
    };
  } finally {
    await client.end();
  }
}

/** Gives one row of text for each table and view that the role can read. */
export const POSTGRES_SCHEMA = `
  SELECT c.oid::regclass || ' (' || concat_ws(', ',
    (SELECT string_agg(quote_ident(attname) || ' ' || format_type(atttypid, atttypmod), ', ' ORDER BY attnum)
       FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped),
    (SELECT string_agg(pg_get_constraintdef(oid), ', ') FROM pg_constraint WHERE conrelid = c.oid AND contype IN ('p', 'f'))) || ')'
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'v', 'm', 'p') AND NOT c.relispartition AND n.nspname !~ '^(pg_|information_schema)' AND has_table_privilege(c.oid, 'SELECT')
  ORDER BY 1`;
