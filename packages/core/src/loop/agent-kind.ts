import type { CodeResult, Executor } from "@smolact/executors";
import type { ActionStep, NativeCall } from "../memory/steps";
import type { ModelReply, ModelRequest, PartialReply } from "../model/model";
import type { Prompts } from "../prompts";
import type { JsonSchema, ToolSchema } from "../schemas/schema";

/** How an agent prompts its model and acts on a reply. It keeps no state: one kind serves every run of its agent. */
export interface AgentKind {
  /** Where `runCode` runs. With one, a task's data become variables; with none, values that `resolve` finds. */
  readonly executor?: Executor;
  /** @internal Loads what `act` will need, while the sandbox opens. A failure is left for `act` to meet. */
  prepare?(): void;
  /** The first message. `tools` is the text that `declare` made of them. */
  systemPrompt(agent: AgentContext, tools: string): string;
  /** How a tool is written into a prompt. Default: as a TypeScript function. */
  declare?(tool: { schema: ToolSchema; output?: JsonSchema }): string;
  /** What is sent beside the messages. */
  request?(agent: AgentContext): Pick<ModelRequest, "tools" | "responseSchema" | "codeFence">;
  /** Does what a reply asks for. A resumed run gives it the same reply again, and it has to make the same calls. */
  act(reply: ModelReply, step: StepContext): StepOutcome | Promise<StepOutcome>;
  /** The part of an unfinished reply that is its answer, for `answer_delta`. Without this, an answer comes in one piece. */
  answerSoFar?(reply: PartialReply): string;
}

/** What a kind is told of its agent. */
export interface AgentContext {
  readonly instructions?: string;
  readonly prompts: Prompts;
  readonly maxObservationLength: number;
  /** The schema of the answer, if there is one. */
  readonly output?: JsonSchema;
  /** The tools that the model has been told of. */
  readonly tools: ToolSchema[];
}

/** What a kind can do in a step. */
export interface StepContext {
  readonly agent: AgentContext;
  readonly runId: string;
  readonly signal: AbortSignal;
  findTool(name: string): ToolSchema | undefined;
  /** Validates, asks for approval and runs. It rejects with an error that is meant for the model. */
  callTool(name: string, input: unknown): Promise<unknown>;
  /** Runs a block that can call the tools. `output` tells the model what came of it. */
  runCode(code: string): Promise<CodeResult & { output: string }>;
  /** A value as text for the model, cut to the limit. Media appear as `"$name"`. */
  textOf(value: unknown): string;
  /** Puts the value itself wherever the model wrote `"$name"`. */
  resolve(input: unknown): unknown;
}

/** What came of a reply. */
export interface StepOutcome {
  /** Ends the task, if it passes the checks. Leave the key out to go on, since `undefined` is an answer too. */
  answer?: unknown;
  /** What the model is told. */
  observation?: string;
  /** What history keeps of the reply. Default: its text, without reasoning. */
  reply?: string;
  error?: ActionStep["error"];
  /** Why nothing was done. At the step limit, a reply with `no_action` is taken as the answer. */
  refused?: "no_action" | "cut_off" | "unreadable";
  /** The reply's calls with their results, for a model that expects tool messages. */
  nativeCalls?: NativeCall[];
  /** History keeps other calls than the provider sent, so its signed data no longer fit. */
  dropProviderData?: boolean;
}
