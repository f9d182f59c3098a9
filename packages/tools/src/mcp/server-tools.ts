import { isPlainObject } from "@smolact/base";
import { cap, type Tool, textOf, toName } from "@smolact/core";
import { foreignInputs } from "../bridges/foreign-inputs";
import { McpConnection, type McpServer } from "./connection";

type Part = { type?: string; text?: string; data?: string; mimeType?: string; resource?: unknown };

function resultOf({ content, structuredContent, isError }: Record<string, unknown>): unknown {
  const parts = (Array.isArray(content) ? (content as Part[]) : []).map((part) => {
    if (part.type === "image" || part.type === "audio")
      return { type: part.type, mimeType: part.mimeType, data: part.data };
    return part.type === "text" ? part.text : (part.resource ?? part);
  });
  if (isError) throw new Error(parts.map((part) => textOf(part)).join("\n") || "The tool failed.");
  if (structuredContent !== undefined) return structuredContent;
  return parts.every((part) => typeof part === "string")
    ? parts.join("\n")
    : parts.length === 1
      ? parts[0]
      : parts;
}

/** One server's tools, as they are now. */
export class ServerTools {
  tools: Tool[] = [];
  #listing: Promise<unknown> = Promise.resolve();
  readonly #connection: McpConnection;
  readonly #needsApproval?: boolean;

  constructor(server: McpServer, onChange: () => void) {
    this.#needsApproval = server.needsApproval;
    // If the new list cannot be had, the old one stands.
    this.#connection = new McpConnection(server, () => void this.#refresh().then(onChange, () => {}));
  }

  async open(): Promise<void> {
    await this.#connection.open();
    await this.#refresh();
  }

  close(): Promise<void> {
    return this.#connection.close();
  }

  #refresh(): Promise<void> {
    const done = this.#listing.then(() => this.#list());
    this.#listing = done.catch(() => {});
    return done;
  }

  async #list(): Promise<void> {
    const tools = (await this.#connection.listTools()).filter((each) => typeof each.name === "string");
    this.tools = [...new Map(tools.map((each) => [each.name, each])).values()].map((each) =>
      this.#toolOf(each),
    );
  }

  #toolOf({
    name,
    title,
    description,
    inputSchema,
    outputSchema,
    annotations,
  }: Record<string, unknown>): Tool {
    return {
      name: toName(name as string),
      description: cap(String(description ?? title ?? name), 4000),
      inputs: foreignInputs(() => (isPlainObject(inputSchema) ? inputSchema : {})),
      output: isPlainObject(outputSchema) ? outputSchema : undefined,
      idempotent: Object(annotations).readOnlyHint === true || Object(annotations).idempotentHint === true,
      needsApproval: this.#needsApproval,
      execute: async (input, context) =>
        resultOf(await this.#connection.callTool(name as string, input, context)),
    };
  }
}
