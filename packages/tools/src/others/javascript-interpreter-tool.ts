import type { Inputs } from "@smolact/core";
import { type Executor, LocalExecutor } from "@smolact/executors";
import { BaseTool, type BaseToolOptions, type Call } from "../base-tool";
import { objectOf, STRING } from "../schemas";

/** `javascript_interpreter`: lets a ToolCallingAgent compute. Each call has a fresh sandbox. */
export class JavaScriptInterpreterTool extends BaseTool<{ code: string }, { logs: string; value?: unknown }> {
  readonly description: string;
  readonly inputs: Inputs = { code: { type: "string" } };
  override readonly output = objectOf({ logs: STRING, "value?": {} });
  override readonly idempotent: boolean;
  readonly #executor: Executor;

  constructor(options: BaseToolOptions & { executor?: Executor } = {}) {
    super("javascript_interpreter", options, 600_000);
    this.#executor = options.executor ?? new LocalExecutor();
    this.idempotent = !options.executor;
    if (this.#executor.language !== "javascript")
      throw new TypeError("JavaScriptInterpreterTool needs an executor of JavaScript.");
    this.description = `Runs JavaScript, and gives what it printed and its last expression's value. Nothing is kept between calls. ${this.#executor.description ?? ""}`;
  }

  async execute(
    { code }: { code: string },
    { signal }: Call = {},
  ): Promise<{ logs: string; value?: unknown }> {
    const sandbox = await this.#executor.open();
    const { logs, value, preview, error } = await sandbox
      .run(code, { signal })
      .finally(() => sandbox.close());
    if (error) throw new Error(`${error.message}${logs && `\nPrinted before that:\n${logs}`}`);
    return { logs, value: value === undefined ? preview : value };
  }
}
