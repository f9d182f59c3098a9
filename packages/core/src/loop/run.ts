import { messageOf, unlessAborted } from "@smolact/base";
import type { Context } from "../context";
import type { Media } from "../media";
import type { Step } from "../memory/steps";
import type { Message } from "../model/model";
import { addUsage, type Usage } from "../model/usage";
import type { Tool, ToolLike } from "../tools/tool";
import { AgentError } from "./agent-error";
import type { AgentContext } from "./agent-kind";
import { Budget } from "./budget";
import type { Call } from "./call-tool";
import { checkOptions, ownToolsOf } from "./check-options";
import type { Conversation } from "./conversation";
import type { Effects } from "./effects";
import type { AgentEvent, EventBody } from "./events";
import type { AgentConfig, RunInfo } from "./settings";

/** Options of one run. */
export interface RunOptions {
  /** Data for the task. In a CodeAgent each becomes a variable, and the prompt shows only its shape and start. */
  additionalArgs?: Record<string, unknown>;
  /** Images and audio that the model gets with the task. */
  media?: readonly Media[];
  /** Reaches tools, hooks and workers, and never the model. */
  context?: Context;
  /** An earlier conversation, from which a run or a new session starts. */
  history?: readonly Message[];
  /** Added to the agent's instructions for this run. */
  instructions?: string;
  /** Added to the agent's tools for this run. No other run sees them. */
  tools?: readonly ToolLike[];
  /** Your own name for this task, such as the id of a chat message. It is stored, and `listRuns` gives it back. */
  label?: string;
  /** In a stored session: goes back to before the turn with this `runId`, and does the task from there. */
  before?: string;
  /** In a session: refuses the calls that wait for a decision, and gives their task up for this one. */
  refusePending?: boolean;
  maxSteps?: number;
  /** Hears this run and its workers, and no other run of the agent. */
  onEvent?(event: AgentEvent): void;
  runId?: string;
  /** Stops every model call, sandbox and tool of the run, which rejects with the signal's reason. */
  signal?: AbortSignal;
}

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
  readonly context: Context;
  /** Those of `options.tools`, by name. */
  readonly ownTools: ReadonlyMap<string, Tool>;
  readonly maxSteps: number;
  readonly signal: AbortSignal;
  readonly steps: Step[] = [];
  readonly usage: Usage = { inputTokens: 0, outputTokens: 0 };
  readonly #budget: Budget;
  readonly #controller: AbortController;
  #instructions?: string;
  #waitingCalls = 0;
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
    this.ownTools = ownToolsOf(setup.agent, options);
    checkOptions(this);
    const { instructions } = setup.agent;
    if (typeof instructions !== "function") this.#setInstructions(instructions);
    this.effects = caller ? caller.run.effects.forWorker(this, caller) : setup.effectsOf(this);
  }

  get info(): RunInfo {
    return { runId: this.id, context: this.context };
  }

  /** The agent's and the run's own. Absent until those of a function have been resolved. */
  get instructions(): string | undefined {
    return this.#instructions;
  }

  get toolNames(): string[] {
    return [...this.agent.tools.keys(), ...this.ownTools.keys()];
  }

  /** Whether a call of this run or of a worker is waiting for `approve`. */
  get isWaiting(): boolean {
    return this.#waitingCalls > 0;
  }

  async resolveInstructions(): Promise<void> {
    const { instructions } = this.agent;
    const resolve = async (): Promise<void> => {
      const text = typeof instructions === "function" ? await instructions(this.info) : instructions;
      if (typeof (text ?? "") !== "string") throw new TypeError("instructions has to return a text.");
      this.#setInstructions(text);
    };
    await this.needs("callback", resolve);
  }

  async waitFor<T>(decision: Promise<T>): Promise<T> {
    this.#waitingCalls++;
    try {
      return await (this.parent?.waitFor(decision) ?? decision);
    } finally {
      this.#waitingCalls--;
    }
  }

  agentContext(): AgentContext {
    const { prompts, maxObservationLength, output } = this.agent;
    const instructions = this.#instructions || undefined;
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

  #setInstructions(agents = ""): void {
    const { instructions: own } = this.options;
    this.#instructions = agents && own ? `${agents}\n\n${own}` : agents || own || "";
  }
}
