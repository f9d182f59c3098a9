import { onAbort } from "@smolact/base";
import { type Caller, callers, type Run } from "../run/run";
import type { Tool, ToolContext } from "./tool";

/** A signal costs as much as all the rest of a step, so it is made only for a tool that asks for it. */
class CallContext implements ToolContext {
  declare readonly signal: AbortSignal;
  readonly context: unknown;
  readonly runId: string;
  readonly callId: string;
  readonly #caller: Caller;
  #controller?: AbortController;

  /** An own field, so that a copy of the context has it too. */
  static readonly #SIGNAL = {
    enumerable: true,
    get(this: CallContext): AbortSignal {
      return this.#open().signal;
    },
  };

  constructor(caller: Caller) {
    this.context = caller.run.context;
    this.runId = caller.run.id;
    this.callId = caller.callId;
    this.#caller = caller;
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

/** Runs a tool until it returns, its time is up, or the call is no longer wanted. */
export async function execute(
  run: Run,
  tool: Tool,
  callId: string,
  input: unknown,
  outer: AbortSignal,
): Promise<unknown> {
  outer.throwIfAborted();
  // A run does not pause while a tool is at work. If that work is a worker's, the worker says when it is busy.
  const done = run.journal?.busy();
  const context = new CallContext({ run, callId, tool, workers: 0, handOver: done });
  let timer: NodeJS.Timeout | undefined;
  let stopListening = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      const abort = (reason: unknown): void => {
        reject(reason);
        context.abort(reason);
      };
      stopListening = onAbort(outer, () => abort(outer.reason));
      if (tool.timeoutMs && tool.timeoutMs < 2 ** 31) {
        timer = setTimeout(
          () => abort(new Error(`${tool.name} took longer than its limit of ${tool.timeoutMs} ms.`)),
          tool.timeoutMs,
        );
      }
      Promise.resolve(tool.execute(input, context)).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    stopListening();
    done?.();
  }
}
