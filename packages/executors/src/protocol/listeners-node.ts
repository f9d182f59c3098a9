import { setMaxListeners } from "node:events";

/** Node warns of a leak when a signal has more than ten listeners. */
export function allowManyListeners(signal: AbortSignal): void {
  setMaxListeners(0, signal);
}
