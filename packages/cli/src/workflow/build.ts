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
import { type AgentDefinition, type Definition, kindOf } from "./definition";
import { makeExecutor, makeModel } from "./parts";
import { PartError, type Problem } from "./problems";
import { type Config, TOOL_TYPES } from "./tool-types";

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
  /** Where `"$NAME"` is read from. Default: `process.env`. */
  env?: Record<string, string | undefined>;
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

const defined = (values: Config): Config =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));

/** The tool itself stays as it is, since it may be used under another name too. */
function renamed(tool: Tool, name = tool.name): Tool {
  const { description, inputs, output, timeoutMs, needsApproval, asksUser, idempotent } = tool;
  const asks = typeof needsApproval === "function" ? needsApproval.bind(tool) : needsApproval;
  return {
    name,
    description,
    inputs,
    output,
    timeoutMs,
    needsApproval: asks,
    asksUser,
    idempotent,
    setup: tool.setup?.bind(tool),
    execute: tool.execute.bind(tool),
  };
}

/** Makes each tool and agent that the entry point reaches, once. */
class Builder {
  readonly tools = new Map<string, Tool | ToolCollection>();
  readonly #agents = new Map<string, MultiStepAgent>();

  constructor(
    private readonly definition: Definition,
    private readonly folder: string,
    private readonly options: WorkflowOptions,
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
    for (const tool of new Set(toolNames)) if (tool !== "final_answer") tools.push(await this.#tool(tool));
    for (const worker of new Set(agents))
      managedAgents.push(
        new ManagedAgent({
          agent: await this.agent(worker),
          persistent: definition.agents[worker]?.persistent,
        }),
      );
    // A key is for the server that it stands beside.
    const shared =
      model?.baseUrl || model?.provider
        ? {
            ...definition.model,
            apiKey: undefined,
            headers: undefined,
            provider: undefined,
            baseUrl: undefined,
          }
        : definition.model;
    // And prices are for the model that they stand beside.
    const prices =
      model?.prices ?? (model?.modelId || model?.baseUrl || model?.provider ? undefined : shared?.prices);
    const options = {
      ...rest,
      ...(name === definition.entrypoint && { approve, store, verbose, tracing }),
      name: toName(name),
      description: given.description || `The agent "${name}".`,
      model:
        this.options.model ??
        (await part(model ? ["agents", name, "model"] : ["model"], () =>
          makeModel(defined({ ...shared, ...model, prices, ...defined({ temperature, maxTokens }) })),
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

  async #tool(name: string): Promise<Tool | ToolCollection> {
    const { type, config = {} } = this.definition.tools?.[name] ?? { type: name };
    const make = async (): Promise<Tool | ToolCollection | undefined> => {
      const own = this.options.toolTypes?.[type];
      if (own) return renamed(toTool(await own(config)), type === name ? undefined : toName(name));
      return TOOL_TYPES[type]?.make(
        defined({ timeoutMs: config.timeout, ...config, name: toName(name) }),
        this.folder,
      );
    };
    const tool = this.tools.get(name) ?? ((await part(["tools", name], make)) as Tool | ToolCollection);
    this.tools.set(name, tool);
    return tool;
  }
}

/** Paths in the definition start from `folder`. */
export async function buildWorkflow(
  definition: Definition,
  folder: string,
  options: WorkflowOptions,
): Promise<Workflow> {
  const builder = new Builder(definition, folder, options);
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
