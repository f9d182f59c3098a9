import { requireCount } from "@smolact/base";
import { describeVariables } from "../memory/preview";
import type { ActionStep } from "../memory/steps";
import { cap, textOf } from "../memory/text";
import type { ModelReply, ToolSchema } from "../model";
import { fill } from "../prompts";
import type { Answer } from "../run/loop";
import type { Run, RunOptions } from "../run/run";
import type { JsonSchema, Schema } from "../schemas/schema";
import { callTool } from "../tools/call-tool";
import { type AgentOptions, MultiStepAgent } from "./multi-step-agent";
import { actOnCalls, dereference, finalAnswerSchema } from "./native-calls";

/** Options of `ToolCallingAgent`. */
export interface ToolCallingAgentOptions<S extends Schema = Schema> extends AgentOptions<S> {
  /** How many calls of one reply run at once. Default 8. */
  maxParallelToolCalls?: number;
}

/** An agent that acts through the model's native tool calls. */
export class ToolCallingAgent<const S extends Schema = Schema> extends MultiStepAgent<S> {
  readonly #maxParallel: number;
  #finalAnswer?: ToolSchema;

  constructor(options: ToolCallingAgentOptions<S>) {
    super(options);
    this.#maxParallel = options.maxParallelToolCalls ?? 8;
    requireCount("maxParallelToolCalls", this.#maxParallel);
  }

  /** @internal */
  protected systemPrompt(run: Run, tools: string): string {
    return fill(run.settings.prompts.toolCallingSystem, { tools, instructions: run.settings.instructions });
  }

  /** The request itself carries them. @internal */
  protected declare(): string {
    return "";
  }

  /** @internal */
  protected async provide({ conversation, settings }: Run, options: RunOptions): Promise<string> {
    const given = Object.entries(options.additionalArgs ?? {});
    for (const [name, value] of given) conversation.values.set(name, value);
    // With no code to look into a value, the model has to be shown all of one that is small.
    const lines = given.map(([name, value]) => {
      const text = typeof value === "string" ? JSON.stringify(value) : textOf(value);
      return text.length * given.length > settings.maxObservationLength
        ? describeVariables({ [name]: value })
        : `${name} = ${text}`;
    });
    for (const media of options.media ?? []) lines.push(`${conversation.nameOf(media)}: ${media.mimeType}`);
    return lines.length > 0 ? fill(settings.prompts.references, { variables: lines.join("\n") }) : "";
  }

  /** @internal */
  protected request(run: Run, output?: JsonSchema): { tools: ToolSchema[] } {
    const { tools, declared } = run.conversation.toolbox;
    this.#finalAnswer ??= finalAnswerSchema(output);
    return { tools: [...[...declared].flatMap((name) => tools.get(name)?.schema ?? []), this.#finalAnswer] };
  }

  /** @internal */
  protected act(run: Run, step: ActionStep, reply: ModelReply): Promise<Answer | undefined> {
    const { conversation, settings } = run;
    return actOnCalls(run, step, reply, {
      tools: this.#finalAnswer ? [this.#finalAnswer] : [],
      proseAnswers: !this.output,
      maxParallel: this.#maxParallel,
      async perform(call) {
        const output = await callTool(run, step, call.name, dereference(run, call.arguments));
        const text = textOf(
          output ?? "",
          (media) => `[${media.mimeType}. To pass it on, write "$${conversation.nameOf(media)}".]`,
        );
        call.result = cap(output === null ? "null" : text, settings.maxObservationLength);
        return undefined;
      },
    });
  }
}
