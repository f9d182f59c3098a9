import type { RunResult } from "../loop/events";
import { callerOf, warnCaller } from "../loop/execute-tool";
import type { RunOptions } from "../loop/run";
import { findMedia, isSvg, type Media } from "../media";
import type { Step } from "../memory/steps";
import { cap } from "../memory/text";
import { defaultPrompts, fill } from "../prompts";
import type { Schema } from "../schemas/schema";
import { Tool, type ToolContext } from "../tools/tool";
import type { Session } from "./session";

/** What a manager needs of a worker. Every agent has it. */
export interface Manageable {
  readonly name?: string;
  readonly description?: string;
  readonly output?: Schema;
  run(task: string, options?: RunOptions): Promise<RunResult>;
  session?(options?: { id?: string }): Session;
}

/** Options of `ManagedAgent`. */
export interface ManagedAgentOptions {
  agent: Manageable;
  /** Default: the agent's own. */
  name?: string;
  /** Tells the manager what the worker is good for. Default: the agent's own. */
  description?: string;
  /** Added to every task that the worker gets. */
  additionalPrompting?: string;
  /** The manager gets `{ answer, summary }`, with a line for each of the worker's steps. */
  provideRunSummary?: boolean;
  /** It remembers its earlier tasks, until the run or session that you started ends. With a store, also over a pause. */
  persistent?: boolean;
}

type WorkerInput = { task: string; additionalArgs?: Record<string, unknown> };

const MAX_IMAGES = 10;

/** The images that a worker is shown with its task. The rest it has only as values. */
function imagesIn(handed: unknown): Media[] {
  const images = findMedia(handed).filter((media) => media.type === "image" && !isSvg(media));
  return [...new Map(images.map((image) => [image.data, image])).values()].slice(0, MAX_IMAGES);
}

function summarize(steps: Step[]): string {
  const lines = steps.map((step) => {
    if (step.type === "planning") return `Plan: ${cap(step.plan, 500)}`;
    const tools = [...new Set(step.toolCalls.map((call) => call.tool))].join(", ");
    const seen = step.nativeCalls?.map((call) => call.result).join("\n") ?? step.observation;
    return `Step ${step.number}${tools && ` (${tools})`}: ${step.isFinalAnswer ? "answered" : cap(seen, 500)}`;
  });
  return cap(lines.join("\n"), 5000);
}

/** An agent as a tool of another. Each call is a run of its own. */
export class ManagedAgent extends Tool<WorkerInput> {
  readonly name: string;
  readonly description: string;
  override readonly output?: Schema;
  /** To call it again is to take its run up from the journal. */
  override readonly idempotent: boolean;
  readonly agent: Manageable;
  readonly persistent: boolean;
  readonly inputs: Tool["inputs"] = {
    task: { type: "string", description: "In full: this agent sees nothing else of your work" },
    additionalArgs: { type: "object", description: "Data for it, by name", required: false },
  };

  constructor(private readonly options: ManagedAgentOptions) {
    super();
    if (typeof options.agent?.run !== "function") throw new TypeError("A ManagedAgent needs an agent.");
    const { agent, name = agent.name, description = agent.description, provideRunSummary } = options;
    if (!name || !description)
      throw new TypeError("A managed agent needs a name and a description, for its manager.");
    this.agent = agent;
    this.persistent = options.persistent === true;
    // Only our own agents are known to store what they remember.
    this.idempotent = !this.persistent || toolsOf(agent) !== undefined;
    this.name = name;
    this.description = description;
    const properties = { answer: {}, summary: { type: "string" } };
    const withSummary = { type: "object", properties, required: ["answer", "summary"] };
    this.output = provideRunSummary ? withSummary : agent.output;
  }

  async execute({ task: given, additionalArgs }: WorkerInput, { signal }: ToolContext): Promise<unknown> {
    const { additionalPrompting, provideRunSummary } = this.options;
    const manager = callerOf(signal)?.call.run;
    const prompts = manager?.agent.prompts ?? defaultPrompts;
    const task = fill(prompts.workerTask, { task: given, additionalPrompting });
    const named = manager?.conversation.references.resolve(given.match(/\$image_\d+/g) ?? []);
    const media = imagesIn([additionalArgs, named]);
    const { state, output, steps } = await this.#runner(signal).run(task, {
      additionalArgs,
      signal,
      ...(media.length > 0 && { media }),
    });
    if (state === "max_steps" && output === undefined)
      throw new Error(`${this.name} used up its steps and found no answer.`);
    if (state === "max_steps") warnCaller(signal, fill(prompts.workerOutOfSteps, { name: this.name }));
    return provideRunSummary ? { answer: output, summary: summarize(steps) } : output;
  }

  #runner(signal: AbortSignal): Pick<Manageable, "run"> {
    const { agent } = this;
    let top = callerOf(signal)?.call.run;
    while (top?.parent) top = top.parent;
    if (!top || !this.options.persistent || !agent.session) return agent;
    const { conversation } = top;
    const { tools } = top.agent;
    const session = agent.session.bind(agent);
    // The id finds the worker's earlier tasks in its manager's journal.
    const open = (): Session =>
      this.idempotent ? session({ id: `${conversation.id}/${pathTo(this, tools) ?? this.name}` }) : session();
    return conversation.workerSession(this, open);
  }
}

function toolsOf(agent: Manageable): ReadonlyMap<string, Tool> | undefined {
  return "tools" in agent && agent.tools instanceof Map ? agent.tools : undefined;
}

/** The names on the shortest way to a worker. It is the same in every process, whichever manager calls first. */
function pathTo(worker: ManagedAgent, tools: ReadonlyMap<string, Tool>): string | undefined {
  const paths = new Map<Tool, string>([...tools].map(([name, tool]) => [tool, name]));
  for (const [tool, path] of paths) {
    const below = tool instanceof ManagedAgent ? toolsOf(tool.agent) : undefined;
    for (const [name, each] of below ?? []) if (!paths.has(each)) paths.set(each, `${path}/${name}`);
  }
  return paths.get(worker);
}
