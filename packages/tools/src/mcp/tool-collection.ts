import type { Tool } from "@smolact/core";
import { collectionTools, type LoadToolOptions } from "../bridges/hub";
import { AgentTools, freeName, type KeyedTools } from "./agent-tools";
import type { McpServer } from "./client/server";
import { ServerTools, type SkippedTool } from "./server-tools";

/** Tools that come from one place. */
export class ToolCollection {
  #tools: Tool[] = [];
  #own: KeyedTools = new Map();
  readonly #forResources: KeyedTools = new Map();
  readonly #servers: ServerTools[] = [];
  readonly #agents = new Map<object, AgentTools>();
  /** A tool keeps the name that it was first given, so that a name never comes to mean another tool. */
  readonly #names = new Map<string, string>();
  readonly #renamed = new WeakMap<Tool, Tool>();

  private constructor() {}

  /** Connects to MCP servers. Needs the package `@modelcontextprotocol/client`, or the older `@modelcontextprotocol/sdk`. */
  static async fromMcp(servers: McpServer | readonly McpServer[]): Promise<ToolCollection> {
    const collection = new ToolCollection();
    let ready = false;
    const update = (): void => void (ready && collection.#update());
    collection.#servers.push(...[servers].flat().map((server) => new ServerTools(server, update)));
    const opened = await Promise.allSettled(collection.#servers.map((each) => each.open()));
    const failed = opened.find((each) => each.status === "rejected");
    if (failed) {
      await collection.close();
      throw failed.reason;
    }
    ready = true;
    update();
    return collection;
  }

  /** The Spaces of a collection on the Hub. Each is connected to on its first use. */
  static async fromHub(slug: string, options: LoadToolOptions = {}): Promise<ToolCollection> {
    const collection = new ToolCollection();
    const tools = await collectionTools(slug, options);
    collection.#setTools(tools.map((tool, index) => [String(index), tool]));
    return collection;
  }

  /** As they are now. Where two would have one name, the later gets a number. */
  get tools(): Tool[] {
    return this.#tools;
  }

  /** `list_resources` and `read_resource`, for each MCP server that has resources. */
  get resourceTools(): Tool[] {
    return [...this.#forResources.values()];
  }

  /** The tools that MCP servers list and that cannot be called, each with the reason. */
  get skipped(): SkippedTool[] {
    return this.#servers.flatMap((server) => server.skipped);
  }

  /** Gives an agent `tools` and `resourceTools`, and keeps them up to date as servers change their lists. */
  addTo(agent: { tools: Map<string, Tool> }): void {
    const given = this.#agents.get(agent) ?? new AgentTools(agent.tools);
    given.add(this.#own);
    given.update(this.#own, this.#forResources);
    this.#agents.set(agent, given);
  }

  /** Disconnects, and ends the programs that were started. */
  async close(): Promise<void> {
    await Promise.all(this.#servers.map((each) => each.close()));
  }

  #update(): void {
    const keyed = this.#servers.map(({ tools }, index) =>
      Array.from(tools, ([name, tool]): [string, Tool] => [`${index} ${name}`, tool]),
    );
    this.#setTools(keyed.flat());
    for (const [index, server] of this.#servers.entries()) {
      const names = keyed[index]?.flatMap(([key]) => this.#names.get(key) ?? []) ?? [];
      for (const tool of server.resourceTools(names)) {
        const key = `resources ${index} ${tool.name}`;
        this.#forResources.set(key, this.#named(key, tool));
      }
    }
    for (const agent of this.#agents.values()) agent.update(this.#own, this.#forResources);
  }

  #setTools(tools: [key: string, tool: Tool][]): void {
    this.#own = new Map(tools.map(([key, tool]) => [key, this.#named(key, tool)]));
    this.#tools = [...this.#own.values()];
  }

  #named(key: string, tool: Tool): Tool {
    const name = this.#names.get(key) ?? freeName(tool.name, new Set(this.#names.values()));
    this.#names.set(key, name);
    const named = this.#renamed.get(tool) ?? ({ ...tool, name } as Tool);
    this.#renamed.set(tool, named);
    return named;
  }
}
