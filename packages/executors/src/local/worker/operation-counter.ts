/** The engine asks whether to stop after this many operations. */
export const OPERATIONS_PER_CHECK = 10_000;
const CONTEXT_WORDS = 256;

/** The engine counts down in a field of its context, which it has just refilled when it asks. Gives that word's index. */
export function findCounter(memory: ArrayBuffer, context: number): number {
  const index = new Int32Array(memory, context, CONTEXT_WORDS).indexOf(OPERATIONS_PER_CHECK);
  if (index < 0) throw new Error("The engine's count of operations was not found.");
  return context / 4 + index;
}

/** Counts operations that did not run, with the checks that they would have caused. If one says to stop, the next operation asks again. */
export function spend(
  memory: ArrayBuffer,
  counter: number,
  operations: number,
  shouldStop: () => boolean,
): void {
  const words = new Int32Array(memory);
  let left = (words[counter] as number) - operations;
  while (left <= 0) left = shouldStop() ? 1 : left + OPERATIONS_PER_CHECK;
  words[counter] = left;
}
