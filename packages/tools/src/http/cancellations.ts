// An aborted call rejects at once, while the request that stops its remote work is still on its way.

const pending = new Set<Promise<unknown>>();

/** Notes a request that stops remote work. Nobody is left to hear of its failure. */
export function cancelInBackground(cancellation: Promise<unknown>): void {
  const settled: Promise<boolean> = cancellation.catch(() => {}).then(() => pending.delete(settled));
  pending.add(settled);
}

/** Resolves once those requests have ended, for a program that is about to end its process. */
export async function untilCancelled(): Promise<void> {
  await Promise.all(pending);
}
