import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import {
  monotonicMs,
  type SavedGuest,
  type ThreadReply,
  type ThreadRequest,
  type Turn,
  type TurnResult,
} from "../turns";
import { Interpreter } from "./interpreter";
import { areUnchanged } from "./packages";

const port = parentPort as MessagePort;

function reply(message: ThreadReply, transfer: ArrayBuffer[] = []): void {
  port.postMessage(message, transfer);
}

const interpreter = new Interpreter(workerData, reply);
const { engine } = interpreter;

/** Gives nothing if the live data takes more than `maxBytes`. */
function save(maxBytes: number): SavedGuest | undefined {
  const { steps, imports, written, openedAt } = interpreter.state;
  // Part of the heap is the base image, which is not saved.
  if (engine.liveBytes() > maxBytes + engine.baseBytes) return undefined;
  return {
    image: engine.save(true),
    steps,
    imports: [...imports.values()],
    written: written[0] ?? 0,
    elapsedMs: monotonicMs() - openedAt,
  };
}

function take(turn: Turn): TurnResult {
  if (turn.inputs.length > 0) return interpreter.run(turn);
  const result: TurnResult = { prints: [], calls: [], ranMs: 0, memoryBytes: engine.memoryBytes };
  const { imports, settings } = interpreter.state;
  if (turn.checkImports && !areUnchanged(imports.values(), settings))
    result.diverged = "A package has changed.";
  if (turn.saveWithin !== undefined) result.saved = save(turn.saveWithin);
  return result;
}

// Listening comes first. A thread with nothing to wait for stalls until V8 has optimised the engine.
port.on("message", async ({ park, load, turn }: ThreadRequest) => {
  if (park) {
    const parked = { state: interpreter.state, image: engine.save() };
    reply({ type: "parked", parked }, [parked.image.runs.buffer]);
  }
  if (load) await interpreter.load(load);
  if (!turn) return;
  const result = take(turn);
  reply({ type: "turn", result }, result.saved && [result.saved.image.runs.buffer]);
});

// The engine's own exceptions lose their message on the way to the main thread.
await engine.start().catch((error: Error) => Promise.reject(new Error(error.message)));
reply({ type: "ready" });
