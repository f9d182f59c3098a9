import { randomUUID } from "node:crypto";
import type { AgentEvent, RunResult } from "../events";
import { attachListeners, type ListenerOptions } from "../listeners/attach";
import type { ActionStep } from "../memory/steps";
import type { ModelReply, ModelRequest } from "../model";
import { Conversation } from "../run/conversation";
import { type Answer, loop, type Strategy } from "../run/loop";
import { Run, type RunOptions } from "../run/run";
import { QueuedSession, type Session } from "../run/session";
import { type RunSettings, resolveSettings, type Settings } from "../run/settings";
import type { Infer } from "../schemas/infer";
import { type CompiledSchema, compileSchema, type JsonSchema, type Schema } from "../schemas/schema";
import type { PreparedTool } from "../tools/prepared-tool";
import { type Tool, type ToolLike, toTool } from "../tools/tool";
import { Toolbox } from "../tools/toolbox";
import { EventSource } from "./event-source";
import { type Manageable, ManagedAgent } from "./managed-agent";

/** Options that every agent takes. Only `model` is required. */
export interface AgentOptions<S extends Schema = Schema> extends RunSettings<Infer<S>>, ListenerOptions {
  tools?: readonly ToolLike[];
  /** Workers that this agent can call. An agent with a name and a description can stand here as it is. */
  managedAgents?: readonly (ManagedAgent | Manageable)[];
  /** Types and validates the answer. A mismatch goes back to the model. */
  output?: S;
  name?: string;
  description?: string;
}

/**
 * An agent is configuration, so one can serve many runs at once. A subclass says how to prompt and how to
 * act on a reply; the loop that drives it is in `run/loop.ts`.
 */
export abstract class MultiStepAgent<S extends Schema = Schema> extends EventSource<Infer<S>> {
  readonly name?: string;
  readonly description?: string;
  readonly output?: S;
  /** Tools and workers by name. Runs see a change at their next step. */
  readonly tools = new Map<string, Tool>();
  readonly #settings: Settings;
  readonly #listenersReady: () => Promise<void>;
  #strategy?: Promise<Strategy>;

  constructor(options: AgentOptions<S>) {
    super();
    this.#settings = resolveSettings(options);
    this.name = options.name;
    this.description = options.description;
    this.output = options.output;
    const workers = (options.managedAgents ?? []).map((agent) =>
      "execute" in agent ? agent : new ManagedAgent({ agent }),
    );
    for (const tool of [...(options.tools ?? []), ...workers].map(toTool)) {
      if (this.tools.has(tool.name))
        throw new TypeError(`Two tools or workers are named "${tool.name}". Rename one.`);
      this.tools.set(tool.name, tool);
    }
    this.#listenersReady = attachListeners(options, (listener) => this.on("event", listener));
  }

  /** Solves a task. Rejects with `AgentError` if the provider or the executor fails. */
  async run(task: string, options?: RunOptions): Promise<RunResult<Infer<S>>> {
    const session = this.session();
    try {
      return await session.run(task, options);
    } finally {
      await session.close();
    }
  }

  /** Solves a task and yields what happens, the result last. Leaving the loop early aborts the run. */
  async *stream(task: string, options?: RunOptions): AsyncGenerator<AgentEvent<Infer<S>>, void> {
    const session = this.session();
    try {
      yield* session.stream(task, options);
    } finally {
      await session.close();
    }
  }

  /** Starts a series of tasks that share memory and sandbox variables. */
  session(): Session<Infer<S>> {
    const conversation = new Conversation(
      randomUUID(),
      new Toolbox(this.tools, this.#settings.maxDeclaredTools),
    );
    return new QueuedSession(conversation, {
      start: (task, options, listener) =>
        new Run(task, options, this.#settings, conversation, (event) => {
          this.publish(event);
          listener?.(event);
        }),
      solve: async (run) => {
        this.#strategy ??= this.#prepare();
        return loop(run, await this.#strategy);
      },
    });
  }

  /** The first message. `tools` is what `declare` gave. */
  protected abstract systemPrompt(run: Run, tools: string, output?: JsonSchema): string;
  /** How tools are written into a prompt. */
  protected abstract declare(tools: PreparedTool[]): string;
  /** Makes the task's data available, and returns what the model is told of it. */
  protected abstract provide(run: Run): Promise<string>;
  /** What is sent beside the messages. */
  protected abstract request(
    run: Run,
    output?: JsonSchema,
  ): Pick<ModelRequest, "tools" | "responseSchema" | "codeFence">;
  /** Reads a reply, does what it says, and writes what came of it into the step. */
  protected abstract act(run: Run, step: ActionStep, reply: ModelReply): Promise<Answer | undefined>;

  async #prepare(): Promise<Strategy> {
    await this.#listenersReady();
    const output: CompiledSchema | undefined = this.output && (await compileSchema(this.output));
    return {
      name: this.name,
      output,
      systemPrompt: (run, tools) => this.systemPrompt(run, tools, output?.json),
      declare: (tools) => this.declare(tools),
      provide: (run) => this.provide(run),
      request: (run) => this.request(run, output?.json),
      act: (run, step, reply) => this.act(run, step, reply),
    };
  }
}
