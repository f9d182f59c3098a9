import type { Tool } from "@smolact/core";

/** Tools under keys that stay the same when their lists change. */
export type KeyedTools = Map<string, Tool>;

/** The resource tools that agents were given, each with a function that moves it to another name. */
const movable = new WeakMap<Tool, () => void>();

/** The name that is wanted, or that with the first number that makes it free. */
export function freeName(wanted: string, taken: { has(name: string): boolean }): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}_${number}`;
  return name;
}

/** Keeps a collection's tools up to date in one agent. One that the app has taken out or replaced is left so. */
export class AgentTools {
  readonly #given: KeyedTools = new Map();
  /** Keys of the tools that the app has taken out, in case a server drops one and lists it again. */
  readonly #unwanted = new Set<string>();

  constructor(private readonly tools: Map<string, Tool>) {}

  /** Throws if a name is taken, unless it is by another collection's resource tool, which then gets a number. */
  add(own: KeyedTools): void {
    for (const tool of own.values()) {
      const other = this.tools.get(tool.name) ?? tool;
      if (other !== tool && !movable.has(other))
        throw new TypeError(`The agent has another tool named "${tool.name}". Rename it.`);
    }
    this.#unwanted.clear();
    for (const [key, tool] of own) {
      movable.get(this.tools.get(tool.name) ?? tool)?.();
      this.#put(key, tool);
    }
  }

  update(own: KeyedTools, forResources: KeyedTools): void {
    const before = new Map(this.#given);
    this.#given.clear();
    for (const [key, tool] of before) {
      if (this.tools.get(tool.name) !== tool) this.#unwanted.add(key);
      else if (own.get(key) === tool) this.#given.set(key, tool);
      else this.tools.delete(tool.name);
    }
    for (const [key, tool] of own)
      if (!this.#unwanted.has(key) && !this.tools.has(tool.name)) this.#put(key, tool);
    for (const [key, tool] of forResources) {
      const isPassedByHand = this.tools.get(tool.name)?.execute === tool.execute;
      if (this.#unwanted.has(key) || isPassedByHand) continue;
      this.#putMovable(key, tool, before.get(key)?.name ?? tool.name);
    }
  }

  #put(key: string, tool: Tool): void {
    this.#given.set(key, tool);
    this.tools.set(tool.name, tool);
  }

  #putMovable(key: string, tool: Tool, wanted: string): void {
    const named = { ...tool, name: freeName(wanted, this.tools) } as Tool;
    movable.set(named, () => this.#putMovable(key, tool, tool.name));
    this.#put(key, named);
  }
}
