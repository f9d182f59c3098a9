import { requireOneOf } from "@smolact/base";
import {
  type CodeError,
  type CodeResult,
  type Executor,
  type HostFunction,
  LocalExecutor,
} from "@smolact/executors";
import { pastBlock, runBlock } from "../durable/blocks";
import { describeVariables, previewOf } from "../memory/preview";
import type { ActionStep } from "../memory/steps";
import { cap, textOf } from "../memory/text";
import type { ModelReply, ModelRequest, ToolSchema } from "../model";
import { fill, type Prompts } from "../prompts";
import { codeField, extractCode, type Syntax } from "../replies/extract-code";
import { readJson } from "../replies/read-calls";
import { withoutReasoning } from "../replies/reasoning";
import type { Conversation } from "../run/conversation";
import type { Answer } from "../run/loop";
import type { Run, RunOptions } from "../run/run";
import type { RunInfo, Verdict } from "../run/settings";
import type { JsonSchema, Schema } from "../schemas/schema";
import { callTool } from "../tools/call-tool";
import type { PreparedTool } from "../tools/prepared-tool";
import { LANGUAGES, type Language } from "./languages";
import { type AgentOptions, MultiStepAgent } from "./multi-step-agent";
import { actOnCalls, finalAnswerSchema, refuseReply } from "./native-calls";

/** Options of `CodeAgent`. */
export interface CodeAgentOptions<S extends Schema = Schema> extends AgentOptions<S> {
  /** Where code runs. Default: a `LocalExecutor`. */
  executor?: Executor;
  /** Packages that code may import, beside those that the executor allows. */
  additionalAuthorizedImports?: readonly string[];
  /** How the model hands over code: in a code block (the default), as structured output, or to a native `run_code` tool. */
  codeFormat?: "markdown" | "structured" | "tool";
  /** Gets each block before it runs. It may return other `code`, or `refuse` with a reason for the model. */
  beforeCode?(block: RunInfo & { code: string }): Verdict<{ code: string }>;
}

const objectOf = (...names: string[]): JsonSchema => ({
  type: "object",
  properties: Object.fromEntries(names.map((name) => [name, { type: "string" }])),
  required: names,
  additionalProperties: false,
});

const RUN_CODE: ToolSchema = {
  name: "run_code",
  description: "Runs code and gives what it printed.",
  parameters: objectOf("code"),
};

const blocksRun = new WeakMap<ActionStep, number>();

/** A sandbox may outlive the run that opened it, so its functions look up which step is calling. */
function hostFunction(conversation: Conversation, name: string): HostFunction {
  return (input, context) => {
    if (!conversation.acting) throw new Error("No step is running.");
    return callTool(conversation.acting.run, conversation.acting.step, name, input, context?.signal);
  };
}

/** A tool's own error does not say which call it came from, and a line of code may make many. */
function blameCall({ settings }: Run, { toolCalls }: ActionStep, error: CodeError): CodeError {
  const call = toolCalls.findLast(
    (each) => each.error && !each.error.includes(each.tool) && error.message.includes(each.error),
  );
  const note =
    call && fill(settings.prompts.failedCall, { call: `${call.tool}(${cap(textOf(call.input), 200)})` });
  return note ? { ...error, message: `${error.message}\n${note}` } : error;
}

/** An agent that acts by writing code, which calls its tools from a sandbox. */
export class CodeAgent<const S extends Schema = Schema> extends MultiStepAgent<S> {
  readonly executor: Executor;
  readonly #language: Language;
  /** Set by `provide`, which comes before any reply. */
  #syntax!: Syntax;
  readonly #format: NonNullable<CodeAgentOptions["codeFormat"]>;
  readonly #beforeCode: CodeAgentOptions["beforeCode"];

