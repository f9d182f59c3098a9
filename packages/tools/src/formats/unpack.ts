// The limits on what is packed, and the one function that unpacks.

import { createGunzip, createInflateRaw } from "node:zlib";

/** The most files of a zip, with those of the zips inside it. */
export const MAX_FILES = 10_000;
/**
 * The most that a Parquet file unpacks to, or a zip with the zips inside it. These bytes lie outside the heap, and so
 * outside its cap. A workbook's XML is many times as large as its values.
 */
export const MAX_UNPACKED_BYTES = 500_000_000;
/** The most unpacked bytes that are held at once, which is as much as a file that is not packed may have. */
const MAX_HELD_BYTES = 100_000_000;
/** The most archives around a file. */
const MAX_NESTING = 3;

const CHUNK_BYTES = 256 * 1024;

/** A file is past one of the limits. Nothing more of it is read. */
export class LimitError extends RangeError {}

/** The error for unpacking past a limit. */
export function tooLarge(limit: number): LimitError {
  return new LimitError(`It unpacks to more than the limit of ${limit.toLocaleString("en")} bytes.`);
}

/** What one file has used of the limits. The archives inside it share this, so that nesting multiplies nothing. */
export class Budget {
  #files = 0;
  #unpacked = 0;
  #held = 0;

  constructor(
    readonly signal?: AbortSignal,
    readonly maxHeldBytes = MAX_HELD_BYTES,
  ) {}

  addFiles(count: number): void {
    this.#files += count;
    if (this.#files > MAX_FILES)
      throw new LimitError(`It holds more than the limit of ${MAX_FILES.toLocaleString("en")} files.`);
  }

  addBytes(count: number, isHeld: boolean): void {
    this.signal?.throwIfAborted();
    this.#unpacked += count;
    if (isHeld) this.#held += count;
    if (this.#held > this.maxHeldBytes) throw tooLarge(this.maxHeldBytes);
    if (this.#unpacked > MAX_UNPACKED_BYTES) throw tooLarge(MAX_UNPACKED_BYTES);
  }
}

/** Throws if an archive with this many around it may not be opened. */
export function requireNesting(depth: number): void {
  if (depth >= MAX_NESTING)
    throw new LimitError(`It has archives inside one another, more than the limit of ${MAX_NESTING} deep.`);
}

/** How bytes are packed. */
export type Packing = "stored" | "deflate" | "gzip";

function chunksOf(packed: Uint8Array, packing: Packing): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
  if (packing === "stored" || packed.length === 0) return [packed];
  const create = packing === "gzip" ? createGunzip : createInflateRaw;
  return create({ chunkSize: CHUNK_BYTES }).end(packed);
}

/** Unpacks a piece at a time, and stops at a limit or past the stated size. With `keep` off the bytes are only counted. */
export async function unpack(
  packed: Uint8Array,
  packing: Packing,
  budget: Budget,
  { keep = true, statedSize = Infinity } = {},
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of chunksOf(packed, packing)) {
      size += chunk.length;
      if (size > statedSize)
        throw new LimitError(
          `It unpacks to more than the ${statedSize.toLocaleString("en")} bytes that the zip states.`,
        );
      budget.addBytes(chunk.length, keep);
      if (keep) chunks.push(chunk);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!String(code).startsWith("Z_")) throw error;
    throw new Error(`The packed data are damaged or cut short: ${message}.`);
  }
  return Buffer.concat(chunks);
}
