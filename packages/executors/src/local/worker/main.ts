import { readFileSync } from "node:fs";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { DEADLINE, FLUSHED, INTERRUPT, type ThreadRequest } from "../turns";
import { type Control, TurnRunner } from "./turn-runner";

declare const WebAssembly: { compile(bytes: Uint8Array): Promise<object> };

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
const runner = new TurnRunner({ control, post: (reply, transfer) => port.postMessage(reply, transfer) });

// Listening comes first. A thread with nothing to wait for stalls until V8 has optimised the engine.
port.on("message", (request: ThreadRequest) => runner.handle(request));

await runner.start({
  wasm: await WebAssembly.compile(readFileSync(new URL("quickjs.wasm", import.meta.url))),
  guest: readFileSync(new URL("guest.js", import.meta.url), "utf8"),
});
