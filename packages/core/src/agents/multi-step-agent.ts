import type { RunStore } from "../journal/run-store";
import type { ResumeOptions } from "../journal/stored-task";
import { attachListeners, type ListenerOptions } from "../listeners/attach";
import type { AgentKind } from "../loop/agent-kind";
import type { AgentEvent, RunResult } from "../loop/events";
import type { RunOptions } from "../loop/run";
import { type AgentConfig, type RunSettings, resolveSettings } from "../loop/settings";
import type { Infer } from "../schemas/infer";
import { compileSchema, type Schema } from "../schemas/schema";
import { type Tool, type ToolLike, toTool } from "../tools/tool";
import { EventSource } from "./event-source";
import { type Manageable, ManagedAgent } from "./managed-agent";
import { requireApprover } from "./require-approver";
import { QueuedSession, type Session, type SessionOwner } from "./session";

/** Options that every agent takes. Only `model` is required. */
export interface AgentOptions<S extends Schema = Schema> extends RunSettings<Infer<S>>, ListenerOptions {
  tools?: readonly ToolLike[];
  /** Workers that this agent can call. An agent with a name and a description can stand here as it is. */
  managedAgents?: readonly (ManagedAgent | Manageable)[];
  /** Types and validates the answer. A mismatch goes back to the model. */
  output?: S;
  name?: string;
  description?: string;
  /** Makes runs durable: they can pause for a decision, and go on after a crash, in any process. */
  store?: RunStore;
}

/** An agent is configuration, so one can serve many runs at once. Its `kind` says how it prompts and acts. */
export class MultiStepAgent<S extends Schema = Schema> extends EventSource<Infer<S>> {
  readonly name?: string;
  readonly description?: string;
  readonly output?: S;
  /** Tools and workers by name. Runs see a change at their next step. */
  readonly tools = new Map<string, Tool>();
  readonly store?: RunStore;
  readonly #owner: SessionOwner;

  constructor(options: AgentOptions<S>, kind: AgentKind) {
    super();
    const settings = resolveSettings(options);
    if (typeof kind?.systemPrompt !== "function" || typeof kind.act !== "function")
      throw new TypeError(
        "MultiStepAgent takes a kind after its options: { systemPrompt, act }. Or use CodeAgent.",
      );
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
    const listenersReady = attachListeners(options, (listener) => this.on("event", listener));
    // This waits for the first run, since a subclass's fields are not set yet.
    const prepare = async (): Promise<AgentConfig> => {
      await listenersReady();
      const output = this.output && (await compileSchema(this.output));
      return { ...settings, kind, name: this.name, tools: this.tools, output };
    };
    let config: Promise<AgentConfig> | undefined;
    const events = this as EventSource<unknown>;
    this.#owner = { config: () => (config ??= prepare()), store: options.store, events };
  }

  /** Solves a task. Rejects with `AgentError` if the provider or the executor fails. */
  run(task: string, options?: RunOptions): Promise<RunResult<Infer<S>>> {
    const session = new QueuedSession<Infer<S>>(this.#owner, options?.runId, true);
    return session.run(task, options).finally(() => session.close());
  }

  /** Solves a task and yields what happens, the result last. Leaving the loop early aborts the run. */
  async *stream(task: string, options?: RunOptions): AsyncGenerator<AgentEvent<Infer<S>>, void> {
    const session = new QueuedSession<Infer<S>>(this.#owner, options?.runId, true);
    try {
      yield* session.stream(task, options);
    } finally {
      await session.close();
    }
  }

  /** Goes on with a stored run that paused or was stopped, in any process. A finished one gives its result. */
  async resume(runId: string, options?: ResumeOptions): Promise<RunResult<Infer<S>>> {
    if (typeof runId !== "string") throw new TypeError("resume takes the id of a run.");
    const session = new QueuedSession<Infer<S>>(this.#owner, runId, true);
    return session.resume(options).finally(() => session.close());
  }

  /** Starts a series of tasks that share memory and sandbox variables. With a store, `id` names one to go on with. */
  session({ id }: { id?: string } = {}): Session<Infer<S>> {
    return new QueuedSession(this.#owner, id);
  }
}
