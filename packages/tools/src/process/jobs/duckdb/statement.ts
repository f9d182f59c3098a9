import type { DuckDBConnection } from "@duckdb/node-api";

/** The other table functions read files, run SQL from text, or change the database, as `enable_logging` does. */
const TABLE_FUNCTIONS = ["range", "generate_series", "unnest", "json_each", "json_tree", "repeat"];
const ONE_SELECT = "Only one SELECT can be run. WITH, DESCRIBE and SUMMARIZE count as one.";

/** The parts of DuckDB's syntax tree that matter here. */
interface SyntaxNode {
  type?: unknown;
  catalog_name?: string;
  schema_name?: string;
  table_name?: string;
  function?: { function_name?: string };
  cte_map?: { map: { key: string }[] };
}

function* nodesIn(value: unknown): Generator<SyntaxNode> {
  if (typeof value !== "object" || value === null) return;
  yield value;
  for (const child of Object.values(value)) yield* nodesIn(child);
}

async function parse(connection: DuckDBConnection, sql: string): Promise<unknown> {
  const reader = await connection.runAndReadAll("select json_serialize_sql($1::varchar)", [sql]);
  const tree = JSON.parse(String(reader.value(0, 0)));
  if (tree.error_type === "parser") throw new SyntaxError(`The SQL is not valid: ${tree.error_message}`);
  if (tree.statements?.length === 1) return tree.statements;
  const hint = /\bpivot\b/i.test(sql) ? " PIVOT needs its values listed: ON year IN (2023, 2024)." : "";
  throw new Error(ONE_SELECT + hint);
}

/** The tables that SQL names, as DuckDB's own parser sees them. Throws for all but one query that only reads. */
export async function tablesIn(
  connection: DuckDBConnection,
  sql: string,
  passed: string[],
): Promise<string[]> {
  const names = new Set<string>();
  const defined = new Set<string>();
  for (const node of nodesIn(await parse(connection, sql))) {
    for (const { key } of node.cte_map?.map ?? []) defined.add(key.toLowerCase());
    const called = node.function?.function_name ?? "";
    if (node.type === "TABLE_FUNCTION" && !TABLE_FUNCTIONS.includes(called.toLowerCase()))
      throw new Error(`${called}() cannot be used. Name a file by itself: from 'sales.csv'.`);
    if (node.type === "SHOW_REF" && node.table_name)
      throw new Error("There are no tables to show. Describe a file: describe from 'sales.csv'.");
    if (node.type !== "BASE_TABLE") continue;
    const name = [node.catalog_name, node.schema_name, node.table_name].filter(Boolean).join(".");
    if (name !== node.table_name)
      throw new Error(`There is no table ${name}. The name of a file goes in quotes: from '${name}'.`);
    names.add(name);
  }
  // WITH may build on a passed table under the same name.
  for (const name of passed) defined.delete(name.toLowerCase());
  return [...names].filter((name) => !defined.has(name.toLowerCase()));
}
