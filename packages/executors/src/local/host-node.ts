// Node, Bun and Deno: a pool of worker threads, steered through shared memory.
import { availableParallelism } from "node:os";
import { Worker, type WorkerOptions } from "node:worker_threads";
import type { Host } from "./host";
import { poolFor } from "./pools";
import type { PoolLimits } from "./settings";
import type { Line, LineEvents } from "./thread";
import type { Runtime } from "./thread-pool";
import { DEADLINE, FLUSHED, INTERRUPT } from "./turns";

/** Unless it is told, Node parses the whole program once more to see what kind it is. */
const THREAD_FLAGS = "Bun" in globalThis || "Deno" in globalThis ? [] : ["--input-type=commonjs"];

async function connect(events: LineEvents): Promise<Line> {
  const { default: program } = await import("#sandbox/node-worker.cjs");
  const shared = new BigInt64Array(new SharedArrayBuffer(24));
  const options: WorkerOptions = {
    eval: true,
    workerData: shared,
    execArgv: THREAD_FLAGS,
    env: {},
    resourceLimits: { stackSizeMb: 32 },
  };
  // Bundlers take the first argument of `new Worker` for a path, and try to resolve it.
  const worker: Worker = Reflect.construct(Worker, [program, options]);
  worker.on("message", events.reply);
  worker.on("error", events.failed);
  worker.on("exit", (code) => events.failed(new Error(`its thread exited with code ${code}`)));
  return {
    post: (message, transfer) => worker.postMessage(message, transfer),
    deadline: () => Number(Atomics.load(shared, DEADLINE)),
    setInterrupted: (interrupted) => Atomics.store(shared, INTERRUPT, interrupted ? 1n : 0n),
    answerFlush(durable) {
      Atomics.store(shared, FLUSHED, durable ? 1n : 2n);
      Atomics.notify(shared, FLUSHED);
    },
    keepAlive: (alive) => (alive ? worker.ref() : worker.unref()),
    end: () => void worker.terminate(),
  };
}

let runtime: Runtime | undefined;

/** The host of a new sandbox. */
export function getHost(limits?: PoolLimits): Host {
  runtime ??= {
    connect,
    cores: availableParallelism(),
    soon: (work) => setImmediate(work),
    every: (ms, work) => setInterval(work, ms).unref(),
  };
  return poolFor(runtime, limits);
}
