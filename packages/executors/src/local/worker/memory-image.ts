import { wordComparer } from "../../bytes-node";
import type { MemoryImage } from "../turns";

const PAGE = 4096;
const PAGE_WORDS = PAGE / 4;
const EMPTY_PAGE = new ArrayBuffer(PAGE);
/** Changes this many words apart or nearer share a run. */
const GAP = 16;

/**
 * What differs, from `start` on, between a memory and `base`, which counts as zeros past its end.
 * Reference counts change a word or two on most pages, so whole pages would be mostly waste.
 * The spans of words in `free`, as rising pairs of start and end, are left out.
 */
export function capture(memory: ArrayBuffer, base: Uint8Array, start: number, free: number[]): MemoryImage {
  const isEmpty = wordComparer(memory, EMPTY_PAGE);
  const isAsBase = wordComparer(memory, base.buffer);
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
  const compare = (from: number, to: number): void => {
    if (from * 4 >= base.length) {
      if (to - from < GAP || !isEmpty(from, 0, to - from)) include(from, to);
    } else if (to - from < PAGE_WORDS / 4 || !isAsBase(from, from, to - from)) {
      for (let word = from; word < to; word++) if (words[word] !== baseWords[word]) include(word, word + 1);
    }
  };
  const edges = [start / 4, ...free, words.length];
  for (let index = 0; index < edges.length; index += 2) {
    const end = edges[index + 1] as number;
    for (let from = edges[index] as number; from < end; ) {
      const to = Math.min(end, from - (from % PAGE_WORDS) + PAGE_WORDS);
      compare(from, to);
      from = to;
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
  return { size: memory.byteLength, runs };
}

/** Overwrites every byte, so that nothing is left of the sandbox that was here before. */
export function reset(memory: ArrayBuffer, base: Uint8Array, start: number): void {
  new Uint8Array(memory).fill(0, 0, start).fill(0, base.length).set(base.subarray(start), start);
}

/** Writes an image over a memory that has been reset. */
export function restore(memory: ArrayBuffer, { runs }: MemoryImage): void {
  const words = new Int32Array(memory);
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
