import { isPlainObject, messageOf, requireCount, unlessAborted } from "@smolact/base";
import { isMedia, type Media } from "../media";
import type { Step } from "../memory/steps";
import { addUsage, type Usage } from "../model/usage";
import { nameProblem } from "../tools/names";
import { AgentError } from "./agent-error";
import type { AgentContext } from "./agent-kind";
import { Budget } from "./budget";
import type { Call } from "./call-tool";
import type { Conversation } from "./conversation";
import type { Effects } from "./effects";
import type { AgentEvent, EventBody } from "./events";
import type { AgentConfig, RunInfo } from "./settings";

/** Options of one run. */
export interface RunOptions {
  /** Data for the task. In a CodeAgent each becomes a variable, and the prompt shows only its shape and start. */
  additionalArgs?: Record<string, unknown>;
  /** Images and sounds that the model gets with the task. */
  media?: readonly Media[];
  /** Reaches tools, hooks and workers, and never the model. */
  context?: unknown;
  maxSteps?: number;
  /** Hears this run and its workers, and no other run of the agent. */
  onEvent?(event: AgentEvent): void;
  runId?: string;
  /** Stops every model call, sandbox and tool of the run, which rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Managers above a worker. The limit is what ends a cycle of agents that manage each other. */
const MAX_DEPTH = 5;

/** What a run gets from its session. */
interface RunSetup {
  id: string;
  agent: AgentConfig;
  conversation: Conversation;
  /** The tool call that started it, if it is a worker. */
  caller?: Call;
  controller: AbortController;
  effectsOf(run: Run): Effects;
}

/** One task on its way to an answer. The loop adds its steps, and the rest changes only through its methods. */
export class Run {
  readonly id: string;
  readonly agent: AgentConfig;
  readonly conversation: Conversation;
  readonly effects: Effects;
  readonly caller?: Call;
  readonly parent?: Run;
  readonly path: string[];
  readonly context: unknown;
  readonly maxSteps: number;
  readonly signal: AbortSignal;
  readonly steps: Step[] = [];
  readonly usage: Usage = { inputTokens: 0, outputTokens: 0 };
  readonly #budget: Budget;
  readonly #controller: AbortController;
  #ended = false;

  constructor(
    readonly task: string,
    readonly options: RunOptions,
    setup: RunSetup,
  ) {
    const { caller } = setup;
    this.#controller = setup.controller;
    this.id = setup.id;
    this.agent = setup.agent;
    this.conversation = setup.conversation;
    this.signal = setup.controller.signal;
    this.#budget = new Budget(setup.agent);
    this.caller = caller;
    this.parent = caller?.run;
    this.path = caller ? [...caller.run.path, caller.record.tool] : [];
    this.context = options.context ?? this.parent?.context;
    this.maxSteps = options.maxSteps ?? setup.agent.maxSteps;
    this.#check();
    this.effects = caller ? caller.run.effects.forWorker(this, caller) : setup.effectsOf(this);
  }

  get info(): RunInfo {
    return { runId: this.id, context: this.context };
  }

  agentContext(): AgentContext {
    const { instructions, prompts, maxObservationLength, output } = this.agent;
    const tools = this.conversation.toolbox.declaredSchemas;
    return { instructions, prompts, maxObservationLength, output: output?.json, tools };
  }

  continueFrom(steps: Step[], usage: Usage): void {
    this.steps.push(...steps);
    Object.assign(this.usage, usage);
    if (usage.inputTokens + usage.outputTokens > 0 || usage.costUsd) this.#budget.spend(usage, () => 0);
  }

  /** Counts a model call towards this run and every manager above it. */
  spend(usage: Usage | undefined, estimateTokens: () => number): void {
    addUsage(this.usage, usage);
    this.#budget.spend(usage, estimateTokens);
    this.parent?.spend(usage, estimateTokens);
  }

  /** Aborts this run, and every manager above it, that has used up its budget. */
  enforceBudget(): void {
    const { problem } = this.#budget;
    if (problem) this.#controller.abort(new AgentError("budget", problem, this));
    this.parent?.enforceBudget();
  }

  /** Tells this run's listeners, and those of every manager above it. */
  emit(body: EventBody): void {
    if (this.#ended) return;
    const event = Object.assign(body, { runId: this.id, path: this.path });
    this.agent.publish(event, this.options.onEvent);
    if (body.type === "result") return;
    for (let above = this.parent; above; above = above.parent)
      above.agent.publish(event, above.options.onEvent);
  }

  /** Work that outlives the run, such as a tool that ignores its signal, is not heard from again. */
  end(): void {
    this.#ended = true;
  }

  /** Does work that the run cannot go on without. If it fails, the error carries the steps so far. */
  async needs<T>(kind: AgentError["kind"], work: () => T | Promise<T>): Promise<T> {
    try {
      this.signal.throwIfAborted();
      return await unlessAborted(work(), this.signal);
    } catch (cause) {
      throw this.failure(kind, cause);
    }
  }

  /** The error that ends the run for this cause. */
  failure(kind: AgentError["kind"], cause: unknown): unknown {
    if (this.signal.aborted) return this.signal.reason;
    if (cause instanceof AgentError && cause.runId === this.id) return cause;
    return new AgentError(kind, `The ${kind} failed: ${messageOf(cause)}`, this, { cause });
  }

  #check(): void {
    const { additionalArgs = {}, media = [] } = this.options;
    if (typeof this.task !== "string" || !this.task.trim())
      throw new TypeError("The task must be a text that is not empty.");
    if (this.path.length > MAX_DEPTH)
      throw new RangeError(`Workers nest at most ${MAX_DEPTH} deep. Do this part yourself.`);
    requireCount("maxSteps", this.maxSteps);
    if (!Array.isArray(media) || !media.every(isMedia))
      throw new TypeError("media must be a list made with image() and audio().");
    if (!isPlainObject(additionalArgs))
      throw new TypeError("additionalArgs must be an object of values by name.");
    for (const name of Object.keys(additionalArgs)) {
      const problem = this.agent.tools.has(name) ? "a tool has that name." : nameProblem(name);
      if (problem) throw new TypeError(`Bad key "${name}" in additionalArgs: ${problem}`);
    }
  }
}
