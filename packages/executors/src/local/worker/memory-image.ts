import type { MemoryImage } from "../turns";

const PAGE = 4096;
const EMPTY_PAGE = Buffer.alloc(PAGE);

/** The pages from `start` on that differ from `base`, which counts as zeros past its end. */
export function capture(memory: ArrayBuffer, base: Uint8Array, start: number): MemoryImage {
  const bytes = Buffer.from(memory);
  const offsets: number[] = [];
  for (let at = start; at < bytes.length; at += PAGE) {
    const [other, from] = at < base.length ? [base, at] : [EMPTY_PAGE, 0];
    if (bytes.compare(other, from, from + PAGE, at, at + PAGE) !== 0) offsets.push(at);
  }
  const pages = new Uint8Array(offsets.length * PAGE);
  for (const [index, at] of offsets.entries()) bytes.copy(pages, index * PAGE, at, at + PAGE);
  return { size: bytes.length, offsets, pages };
}

/** Overwrites every byte, so that nothing is left of the sandbox that was here before. */
export function restore(memory: ArrayBuffer, base: Uint8Array, start: number, image?: MemoryImage): void {
  const bytes = new Uint8Array(memory);
  bytes.fill(0, 0, start).fill(0, base.length).set(base.subarray(start), start);
  image?.offsets.forEach((at, index) => {
    bytes.set(image.pages.subarray(index * PAGE, (index + 1) * PAGE), at);
  });
}
