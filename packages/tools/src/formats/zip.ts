// A zip's files. They are unpacked in memory, so no name in it ever reaches the file system.

import { crc32 } from "node:zlib";
import { messageOf } from "@smolact/base";
import type { Entry, ZipFile } from "yauzl";
import { type Budget, LimitError, MAX_UNPACKED_BYTES, type Packing, tooLarge, unpack } from "./unpack";
import { cleanName, decodeNames } from "./zip-names";

/** A file in a zip. */
export interface ZipEntry {
  name: string;
  /** As the zip states it. */
  size: number;
  /** Why it cannot be unpacked, if it cannot. */
  problem?: string;
  read(): Promise<Buffer>;
}

/** The files of a zip, without its folders and what a desktop adds. */
export interface Zip {
  entries: ZipEntry[];
  notes: string[];
}

const PACKINGS: Record<number, Packing> = { 0: "stored", 8: "deflate" };
const METHODS: Record<number, string> = {
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
  95: "xz",
};
const DESKTOP_FILE = /(^|\/)(__MACOSX\/|\._[^/]*$|\.DS_Store$|Thumbs\.db$)/;
const END_RECORD = "PK\x05\x06";
const END_RECORD_BYTES = 22;

/** Downloads are often padded or end in a line break, which yauzl refuses. */
function withoutTrailingBytes(bytes: Buffer): Buffer {
  const at = bytes.lastIndexOf(END_RECORD, -END_RECORD_BYTES, "latin1");
  return at === -1 ? bytes : bytes.subarray(0, at + END_RECORD_BYTES + bytes.readUInt16LE(at + 20));
}

async function readDirectory(bytes: Buffer, budget: Budget): Promise<[ZipFile, Entry[]]> {
  const { fromBufferPromise } = (await import("yauzl")).default;
  try {
    const options = { decodeStrings: false, validateEntrySizes: false };
    const file = await fromBufferPromise(withoutTrailingBytes(bytes), options);
    budget.addFiles(file.entryCount);
    const entries: Entry[] = [];
    for await (const entry of file.eachEntry()) entries.push(entry);
    return [file, entries];
  } catch (error) {
    if (error instanceof LimitError) throw error;
    throw new Error(
      `The file starts as a zip, xlsx, docx or pptx, but is damaged or cut short: ${messageOf(error)}`,
    );
  }
}

function problemOf(entry: Entry): string | undefined {
  const method = entry.compressionMethod;
  if (entry.isEncrypted()) return "It is protected by a password. Unpack it first.";
  if (PACKINGS[method]) return undefined;
  return `It is packed with ${METHODS[method] ?? `method ${method}`}, which is not read. Unpack it first.`;
}

/** Gives a name that is taken a number, as in `a (2).csv`. `taken` holds the last number that each name was given. */
function distinctName(name: string, taken: Map<string, number>): string {
  let distinct = name;
  while (taken.has(distinct)) {
    const number = (taken.get(name) ?? 1) + 1;
    taken.set(name, number);
    distinct = name.replace(/(\.[^./]*)?$/, ` (${number})$1`);
  }
  taken.set(distinct, 1);
  return distinct;
}

/** A zip whose directory has been read. */
export interface OpenZip extends Zip {
  /** Unpacks all of it against the limits, and keeps nothing. */
  checkSizes(): Promise<void>;
}

/** Lists a zip. One that states too much is refused here, and one that lies about it as it is unpacked. */
export async function openZip(bytes: Buffer, budget: Budget): Promise<OpenZip> {
  const [file, found] = await readDirectory(bytes, budget);
  const stated = found.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  if (stated > MAX_UNPACKED_BYTES) throw tooLarge(MAX_UNPACKED_BYTES);

  async function read(entry: Entry, { keep = true } = {}): Promise<Buffer> {
    const problem = problemOf(entry);
    if (problem) throw new Error(problem);
    const statedSize = entry.uncompressedSize;
    if (keep && statedSize > budget.maxHeldBytes) throw tooLarge(budget.maxHeldBytes);
    const { fileDataStart, compressionMethod } = await file.readLocalFileHeaderPromise(entry);
    // Another reader may go by this header, and unpack what was counted here as stored.
    if (compressionMethod !== entry.compressionMethod)
      throw new Error("It is damaged: the zip states two ways in which it is packed.");
    const packed = bytes.subarray(fileDataStart, fileDataStart + entry.compressedSize);
    const content = await unpack(packed, PACKINGS[entry.compressionMethod] as Packing, budget, {
      keep,
      statedSize,
    });
    if (keep && crc32(content) !== entry.crc32) throw new Error("It is damaged: its checksum is wrong.");
    return content;
  }

  const notes: string[] = [];
  const names = await decodeNames(found, notes);
  const taken = new Map<string, number>();
  const entries: ZipEntry[] = [];
  let renamed: string | undefined;
  for (const [index, entry] of found.entries()) {
    const written = names[index] as string;
    const clean = cleanName(written) || "unnamed";
    if (/[/\\]$/.test(written) || DESKTOP_FILE.test(clean)) continue;
    const name = distinctName(clean, taken);
    if (name !== clean) renamed ??= name;
    const size = entry.uncompressedSize;
    entries.push({ name, size, problem: problemOf(entry), read: () => read(entry) });
  }
  if (renamed)
    notes.push(`Files of the same name are numbered in the zip's order, as in ${JSON.stringify(renamed)}.`);
  async function checkSizes(): Promise<void> {
    for (const entry of found) await read(entry, { keep: false });
  }
  return { entries, notes, checkSizes };
}
