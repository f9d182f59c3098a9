import { isolated } from "../process/isolated";
import { distinct } from "./header";
import type { Table } from "./read-table-tool";
import { tableOfColumns } from "./rows";

/** The table in a Parquet file. The file states its types, so none is guessed. */
export async function fromParquet(bytes: Uint8Array, notes: string[], signal?: AbortSignal): Promise<Table> {
  const file = await isolated("readParquet", [bytes], signal);
  notes.push(...file.notes);
  return tableOfColumns(
    distinct(file.columns.map(({ name }) => name)),
    file.columns.map(({ values }) => values),
  );
}
