import { randomUUID, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { missingMcp } from "./missing-sdk";
import { OpenCalls } from "./open-calls";

const SESSION_HEADER = "mcp-session-id";
const MAX_SESSION_LENGTH = 200;

interface HttpOptions {
  port: number;
  token: string;
  allowedOrigins?: readonly string[];
}

function refusalOf(
  { headers, method }: IncomingMessage,
  { token, allowedOrigins }: HttpOptions,
): { status: number; text: string; headers?: Record<string, string> } | undefined {
  if (allowedOrigins && headers.origin !== undefined && !allowedOrigins.includes(headers.origin))
    return { status: 403, text: "This origin is not among allowedOrigins." };
  const expected = Buffer.from(`Bearer ${token}`);
  const given = Buffer.from(headers.authorization ?? "");
  if (given.length !== expected.length || !timingSafeEqual(given, expected))
    return { status: 401, text: "This needs its bearer token." };
  return method === "POST" ? undefined : { status: 405, text: "", headers: { allow: "POST" } };
}

/**
 * Serves streamable HTTP on loopback. Each request gets a server of its own, so a call ends when its request does.
 * A session's id only tells one client's calls from another's. Nothing is kept under it, so it never expires.
 */
export async function serveOverHttp(
  makeServer: () => Server,
  options: HttpOptions,
): Promise<{ url: string; close(): Promise<void> }> {
  const { StreamableHTTPServerTransport } = await import(
    "@modelcontextprotocol/sdk/server/streamableHttp.js"
  ).catch(missingMcp);
  const calls = new OpenCalls();

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const server = makeServer();
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
    response.on("close", () => server.close());
    await server.connect(transport);
    const deliver = transport.onmessage;
    transport.onmessage = (message, extra) => {
      if ("method" in message && message.method === "initialize")
        response.setHeader(SESSION_HEADER, randomUUID());
      deliver?.(message, extra);
    };
    const session = request.headers[SESSION_HEADER];
    if (session) response.on("close", calls.watch(transport, String(session).slice(0, MAX_SESSION_LENGTH)));
    await transport.handleRequest(request, response);
  }

  const http = createServer((request, response) => {
    const refusal = refusalOf(request, options);
    if (refusal) response.writeHead(refusal.status, refusal.headers).end(refusal.text);
    else handle(request, response).catch(() => response.destroy());
  });
  await once(http.listen(options.port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(http.address() as AddressInfo).port}/mcp`,
    close: async () => http.close().closeAllConnections(),
  };
}
