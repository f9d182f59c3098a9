import { ask } from "./host";

// The engine's own generator is seeded in the base image, which all sandboxes share. This one is sfc32,
// seeded through the bridge on first use.
let a = 0;
let b = 0;
let c = 0;
let counter = 0;
let seeded = false;

function next(): number {
  const result = (a + b + counter) | 0;
  counter = (counter + 1) | 0;
  a = b ^ (b >>> 9);
  b = (c + (c << 3)) | 0;
  c = (((c << 21) | (c >>> 11)) + result) | 0;
  return result;
}

export const random = (): number => {
  if (!seeded) [a = 0, b = 0, c = 0, counter = 0] = new Int32Array(ask("random", 16).buffer);
  seeded = true;
  return ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
};

export const crypto = {
  getRandomValues<T extends ArrayBufferView>(view: T): T {
    if (view.byteLength > 65_536) throw new RangeError("getRandomValues fills at most 65,536 bytes.");
    new Uint8Array(view.buffer, view.byteOffset, view.byteLength).set(ask("random", view.byteLength));
    return view;
  },
  randomUUID(): string {
    const digits = ask("random", 32);
    let index = 0;
    return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (slot) => {
      const digit = (digits[index++] as number) & 15;
      return (slot === "x" ? digit : (digit & 3) | 8).toString(16);
    });
  },
};
