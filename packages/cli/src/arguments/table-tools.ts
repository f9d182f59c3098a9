import { createHash } from "node:crypto";
import { mkdir, mkdtemp, rm, rmdir, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { listRuns, type MultiStepAgent, type Tool } from "@smolact/core";
import { dataTools, hasDataPeers, QueryTool } from "@smolact/tools";
import type { Upload } from "@smolact/ui";
import type { Invocation } from "./invocation";

/** Not the working directory itself, where a model could replace the user's files unasked. */
const OUT = "smolact-out";
/** In a stored task, it also shows that the run had the tools. */
const NOTE = "query can read";

/** Whether the data tools read a file of this name. */
export const isTable = (name: string): boolean => /\.(csv|tsv|json|jsonl|ndjson|xlsx)$/i.test(name);

/** The data tools over copies of the attached tables, so that they read no other file. */
export class TableTools {
  #opened?: Promise<{ root: string; tools: Tool[] }>;

  constructor(private readonly invocation: Invocation) {}

  /** Gives the agent the tools if there is a table, and returns what to tell the model. A workflow names its own tools. */
  async offer(agent: MultiStepAgent, files: Upload[], { mayRepeat = false } = {}): Promise<string> {
    const tables = files.filter(({ name }) => isTable(name));
    const root = tables.length > 0 && (await this.#giveTo(agent));
    if (!root) return "";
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
    return `${NOTE} ${paths.map((path) => `'${path}'`).join(", ")}.`;
  }

  /** Stored code replays only with the tools that it had. Gives them back if the run or chat, or with no id any, had them. */
  async restore(agent: MultiStepAgent, id?: string): Promise<boolean> {
    const { store } = this.invocation;
    const runs = store && hasDataPeers() ? await listRuns(store, id?.split("#")[0]) : [];
    return runs.some(({ task }) => task.includes(`\n${NOTE} '`)) && Boolean(await this.#giveTo(agent));
  }

  /** Resolves to the folder that the tools read, unless the agent is not to have them. */
  async #giveTo(agent: MultiStepAgent): Promise<string | undefined> {
    const hasOwnQuery = !this.#opened && agent.tools.has("query");
    if (this.invocation.workflow || hasOwnQuery || !hasDataPeers()) return undefined;
    this.#opened ??= this.#open();
    const { root, tools } = await this.#opened;
    for (const tool of tools) if (!agent.tools.has(tool.name)) agent.tools.set(tool.name, tool);
    return root;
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
