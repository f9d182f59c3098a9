import type { RequestId } from "./sdk";

const [NEWLINE, QUOTE, BACKSLASH] = [0x0a, 0x22, 0x5c];
const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = [0x7b, 0x7d, 0x5b, 0x5d];
const MAX_OUTLINE_BYTES = 4096;

/** Reads a JSON message of any size, and keeps only its top level, as in `{"result":{},"id":7}`. */
class Outline {
  readonly #kept: number[] = [];
  #depth = 0;
  #inString = false;
  #escaped = false;

  add(bytes: Uint8Array): void {
    for (const byte of bytes) {
      const before = this.#depth;
      if (this.#escaped) this.#escaped = false;
      else if (byte === QUOTE) this.#inString = !this.#inString;
      else if (this.#inString) this.#escaped = byte === BACKSLASH;
      else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) this.#depth++;
      else if (byte === CLOSE_BRACE || byte === CLOSE_BRACKET) this.#depth--;
      const isTop = before === 1 || this.#depth === 1;
      if (isTop && this.#kept.length < MAX_OUTLINE_BYTES) this.#kept.push(byte);
    }
  }

  /** The request that the message replies to, if it is a reply. */
  get repliesTo(): RequestId | undefined {
    try {
      const { id, method } = JSON.parse(Buffer.from(this.#kept).toString());
      return method === undefined ? id : undefined;
    } catch {
      return undefined;
    }
  }
}

/** A line that was over the limit, and is gone. */
export interface DroppedLine {
  repliesTo?: RequestId;
}

/** Splits a stream of messages into lines, and never holds much more than `maxBytes` of one. */
export class LineLimit {
  #parts: Uint8Array[] = [];
  #size = 0;
  #outline?: Outline;

  constructor(private readonly maxBytes: number) {}

  /** The lines that this chunk completes. */
  push(chunk: Uint8Array): (string | DroppedLine)[] {
    const lines: (string | DroppedLine)[] = [];
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      this.#add(chunk.subarray(start, end));
      lines.push(this.#take());
      start = end + 1;
    }
    this.#add(chunk.subarray(start));
    return lines;
  }

  #add(part: Uint8Array): void {
    this.#parts.push(part);
    this.#size += part.length;
    if (this.#size <= this.maxBytes) return;
    this.#outline ??= new Outline();
    for (const each of this.#parts.splice(0)) this.#outline.add(each);
  }

  #take(): string | DroppedLine {
    const line = this.#outline
      ? { repliesTo: this.#outline.repliesTo }
      : Buffer.concat(this.#parts).toString();
    this.#parts = [];
    this.#size = 0;
    this.#outline = undefined;
    return line;
  }
}
