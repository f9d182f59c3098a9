import type { RunStore } from "../durable/run-store";
import type { ResumeOptions } from "../durable/stored-task";
import type { AgentEvent, RunResult } from "../events";
import { attachListeners, type ListenerOptions } from "../listeners/attach";
import type { ActionStep } from "../memory/steps";
import type { ModelReply, ModelRequest } from "../model";
import { Conversation } from "../run/conversation";
import { type Answer, loop, type Strategy } from "../run/loop";
import type { Run, RunOptions } from "../run/run";
import { type Driver, QueuedSession, type Session } from "../run/session";
import { type RunSettings, resolveSettings } from "../run/settings";
import type { Infer } from "../schemas/infer";
import { type CompiledSchema, compileSchema, type JsonSchema, type Schema } from "../schemas/schema";
import type { PreparedTool } from "../tools/prepared-tool";
import { type Tool, type ToolLike, toTool } from "../tools/tool";
import { Toolbox } from "../tools/toolbox";
import { EventSource } from "./event-source";
import { type Manageable, ManagedAgent } from "./managed-agent";
import { requireApprover } from "./require-approver";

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
 * act on a reply; the loop that drives it is in `run/loop.ts`. Those members are not public, so use this class as a type.
 */
export abstract class MultiStepAgent<S extends Schema = Schema> extends EventSource<Infer<S>> {
  readonly name?: string;
  readonly description?: string;
  readonly output?: S;
  /** Tools and workers by name. Runs see a change at their next step. */
  readonly tools = new Map<string, Tool>();
  readonly store?: RunStore;
  readonly #driver: Driver;
  readonly #listenersReady: () => Promise<void>;
  #strategy?: Promise<Strategy>;

  constructor(options: AgentOptions<S>) {
    super();
    const settings = resolveSettings(options);
    this.store = options.store;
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
    requireApprover(this, options);
    this.#driver = {
      settings,
      publish: (event, own) => this.publish(event, own),
      converse: (id) => new Conversation(id, new Toolbox(this.tools, settings.maxDeclaredTools)),
      solve: async (run) => {
        this.#strategy ??= this.#prepare();
        return loop(run, await this.#strategy);
      },
    };
    this.#listenersReady = attachListeners(options, (listener) => this.on("event", listener));
  }

  /** Solves a task. Rejects with `AgentError` if the provider or the executor fails. */
  run(task: string, options?: RunOptions): Promise<RunResult<Infer<S>>> {
    const session = new QueuedSession<Infer<S>>(this.#driver, options?.runId, true);
    return session.run(task, options).finally(() => session.close());
  }

  /** Solves a task and yields what happens, the result last. Leaving the loop early aborts the run. */
  async *stream(task: string, options?: RunOptions): AsyncGenerator<AgentEvent<Infer<S>>, void> {
    const session = new QueuedSession<Infer<S>>(this.#driver, options?.runId, true);
    try {
      yield* session.stream(task, options);
    } finally {
      await session.close();
    }
  }

  /** Goes on with a stored run that paused or was stopped, in any process. A finished one gives its result. */
  async resume(runId: string, options?: ResumeOptions): Promise<RunResult<Infer<S>>> {
    if (typeof runId !== "string") throw new TypeError("resume takes the id of a run.");
    const session = new QueuedSession<Infer<S>>(this.#driver, runId, true);
    return session.resume(options).finally(() => session.close());
  }

  /** Starts a series of tasks that share memory and sandbox variables. With a store, `id` names one to go on with. */
  session({ id }: { id?: string } = {}): Session<Infer<S>> {
    return new QueuedSession(this.#driver, id);
  }

  /** Whether what the agent did can be rebuilt from a journal. @internal */
  protected get replays(): boolean {
    return true;
  }

  /** The first message. `tools` is what `declare` gave. @internal */
  protected abstract systemPrompt(run: Run, tools: string, output?: JsonSchema): string;
  /** How tools are written into a prompt. @internal */
  protected abstract declare(tools: PreparedTool[]): string;
  /** Makes the task's data available, and returns what the model is told of it. @internal */
  protected abstract provide(run: Run, options: RunOptions): Promise<string>;
  /** What is sent beside the messages. @internal */
  protected abstract request(
    run: Run,
    output?: JsonSchema,
  ): Pick<ModelRequest, "tools" | "responseSchema" | "codeFence">;
  /** Reads a reply, does what it says, and writes what came of it into the step. @internal */
  protected abstract act(run: Run, step: ActionStep, reply: ModelReply): Promise<Answer | undefined>;

  async #prepare(): Promise<Strategy> {
    await this.#listenersReady();
    const output: CompiledSchema | undefined = this.output && (await compileSchema(this.output));
    return {
      name: this.name,
      output,
      systemPrompt: (run, tools) => this.systemPrompt(run, tools, output?.json),
      declare: (tools) => this.declare(tools),
      replays: this.replays,
      provide: (run, options) => this.provide(run, options),
      request: (run) => this.request(run, output?.json),
      act: (run, step, reply) => this.act(run, step, reply),
    };
  }
}
