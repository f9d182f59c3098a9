import { brotliDecompressSync, gunzipSync } from "node:zlib";
import type { Compressors, FileMetaData } from "hyparquet";
import { MAX_UNPACKED_BYTES } from "../../../formats/unpack";
import { budget, MAX_CELLS, MAX_CHARACTERS, Refusal } from "./limits";
import { type NamedColumn, pandasLayout, withPandasIndex } from "./pandas";
import { columnReader, PARSERS } from "./parquet-values";

/** Each page states its own unpacked size, which may differ from what the file's footer says. */
async function boundedCompressors(): Promise<Compressors> {
  const { compressors, decompressZstd } = await import("hyparquet-compressors");
  const all: Compressors = {
    ...compressors,
    GZIP: (page, length) => gunzipSync(page, { maxOutputLength: length || 1 }),
    BROTLI: (page, length) => brotliDecompressSync(page, { maxOutputLength: length || 1 }),
    ZSTD: (page, length) => decompressZstd(page, new Uint8Array(length)),
  };
  const countBytes = budget(MAX_UNPACKED_BYTES, "bytes when unpacked");
  return Object.fromEntries(
    Object.entries(all).map(([codec, unpack]) => [
      codec,
      (page: Uint8Array, length: number) => {
        countBytes(length);
        return unpack(page, length);
      },
    ]),
  );
}

function checkSize({ num_rows, row_groups }: FileMetaData): void {
  budget(MAX_CELLS, "rows")(Number(num_rows));
  const countCells = budget(MAX_CELLS, "cells");
  const countBytes = budget(MAX_UNPACKED_BYTES, "bytes when unpacked");
  for (const { meta_data } of row_groups.flatMap((group) => group.columns)) {
    countCells(Number(meta_data?.num_values ?? 0));
    countBytes(Number(meta_data?.total_uncompressed_size ?? 0));
  }
}

async function readColumns(file: ArrayBuffer, notes: string[]): Promise<NamedColumn[]> {
  const { parquetMetadata, parquetRead, parquetSchema } = await import("hyparquet");
  const metadata = parquetMetadata(file, { geoparquet: false });
  checkSize(metadata);
  const compressors = await boundedCompressors();
  const layout = pandasLayout(metadata);
  const countCharacters = budget(MAX_CHARACTERS, "characters");
  const rowCount = metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  const fields = parquetSchema(metadata).children;
  if (new Set(fields.map(({ element }) => element.name)).size < fields.length)
    throw new Error("two of its columns have the same name");

  const columns: NamedColumn[] = [];
  for (const field of fields) {
    const { name } = field.element;
    const note = (text: string): void => void notes.push(`Column "${name}" ${text}`);
    const read = columnReader(field, layout.durationUnits.get(name), { note, countCharacters });
    const chunks: { rowStart: number; columnData: ArrayLike<unknown> }[] = [];
    await parquetRead({
      file,
      metadata,
      compressors,
      columns: [name],
      parsers: PARSERS,
      utf8: false,
      onChunk: (chunk) => chunks.push(chunk),
    });
    const raw = chunks
      .sort((a, b) => a.rowStart - b.rowStart)
      .flatMap(({ columnData }) => Array.from(columnData));
    if (raw.length !== rowCount) throw new Error(`column "${name}" has ${raw.length} of ${rowCount} rows`);
    columns.push({ name, values: read(raw) });
  }
  return withPandasIndex(columns, layout);
}

/** The columns of a Parquet file, as plain data. */
export async function readParquet(bytes: Uint8Array): Promise<{ columns: NamedColumn[]; notes: string[] }> {
  if (String.fromCharCode(...bytes.subarray(-4)) === "PARE")
    throw new Refusal("This Parquet file is encrypted. Save a copy that is not.");
  const notes: string[] = [];
  try {
    return { columns: await readColumns(new Uint8Array(bytes).buffer, notes), notes };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Error(`This is not a Parquet file that can be read: ${(error as Error).message}`);
  }
}
