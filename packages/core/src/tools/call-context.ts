import { callers, type Run } from "../run/run";
import type { ToolContext } from "./tool";

/** A signal costs as much as all the rest of a step, so it is made only for a tool that asks for it. */
export class CallContext implements ToolContext {
  declare readonly signal: AbortSignal;
  readonly context: unknown;
  readonly runId: string;
  readonly #caller: { run: Run; callId: string; name: string };
  #controller?: AbortController;

  /** An own field, so that a copy of the context has it too. */
  static readonly #SIGNAL = {
    enumerable: true,
    get(this: CallContext): AbortSignal {
      return this.#open().signal;
    },
  };

  constructor(
    run: Run,
    readonly callId: string,
    name: string,
  ) {
    this.context = run.context;
    this.runId = run.id;
    this.#caller = { run, callId, name };
    Object.defineProperty(this, "signal", CallContext.#SIGNAL);
  }

  abort(reason: unknown): void {
    this.#open().abort(reason);
  }

  #open(): AbortController {
    this.#controller ??= new AbortController();
    callers.set(this.#controller.signal, this.#caller);
    return this.#controller;
  }
}
