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
    await this.#adopt(await executor.open({ functions: this.#functionsFor(tools), variables }), signal);
  }

  /** Opens the sandbox from what `save` gave. Returns whether the executor took that. */
  async restore(
    executor: Executor,
    tools: string[],
    image: Uint8Array,
    signal: AbortSignal,
  ): Promise<boolean> {
    const functions = this.#functionsFor(tools);
    const sandbox = await executor.restore?.(image, { functions }).catch(() => undefined);
    if (sandbox) await this.#adopt(sandbox, signal);
    return sandbox !== undefined;
  }

  async save(maxBytes: number): Promise<Uint8Array | undefined> {
    return this.#sandbox?.save?.(maxBytes);
  }

  async run(code: string, options: BlockOptions): Promise<CodeResult> {
    if (!this.#sandbox) throw new Error("No sandbox is open.");
    this.#functions = options.functions ?? {};
    return this.#sandbox.run(code, options);
  }

  async close(): Promise<void> {
    const sandbox = this.#sandbox;
    this.#sandbox = undefined;
    await sandbox?.close();
  }

  async #adopt(sandbox: Sandbox, signal?: AbortSignal): Promise<void> {
    if (signal?.aborted) await sandbox.close();
    else this.#sandbox = sandbox;
  }

  #functionsFor(tools: string[]): Record<string, HostFunction> {
    return Object.fromEntries(tools.map((name) => [name, this.#forwardTo(name)]));
  }

  #forwardTo(name: string): HostFunction {
    return (input, context) => {
      const target = this.#functions[name];
      if (!target) throw new Error(`The tool ${name} is not available.`);
      return target(input, context);
    };
  }
}
