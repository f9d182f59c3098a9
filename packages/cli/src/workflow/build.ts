import { resolve } from "node:path";
import {
  type AgentOptions,
  CodeAgent,
  ManagedAgent,
  type Model,
  type MultiStepAgent,
  type RunOptions,
  type RunResult,
  type Session,
  type Tool,
  ToolCallingAgent,
  toName,
  toTool,
} from "@smolact/core";
import { TerminalAgent, ToolCollection } from "@smolact/tools";
import { copyOf } from "./copy-tool";
import { type AgentDefinition, type Definition, FINAL_ANSWER, kindOf } from "./definition";
import { type AgentModelMaker, defined, makeAgentModel, makeExecutor } from "./parts";
import { PartError, type Problem } from "./problems";
import { TOOL_TYPES } from "./tool-types";

/** Options of `loadWorkflow`. `approve`, `store`, `verbose` and `tracing` go to the entry point, and so cover its workers. */
export interface WorkflowOptions extends Pick<AgentOptions, "approve" | "store" | "verbose" | "tracing"> {
  /** Used in the place of every model that the file names. */
  model?: Model;
  /** For an entry point that is a `CodeAgent`, unless the file says otherwise. */
  proseAnswers?: boolean;
  /** Types of your own, beside the built-in ones. Each makes a tool from its `config`. */
  toolTypes?: Record<string, (config: Record<string, unknown>) => Tool | Promise<Tool>>;
  /** A folder of `.ts` and `.js` files that export tools. They run with all of your rights. */
  customToolsFolder?: string;
  /** Reads the file and its custom tools with the defaults of that library: its server, keys, model and kind of agent. */
  compat?: "smol-js";
  /** Where `"$NAME"`, and the key under `compat`, are read from. Default: `process.env`. */
  env?: Record<string, string | undefined>;
  /** @internal Hears of each tool of an MCP server that is left out. */
  onWarning?(text: string): void;
}

/** The agents of a workflow file, ready to run. */
export interface Workflow {
  name: string;
  /** The entry point. */
  agent: MultiStepAgent;
  /** Runs the entry point. A `persistent` one remembers its earlier tasks. */
  run(task: string, options?: RunOptions): Promise<RunResult>;
  /** Ends its MCP servers and frees its sandboxes. */
  close(): Promise<void>;
}

async function part<T>(path: Problem["path"], make: () => T | Promise<T>): Promise<T> {
  try {
    return await make();
  } catch (error) {
    throw error instanceof PartError ? error : new PartError(path, error);
  }
}

/** Makes each tool and agent that the entry point reaches, once. */
class Builder {
  readonly tools = new Map<string, Tool | ToolCollection>();
  readonly #agents = new Map<string, MultiStepAgent>();

  constructor(
    private readonly definition: Definition,
    private readonly folder: string,
    private readonly options: WorkflowOptions,
    private readonly makeModel: AgentModelMaker,
  ) {}

  async agent(name: string): Promise<MultiStepAgent> {
    const agent =
      this.#agents.get(name) ??
      (await part(["agents", name], () => this.#makeAgent(name, this.definition.agents[name] ?? {})));
    this.#agents.set(name, agent);
    return agent;
  }

  async #makeAgent(name: string, given: AgentDefinition): Promise<MultiStepAgent> {
    const { definition, folder } = this;
    const {
      tools: toolNames = [],
      agents = [],
      model,
      temperature,
      maxTokens,
      executor,
      cwd,
      ...rest
    } = given;
    const { approve, store, verbose, tracing } = this.options;
    const [tools, managedAgents]: [(Tool | ToolCollection)[], ManagedAgent[]] = [[], []];
    for (const tool of new Set(toolNames)) if (!this.#isFinalAnswer(tool)) tools.push(await this.#tool(tool));
    for (const worker of new Set(agents))
      managedAgents.push(
        new ManagedAgent({
          agent: await this.agent(worker),
          persistent: definition.agents[worker]?.persistent,
        }),
      );
    const options = {
      ...rest,
      ...(name === definition.entrypoint && { approve, store, verbose, tracing }),
      name: toName(name),
      description: given.description || `The agent "${name}".`,
      model:
        this.options.model ??
        (await part(model ? ["agents", name, "model"] : ["model"], () =>
          this.makeModel(definition.model, model, defined({ temperature, maxTokens })),
        )),
      instructions: [given.systemPrompt, given.customInstructions].filter(Boolean).join("\n\n"),
      maxContextTokens: (given.maxContextLength as number | undefined) ?? definition.globalMaxContextLength,
      tools: tools.filter((tool): tool is Tool => !(tool instanceof ToolCollection)),
      managedAgents,
    };
    const kind = kindOf(given);
    let agent: MultiStepAgent;
    if (kind === "CodeAgent")
      agent = new CodeAgent({
        ...options,
        proseAnswers: given.proseAnswers ?? (name === definition.entrypoint && this.options.proseAnswers),
        executor: await part(["agents", name, "executor"], () => makeExecutor(executor ?? {}, folder)),
      });
    else if (kind === "TerminalAgent")
      agent = new TerminalAgent({ ...options, cwd: cwd ? resolve(folder, String(cwd)) : undefined });
    else agent = new ToolCallingAgent(options);
    for (const each of tools) if (each instanceof ToolCollection) each.addTo(agent);
    return agent;
  }

  /** Every agent has that already. */
  #isFinalAnswer(name: string): boolean {
    const type = this.definition.tools?.[name]?.type;
    return name === FINAL_ANSWER || (type === FINAL_ANSWER && !this.options.toolTypes?.[type]);
  }

  async #tool(name: string): Promise<Tool | ToolCollection> {
    const made = this.tools.get(name);
    if (made) return made;
    const { type, config = {} } = this.definition.tools?.[name] ?? { type: name };
    const make = async (): Promise<Tool | ToolCollection | undefined> => {
      const own = this.options.toolTypes?.[type];
      if (own) return copyOf(toTool(await own(config)), type === name ? undefined : toName(name));
      return TOOL_TYPES[type]?.make(
        defined({ timeoutMs: config.timeout, ...config, name: toName(name) }),
        this.folder,
      );
    };
    const tool = (await part(["tools", name], make)) as Tool | ToolCollection;
    this.tools.set(name, tool);
    for (const skipped of tool instanceof ToolCollection ? tool.skipped : [])
      this.options.onWarning?.(`The tool "${skipped.name}" of ${name} is left out. ${skipped.reason}`);
    return tool;
  }
}

/** Paths in the definition start from `folder`. */
export async function buildWorkflow(
  definition: Definition,
  folder: string,
  options: WorkflowOptions,
  makeModel = makeAgentModel,
): Promise<Workflow> {
  const builder = new Builder(definition, folder, options, makeModel);
  let session: Session | undefined;
  const close = async (): Promise<void> => {
    await session?.close();
    await Promise.all(
      [...builder.tools.values()].map((tool) => tool instanceof ToolCollection && tool.close()),
    );
  };
  try {
    const agent = await builder.agent(definition.entrypoint);
    if (definition.agents[definition.entrypoint]?.persistent) session = agent.session();
    // A run with an id of its own stands alone.
    const run: Workflow["run"] = (task, given) =>
      (given?.runId ? agent : (session ?? agent)).run(task, given);
    return { name: definition.name ?? definition.entrypoint, agent, run, close };
  } catch (error) {
    await close();
    throw error;
  }
}
