import type { Executor } from "@smolact/executors";
import type { AgentContext, AgentKind, StepContext, StepOutcome } from "../loop/agent-kind";
import type { ModelReply, ModelRequest, PartialReply, ToolCall } from "../model/model";
import { fill, type Prompts } from "../prompts";
import { codeField, extractCode, type Syntax } from "../replies/extract-code";
import { calledAnswerSoFar, proseSoFar } from "../replies/partial-answer";
import { isMeantToAct, STATEMENT, wordsOf } from "../replies/prose-answer";
import { withoutReasoning } from "../replies/reasoning";
import { writtenCalls } from "../replies/written-calls";
import { attempt, parseLiteral } from "../schemas/literals";
import type { JsonSchema, ToolSchema } from "../schemas/schema";
import { LANGUAGES, type Language } from "./languages";
import { actOnCalls, finalAnswerSchema } from "./native-calls";

type BlockResult = Awaited<ReturnType<StepContext["runCode"]>>;

const objectOf = (...names: string[]): JsonSchema => ({
  type: "object",
  properties: Object.fromEntries(names.map((name) => [name, { type: "string" }])),
  required: names,
  additionalProperties: false,
});

/** The start of a structured reply. A block inside one that cannot be read may lack its end. */
const STRUCTURED = /^(?:[^`]|```json)*?\{\s*["']?(?:thought|code)["']?\s*:/;

/** Where code may begin. A line's first word, if in lower case, is not sent before what follows it is known. */
const MAY_BE_CODE = new RegExp(
  [
    /```|~~~|<code>|^(?:final_answer|(?:const|let|var|import|await) )/.source,
    /^[ \t]*(?:\/\/|[a-z_$][\w$.]*(?: ?[(=]|(?![\s\S])))/.source,
    STATEMENT.source,
  ].join("|"),
  "m",
);
const IS_CODE = /(?:```|~~~)(?:js|javascript|ts|typescript|py|python)\s/i;

const IMAGE = "function image(bytesOrSvg): Image // shows it; can be the answer";

const RUN_CODE: ToolSchema = {
  name: "run_code",
  description: "Runs code and gives what it printed.",
  parameters: objectOf("code"),
};

/** The kind of a `CodeAgent`: it finds the code in a reply, and runs it. */
export class CodeKind implements AgentKind {
  readonly declare: Language["declare"];
  readonly #language: Language;
  #syntax?: Promise<Syntax>;

  constructor(
    readonly executor: Executor,
    private readonly format: "markdown" | "structured" | "tool",
    private readonly proseAnswers: boolean,
  ) {
    this.#language = LANGUAGES[executor.language];
    this.declare = this.#language.declare;
  }

  /** The parser takes long to import, and the patterns to compile, so it reads an example while the engine boots. */
  prepare(): void {
    if (this.#syntax) return;
    const { fence, example } = this.#language;
    this.#syntax = this.#language.loadSyntax();
    this.#syntax
      .then((syntax) => extractCode(`First.\n\`\`\`${fence}\n${example}\n\`\`\``, syntax))
      .catch(() => {});
  }

  systemPrompt(context: AgentContext, tools: string): string {
    const { prompts, instructions, output } = context;
    // A tool of that name takes the function's place.
    const hasImage = this.executor.hasImage && !context.tools.some(({ name }) => name === "image");
    const declarations = [this.#language.declareAnswer(output), hasImage && IMAGE, tools];
    return fill(prompts[this.#language.prompt], {
      format: this.#formatPrompt(prompts),
      sandbox: this.executor.description && `- ${this.executor.description}`,
      tools: declarations.filter(Boolean).join("\n").trim(),
      instructions,
    });
  }

  request({ output }: AgentContext): Pick<ModelRequest, "tools" | "responseSchema" | "codeFence"> {
    if (this.format === "tool") return { tools: [RUN_CODE, finalAnswerSchema(output)] };
    if (this.format === "structured") return { responseSchema: objectOf("thought", "code") };
    return this.proseAnswers ? {} : { codeFence: this.#language.fence };
  }

  answerSoFar(reply: PartialReply): string {
    if (reply.calls.length > 0) return this.format === "tool" ? calledAnswerSoFar(reply) : "";
    if (!this.proseAnswers && this.format !== "tool") return "";
    // The words before code are only a thought.
    const words = proseSoFar(reply.content, MAY_BE_CODE);
    return IS_CODE.test(reply.content) ? "" : words;
  }

  async act(reply: ModelReply, step: StepContext): Promise<StepOutcome> {
    this.#syntax ??= this.#language.loadSyntax();
    const syntax = await this.#syntax;
    if (this.format === "tool") {
      const written = reply.toolCalls?.length ? undefined : extractCode(reply.content, syntax);
      if (!written?.blocks.length && !written?.onlyShown) return this.#actOnCalls(reply, step, syntax);
    }
    if (this.format === "structured") {
      const { prompts } = step.agent;
      const text = withoutReasoning(reply.content);
      const isCut = reply.finishReason === "length";
      const fields = attempt(() => parseLiteral(text));
      const code = isCut ? undefined : codeField(fields, syntax);
      if (code) return observe(step, await step.runCode(code));
      if (STRUCTURED.test(text)) {
        if (isCut) return { reply: text, refused: "cut_off", observation: prompts.cutOff };
        return { reply: text, refused: "unreadable", observation: this.#noCode(prompts) };
      }
    }
    return this.#actOnBlocks(reply, step, syntax);
  }

  async #actOnCalls(reply: ModelReply, step: StepContext, syntax: Syntax): Promise<StepOutcome> {
    const outcome = await actOnCodeCalls(reply, step, syntax);
    const text = withoutReasoning(reply.content);
    const isWords = this.proseAnswers && !reply.toolCalls?.length && outcome.answer === text;
    if (!isWords || !isMeantToAct(text, (name) => Boolean(step.findTool(name)))) return outcome;
    return { reply: text, refused: "unreadable", observation: this.#noCode(step.agent.prompts) };
  }

  /** Runs blocks up to the first that prints, since the model wrote the rest before it saw that output. */
  async #actOnBlocks(reply: ModelReply, step: StepContext, syntax: Syntax): Promise<StepOutcome> {
    const { prompts } = step.agent;
    const { text, blocks, cutOff, onlyShown } = extractCode(
      reply.content,
      syntax,
      reply.finishReason === "length",
    );
    for (const block of blocks) {
      const result = await step.runCode(block.code);
      const isLast = block === blocks.at(-1);
      if (!isLast && !result.logs && !result.error && !result.isFinalAnswer) continue;
      const outcome = observe(step, result);
      outcome.reply = block.replyUpToHere;
      if (!isLast && !result.isFinalAnswer) outcome.observation += `\n\n${prompts.blocksSkipped}`;
      return outcome;
    }
    if (cutOff) return { reply: text, refused: "cut_off", observation: prompts.cutOff };
    if (onlyShown && !this.proseAnswers)
      return { reply: text, refused: "no_action", observation: prompts.onlyShown };
    // At the step limit a reply with no action is the answer, which a call must never be.
    const known = (name: string): JsonSchema | undefined =>
      name === "final_answer" ? finalAnswerSchema().parameters : step.findTool(name)?.parameters;
    const { calls, unreadable } = writtenCalls(text, known);
    const isAttempt =
      this.proseAnswers &&
      (reply.toolCalls?.length || isMeantToAct(text, (name) => Boolean(known(name)), onlyShown));
    const refused = unreadable || calls.length > 0 || isAttempt ? "unreadable" : "no_action";
    const words = this.proseAnswers && refused === "no_action" && wordsOf(reply.content, text);
    return words ? { answer: words } : { reply: text, refused, observation: this.#noCode(prompts) };
  }

  #noCode(prompts: Prompts): string {
    return fill(prompts.noCode, { language: this.#language.name, format: this.#formatPrompt(prompts) });
  }

  #formatPrompt(prompts: Prompts): string {
    const { fence, example } = this.#language;
    const format = this.proseAnswers && this.format === "markdown" ? "prose" : this.format;
    return fill(prompts[`${format}Format`], { fence, example });
  }
}

function actOnCodeCalls(reply: ModelReply, step: StepContext, syntax: Syntax): Promise<StepOutcome> {
  const perform = async (call: ToolCall): Promise<StepOutcome> => {
    const code = call.name === RUN_CODE.name ? codeField(call.arguments, syntax) : undefined;
    if (!code)
      throw new Error(
        "Call run_code({ code }) or final_answer({ answer }). Other tools are called from the code.",
      );
    const result = await step.runCode(code);
    return outcomeOf(result, result.output);
  };
  return actOnCalls(reply, step, { tools: [RUN_CODE, finalAnswerSchema()], maxParallel: 1, perform });
}

function observe({ agent }: StepContext, result: BlockResult): StepOutcome {
  return outcomeOf(result, result.output && fill(agent.prompts.observation, { output: result.output }));
}

function outcomeOf({ isFinalAnswer, value, error }: BlockResult, observation: string): StepOutcome {
  return isFinalAnswer ? { observation, error, answer: value } : { observation, error };
}
