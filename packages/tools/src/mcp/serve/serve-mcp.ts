import { randomBytes } from "node:crypto";
import type { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { type Manageable, PreparedTool, type ToolLike, toTool } from "@smolact/core";
import { agentTool, callTool } from "./call";
import { missingMcp } from "./missing-sdk";
import { serveOverHttp } from "./over-http";
import { Progress } from "./progress";

/** Options of `serveMcp`. */
export interface ServeMcpOptions {
  /** Offered as one tool that takes a task. */
  agent?: Manageable;
  tools?: readonly ToolLike[];
  /** Serves streamable HTTP on this port of loopback, in the place of standard input and output. 0 picks one. */
  port?: number;
  /** The bearer token that HTTP clients need. Default: a random one. */
  token?: string;
  /** Refuses a request from a web page of any other origin, even with the token. By default only the token counts. */
  allowedOrigins?: readonly string[];
}

/** A JSON Schema that names its dialect is listed with it, since a client would else read it as 2020-12. */
function listed({ tool, schema: { parameters, ...rest } }: PreparedTool): object {
  const { $schema } = Object(tool.inputs);
  return { ...rest, inputSchema: typeof $schema === "string" ? { $schema, ...parameters } : parameters };
}

async function serverMaker(prepared: PreparedTool[]): Promise<() => Server> {
  const sdk = await import("@modelcontextprotocol/sdk/types.js").catch(missingMcp);
  const { Server } = await import("@modelcontextprotocol/sdk/server/index.js").catch(missingMcp);
  return () => {
    const server = new Server({ name: "smolact", version: "1" }, { capabilities: { tools: {} } });
    server.setRequestHandler(sdk.ListToolsRequestSchema, () => ({ tools: prepared.map(listed) }));
    server.setRequestHandler(sdk.CallToolRequestSchema, ({ params }, { signal, sendNotification }) => {
      const progressToken = params._meta?.progressToken;
      const progress =
        progressToken === undefined
          ? undefined
          : new Progress((progress, message) =>
              sendNotification({
                method: "notifications/progress",
                params: { progressToken, progress, message },
              }),
            );
      const tool = prepared.find(({ tool }) => tool.name === params.name);
      return callTool(tool, params.arguments, signal, progress);
    });
    return server;
  };
}

/** Offers an agent or tools to any MCP client. Needs the package `@modelcontextprotocol/sdk`. */
export async function serveMcp({
  agent,
  tools = [],
  port,
  token = randomBytes(24).toString("base64url"),
  allowedOrigins,
}: ServeMcpOptions): Promise<{ url?: string; token?: string; close(): Promise<void> }> {
  const offered = [...(agent ? [agentTool(agent)] : []), ...tools].map(toTool);
  if (offered.length === 0) throw new TypeError("serveMcp needs an agent or tools.");
  const guarded = offered.find((tool) => tool.needsApproval);
  if (guarded)
    throw new TypeError(
      `"${guarded.name}" needs approval, which nobody here can give. Offer it through an agent that has approve.`,
    );
  if (allowedOrigins !== undefined && !Array.isArray(allowedOrigins))
    throw new TypeError('allowedOrigins must be a list, such as ["https://app.example.com"].');
  const makeServer = await serverMaker(await Promise.all(offered.map((tool) => PreparedTool.of(tool))));
  if (port !== undefined)
    return { ...(await serveOverHttp(makeServer, { port, token, allowedOrigins })), token };

  const { StdioServerTransport } = await import("@modelcontextprotocol/sdk/server/stdio.js").catch(
    missingMcp,
  );
  const server = makeServer();
  await server.connect(new StdioServerTransport());
  process.stdin.once("end", () => server.close());
  return { close: () => server.close() };
}
