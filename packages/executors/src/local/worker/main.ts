import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { ThreadReply, ThreadRequest, Turn, TurnResult } from "../turns";
import { Interpreter } from "./interpreter";
import { areUnchanged } from "./packages";

const port = parentPort as MessagePort;

function reply(message: ThreadReply, transfer: ArrayBuffer[] = []): void {
  port.postMessage(message, transfer);
}

const interpreter = new Interpreter(workerData, reply);

function take(turn: Turn): TurnResult {
  if (turn.inputs.length > 0) return interpreter.run(turn);
  const result: TurnResult = { prints: [], calls: [], ranMs: 0, memoryBytes: interpreter.memoryBytes };
  const { imports, settings } = interpreter.state;
  if (turn.checkImports) result.diverged = !areUnchanged(imports.values(), settings);
  if (turn.saveWithin !== undefined) result.saved = interpreter.save(turn.saveWithin);
  return result;
}

// Listening comes first. A thread with nothing to wait for stalls until V8 has optimised the engine.
port.on("message", async ({ park, load, turn }: ThreadRequest) => {
  if (park) {
    const parked = interpreter.park();
    reply({ type: "parked", parked }, parked.image && [parked.image.runs.buffer]);
  }
  if (load) await interpreter.load(load);
  if (!turn) return;
  const result = take(turn);
  reply({ type: "turn", result }, result.saved && [result.saved.image.runs.buffer]);
});

// The engine's own exceptions lose their message on the way to the main thread.
await interpreter.start().catch((error: Error) => Promise.reject(new Error(error.message)));
reply({ type: "ready" });
