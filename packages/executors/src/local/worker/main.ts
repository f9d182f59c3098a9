import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { ThreadReply, ThreadRequest } from "../turns";
import { Interpreter } from "./interpreter";

const port = parentPort as MessagePort;

function reply(message: ThreadReply, transfer: ArrayBuffer[] = []): void {
  port.postMessage(message, transfer);
}

const interpreter = new Interpreter(workerData, reply);

// Listening comes first. A thread with nothing to wait for stalls until V8 has optimised the engine.
port.on("message", async ({ park, load, turn }: ThreadRequest) => {
  if (park) {
    const parked = interpreter.park();
    reply({ type: "parked", parked }, parked.image && [parked.image.runs.buffer]);
  }
  if (load) await interpreter.load(load);
  if (turn) reply({ type: "turn", result: interpreter.run(turn) });
});

// The engine's own exceptions lose their message on the way to the main thread.
await interpreter.start().catch((error: Error) => Promise.reject(new Error(error.message)));
reply({ type: "ready" });
