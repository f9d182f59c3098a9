import { createHash } from "node:crypto";
import { mkdir, mkdtemp, rm, rmdir, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { MultiStepAgent, Tool } from "@smolact/core";
import { dataTools, hasDataPeers, QueryTool } from "@smolact/tools";
import type { Upload } from "@smolact/ui";
import type { Invocation } from "./invocation";

/** Not the working directory itself, where a model could replace the user's files unasked. */
const OUT = "smolact-out";

/** Whether the data tools read a file of this name. */
export const isTable = (name: string): boolean => /\.(csv|tsv|json|jsonl|ndjson|xlsx)$/i.test(name);

/** The data tools over copies of the attached tables, so that they read no other file. */
export class TableTools {
  #opened?: Promise<{ root: string; tools: Tool[] }>;

  constructor(private readonly invocation: Invocation) {}

  /** Gives the agent the tools if there is a table, and returns what to tell the model. A workflow names its own tools. */
  async offer(agent: MultiStepAgent, files: Upload[], { mayRepeat = false } = {}): Promise<string> {
    const tables = files.filter(({ name }) => isTable(name));
    const query = agent.tools.get("query");
    const isTaken = query && !(await this.#opened)?.tools.includes(query);
    if (tables.length === 0 || this.invocation.workflow || isTaken || !hasDataPeers()) return "";
    this.#opened ??= this.#open();
    const { root, tools } = await this.#opened;
    for (const tool of tools) if (!agent.tools.has(tool.name)) agent.tools.set(tool.name, tool);

    const paths: string[] = [];
    for (const { name, bytes } of tables) {
      const plain = name.replace(/[^\p{L}\p{N} ._-]/gu, "_").slice(-60);
      // Two files of one name must not be taken for each other.
      const hash = createHash("sha256").update(bytes).digest("hex").slice(0, 12);
      const path = mayRepeat || paths.includes(plain) ? `${hash}/${plain}` : plain;
      await mkdir(dirname(join(root, path)), { recursive: true });
      await writeFile(join(root, path), bytes);
      paths.push(path);
    }
    return `query can read ${paths.map((path) => `'${path}'`).join(", ")}.`;
  }

  async #open(): Promise<{ root: string; tools: Tool[] }> {
    const root = await mkdtemp(join(tmpdir(), "smolact-"));
    const out = resolve(OUT);
    // The working directory may be read-only, and then files last only as long as the command.
    const made = await mkdir(out, { recursive: true }).catch(() => null);
    const tools = await dataTools({ root, out: made === null ? join(root, OUT) : out });
    this.invocation.closing({
      async close() {
        for (const tool of tools) if (tool instanceof QueryTool) tool.close();
        await rm(root, { recursive: true, force: true });
        // This fails, as it should, if something was saved.
        if (made) await rmdir(out).catch(() => {});
      },
    });
    return { root, tools };
  }
}
