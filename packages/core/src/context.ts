/**
 * Declare the type of `context` here, once for the app:
 *
 * @example
 * declare module "smolact" {
 *   interface Register {
 *     context: { userId: string };
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps add to it.
export interface Register {}

/** What `run` takes as `context`, and tools and hooks get. It is `unknown` until the app declares it in `Register`. */
export type Context = Register extends { context: infer Declared } ? Declared : unknown;
