import { askCaller, type Decision, type ToolContext, warnCaller } from "@smolact/core";
import { askTerminal } from "../../others/user-input-tool";

/** The tool call that a request is made for: the way to its model, and to its person. */
export class Caller {
  readonly signal?: AbortSignal;
  readonly runId?: string;
  readonly #notes = new Set<string>();
  #asking: Promise<unknown> = Promise.resolve();

  /** A tool that an app calls by hand may have no context. */
  constructor({ signal, runId }: Partial<ToolContext> = {}) {
    this.signal = signal;
    this.runId = runId;
  }

  /** Tells the model something beside the result. */
  tell(note: string): void {
    this.#notes.add(note);
    if (this.signal) warnCaller(this.signal, [...this.#notes].join("\n"));
  }

  /** Asks as `UserInputTool` does. Gives nothing if there is nobody to ask. */
  async ask(input: { question: string }, signal: AbortSignal): Promise<Decision | undefined> {
    const onTerminal = async (): Promise<Decision | undefined> =>
      process.stdin.isTTY ? { answer: await askTerminal(input.question, signal) } : undefined;
    return this.signal && askCaller(this.signal, input, { signal, otherwise: onTerminal });
  }

  /** Keeps the questions of two forms from being mixed. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.#asking.then(work);
    this.#asking = done.catch(() => {});
    return done;
  }
}
