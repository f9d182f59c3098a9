import { isPlainObject, messageOf, unlessAborted } from "@smolact/base";
import { cap, PreparedTool, SOURCE_INSTRUCTIONS, type Tool, type ToolContext, toName } from "@smolact/core";
import { foreignInputs } from "../bridges/foreign-inputs";
import { type McpServer, nameOf } from "./client/server";
import { McpConnection } from "./connection";
import { resultOf } from "./content/result";
import { resourceToolsOf } from "./resource-tools";

type Listed = Record<string, unknown>;

/** A tool that a server lists, and that is not offered since it cannot be called. */
export interface SkippedTool {
  /** The server's own name for it. */
  name: string;
  reason: string;
}

const MAX_DESCRIPTION = 4000;
const MAX_INSTRUCTIONS = 8000;
const NEW_LIST_MS = 2000;

function whyUncallable({ name, inputSchema, execution }: Listed): string | undefined {
  if (typeof name !== "string") return "It has no name.";
  if (Object(execution).taskSupport === "required")
    return "It runs only as an MCP task, and tasks are not supported.";
  const types = [Object(inputSchema).type ?? "object"].flat();
  if (inputSchema === false || !types.includes("object"))
    return "Its input schema takes no object, and the arguments of a call are always one.";
  return undefined;
}

/** One server's tools, as they are now. */
export class ServerTools {
  /** By the server's own names. A tool stays the same object for as long as the server describes it in the same way. */
  tools = new Map<string, Tool>();
  skipped: SkippedTool[] = [];
  #byDefinition = new Map<string, Tool>();
  #listing: Promise<unknown> = Promise.resolve();
  #isQueued = false;
  #resourceTools?: Tool[];
  readonly #connection: McpConnection;

  constructor(
    private readonly server: McpServer,
    private readonly onChange: () => void,
  ) {
    this.#connection = new McpConnection(server, () => this.#listAgain());
  }

  async open(): Promise<void> {
    await this.#connection.open();
    const listed = this.#listing.then(() => this.#list());
    this.#listing = listed.catch(() => {});
    await listed.catch((error) => {
      const message = `Could not connect to the MCP server ${nameOf(this.server)}: ${messageOf(error)}`;
      throw Object.assign(new Error(message, { cause: error }), { status: error.status });
    });
  }

  close(): Promise<void> {
    return this.#connection.close();
  }

  /** None if the server has no resources. They name the server by the first `toolNames` given, so that they stay the same. */
  resourceTools(toolNames: string[]): Tool[] {
    if (!this.#connection.hasResources) return [];
    this.#resourceTools ??= resourceToolsOf(this.#connection, toolNames, this.server.needsApproval);
    return this.#resourceTools.map((tool) => this.#withInstructions({ ...tool } as Tool));
  }

  get #instructions(): string {
    return cap(String(this.#connection.instructions ?? "").trim(), MAX_INSTRUCTIONS);
  }

  #withInstructions(tool: Tool): Tool {
    return Object.assign(tool, { [SOURCE_INSTRUCTIONS]: this.#instructions });
  }

  /** Word of many changes in a row leads to one request. If the new list cannot be had, the old one stands. */
  #listAgain(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    const list = async (): Promise<void> => {
      this.#isQueued = false;
      await this.#list();
      this.onChange();
    };
    this.#listing = this.#listing.then(list).catch(() => {});
  }

  async #list(): Promise<void> {
    const tools = new Map<string, Tool>();
    const byDefinition = new Map<string, Tool>();
    const skipped: SkippedTool[] = [];
    for (const listed of await this.#connection.listTools()) {
      const name = typeof listed.name === "string" ? listed.name : "";
      const problem = whyUncallable(listed);
      if (problem) {
        skipped.push({ name, reason: problem });
        continue;
      }
      try {
        const definition = JSON.stringify([listed, this.#instructions]);
        const tool = this.#byDefinition.get(definition) ?? this.#toolOf(name, listed);
        // A tool that cannot be prepared would fail each run of its agent.
        await PreparedTool.of(tool);
        byDefinition.set(definition, tool);
        tools.set(name, tool);
      } catch (error) {
        skipped.push({ name, reason: `Its schema cannot be used. ${messageOf(error)}` });
      }
    }
    this.tools = tools;
    this.skipped = skipped;
    this.#byDefinition = byDefinition;
  }

  #toolOf(name: string, { title, description, inputSchema, outputSchema, annotations }: Listed): Tool {
    return this.#withInstructions({
      name: toName(name),
      description: cap(String(description ?? title ?? name), MAX_DESCRIPTION),
      inputs: foreignInputs(() => (isPlainObject(inputSchema) ? inputSchema : {})),
      output: isPlainObject(outputSchema) ? outputSchema : undefined,
      idempotent: Object(annotations).readOnlyHint === true || Object(annotations).idempotentHint === true,
      needsApproval: this.server.needsApproval,
      execute: (input, context) => this.#call(name, input, context),
    });
  }

  async #call(name: string, input: unknown, context: ToolContext): Promise<unknown> {
    const before = this.#listing;
    const result = await this.#connection.callTool(name, input, context);
    // The step after a call that changed the list should have the new one.
    if (this.#listing !== before)
      await unlessAborted(this.#listing, AbortSignal.timeout(NEW_LIST_MS)).catch(() => {});
    // An app that calls a tool by hand may pass no context.
    return resultOf(result, context?.signal);
  }
}
