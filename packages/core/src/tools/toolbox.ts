import type { ToolSchema } from "../schemas/schema";
import { PreparedTool } from "./prepared-tool";
import { sourceInstructionsOf } from "./source-instructions";
import { type Tool, toTool } from "./tool";

const MAX_DESCRIBED = 20;

/** The tools as one conversation knows them. The agent's own map may change at any time; this changes between steps. */
export class Toolbox {
  /** All that can be called. */
  readonly tools = new Map<string, PreparedTool>();
  /** Those whose declaration the model has been given. */
  readonly declared = new Set<string>();
  #ofRun: ReadonlyMap<string, Tool> = new Map();
  #lookup?: Tool;
  #version = 0;

  constructor(
    private readonly source: ReadonlyMap<string, Tool>,
    private readonly maxDeclared: number,
  ) {}

  get declaredSchemas(): ToolSchema[] {
    return Array.from(this.declared, (name) => (this.tools.get(name) as PreparedTool).schema);
  }

  /** Goes up whenever `tools` may have changed. */
  get version(): number {
    return this.#version;
  }

  /** These take the place of the last run's own tools, at the next `refresh`. */
  addForRun(tools: ReadonlyMap<string, Tool>): void {
    this.#ofRun = tools;
  }

  /** What the tools' sources say of them, each text with the names of its tools. */
  get sourceInstructions(): Map<string, string[]> {
    return sourceInstructionsOf(this.tools.values());
  }

  get #all(): ReadonlyMap<string, Tool> {
    return this.#ofRun.size > 0 ? new Map([...this.source, ...this.#ofRun]) : this.source;
  }

  get isStale(): boolean {
    const all = this.#all;
    if (this.tools.size !== all.size + Number(Boolean(this.#lookup))) return true;
    for (const [name, tool] of all) if (this.tools.get(name)?.tool !== tool) return true;
    return false;
  }

  /** Catches up with the agent's map, and says what changed. */
  async refresh(): Promise<{ added: PreparedTool[]; removed: string[]; newInstructions: string[] }> {
    const known = this.sourceInstructions;
    this.#version++;
    const wanted = new Map(this.#all);
    const many = wanted.size > this.maxDeclared;
    if (many) this.#lookup ??= this.#lookupTool();
    if (this.#lookup) wanted.set(this.#lookup.name, this.#lookup);
    const removed = [...this.tools.keys()].filter((name) => !wanted.has(name));
    for (const name of removed) {
      this.tools.delete(name);
      this.declared.delete(name);
    }
    const added: PreparedTool[] = [];
    for (const [name, tool] of wanted) {
      if (this.tools.get(name)?.tool === tool) continue;
      const prepared = await PreparedTool.of(tool === this.#lookup ? tool : toTool(tool));
      if (name !== prepared.tool.name)
        throw new TypeError(`agent.tools has "${prepared.tool.name}" under the key "${name}".`);
      // A tool that is made anew for each run is no news while it reads the same.
      const isSame = this.tools.get(name)?.declaration === prepared.declaration;
      this.tools.set(name, prepared);
      if (!many || tool === this.#lookup) this.declared.add(name);
      if (!isSame) added.push(prepared);
    }
    const newInstructions = [...this.sourceInstructions.keys()].filter((text) => !known.has(text));
    return { added, removed, newInstructions };
  }

  #lookupTool(): Tool<{ names?: string[]; query?: string }> {
    return {
      name: "describe_tools",
      description: "Gives the declarations of tools, by their names or by words in their descriptions.",
      inputs: {
        names: { type: "array", items: { type: "string" }, required: false },
        query: { type: "string", required: false },
      },
      output: { type: "string" },
      execute: ({ names = [], query = "" }) => {
        const found = [...new Set([...names, ...this.#search(query)])].slice(0, MAX_DESCRIBED);
        for (const name of found) if (this.tools.has(name)) this.declared.add(name);
        const declarations = found.map(
          (name) => this.tools.get(name)?.declaration ?? `// There is no tool named ${name}.`,
        );
        return declarations.join("\n") || "No tool matches.";
      },
    };
  }

  #search(query: string): string[] {
    const words = query.toLowerCase().match(/[\p{L}\d]{2,}/gu) ?? [];
    return [...this.#all.values()]
      .map(({ name, description }) => {
        const text = `${name} ${description}`.toLowerCase();
        return { name, score: words.filter((word) => text.includes(word)).length };
      })
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .slice(0, 5)
      .map(({ name }) => name);
  }
}
