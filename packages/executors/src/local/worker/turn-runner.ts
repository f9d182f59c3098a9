import { parse } from "../../javascript/parse";
import { prepareSucrase } from "../../javascript/sucrase-node";
import {
  monotonicMs,
  type SavedGuest,
  type ThreadReply,
  type ThreadRequest,
  type Turn,
  type TurnResult,
} from "../turns";
import type { Control } from "./control";
import type { EngineParts } from "./engine";
import { Interpreter } from "./interpreter";
import { areUnchanged } from "./packages-node";

export type { Control, EngineParts };

/** What a runner needs of whatever hosts it: a thread, a Web Worker, or the caller's own thread. */
export interface RunnerHost {
  control: Control;
  post(reply: ThreadReply, transfer?: ArrayBuffer[]): void;
}

/** Answers the pool's requests with one engine. It knows nothing of how they travel. */
export class TurnRunner {
  readonly #interpreter: Interpreter;

  constructor(private readonly host: RunnerHost) {
    this.#interpreter = new Interpreter(host.control, (reply) => host.post(reply));
  }

  /** Boots the engine, and posts `ready`. */
  async start(parts: EngineParts): Promise<void> {
    // The engine's own exceptions lose their message on the way to another thread.
    await this.#interpreter.engine
      .start(parts)
      .catch((error: Error) => Promise.reject(new Error(error.message)));
    this.host.post({ type: "ready" });
  }

  /** Takes one request at a time, once it has started. */
  async handle({ park, load, turn }: ThreadRequest): Promise<void> {
    const interpreter = this.#interpreter;
    if (park) {
      const parked = { state: interpreter.state, image: interpreter.engine.save() };
      this.host.post({ type: "parked", parked }, [parked.image.runs.buffer]);
    }
    if (load) await interpreter.load(load);
    if (load?.firstTurn) interpreter.run(load.firstTurn);
    if (!turn) return;
    for (const input of turn.inputs) if (input.type === "run") await prepareSucrase(() => parse(input.code));
    const result = this.#take(turn);
    this.host.post({ type: "turn", result }, result.saved && [result.saved.image.runs.buffer]);
  }

  #take(turn: Turn): TurnResult {
    const interpreter = this.#interpreter;
    if (turn.inputs.length > 0) return interpreter.run(turn);
    const result: TurnResult = {
      prints: [],
      calls: [],
      ranMs: 0,
      memoryBytes: interpreter.engine.memoryBytes,
    };
    const { imports, settings } = interpreter.state;
    if (turn.checkImports && !areUnchanged(imports.values(), settings))
      result.diverged = "A package has changed.";
    if (turn.saveWithin !== undefined) result.saved = this.#save(turn.saveWithin);
    return result;
  }

  /** Gives nothing if the live data takes more than `maxBytes`. */
  #save(maxBytes: number): SavedGuest | undefined {
    const { engine, state } = this.#interpreter;
    // Part of the heap is the base image, which is not saved.
    if (engine.liveBytes() > maxBytes + engine.baseBytes) return undefined;
    return {
      image: engine.save(true),
      steps: state.steps,
      imports: [...state.imports.values()],
      written: state.written[0] ?? 0,
      elapsedMs: monotonicMs() - state.openedAt,
    };
  }
}
