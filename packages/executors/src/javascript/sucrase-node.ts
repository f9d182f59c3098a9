/**
 * Most code is JavaScript, so the TypeScript stripper loads only when it is needed. The programs that parse are
 * bundled by our own build, which takes in what they `require` and evaluates it at the first call.
 */
export function loadSucrase(): typeof import("sucrase") {
  return require("sucrase");
}

/** Nothing has to be fetched ahead, since `require` is synchronous. */
export function prepareSucrase(_trial: () => unknown): Promise<void> | undefined {
  return undefined;
}
