import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import type { Transport } from "@modelcontextprotocol/sdk/shared/transport.js";
import { isPlainObject, messageOf, missingPeer } from "@smolact/base";
import { cap, type Tool, textOf, toName } from "@smolact/core";
import { foreignInputs } from "./foreign-inputs";

/** An MCP server: a program to start, or a URL. A URL that refuses streamable HTTP is tried as SSE. */
export type McpServer = (
  | { command: string; args?: string[]; env?: Record<string, string>; cwd?: string }
  | { url: string; headers?: Record<string, string>; transport?: "http" | "sse" }
) & {
  /** How long a call may go with neither a result nor word of progress. Default 60,000. */
  timeoutMs?: number;
  /** Asks for approval of every call. */
  needsApproval?: boolean;
};

type Sdk = typeof import("@modelcontextprotocol/sdk/types.js");
type Part = { type?: string; text?: string; data?: string; mimeType?: string; resource?: unknown };

const MAX_PAGES = 100;
const LONGEST_CALL_MS = 3_600_000;

export const missingMcp = missingPeer("MCP", "@modelcontextprotocol/sdk");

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

/** One server, and its tools as they are now. */
export class McpConnection {
  tools: Tool[] = [];
  #client!: Client;
  #transport?: Transport & { terminateSession?(): Promise<void> };
  #sdk!: Sdk;
  #complaint = "";
  #listing: Promise<unknown> = Promise.resolve();
  readonly #server: McpServer;

  constructor(
    server: McpServer,
    private readonly onChange: () => void,
  ) {
    this.#server = server;
  }

  async open(): Promise<void> {
    const server = this.#server;
    if (!("command" in server || "url" in server))
      throw new TypeError("An MCP server needs a command or a url.");
    this.#sdk = await import("@modelcontextprotocol/sdk/types.js").catch(missingMcp);
    try {
      await this.#connect("url" in server && server.transport === "sse").catch((error) => {
        if (!("url" in server) || server.transport || ![400, 404, 405].includes(error.code)) throw error;
        return this.#connect(true);
      });
      await this.#refresh();
    } catch (error) {
      await this.close();
      const name = "command" in server ? server.command : new URL(server.url).origin;
      throw new Error(
        `Could not connect to the MCP server ${name}: ${messageOf(error)} ${this.#complaint}`.trim(),
      );
    }
  }

  async close(): Promise<void> {
    await this.#transport?.terminateSession?.().catch(() => {});
    await this.#client?.close();
  }

  async #connect(sse: boolean): Promise<void> {
    const server = this.#server;
    const { Client } = await import("@modelcontextprotocol/sdk/client/index.js").catch(missingMcp);
    if ("command" in server) {
      const { StdioClientTransport } = await import("@modelcontextprotocol/sdk/client/stdio.js").catch(
        missingMcp,
      );
      const transport = new StdioClientTransport({ ...server, stderr: "pipe" });
      transport.stderr?.on("data", (text) => {
        this.#complaint = (this.#complaint + text).slice(-1000);
      });
      this.#transport = transport;
    } else {
      const Http = sse
        ? (await import("@modelcontextprotocol/sdk/client/sse.js").catch(missingMcp)).SSEClientTransport
        : (await import("@modelcontextprotocol/sdk/client/streamableHttp.js").catch(missingMcp))
            .StreamableHTTPClientTransport;
      this.#transport = new Http(new URL(server.url), { requestInit: { headers: server.headers } });
    }
    this.#client = new Client({ name: "smolact", version: "1" });
    // If the new list cannot be had, the old one stands.
    this.#client.setNotificationHandler(this.#sdk.ToolListChangedNotificationSchema, () =>
      this.#refresh().then(this.onChange, () => {}),
    );
    await this.#client.connect(this.#transport);
  }

  #refresh(): Promise<void> {
    const done = this.#listing.then(() => this.#list());
    this.#listing = done.catch(() => {});
    return done;
  }

  /** The SDK's own `listTools` refuses the whole list for one odd tool. */
  async #list(): Promise<void> {
    const listed: unknown[] = [];
    let cursor: unknown;
    for (
      let page = 0;
      page < MAX_PAGES && (page === 0 || cursor) && this.#client.getServerCapabilities()?.tools;
      page++
    ) {
      const result = await this.#client.request(
        { method: "tools/list", params: cursor ? { cursor } : {} },
        this.#sdk.ResultSchema,
      );
      listed.push(result.tools);
      cursor = result.nextCursor === cursor ? undefined : result.nextCursor;
    }
    const tools = listed
      .flat()
      .filter(isPlainObject)
      .filter((each) => typeof each.name === "string");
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
    const { timeoutMs: timeout = 60_000, needsApproval } = this.#server;
    return {
      name: toName(name as string),
      description: cap(String(description ?? title ?? name), 4000),
      inputs: foreignInputs(() => (isPlainObject(inputSchema) ? inputSchema : {})),
      output: isPlainObject(outputSchema) ? outputSchema : undefined,
      idempotent: Object(annotations).readOnlyHint === true || Object(annotations).idempotentHint === true,
      needsApproval,
      execute: async (input, { signal }) => {
        const options = {
          signal,
          timeout,
          maxTotalTimeout: LONGEST_CALL_MS,
          resetTimeoutOnProgress: true,
          onprogress() {},
        };
        const call = { method: "tools/call", params: { name, arguments: input } };
        // The SDK reports an abort as a timeout.
        return resultOf(
          await this.#client
            .request(call, this.#sdk.ResultSchema, options)
            .finally(() => signal?.throwIfAborted()),
        );
      },
    };
  }
}
