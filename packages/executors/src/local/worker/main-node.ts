import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { DEADLINE, FLUSHED, INTERRUPT } from "../turns";
import { serve } from "./serve";
import type { Control } from "./turn-runner";

/** Deno gives a thread about 1 MB of stack, whatever is asked for. This is what that can carry. */
const DENO_STACK_BYTES = 400 * 1024;

const port = parentPort as MessagePort;
const shared: BigInt64Array = workerData;

const control: Control = {
  isInterrupted: () => Atomics.load(shared, INTERRUPT) !== 0n,
  setDeadline: (ms) => void Atomics.store(shared, DEADLINE, BigInt(ms)),
  flush(reads) {
    Atomics.store(shared, FLUSHED, 0n);
    port.postMessage({ type: "flush", reads });
    Atomics.wait(shared, FLUSHED, 0n);
    return Atomics.load(shared, FLUSHED) === 1n;
  },
};

const receive = serve({
  control,
  post: (reply, transfer) => port.postMessage(reply, transfer),
  decode: (base64) => Buffer.from(base64, "base64"),
  stackBytes: "Deno" in globalThis ? DENO_STACK_BYTES : undefined,
});

// A rejection ends the thread, and the pool hears of it.
port.on("message", receive);
