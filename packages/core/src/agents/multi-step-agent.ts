import { EventEmitter } from "eventemitter3";
import type { RunStore } from "../journal/run-store";
import type { ResumeOptions } from "../journal/stored-task";
import { consoleListener, standardOutput, type Terminal } from "../listeners/console";
import type { TracingOptions } from "../listeners/tracing";
import type { AgentKind } from "../loop/agent-kind";
import type { AgentEvent, AgentListeners, RunResult } from "../loop/events";
import type { RunOptions } from "../loop/run";
import { type AgentConfig, type RunSettings, resolveSettings } from "../loop/settings";
import type { Infer } from "../schemas/infer";
import { compileSchema, type Schema } from "../schemas/schema";
import { type Tool, type ToolLike, toTool } from "../tools/tool";
import { type Manageable, ManagedAgent } from "./managed-agent";
import { toolCallingKind } from "./native-calls";
import { publisherFor } from "./publisher";
import { requireApprover } from "./require-approver";
import { QueuedSession, type Session, type SessionOwner } from "./session";

/** Options that every agent takes. Only `model` is required. */
export interface AgentOptions<S extends Schema = Schema> extends RunSettings<Infer<S>> {
  tools?: readonly ToolLike[];
  /** Workers that this agent can call. An agent with a name and a description can stand here as it is. */
  managedAgents?: readonly (ManagedAgent | Manageable)[];
  /** Types and validates the answer. A mismatch goes back to the model. */
  output?: S;
  name?: string;
  description?: string;
  /** Makes runs durable: they can pause for a decision, and go on after a crash, in any process. */
  store?: RunStore;
  /** Prints each run, to standard output or to the stream given. */
  verbose?: boolean | Terminal;
  /** Sends spans to OpenTelemetry, through `@opentelemetry/api`. */
  tracing?: boolean | TracingOptions;
}

/** An agent is configuration, so one serves many runs at once. Its `kind` says how it acts: by default, in native tool calls. */
export class MultiStepAgent<S extends Schema = Schema> extends EventEmitter<AgentListeners<Infer<S>>> {
  readonly name?: string;
  readonly description?: string;
  readonly output?: S;
  /** Tools and workers by name. Runs see a change at their next step. */
  readonly tools = new Map<string, Tool>();
  readonly store?: RunStore;
  readonly #owner: SessionOwner;

  constructor(options: AgentOptions<S>, kind: AgentKind = toolCallingKind()) {
    super();
    const settings = resolveSettings(options);
    if (typeof kind.systemPrompt !== "function" || typeof kind.act !== "function")
      throw new TypeError("A kind of agent needs the functions systemPrompt and act.");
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
    const { verbose, tracing } = options;
    if (verbose) this.on("event", consoleListener(verbose === true ? standardOutput() : verbose));
    // This waits for the first run, since a subclass's fields are not set yet.
    const prepare = async (): Promise<AgentConfig> => {
      if (tracing) {
        const { tracingListener } = await import("../listeners/tracing");
        this.on("event", await tracingListener(tracing === true ? {} : tracing));
      }
      const output = this.output && (await compileSchema(this.output));
      const publish = publisherFor(this as EventEmitter<AgentListeners>);
      return { ...settings, kind, name: this.name, tools: this.tools, output, publish };
    };
    let config: Promise<AgentConfig> | undefined;
    this.#owner = { config: () => (config ??= prepare()), store: options.store };
  }

  /** Solves a task. Rejects with `AgentError` if the provider or the executor fails. */
  run(task: string, options?: RunOptions): Promise<RunResult<Infer<S>>> {
    return new QueuedSession<Infer<S>>(this.#owner, options?.runId, true).run(task, options);
  }

  /** Solves a task and yields what happens, the result last. Leaving the loop early aborts the run. */
  stream(task: string, options?: RunOptions): AsyncGenerator<AgentEvent<Infer<S>>, void> {
    return new QueuedSession<Infer<S>>(this.#owner, options?.runId, true).stream(task, options);
  }

  /** Goes on with a stored run that paused or was stopped, in any process. A finished one gives its result. */
  async resume(runId: string, options?: ResumeOptions): Promise<RunResult<Infer<S>>> {
    if (typeof runId !== "string") throw new TypeError("resume takes the id of a run.");
    return new QueuedSession<Infer<S>>(this.#owner, runId, true).resume(options);
  }

  /** Starts a series of tasks that share memory and sandbox variables. With a store, `id` names one to go on with. */
  session({ id }: { id?: string } = {}): Session<Infer<S>> {
    return new QueuedSession(this.#owner, id);
  }
}
