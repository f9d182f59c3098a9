import { createInterface } from "node:readline/promises";
import { unlessAborted } from "@smolact/base";
import { escapeControls, type Inputs, Tool } from "@smolact/core";
import type { Call } from "../base-tool";
import { STRING } from "../schemas";

let terminalIsFree: Promise<unknown> = Promise.resolve();

/** Asks on the terminal, one question at a time. */
export function askTerminal(question: string, signal?: AbortSignal): Promise<string> {
  const answer = terminalIsFree.then(async () => {
    if (!process.stdin.isTTY)
      throw new Error("There is no terminal, so the user cannot be asked. Go on with a sensible assumption.");
    const terminal = createInterface({ input: process.stdin, output: process.stderr });
    // While it reads, the terminal keeps Ctrl-C to itself.
    terminal.on("SIGINT", () => process.kill(process.pid, "SIGINT"));
    const closed = new Promise<never>((_, reject) =>
      terminal.on("close", () => reject(new Error("The user gave no answer."))),
    );
    return Promise.race([terminal.question(`${escapeControls(question)} `, { signal }), closed]).finally(() =>
      terminal.close(),
    );
  });
  terminalIsFree = answer.catch(() => {});
  return unlessAborted(answer, signal);
}

/** `user_input`: asks the user through `ask`, else through the agent's `approve` or `store`, else on the terminal. */
export class UserInputTool extends Tool<{ question: string }, string> {
  readonly name = "user_input";
  readonly description = "Asks the user a question, and waits for the answer.";
  readonly inputs: Inputs = { question: { type: "string", maxLength: 10_000 } };
  override readonly output = STRING;
  override readonly asksUser: boolean;
  override readonly idempotent = true;

  constructor(
    private readonly options: { ask?(question: string, signal?: AbortSignal): string | Promise<string> } = {},
  ) {
    super();
    this.asksUser = !options.ask;
  }

  async execute({ question }: { question: string }, { signal }: Call = {}): Promise<string> {
    return (this.options.ask ?? askTerminal)(question, signal);
  }
}
