import { requireOneOf } from "@smolact/base";
import { type Executor, LocalExecutor } from "@smolact/executors";
import type { RunInfo, Verdict } from "../loop/settings";
import type { Schema } from "../schemas/schema";
import { CodeKind } from "./code-kind";
import { LANGUAGES } from "./languages";
import { type AgentOptions, MultiStepAgent } from "./multi-step-agent";

/** Options of `CodeAgent`. */
export interface CodeAgentOptions<S extends Schema = Schema> extends AgentOptions<S> {
  /** Where code runs. Default: a `LocalExecutor`. */
  executor?: Executor;
  /** Packages that code may import, beside those that the executor allows. */
  additionalAuthorizedImports?: readonly string[];
  /** How the model hands over code: in a code block (the default), as structured output, or to a native `run_code` tool. */
  codeFormat?: "markdown" | "structured" | "tool";
  /** A reply with no code is the answer, as a chat needs it to be. Default false: the model is asked for code. */
  proseAnswers?: boolean;
  /** Gets each block before it runs. It may return other `code`, or `refuse` with a reason for the model. */
  beforeCode?(block: RunInfo & { code: string }): Verdict<{ code: string }>;
}

/** An agent that acts by writing code, which calls its tools from a sandbox. */
export class CodeAgent<const S extends Schema = Schema> extends MultiStepAgent<S> {
  readonly executor: Executor;

  constructor(options: CodeAgentOptions<S>) {
    const { executor = new LocalExecutor(), codeFormat = "markdown" } = options ?? {};
    const { additionalAuthorizedImports: imports = [], proseAnswers = false } = options ?? {};
    if (!Array.isArray(imports))
      throw new TypeError('additionalAuthorizedImports must be a list, such as ["lodash"].');
    requireOneOf("codeFormat", codeFormat, ["markdown", "structured", "tool"]);
    requireOneOf("The executor's language", executor.language, Object.keys(LANGUAGES));
    const withImports = imports.length > 0 ? executor.withImports?.(imports) : undefined;
    const kind = new CodeKind(withImports ?? executor, codeFormat, proseAnswers);
    super(options, kind);
    this.executor = kind.executor;
  }
}
