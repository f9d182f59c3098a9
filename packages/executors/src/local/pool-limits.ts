import { isPlainObject } from "@smolact/base";
import type { PoolLimits } from "./settings";

/** Refuses limits that make no sense, or that a sandbox of `memoryMb` could never run under. */
export function checkPoolLimits(pool: PoolLimits, memoryMb: number): PoolLimits {
  if (!isPlainObject(pool)) throw new TypeError("pool must be an object, such as { threads: 2 }.");
  for (const [name, value] of Object.entries(pool)) {
    if (name !== "threads" && name !== "memoryMb")
      throw new TypeError(`pool has threads and memoryMb, but no ${name}.`);
    if (value !== undefined && !(Number.isInteger(value) && Number(value) > 0))
      throw new RangeError(`pool.${name} must be a whole number above 0, but it is ${String(value)}.`);
  }
  const limits: PoolLimits = { ...pool };
  if (memoryMb > (limits.memoryMb ?? memoryMb))
    throw new RangeError(
      `A sandbox with a memoryMb of ${memoryMb} can never fit into a pool.memoryMb of ${limits.memoryMb}. Lower the one or raise the other.`,
    );
  return limits;
}
