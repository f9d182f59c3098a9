import { isUtf8 } from "node:buffer";
import type { FileHandle } from "node:fs/promises";
import { decodeAs, decodeText, type Json } from "@smolact/base";
import { StoreError } from "@smolact/core";

const CHUNK_BYTES = 1 << 20;
const [LF, CR] = [0x0a, 0x0d];

/** The bytes of a file from `start` up to `end`, a piece at a time. */
export async function* chunksOf(file: FileHandle, start: number, end: number): AsyncGenerator<Buffer> {
  for (let at = start; at < end; ) {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - at));
    const { bytesRead } = await file.read(buffer, 0, buffer.length, at);
    if (bytesRead === 0) return;
    at += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

/** Reads JSON Lines as people save them. It never makes one string of a file, which V8 limits to 512 MB. */
export class JsonLines {
  /** Once all is read: whether lines can be added to the file as it is. */
  tidy = true;
  #lineNumber = 0;
  #endedInCr = false;

  constructor(readonly path: string) {}

  /** Gives the entries of each chunk. A last line that a crash cut short is left out. */
  async *read(chunks: AsyncIterable<Buffer>): AsyncGenerator<Json[]> {
    let pieces: Buffer[] = [];
    for await (const raw of this.#withoutUtf16(chunks)) {
      const chunk = this.#withLineFeeds(raw);
      const entries: Json[] = [];
      let start = 0;
      for (let end = chunk.indexOf(LF); end >= 0; end = chunk.indexOf(LF, start)) {
        const piece = chunk.subarray(start, end);
        entries.push(...this.#parse(pieces.length > 0 ? Buffer.concat([...pieces, piece]) : piece, true));
        pieces = [];
        start = end + 1;
      }
      if (start < chunk.length) pieces.push(chunk.subarray(start));
      yield entries;
    }
    if (pieces.length === 0) return;
    this.tidy = false;
    yield this.#parse(Buffer.concat(pieces), false);
  }

  async *#withoutUtf16(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let encoding: string | undefined;
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    for await (const chunk of chunks) {
      encoding ??= decodeText(chunk.subarray(0, 2000)).encoding;
      if (encoding.startsWith("utf-16")) {
        decoder ??= new TextDecoder(encoding);
        this.tidy = false;
      }
      yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
    }
  }

  #withLineFeeds(chunk: Buffer): Buffer {
    const rest = this.#endedInCr && chunk[0] === LF ? chunk.subarray(1) : chunk;
    this.#endedInCr = chunk.at(-1) === CR;
    if (!rest.includes(CR)) return rest;
    return Buffer.from(rest.toString("latin1").replace(/\r\n?/g, "\n"), "latin1");
  }

  #parse(bytes: Buffer, isWhole: boolean): Json[] {
    this.#lineNumber++;
    const isPlain = isUtf8(bytes);
    if (!isPlain) this.tidy = false;
    // A line with some valid UTF-8 in it was not saved in a code page, and to read it as one would garble it.
    if (!isPlain && isWhole && /[^\p{ASCII}\uFFFD]/u.test(bytes.toString()))
      throw this.#damaged("has bytes that are not UTF-8");
    try {
      // Trimming also takes a byte order mark off.
      const line = (isPlain ? bytes.toString() : decodeAs(bytes, "windows-1252")).trim();
      return line ? [JSON.parse(line)] : [];
    } catch {
      if (!isWhole) return [];
      throw this.#damaged("is not JSON");
    }
  }

  #damaged(how: string): StoreError {
    return new StoreError("unreadable", `${this.path} is damaged: line ${this.#lineNumber} ${how}.`);
  }
}
