import type { Table } from "./read-table-tool";

/** The table that has these values in each of its columns. */
export function tableOfColumns(columns: string[], values: unknown[][]): Table {
  // Rows are copies of one blank, so they share a shape, and a column named __proto__ is a column like any other.
  const blank = Object.fromEntries(columns.map((name) => [name, null]));
  const rows = (values[0] ?? []).map((_, at) => {
    const row: Record<string, unknown> = { ...blank };
    for (let index = 0; index < columns.length; index++) row[columns[index] as string] = values[index]?.[at];
    return row;
  });
  return { columns, rows };
}
