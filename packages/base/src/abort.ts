const callbacks = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * Calls back when the signal aborts, and returns the way to stop listening. All callers share one
 * listener, since Node warns about an eleventh and a thousand runs may share a signal.
 */
export function onAbort(signal: AbortSignal | undefined, callback: () => void): () => void {
  if (signal?.aborted) callback();
  if (!signal || signal.aborted) return () => {};
  const waiting = callbacks.get(signal) ?? new Set();
  if (!callbacks.has(signal)) {
    callbacks.set(signal, waiting);
    signal.addEventListener("abort", () => {
      for (const each of waiting) each();
    });
  }
  waiting.add(callback);
  return () => void waiting.delete(callback);
}

/** Settles as the work does, or rejects as soon as the signal aborts, even if the work pays it no heed. */
export function unlessAborted<T>(work: T | PromiseLike<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = onAbort(signal, () => reject(signal?.reason));
    Promise.resolve(work).then(resolve, reject).then(stop);
  });
}
