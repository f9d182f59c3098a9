import { requireCount, requireOneOf } from "@smolact/base";
import type { Context } from "../context";
import type { Step } from "../memory/steps";
import type { Model } from "../model/model";
import { checkPrices } from "../model/usage";
import { defaultPrompts, type Prompts } from "../prompts";
import type { CompiledSchema } from "../schemas/schema";
import type { Tool } from "../tools/tool";
import type { AgentKind } from "./agent-kind";
import type { Decision, PendingCall } from "./approval";
import type { AgentEvent } from "./events";

/** What every callback is told about its run. */
export interface RunInfo {
  runId: string;
  /** What was given to `run` as `context`. */
  context: Context;
}

/** What a hook returns. With `undefined`, the action goes ahead. */
export type Verdict<Change> = Awaitable<void> | Awaitable<Change | { refuse: string } | undefined>;
type Awaitable<T> = T | Promise<T>;

/** The options of an agent that steer its runs. */
export interface RunSettings<Output = unknown> {
  model: Model;
  /** Added to the system prompt. A function is asked at the start of each run, and again when that is resumed. */
  instructions?: string | ((run: RunInfo) => Awaitable<string | undefined>);
  /** After this many steps the model is asked once more, for its best answer. Default 20. */
  maxSteps?: number;
  /** Plan before the first step, and again after every so many. */
  planningInterval?: number;
  /** Input and output tokens of a run and its workers. Past it, no model call starts and the run rejects. */
  tokenBudget?: number;
  /** The same, in dollars. A model whose calls have no known cost stops the run too, so give it `prices`. */
  costBudget?: number;
  /** History is shrunk before it passes this estimate. By default that waits for the provider to object. */
  maxContextTokens?: number;
  /** Old steps give way to a summary by the model (the default), or are dropped. */
  memoryStrategy?: "compact" | "truncate";
  /** Characters of one observation or tool result that the model sees. Default 20,000. */
  maxObservationLength?: number;
  /** With more tools than this, the prompt has only their names, and the model looks them up. Default 40. */
  maxDeclaredTools?: number;
  prompts?: Partial<Prompts>;
  /** Each accepts with `true` or nothing. A string, a thrown error or `false` sends the answer back. */
  finalAnswerChecks?: readonly {
    check(answer: Output, run: RunInfo & { steps: Step[] }): unknown;
  }["check"][];
  /** Awaited after each step and before the model sees it, so they can edit a plan or add `media`. */
  stepCallbacks?: readonly ((step: Step, run: RunInfo) => unknown)[];
  /** Decides on calls that need approval, workers' too, while the run waits in place. A question takes its answer as text. With a store, `undefined` pauses the run. */
  approve?(
    call: PendingCall & RunInfo & { signal: AbortSignal },
  ): Awaitable<boolean | string | Decision | undefined>;
  /** Gets each validated call. It may return another `input`, or `refuse` with a reason for the model. */
  beforeToolCall?(
    call: RunInfo & { tool: string; input: unknown; callId: string },
  ): Verdict<{ input: unknown }>;
}

type Defaulted = "maxSteps" | "memoryStrategy" | "maxObservationLength" | "maxDeclaredTools";

type Settings = Omit<RunSettings, "prompts"> & Required<Pick<RunSettings, Defaulted>> & { prompts: Prompts };

/** All that the loop knows of an agent. */
export interface AgentConfig extends Settings {
  name?: string;
  kind: AgentKind;
  tools: ReadonlyMap<string, Tool>;
  output?: CompiledSchema;
  /** Tells the agent's listeners, and the run's `own`. */
  publish(event: AgentEvent, own?: (event: AgentEvent) => void): void;
  beforeCode?(block: RunInfo & { code: string }): Verdict<{ code: string }>;
}

const COUNTS = [
  "maxSteps",
  "planningInterval",
  "tokenBudget",
  "maxContextTokens",
  "maxObservationLength",
] as const;

export function resolveSettings(options: RunSettings): Settings {
  if (typeof options?.model?.generate !== "function") {
    throw new TypeError(
      'An agent needs a model, such as: model: new LiteLLMModel({ modelId: "ollama/qwen3" }).',
    );
  }
  const { maxSteps = 20, memoryStrategy = "compact" } = options;
  const { maxObservationLength = 20_000, maxDeclaredTools = 40 } = options;
  for (const name of COUNTS) requireCount(name, options[name]);
  const { costBudget } = options;
  if (costBudget !== undefined && !(typeof costBudget === "number" && costBudget > 0))
    throw new RangeError(`costBudget must be a number of dollars above 0, but it is ${String(costBudget)}.`);
  checkPrices(options.model.prices);
  requireCount("maxDeclaredTools", maxDeclaredTools, 0);
  requireOneOf("memoryStrategy", memoryStrategy, ["compact", "truncate"]);
  for (const name of Object.keys(options.prompts ?? {}))
    requireOneOf("A key of prompts", name, Object.keys(defaultPrompts));
  const prompts = { ...defaultPrompts, ...options.prompts };
  return { ...options, maxSteps, memoryStrategy, maxObservationLength, maxDeclaredTools, prompts };
}
