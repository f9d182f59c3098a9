// Node, Bun and Deno: a pool of worker threads, steered through shared memory.
import { availableParallelism } from "node:os";
import { Worker, type WorkerOptions } from "node:worker_threads";
import { loadBaseImage } from "./base-image-node";
import type { Host } from "./host";
import { poolFor } from "./pools";
import type { PoolLimits } from "./settings";
import type { Line, LineEvents } from "./thread";
import type { Runtime } from "./thread-pool";
import { DEADLINE, FLUSHED, INTERRUPT } from "./turns";

/** Unless it is told, Node parses the whole program once more to see what kind it is. */
const THREAD_FLAGS = "Bun" in globalThis || "Deno" in globalThis ? [] : ["--input-type=commonjs"];

/** A thread starts on this, so that it gets ready while its program is read. */
const LOADER = `require("node:worker_threads").parentPort.once("message", (program) =>
  require("node:vm").compileFunction(program, ["require"])(require));`;

async function connect(events: LineEvents): Promise<Line> {
  const shared = new BigInt64Array(new SharedArrayBuffer(24));
  const options: WorkerOptions = {
    eval: true,
    workerData: shared,
    execArgv: THREAD_FLAGS,
    env: {},
    resourceLimits: { stackSizeMb: 32 },
  };
  // Bundlers take the first argument of `new Worker` for a path, and try to resolve it.
  const worker: Worker = Reflect.construct(Worker, [LOADER, options]);
  worker.on("message", events.reply);
  worker.on("error", events.failed);
  worker.on("exit", (code) => events.failed(new Error(`its thread exited with code ${code}`)));
  try {
    const { default: program } = await import("#sandbox/node-worker.cjs");
    worker.postMessage(program);
  } catch (error) {
    void worker.terminate();
    throw error;
  }
  return {
    post: (message, transfer) => worker.postMessage(message, transfer),
    deadline: () => Number(Atomics.load(shared, DEADLINE)),
    loadBaseImage,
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
