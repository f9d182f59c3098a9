import { isolated } from "../process/isolated";
import { distinct } from "./header";
import type { Table } from "./read-table-tool";
import { tableOfColumns } from "./rows";

/** Whether bytes start as a Parquet file does, plain or encrypted. Unlike a CSV file's "PAR1,", no text follows. */
export function isParquet(bytes: Buffer): boolean {
  const mark = bytes.toString("latin1", 0, 4);
  if (mark === "PARE") return bytes.toString("latin1", bytes.length - 4) === mark && bytes.includes(0);
  return mark === "PAR1" && (bytes[4] === 0x15 || bytes.subarray(0, 1000).includes(0));
}

/** The table in a Parquet file. The file states its types, so none is guessed. */
export async function fromParquet(bytes: Uint8Array, notes: string[], signal?: AbortSignal): Promise<Table> {
  const file = await isolated("readParquet", [bytes], signal);
  notes.push(...file.notes);
  return tableOfColumns(
    distinct(file.columns.map(({ name }) => name)),
    file.columns.map(({ values }) => values),
  );
}
