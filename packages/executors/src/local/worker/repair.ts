import { JSException } from "quickjs-wasi";
import type { Engine } from "./engine";

/** Calls the guest. If that fails after code has changed built-ins, they are reset and the call is made again. */
export function callOrRepair(
  engine: Engine,
  args: Parameters<Engine["call"]>,
  mayRepair: () => boolean,
): number {
  try {
    return engine.call(...args);
  } catch (error) {
    if (!(error instanceof JSException) || engine.isUncatchable(error.handle) || !mayRepair()) throw error;
    if (engine.call("repair") === 0) throw error;
    error.dispose();
    return engine.call(...args);
  }
}
