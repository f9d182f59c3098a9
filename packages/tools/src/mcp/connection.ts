import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import type { Transport } from "@modelcontextprotocol/sdk/shared/transport.js";
import { isPlainObject, messageOf, missingPeer } from "@smolact/base";
import type { ToolContext } from "@smolact/core";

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

type Fields = Record<string, unknown>;
type Sdk = typeof import("@modelcontextprotocol/sdk/types.js");

const MAX_PAGES = 100;
const LONGEST_CALL_MS = 3_600_000;

export const missingMcp = missingPeer("MCP", "@modelcontextprotocol/sdk");

/** The requests that can be made of one server. Results are handed on as they came. */
export class McpConnection {
  #client!: Client;
  #transport?: Transport & { terminateSession?(): Promise<void> };
  #sdk!: Sdk;
  #complaint = "";
  readonly #server: McpServer;

  constructor(
    server: McpServer,
    private readonly onToolsChanged: () => void,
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
    this.#client.setNotificationHandler(this.#sdk.ToolListChangedNotificationSchema, this.onToolsChanged);
    await this.#client.connect(this.#transport);
  }

  /** What the server says about the use of its tools. */
  get instructions(): string | undefined {
    return this.#client.getInstructions();
  }

  /** Whether the server has resources to list and read. */
  get hasResources(): boolean {
    return Boolean(this.#client.getServerCapabilities()?.resources);
  }

  /** The tools of all pages. */
  async listTools(): Promise<Fields[]> {
    return this.#client.getServerCapabilities()?.tools ? this.#list("tools/list", "tools") : [];
  }

  /** The resources of all pages. */
  listResources(context?: ToolContext): Promise<Fields[]> {
    return this.#list("resources/list", "resources", context);
  }

  /** The resource templates of all pages. */
  listResourceTemplates(context?: ToolContext): Promise<Fields[]> {
    return this.#list("resources/templates/list", "resourceTemplates", context);
  }

  /** Resolves to the protocol's `ReadResourceResult`. */
  readResource(uri: string, context: ToolContext): Promise<Fields> {
    return this.#request("resources/read", { uri }, context);
  }

  /** Resolves to the protocol's `CallToolResult`. `name` is the server's own name for the tool. */
  callTool(name: string, input: unknown, context: ToolContext): Promise<Fields> {
    return this.#request("tools/call", { name, arguments: input }, context);
  }

  /** The SDK's own `listTools` refuses the whole list for one odd tool. */
  async #list(method: string, key: string, context?: ToolContext): Promise<Fields[]> {
    const listed: unknown[] = [];
    let cursor: unknown;
    for (let page = 0; page < MAX_PAGES && (page === 0 || cursor); page++) {
      const result = await this.#request(method, cursor ? { cursor } : {}, context);
      listed.push(result[key]);
      cursor = result.nextCursor === cursor ? undefined : result.nextCursor;
    }
    return listed.flat().filter(isPlainObject);
  }

  #request(method: string, params: Fields, context?: ToolContext): Promise<Fields> {
    const signal = context?.signal;
    const options = {
      signal,
      timeout: this.#server.timeoutMs ?? 60_000,
      maxTotalTimeout: LONGEST_CALL_MS,
      resetTimeoutOnProgress: true,
      onprogress() {},
    };
    // The SDK reports an abort as a timeout.
    return this.#client
      .request({ method, params }, this.#sdk.ResultSchema, options)
      .finally(() => signal?.throwIfAborted());
  }
}
