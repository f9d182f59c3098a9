import type { MemoryImage } from "../turns";

const PAGE = 4096;
const EMPTY_PAGE = Buffer.alloc(PAGE);
/** Changes this many words apart or nearer share a run. */
const GAP = 16;

/**
 * What differs, from `start` on, between a memory and `base`, which counts as zeros past its end.
 * Reference counts change a word or two on most pages, so whole pages would be mostly waste.
 */
export function capture(memory: ArrayBuffer, base: Uint8Array, start: number): MemoryImage {
  const bytes = Buffer.from(memory);
  const words = new Int32Array(memory);
  const baseWords = new Int32Array(base.buffer);
  const spans: number[] = [];
  let length = 0;
  const include = (from: number, to: number): void => {
    const last = spans.at(-1) ?? -GAP - 1;
    if (from - last > GAP) spans.push(from, to);
    else spans[spans.length - 1] = to;
    length += from - last > GAP ? 2 + to - from : to - last;
  };
  for (let at = start; at < bytes.length; at += PAGE) {
    const from = at / 4;
    const to = (at + PAGE) / 4;
    if (at >= base.length) {
      if (bytes.compare(EMPTY_PAGE, 0, PAGE, at, at + PAGE) !== 0) include(from, to);
    } else if (bytes.compare(base, at, at + PAGE, at, at + PAGE) !== 0) {
      for (let word = from; word < to; word++) if (words[word] !== baseWords[word]) include(word, word + 1);
    }
  }
  const runs = new Int32Array(length);
  for (let index = 0, at = 0; index < spans.length; index += 2) {
    const from = spans[index] as number;
    const count = (spans[index + 1] as number) - from;
    runs[at++] = from;
    runs[at++] = count;
    copy(words, from, runs, at, count);
    at += count;
  }
  return { size: bytes.length, runs };
}

/** Overwrites every byte, so that nothing is left of the sandbox that was here before. */
export function restore(memory: ArrayBuffer, base: Uint8Array, start: number, image?: MemoryImage): void {
  new Uint8Array(memory).fill(0, 0, start).fill(0, base.length).set(base.subarray(start), start);
  const words = new Int32Array(memory);
  const runs = image?.runs ?? new Int32Array();
  for (let at = 0; at < runs.length; ) {
    const count = runs[at + 1] as number;
    copy(runs, at + 2, words, runs[at] as number, count);
    at += 2 + count;
  }
}

function copy(source: Int32Array, from: number, target: Int32Array, to: number, count: number): void {
  if (count > 64) target.set(source.subarray(from, from + count), to);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i] as number;
}
