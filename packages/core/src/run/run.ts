import { randomUUID } from "node:crypto";
import { messageOf, onAbort, unlessAborted } from "@smolact/executors";
import { AgentError } from "../errors";
import type { AgentEvent, EventBody } from "../events";
import { isMedia, type Media } from "../media";
import type { Step } from "../memory/steps";
import type { Usage } from "../model";
import { isPlainObject } from "../schemas/schema";
import { nameProblem } from "../tools/names";
import type { Conversation } from "./conversation";
import { type RunInfo, requireCount, type Settings } from "./settings";

/** Options of one run. */
export interface RunOptions {
  /** Data for the task. In a CodeAgent each becomes a variable, and the prompt shows only its shape and start. */
  additionalArgs?: Record<string, unknown>;
  /** Images and sounds that the model gets with the task. */
  media?: readonly Media[];
  /** Reaches tools, hooks and workers, and never the model. */
  context?: unknown;
  maxSteps?: number;
  runId?: string;
  /** Stops every model call, sandbox and tool of the run, which rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Managers above a worker. The limit is what ends a cycle of agents that manage each other. */
const MAX_DEPTH = 5;

/** A run that is given a tool call's signal becomes a worker of the run that made the call. */
export const callers = new WeakMap<AbortSignal, { run: Run; callId: string; name: string }>();

/** The state of one task on its way to an answer. */
export class Run {
  readonly id: string;
  readonly parent?: Run;
  readonly parentCallId?: string;
  readonly path: string[];
  readonly context: unknown;
  readonly maxSteps: number;
  readonly signal: AbortSignal;
  readonly steps: Step[] = [];
  readonly usage: Usage = { inputTokens: 0, outputTokens: 0 };
  /** Counts against the budget. Unlike `usage`, it has estimates for a model that reports nothing. */
  spent = 0;
  readonly #controller = new AbortController();
  readonly #stopListening: () => void;
  #ended = false;

  constructor(
    readonly task: string,
    readonly options: RunOptions,
    readonly settings: Settings,
    readonly conversation: Conversation,
    private readonly listener: (event: AgentEvent) => void,
  ) {
    const caller = options.signal && callers.get(options.signal);
    this.id = options.runId ?? randomUUID();
    this.parent = caller?.run;
    this.parentCallId = caller?.callId;
    this.path = caller ? [...caller.run.path, caller.name] : [];
    this.context = options.context ?? this.parent?.context;
    this.maxSteps = options.maxSteps ?? settings.maxSteps;
    this.signal = this.#controller.signal;
    this.#check();
    this.#stopListening = onAbort(options.signal, () => this.abort(options.signal?.reason));
  }

  get info(): RunInfo {
    return { runId: this.id, context: this.context };
  }

  /** Tells this run's listeners, and those of every manager above it. */
  emit(body: EventBody): void {
    if (this.#ended) return;
    const event = Object.assign(body, { runId: this.id, path: this.path });
    this.listener(event);
    if (body.type === "result") return;
    for (let above = this.parent; above; above = above.parent) above.listener(event);
  }

  abort(reason?: unknown): void {
    this.#controller.abort(reason);
  }

  /** Work that outlives the run, such as a tool that ignores its signal, is not heard from again. */
  end(): void {
    this.#ended = true;
    this.#stopListening();
  }

  /** Does work that the run cannot go on without. If it fails, the error carries the steps so far. */
  async needs<T>(kind: AgentError["kind"], work: () => T | Promise<T>): Promise<T> {
    try {
      this.signal.throwIfAborted();
      return await unlessAborted(work(), this.signal);
    } catch (cause) {
      this.signal.throwIfAborted();
      throw new AgentError(kind, `The ${kind} failed: ${messageOf(cause)}`, this, { cause });
    }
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
      const problem = this.conversation.toolbox.source.has(name)
        ? "a tool has that name."
        : nameProblem(name);
      if (problem) throw new TypeError(`Bad key "${name}" in additionalArgs: ${problem}`);
    }
  }
}
