import type { Artifact, CodeResult, HostFunction } from "@smolact/executors";
import type { Media } from "../media";
import type { ActionStep, ToolCallRecord } from "../memory/steps";
import { cap, textOf } from "../memory/text";
import type { ModelReply } from "../model/model";
import { fill } from "../prompts";
import { withoutReasoning } from "../replies/reasoning";
import type { AgentContext, StepContext, StepOutcome } from "./agent-kind";
import { callTool } from "./call-tool";
import type { Answer } from "./effects";
import type { Run } from "./run";
import { runCode } from "./run-code";

const MAX_IMAGES = 10;
const WRITTEN = { isWritten: true };
/** A reply that asks for nothing may be a loop that ran to the token limit. */
const MAX_REFUSED_REPLY = 2000;

type Done = Omit<ActionStep, "type" | "number" | "startedAt" | "durationMs" | "usage">;

/** The acting part of one step. It hands the reply to the agent's kind, and keeps what that calls and runs. */
export class Action {
  readonly toolCalls: ToolCallRecord[] = [];
  readonly #images: Media[] = [];
  readonly #blocks: string[] = [];
  readonly #artifacts: Artifact[] = [];

  constructor(
    readonly run: Run,
    readonly number: number,
  ) {}

  async perform(reply: ModelReply, agent: AgentContext): Promise<{ done: Done; offered?: Answer }> {
    const { run } = this;
    let outcome: StepOutcome;
    try {
      outcome = await run.effects.act(this, () => this.#act(reply, agent));
    } catch (cause) {
      throw run.failure("callback", cause);
    }
    // With no step left in which to mend its form, plain words count as an answer.
    const words = outcome.refused === "no_action" && outcome.reply !== "" && withoutReasoning(reply.content);
    if (words && this.number > run.maxSteps) outcome = { answer: words };
    const offered = "answer" in outcome ? { value: outcome.answer } : undefined;
    return { done: this.#toStep(reply, outcome), offered };
  }

  /** The tools, as a sandbox calls them. */
  functions(names = [...this.run.conversation.toolbox.tools.keys()]): Record<string, HostFunction> {
    const functionOf =
      (name: string): HostFunction =>
      (input, context) =>
        callTool(this, name, input, { signal: context?.signal });
    return Object.fromEntries(names.map((name) => [name, functionOf(name)]));
  }

  /** The model is shown each image in a result, the first time that it turns up. */
  addMediaOf(result: unknown): void {
    for (const media of this.run.conversation.references.addMediaOf(result))
      if (media.type === "image" && this.#images.length < MAX_IMAGES) this.#images.push(media);
  }

  addBlock(code: string, { images = [], artifacts = [] }: CodeResult): void {
    this.#blocks.push(code);
    this.#artifacts.push(...artifacts);
    for (const { mimeType, data } of images) this.addMediaOf({ type: "image", mimeType, data });
  }

  #act(reply: ModelReply, agent: AgentContext): StepOutcome | Promise<StepOutcome> {
    if (!reply.rejected) return this.run.agent.kind.act(reply, this.#context(agent));
    const observation = fill(agent.prompts.replyRejected, { reason: cap(reply.rejected, 1000) });
    return { refused: "unreadable", observation, dropProviderData: true };
  }

  #context(agent: AgentContext): StepContext {
    const { id, signal, conversation } = this.run;
    const { toolbox, references } = conversation;
    const mention = (media: Media): string => references.mention(media);
    return {
      agent,
      runId: id,
      signal,
      findTool: (name) => toolbox.tools.get(name)?.schema,
      callTool: (name, input) => callTool(this, name, input, WRITTEN),
      runCode: (code) => runCode(this, code),
      textOf: (value) => (value === undefined ? "" : cap(textOf(value, mention), agent.maxObservationLength)),
      resolve: (input) => references.resolve(input),
    };
  }

  #toStep({ content, reasoning, providerData }: ModelReply, outcome: StepOutcome): Done {
    const { agent, conversation } = this.run;
    const { reply = withoutReasoning(content), observation = "", error, refused, nativeCalls } = outcome;
    const done: Done = {
      reply: refused ? cap(reply, MAX_REFUSED_REPLY) : reply,
      toolCalls: this.toolCalls,
      observation,
      media: this.#images,
      isFinalAnswer: false,
    };
    if (reasoning) done.reasoning = reasoning;
    if (providerData && !outcome.dropProviderData) done.providerData = providerData;
    if (nativeCalls) done.nativeCalls = conversation.withUniqueIds(nativeCalls);
    if (refused) done.error = { kind: "reply", message: observation };
    if (error) done.error = { ...error, message: cap(error.message, agent.maxObservationLength) };
    const artifacts = [...this.#artifacts, ...this.toolCalls.flatMap((call) => call.artifacts ?? [])];
    if (artifacts.length > 0) done.artifacts = artifacts;
    if (this.#blocks.length > 0) {
      done.code = this.#blocks.join("\n\n");
      done.language = agent.kind.executor?.language;
    }
    return done;
  }
}
