import type { BlockOptions, CodeResult, Executor, HostFunction, Sandbox } from "@smolact/executors";

/** The sandbox that a conversation's runs share. The functions that it was opened with serve whichever block is running. */
export class SharedSandbox {
  #sandbox?: Sandbox;
  #functions: Record<string, HostFunction> = {};

  /** Opens the sandbox, if need be, and adds to its variables. */
  async define(executor: Executor, tools: string[], { variables, signal }: BlockOptions): Promise<void> {
    if (this.#sandbox) {
      if (variables) await this.#sandbox.run("", { variables, signal });
      return;
    }
    const functions = Object.fromEntries(tools.map((name) => [name, this.#forwardTo(name)]));
    const sandbox = await executor.open({ functions, variables });
    if (signal?.aborted) await sandbox.close();
    else this.#sandbox = sandbox;
  }

  async run(code: string, options: BlockOptions): Promise<CodeResult> {
    if (!this.#sandbox) throw new Error("No sandbox is open.");
    this.#functions = options.functions ?? {};
    return this.#sandbox.run(code, options);
  }

  async close(): Promise<void> {
    await this.#sandbox?.close();
  }

  #forwardTo(name: string): HostFunction {
    return (input, context) => {
      const target = this.#functions[name];
      if (!target) throw new Error(`The tool ${name} is not available.`);
      return target(input, context);
    };
  }
}
