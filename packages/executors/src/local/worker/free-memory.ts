// The engine's allocator is dlmalloc. A chunk starts with two words: the size of the chunk before it if that
// one is free, and its own size, whose low bits are flags.

const IN_USE = 2;
const FLAGS = 7;
/** The head of the markers that close a segment of the heap. */
const FENCEPOST = 7;
/** A free chunk keeps the allocator's links in its first words. */
const LINK_WORDS = 8;
const WASM_PAGE_WORDS = 16_384;
/** Where a segment's first chunk lies in its first page. */
const FIRST_CHUNK = 2;

/** The spans of words, as rising pairs of start and end, that hold only garbage. `allocation` is an early one that is in use. */
export function freeSpans(words: Int32Array, allocation: number): number[] {
  const spans: number[] = [];
  let chunk = allocation / 4 - 2;
  while (chunk + 1 < words.length) {
    const head = words[chunk + 1] as number;
    if (head === FENCEPOST || head === 0) {
      // Memory that the allocator never had lies between segments, and is empty.
      chunk = (Math.floor(chunk / WASM_PAGE_WORDS) + 1) * WASM_PAGE_WORDS + FIRST_CHUNK;
      continue;
    }
    const next = chunk + ((head & ~FLAGS) >>> 2);
    if (next <= chunk || next > words.length) break;
    if (!(head & IN_USE) && next > chunk + LINK_WORDS && next + 1 < words.length)
      spans.push(chunk + LINK_WORDS, next);
    chunk = next;
  }
  return spans;
}
