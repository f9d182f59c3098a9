import { randomBytes, randomUUID, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { isPlainObject, messageOf, toJson, unlessAborted } from "@smolact/base";
import {
  findMedia,
  type Manageable,
  ManagedAgent,
  PreparedTool,
  type ToolLike,
  textOf,
  toTool,
} from "@smolact/core";
import { missingMcp } from "./connection";

/** Options of `serveMcp`. */
export interface ServeMcpOptions {
  /** Offered as one tool that takes a task. */
  agent?: Manageable;
  tools?: readonly ToolLike[];
  /** Serves streamable HTTP on this port of loopback, in the place of standard input and output. 0 picks one. */
  port?: number;
  /** The bearer token that HTTP clients need. Default: a random one. */
  token?: string;
}

async function call(
  prepared: PreparedTool | undefined,
  input: unknown,
  outer: AbortSignal,
): Promise<Record<string, unknown>> {
  try {
    if (!prepared) throw new Error("There is no such tool.");
    const { tool } = prepared;
    const signal = tool.timeoutMs ? AbortSignal.any([outer, AbortSignal.timeout(tool.timeoutMs)]) : outer;
    const valid = await prepared.validate(input);
    await prepared.setUp();
    const id = randomUUID();
    const output = await unlessAborted(
      tool.execute(valid, { signal, context: undefined, runId: id, callId: id }),
      signal,
    );
    const media = findMedia(output);
    const structured = isPlainObject(output) &&
      media.length === 0 && { structuredContent: toJson(output, { unshare: true }) };
    return {
      content: [
        ...(media[0] === output && media[0] ? [] : [{ type: "text", text: textOf(output ?? "") }]),
        ...media,
      ],
      ...structured,
    };
  } catch (error) {
    return { content: [{ type: "text", text: messageOf(error) }], isError: true };
  }
}

/** Offers an agent or tools to any MCP client. Needs the package `@modelcontextprotocol/sdk`. */
export async function serveMcp({
  agent,
  tools = [],
  port,
  token = randomBytes(24).toString("base64url"),
}: ServeMcpOptions): Promise<{ url?: string; token?: string; close(): Promise<void> }> {
  const worker =
    agent &&
    new ManagedAgent({
      agent,
      name: agent.name ?? "agent",
      description: agent.description ?? "Solves a task, step by step.",
    });
  const offered = [...(worker ? [worker] : []), ...tools].map(toTool);
  if (offered.length === 0) throw new TypeError("serveMcp needs an agent or tools.");
  const guarded = offered.find((tool) => tool.needsApproval);
  if (guarded)
    throw new TypeError(
      `"${guarded.name}" needs approval, which nobody here can give. Offer it through an agent that has approve.`,
    );
  const prepared = await Promise.all(offered.map((tool) => PreparedTool.of(tool)));
  const sdk = await import("@modelcontextprotocol/sdk/types.js").catch(missingMcp);
  const { Server } = await import("@modelcontextprotocol/sdk/server/index.js").catch(missingMcp);

  function makeServer(): Server {
    const server = new Server({ name: "smolact", version: "1" }, { capabilities: { tools: {} } });
    server.setRequestHandler(sdk.ListToolsRequestSchema, () => ({
      tools: prepared.map(({ schema: { parameters, ...rest } }) => ({ ...rest, inputSchema: parameters })),
    }));
    server.setRequestHandler(sdk.CallToolRequestSchema, ({ params }, { signal }) =>
      call(
        prepared.find(({ tool }) => tool.name === params.name),
        params.arguments,
        signal,
      ),
    );
    return server;
  }

  if (port === undefined) {
    const { StdioServerTransport } = await import("@modelcontextprotocol/sdk/server/stdio.js").catch(
      missingMcp,
    );
    const server = makeServer();
    await server.connect(new StdioServerTransport());
    process.stdin.once("end", () => server.close());
    return { close: () => server.close() };
  }

  const { StreamableHTTPServerTransport } = await import(
    "@modelcontextprotocol/sdk/server/streamableHttp.js"
  ).catch(missingMcp);
  const expected = Buffer.from(`Bearer ${token}`);
  const http = createServer(async (request, response) => {
    const given = Buffer.from(request.headers.authorization ?? "");
    if (given.length !== expected.length || !timingSafeEqual(given, expected))
      return response.writeHead(401).end("This needs its bearer token.");
    if (request.method !== "POST") return response.writeHead(405).end();
    // With no sessions, a call ends when its request does.
    const [server, transport] = [
      makeServer(),
      new StreamableHTTPServerTransport({ sessionIdGenerator: undefined }),
    ];
    response.on("close", () => server.close());
    await server.connect(transport);
    await transport.handleRequest(request, response).catch(() => response.destroy());
  });
  await once(http.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(http.address() as AddressInfo).port}/mcp`,
    token,
    close: async () => http.close().closeAllConnections(),
  };
}