  constructor(options: CodeAgentOptions<S>) {
    super(options);
    const {
      executor = new LocalExecutor(),
      additionalAuthorizedImports: imports = [],
      codeFormat = "markdown",
    } = options;
    if (!Array.isArray(imports))
      throw new TypeError('additionalAuthorizedImports must be a list, such as ["lodash"].');
    requireOneOf("codeFormat", codeFormat, ["markdown", "structured", "tool"]);
    requireOneOf("The executor's language", executor.language, Object.keys(LANGUAGES));
    this.executor = (imports.length > 0 && executor.withImports?.(imports)) || executor;
    this.#language = LANGUAGES[executor.language];
    this.#format = codeFormat;
    this.#beforeCode = options.beforeCode;
  }

  /** @internal */
  protected systemPrompt({ settings }: Run, tools: string, output?: JsonSchema): string {
    return fill(settings.prompts[this.#language.prompt], {
      format: this.#formatPrompt(settings.prompts),
      sandbox: this.executor.description && `- ${this.executor.description}`,
      tools: `${this.#language.declareAnswer(output)}\n${tools}`.trim(),
      instructions: settings.instructions,
    });
  }

  /** @internal */
  protected override get replays(): boolean {
    return this.executor.replays === true;
  }

  /** @internal */
  protected declare(tools: PreparedTool[]): string {
    return tools.map((tool) => this.#language.declare(tool)).join("\n");
  }

  /** The sandbox opens before the first model call, so that a broken executor costs no tokens. @internal */
  protected async provide(run: Run, options: RunOptions): Promise<string> {
    const { conversation, settings } = run;
    const variables = { ...(options.media?.length && { media: options.media }), ...options.additionalArgs };
    const given = Object.keys(variables).length > 0;
    for (const media of options.media ?? []) conversation.nameOf(media);
    await run.needs("executor", async () => {
      this.#syntax ??= await this.#language.loadSyntax();
      if (conversation.sandbox)
        return given && conversation.sandbox.run("", { variables, signal: run.signal });
      const sandbox = await this.executor.open({
        functions: Object.fromEntries(
          [...this.tools.keys()].map((name) => [name, hostFunction(conversation, name)]),
        ),
        variables: given ? variables : undefined,
      });
      if (run.signal.aborted) return sandbox.close();
      conversation.sandbox = sandbox;
    });
    return given ? fill(settings.prompts.variables, { variables: describeVariables(variables) }) : "";
  }

  /** @internal */
  protected request(
    _run: Run,
    output?: JsonSchema,
  ): Pick<ModelRequest, "tools" | "responseSchema" | "codeFence"> {
    if (this.#format === "tool") return { tools: [RUN_CODE, finalAnswerSchema(output)] };
    return this.#format === "structured"
      ? { responseSchema: objectOf("thought", "code") }
      : { codeFence: this.#language.fence };
  }

  /** @internal */
  protected async act(run: Run, step: ActionStep, reply: ModelReply): Promise<Answer | undefined> {
    if (this.#format === "tool") {
      const inBlock = !reply.toolCalls?.length && extractCode(reply.content, this.#syntax).blocks.length > 0;
      if (!inBlock) return this.#actOnCalls(run, step, reply);
    }
    if (this.#format === "structured" && reply.finishReason !== "length") {
      const text = withoutReasoning(reply.content);
      const code = codeField(await readJson(text), this.#syntax);
      step.reply = text;
      if (code) return this.#observe(run, step, await this.#execute(run, step, code));
    }
    return this.#actOnBlocks(run, step, reply);
  }

  /** Runs blocks up to the first that prints, since the model wrote the rest before it saw that output. */
  async #actOnBlocks(run: Run, step: ActionStep, reply: ModelReply): Promise<Answer | undefined> {
    const { prompts } = run.settings;
    const { text, blocks, cutOff } = extractCode(
      reply.content,
      this.#syntax,
      reply.finishReason === "length",
    );
    step.reply = text;
    for (const [index, block] of blocks.entries()) {
      const result = await this.#execute(run, step, block.code);
      const last = index === blocks.length - 1;
      if (!last && !result.logs && !result.error && !result.isFinalAnswer) continue;
      step.reply = block.replyUpToHere;
      return this.#observe(run, step, result, last ? "" : prompts.blocksSkipped);
    }
    const format = this.#formatPrompt(prompts);
    return refuseReply(
      step,
      cutOff ? prompts.cutOff : fill(prompts.noCode, { language: this.#language.name, format }),
    );
  }

  #actOnCalls(run: Run, step: ActionStep, reply: ModelReply): Promise<Answer | undefined> {
    return actOnCalls(run, step, reply, {
      tools: [RUN_CODE, finalAnswerSchema()],
      proseAnswers: !this.output,
      maxParallel: 1,
      perform: async (call) => {
        const code = call.name === RUN_CODE.name ? codeField(call.arguments, this.#syntax) : undefined;
        if (!code)
          throw new Error(
            "Call run_code({ code }) or final_answer({ answer }). Other tools are called from the code.",
          );
        const result = await this.#execute(run, step, code);
        call.result = this.#outputOf(run, result);
        if (result.error) call.isError = true;
        return result.isFinalAnswer ? { value: result.value } : undefined;
      },
    });
  }

  async #execute(run: Run, step: ActionStep, written: string): Promise<CodeResult> {
    const past = pastBlock(run, step, blocksRun.get(step) ?? 0);
    const hook = past ? undefined : this.#beforeCode;
    const verdict = hook && (await run.needs("callback", () => hook({ ...run.info, code: written })));
    const code = past?.code ?? (verdict && "code" in verdict ? verdict.code : written);
    run.emit({ type: "code", code, language: this.executor.language });
    let result: CodeResult;
    if (verdict && "refuse" in verdict) {
      result = {
        logs: "",
        isFinalAnswer: false,
        error: { kind: "forbidden", message: `The code was refused: ${verdict.refuse}` },
      };
    } else {
      blocksRun.set(step, (blocksRun.get(step) ?? 0) + 1);
      step.code = step.code === undefined ? code : `${step.code}\n\n${code}`;
      result = await runBlock(run, step, {
        code,
        past,
        replays: this.replays,
        functionFor: (name) => hostFunction(run.conversation, name),
      });
    }
    if (result.error) result = { ...result, error: blameCall(run, step, result.error) };
    if (result.error)
      step.error = { ...result.error, message: cap(result.error.message, run.settings.maxObservationLength) };
    for (const { mimeType, data } of result.images ?? [])
      run.conversation.noteMedia({ type: "image", mimeType, data }, step);
    if (result.artifacts) step.artifacts = [...(step.artifacts ?? []), ...result.artifacts];
    run.emit({ type: "code_result", result });
    return result;
  }

  #observe(run: Run, step: ActionStep, result: CodeResult, note = ""): Answer | undefined {
    const output = this.#outputOf(run, result);
    if (output) step.observation = fill(run.settings.prompts.observation, { output });
    if (result.isFinalAnswer) return { value: result.value };
    if (note) step.observation += `\n\n${note}`;
    return undefined;
  }

  #outputOf(
    { settings, conversation }: Run,
    { logs, value, preview, error, isFinalAnswer, artifacts = [], images = [] }: CodeResult,
  ): string {
    const last = isFinalAnswer
      ? undefined
      : (preview ?? (value === undefined ? undefined : previewOf(value, 2000)));
    const ending = error
      ? `The code failed. ${error.message}`
      : last === undefined
        ? ""
        : `Last value: ${last}`;
    // An image is shown as an image. As base64 it would only fill the context.
    const tidy = (text: string): string =>
      conversation.hasMedia ? text.replace(/(data: ')[\w+/]{200,}=*/g, "$1…") : text;
    const limit = settings.maxObservationLength;
    const tail = cap(tidy(ending), logs ? limit / 3 : limit);
    const written =
      artifacts.length > 0 && cap(`Files written: ${artifacts.map(({ path }) => path).join(", ")}`, 500);
    const drawn = images.length > 0 && `Figures drawn: ${images.length}`;
    const output = [cap(tidy(logs), limit - tail.length), written, drawn, tail].filter(Boolean).join("\n");
    return output || (isFinalAnswer ? "" : settings.prompts.noOutput);
  }

  #formatPrompt(prompts: Prompts): string {
    const { fence, example } = this.#language;
    return fill(prompts[`${this.#format}Format`], { fence, example });
  }
}
