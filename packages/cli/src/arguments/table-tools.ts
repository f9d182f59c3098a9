import { createHash } from "node:crypto";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { listRuns, type MultiStepAgent, type Step, type Tool } from "@smolact/core";
import { dataTools, hasDataPeers, QueryTool, tablePaths } from "@smolact/tools";
import type { Upload } from "@smolact/ui";
import type { Invocation } from "./invocation";

/** Not the working directory itself, where a model could replace the user's files unasked. */
const OUT = "smolact-out";
/** In a stored task, it also shows that the run had the tools. */
const NOTE = "query can read";
/** A name of one of the tools, unless it is that of a property. */
const TOOL_NAME = /(?<![\w$]|\w\.)(query|chart|read_table|write_table)(?![\w$:])/g;
/** The model is told of this many tables in one zip. */
const MAX_NAMED = 20;

/** A short name for some content. */
export const hashOf = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 12);

/** The data tools of one run or chat, over copies of its tables, so that they read no other file. */
export class TableTools {
  /** For the `tools` of each of its runs. There are none until there is a table. */
  tools: Tool[] = [];
  #root?: string;
  #mayTakeVariable = false;

  /** `folder` is where in `smolact-out` they save. */
  constructor(
    private readonly invocation: Invocation,
    private readonly agent: MultiStepAgent,
    private readonly folder = "",
  ) {}

  /** Makes the tools if there is a table, and returns what to tell the model. */
  async offer(files: Upload[], { mayRepeat = false } = {}): Promise<string> {
    const tables: (Upload & { inside: string[] })[] = [];
    for (const file of this.#areAllowed ? files : []) {
      const inside = await tablePaths(file.bytes, file.name);
      if (inside.length > 0) tables.push({ ...file, inside: inside.slice(0, MAX_NAMED) });
    }
    if (tables.length > 0 && !this.#mayTakeVariable) await this.#open();
    const root = this.#root;
    if (!root || tables.length === 0) return "";
    const paths: string[] = [];
    const named: string[] = [];
    // A zip is copied as it is, and never unpacked into the folder.
    for (const { name, bytes, inside } of tables) {
      const plain = name
        .replace(/[^\p{L}\p{N} ._-]/gu, "_")
        .slice(-60)
        .replace(/^\.*$/, "_");
      // Two files of one name must not be taken for each other.
      const path = mayRepeat || paths.includes(plain) ? `${hashOf(bytes)}/${plain}` : plain;
      await mkdir(dirname(join(root, path)), { recursive: true });
      await writeFile(join(root, path), bytes);
      paths.push(path);
      named.push(...inside.map((rest) => `'${path}${rest.replaceAll("'", "''")}'`));
    }
    return `${NOTE} ${named.join(", ")}.`;
  }

  /** A new tool would replace a variable of its name, so a chat whose code may have one goes on without the tools. */
  noteStep(step: Step): void {
    const code = ("code" in step && step.code) || "";
    const names = code.match(TOOL_NAME) ?? [];
    this.#mayTakeVariable ||= names.some((name) => !this.agent.tools.has(name));
  }

  /** Stored code replays only with the tools that it had. Makes them if the run or chat had them, and says so. */
  async restore(id: string): Promise<boolean> {
    const { store } = this.invocation;
    const runs = store && !this.#root && this.#areAllowed ? await listRuns(store, id.split("#")[0]) : [];
    if (runs.some(({ task }) => task.includes(`\n${NOTE} '`))) await this.#open();
    for (const step of runs.flatMap(({ steps }) => steps)) this.noteStep(step);
    return this.tools.length > 0;
  }

  /** Ends the database, and removes the copies. */
  async close(): Promise<void> {
    for (const tool of this.tools) if (tool instanceof QueryTool) tool.close();
    if (this.#root) await rm(this.#root, { recursive: true, force: true });
  }

  /** A workflow names its own tools. */
  get #areAllowed(): boolean {
    return !this.invocation.workflow && !this.agent.tools.has("query") && hasDataPeers();
  }

  async #open(): Promise<void> {
    if (this.#root || !this.#areAllowed) return;
    this.#root = await mkdtemp(join(tmpdir(), "smolact-"));
    const tools = await dataTools({ root: this.#root, out: join(OUT, this.folder) });
    this.tools = tools.filter(({ name }) => !this.agent.tools.has(name));
  }
}
