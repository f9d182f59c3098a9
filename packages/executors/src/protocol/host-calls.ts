import { failureOf, messageOf } from "@smolact/base";
import { decode, encode, encodeData, ValueTooLargeError } from "@smolact/base/values";
import type { CodeError, HostFunction } from "../executor";
import { allowManyListeners } from "./listeners-node";
import type { CallMessage, ResultMessage } from "./messages";

/** How long a step that has its result still waits for calls that the code left running. */
const GRACE_MS = 2000;

/** Serves the calls that one step makes to the host's functions. */
export class HostCalls {
  readonly #running = new Map<Promise<void>, string>();
  #controller?: AbortController;

  constructor(
    private readonly functions: Record<string, HostFunction>,
    private readonly maxValueBytes: number,
  ) {}

  /** Runs the call. `reply` gets its result, or the limit error that has to end the step. */
  serve(call: CallMessage, reply: (answer: ResultMessage | CodeError) => void): void {
    const work = this.#answer(call).then((answer) => {
      this.#running.delete(work);
      reply(answer);
    });
    this.#running.set(work, call.name);
  }

  /** Gives unfinished calls a moment to have their effect. Resolves to the names of those still running. */
  async linger(onBusy?: (busy: boolean) => void): Promise<string[]> {
    if (this.#running.size === 0) return [];
    onBusy?.(false);
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, GRACE_MS);
      const stop = (): void => resolve(clearTimeout(timer));
      this.#controller?.signal.addEventListener("abort", stop);
      Promise.all(this.#running.keys()).then(stop);
    });
    return [...new Set(this.#running.values())];
  }

  cancel(reason?: unknown): void {
    if (this.#running.size > 0)
      this.#controller?.abort(reason ?? new Error("The step ended before this call did."));
  }

  async #answer({ id, name, input }: CallMessage): Promise<ResultMessage | CodeError> {
    let value: unknown;
    try {
      const target = Object.hasOwn(this.functions, name) ? this.functions[name] : undefined;
      if (!target) throw new ReferenceError(`The tool ${name} is not available.`);
      this.#controller ??= manyListeners(new AbortController());
      value = await target(decode(input), { signal: this.#controller.signal });
    } catch (error) {
      return { type: "result", id, ok: false, value: encode(failureOf(error)) };
    }
    try {
      return { type: "result", id, ok: true, value: encodeData(value, this.maxValueBytes) };
    } catch (error) {
      const message = `The result of ${name} cannot enter the sandbox. ${messageOf(error)}`;
      if (error instanceof ValueTooLargeError) return { kind: "limit", message };
      return { type: "result", id, ok: false, value: encode(new TypeError(message)) };
    }
  }
}

function manyListeners(controller: AbortController): AbortController {
  allowManyListeners(controller.signal);
  return controller;
}
