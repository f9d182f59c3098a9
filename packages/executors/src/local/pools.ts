import type { Host } from "./host";
import { MemoryGate } from "./memory-gate";
import type { PoolLimits } from "./settings";
import { type Runtime, ThreadPool } from "./thread-pool";

const pools = new Map<string, Host>();

/** Equal limits mean one pool, so they hold even where each request makes an executor of its own. */
export function poolFor(runtime: Runtime, { threads, memoryMb }: PoolLimits = {}): Host {
  const key = `${threads} ${memoryMb}`;
  let pool = pools.get(key);
  if (!pool) {
    pool = new ThreadPool(runtime, threads);
    if (memoryMb !== undefined) pool = new MemoryGate(pool, memoryMb);
    pools.set(key, pool);
  }
  return pool;
}
