import type { Tool } from "@smolact/core";
import { collectionTools, type LoadToolOptions } from "../bridges/hub";
import type { McpServer } from "./connection";
import { ServerTools } from "./server-tools";

/** Tools that come from one place. */
export class ToolCollection {
  #tools: Tool[] = [];
  readonly #connections: ServerTools[] = [];
  readonly #agents = new Set<{ tools: Map<string, Tool> }>();
  /** A tool keeps the name that it was first given, so that a name never comes to mean another server's tool. */
  readonly #names = new Map<string, string>();

  private constructor() {}

  /** Connects to MCP servers. Needs the package `@modelcontextprotocol/client`, or the older `@modelcontextprotocol/sdk`. */
  static async fromMcp(servers: McpServer | readonly McpServer[]): Promise<ToolCollection> {
    const collection = new ToolCollection();
    const connections = collection.#connections;
    let ready = false;
    const update = (): void => void (ready && collection.#update(connections.map((each) => each.tools)));
    connections.push(...[servers].flat().map((server) => new ServerTools(server, update)));
    const failed = (await Promise.allSettled(connections.map((each) => each.open()))).find(
      (each) => each.status === "rejected",
    );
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
    collection.#update([await collectionTools(slug, options)]);
    return collection;
  }

  /** As they are now. Where two would have one name, the later gets a number. */
  get tools(): Tool[] {
    return this.#tools;
  }

  /** Gives an agent these tools, and keeps them up to date as servers change their lists. */
  addTo(agent: { tools: Map<string, Tool> }): void {
    const clash = this.#tools.find((tool) => (agent.tools.get(tool.name) ?? tool) !== tool);
    if (clash) throw new TypeError(`The agent has another tool named "${clash.name}". Rename it.`);
    this.#agents.add(agent);
    for (const tool of this.#tools) agent.tools.set(tool.name, tool);
  }

  /** Disconnects, and ends the programs that were started. */
  async close(): Promise<void> {
    await Promise.all(this.#connections.map((each) => each.close()));
  }

  #update(groups: Tool[][]): void {
    const before = this.#tools;
    this.#tools = groups.flatMap((tools, group) =>
      tools.map((tool, index) => {
        const twins = tools.slice(0, index).filter(({ name }) => name === tool.name).length;
        return { ...tool, name: this.#nameFor(`${group} ${tool.name} ${twins}`, tool.name) } as Tool;
      }),
    );
    for (const { tools } of this.#agents) {
      for (const tool of before) if (tools.get(tool.name) === tool) tools.delete(tool.name);
      for (const tool of this.#tools) if (!tools.has(tool.name)) tools.set(tool.name, tool);
    }
  }

  #nameFor(key: string, wanted: string): string {
    const taken = new Set(this.#names.values());
    let name = this.#names.get(key) ?? wanted;
    for (let n = 2; !this.#names.has(key) && taken.has(name); n++) name = `${wanted}_${n}`;
    this.#names.set(key, name);
    return name;
  }
}
