const MAX_PAGES = 2000;
const MAX_STREAM_MB = 64;
const MAX_UNPACKING_MB = 512;
const MB = 2 ** 20;

/** Refuses a PDF that has too many pages. */
export function checkPageCount(pages: number): void {
  if (pages > MAX_PAGES) throw new Error(`The PDF has ${pages} pages. The limit is ${MAX_PAGES}.`);
}

/**
 * Does work with PDF.js under limits on what it unpacks. PDF.js has no such option, and its buffers lie outside the
 * capped heap. Every filter writes to a `Uint8Array`, after decryption too, so their sizes are checked as they are made.
 * That replaces a global, which is safe only because the job has its process to itself.
 *
 * PDF.js takes a refusal for damage and reads on, so `work` is given a function that throws it again.
 */
export async function withUnpackingLimits<T>(work: (check: () => void) => Promise<T>): Promise<T> {
  const original = globalThis.Uint8Array;
  let total = 0;
  let refusal: Error | undefined;

  function check(): void {
    if (refusal) throw refusal;
  }

  function count(size: number): void {
    total += size;
    if (size > MAX_STREAM_MB * MB) {
      refusal ??= new Error(`A stream in the PDF unpacks to more than the limit of ${MAX_STREAM_MB} MB.`);
    } else if (total > MAX_UNPACKING_MB * MB) {
      refusal ??= new Error(`Unpacking the PDF takes more than the limit of ${MAX_UNPACKING_MB} MB.`);
    }
    check();
  }

  globalThis.Uint8Array = new Proxy(original, {
    construct(target, args, newTarget) {
      if (typeof args[0] === "number" && args[0] > 0) count(args[0]);
      return Reflect.construct(target, args, newTarget === globalThis.Uint8Array ? target : newTarget);
    },
  });
  try {
    return await work(check).finally(check);
  } finally {
    globalThis.Uint8Array = original;
  }
}
