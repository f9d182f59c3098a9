import { Buffer } from "node:buffer";

/** Text as bytes, in one of the encodings of Node's Buffer. */
export function toBytes(text: string, encoding?: string): Uint8Array {
  return new Uint8Array(Buffer.from(text, encoding as BufferEncoding));
}

/** Bytes as text, in one of the encodings of Node's Buffer. */
export function toText(bytes: Uint8Array, encoding?: string): string {
  return Buffer.from(bytes).toString(encoding as BufferEncoding);
}

/** The size of text in UTF-8. */
export function byteLength(text: string): number {
  return Buffer.byteLength(text);
}

/** Gives a test of whether `count` words of `memory`, from `at` on, are those of `other` from `otherAt` on. */
export function wordComparer(
  memory: ArrayBufferLike,
  other: ArrayBufferLike,
): (at: number, otherAt: number, count: number) => boolean {
  const [ours, theirs] = [Buffer.from(memory), Buffer.from(other)];
  return (at, otherAt, count) =>
    ours.compare(theirs, otherAt * 4, (otherAt + count) * 4, at * 4, (at + count) * 4) === 0;
}
