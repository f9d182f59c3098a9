import { randomUUID } from "node:crypto";
import { isPlainObject, messageOf, requireCount, unlessAborted } from "@smolact/base";
import type { Journal } from "../durable/journal";
import { AgentError } from "../errors";
import type { AgentEvent, EventBody } from "../events";
import { isMedia, type Media } from "../media";
import type { Step } from "../memory/steps";
import type { Usage } from "../model";
import { nameProblem } from "../tools/names";
import type { Tool } from "../tools/tool";
import type { Conversation } from "./conversation";
import type { RunInfo, Settings } from "./settings";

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

/** A tool call that may start workers. */
export interface Caller {
  run: Run;
  callId: string;
  tool: Tool;
  /** How many it has started. */
  workers: number;
  handOver?(): void;
}

/** A run that is given a tool call's signal becomes a worker of the run that made the call. */
export const callers = new WeakMap<AbortSignal, Caller>();

/** What a run gets from its session. */
interface Place {
  settings: Settings;
  conversation: Conversation;
  controller: AbortController;
  journal?: Journal;
  listener(event: AgentEvent): void;
}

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
  readonly settings: Settings;
  readonly conversation: Conversation;
  readonly journal?: Journal;
  /** The step that a stored run was in when it was taken up. Only that one can have a past. */
  resumedAt = 1;
  /** While the unfinished block is replayed, this is pending. */
  replaying?: Promise<void>;
  readonly #place: Place;
  #ended = false;

  constructor(
    readonly task: string,
    readonly options: RunOptions,
    place: Place,
  ) {
    const caller = options.signal && callers.get(options.signal);
    this.#place = place;
    this.settings = place.settings;
    this.conversation = place.conversation;
    this.signal = place.controller.signal;
    // A worker shares its manager's journal only if the tool that started it may be run again, to take it up.
    this.journal = caller ? (caller.tool.idempotent ? caller.run.journal : undefined) : place.journal;
    this.id = caller ? `${caller.callId}.w${++caller.workers}` : (options.runId ?? randomUUID());
    this.parent = caller?.run;
    this.parentCallId = caller?.callId;
    this.path = caller ? [...caller.run.path, caller.tool.name] : [];
    this.context = options.context ?? this.parent?.context;
    this.maxSteps = options.maxSteps ?? place.settings.maxSteps;
    this.#check();
    if (this.journal) caller?.handOver?.();
  }

  get info(): RunInfo {
    return { runId: this.id, context: this.context };
  }

  /** Tells this run's listeners, and those of every manager above it. */
  emit(body: EventBody): void {
    if (this.#ended) return;
    const event = Object.assign(body, { runId: this.id, path: this.path });
    this.#place.listener(event);
    if (body.type === "result") return;
    for (let above = this.parent; above; above = above.parent) above.#place.listener(event);
  }

  abort(reason?: unknown): void {
    this.#place.controller.abort(reason);
  }

  /** Work that outlives the run, such as a tool that ignores its signal, is not heard from again. */
  end(): void {
    this.#ended = true;
  }

  /** Does work that the run cannot go on without. If it fails, the error carries the steps so far. */
  async needs<T>(kind: AgentError["kind"], work: () => T | Promise<T>): Promise<T> {
    // A sandbox says for itself when it is busy.
    const done = kind === "executor" ? undefined : this.journal?.busy();
    try {
      this.signal.throwIfAborted();
      return await unlessAborted(work(), this.signal);
    } catch (cause) {
      this.signal.throwIfAborted();
      throw new AgentError(kind, `The ${kind} failed: ${messageOf(cause)}`, this, { cause });
    } finally {
      done?.();
    }
  }

  #check(): void {
    const { additionalArgs = {}, media = [] } = this.options;
    if (typeof this.task !== "string" || !this.task.trim())
      throw new TypeError("The task must be a text that is not empty.");
    if (this.path.length > MAX_DEPTH)
      throw new RangeError(`Workers nest at most ${MAX_DEPTH} deep. Do this part yourself.`);
    requireCount("maxSteps", this.maxSteps);
    if (this.journal && this.maxSteps === Number.POSITIVE_INFINITY)
      throw new RangeError("A stored run needs a finite maxSteps.");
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
