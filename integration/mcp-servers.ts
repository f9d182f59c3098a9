// MCP servers on loopback, made with the real SDKs, that a test can restart and break.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { toNodeHandler } from "@modelcontextprotocol/node";
import { InMemoryEventStore } from "@modelcontextprotocol/sdk/examples/shared/inMemoryEventStore.js";
import { SSEServerTransport } from "@modelcontextprotocol/sdk/server/sse.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { createMcpHandler } from "@modelcontextprotocol/server";
import { onTestFinished, vi } from "vitest";
import { ToolCollection } from "../dist/tools.js";
import { v1Server, v2Server } from "./fixtures/trial-mcp-server.mjs";
import { ROOT, scratch } from "./support";

function streamable(world, options = {}) {
  const sessions = new Map();
  return async (request, response) => {
    const id = request.headers["mcp-session-id"];
    if (id && !sessions.has(id)) return response.writeHead(404).end("Session not found");
    if (id) return sessions.get(id).handleRequest(request, response, request.body);
    const transport = new StreamableHTTPServerTransport({
      sessionIdGenerator: randomUUID,
      onsessioninitialized: (made) => void sessions.set(made, transport),
      ...options,
    });
    await (await v1Server(world)).connect(transport);
    return transport.handleRequest(request, response, request.body);
  };
}

function sse(world) {
  const sessions = new Map();
  return async (request, response) => {
    if (request.method === "POST") {
      const transport = sessions.get(request.url.split("sessionId=")[1]);
      return transport ? transport.handlePostMessage(request, response) : response.writeHead(404).end();
    }
    const transport = new SSEServerTransport("/messages", response);
    sessions.set(transport.sessionId, transport);
    return (await v1Server(world)).connect(transport);
  };
}

function modern(world) {
  const handler = createMcpHandler(() => v2Server(world), { legacy: "reject" });
  world.toolsChanged = () => handler.notify.toolsChanged();
  return toNodeHandler(handler);
}

/** Each makes the request handler of a server that has just started. */
export const HANDLERS = {
  http: streamable,
  json: (world) => streamable(world, { enableJsonResponse: true }),
  resumable: (world) => streamable(world, { eventStore: new InMemoryEventStore(), retryInterval: 20 }),
  sse,
  modern,
};

export async function listen(handle) {
  const http = createServer(handle);
  await once(http.listen(0, "127.0.0.1"), "listening");
  const stop = () => http.close().closeAllConnections();
  onTestFinished(stop);
  const { port } = http.address();
  return { http, port, stop, url: `http://127.0.0.1:${port}/mcp` };
}

/** `kind` is a key of `HANDLERS`, or "v1" or "v2" for a program. `server` is what `fromMcp` takes. */
export async function trialServer(kind) {
  if (!HANDLERS[kind]) {
    const log = join(scratch(), "log");
    const args = [join(ROOT, "integration/fixtures/trial-mcp-server.mjs"), kind, log];
    return {
      server: { command: process.execPath, args },
      calls: () => readFileSync(log, "utf8").trim().split("\n"),
    };
  }
  const calls = [];
  const world = {
    calls: () => calls,
    ran: (name) => calls.push(name),
    forget() {
      world.handle = HANDLERS[kind](world);
    },
    cut: () => http.closeAllConnections(),
    crash() {
      world.forget();
      world.cut();
    },
  };
  world.forget();
  const { http, port, stop, url } = await listen((request, response) => world.handle(request, response));
  return Object.assign(world, { server: { url }, stop, listenAgain: () => http.listen(port, "127.0.0.1") });
}

/** Connects as an app that has this version of the SDK. */
export async function connectWith(sdk, server) {
  if (sdk === "v1")
    vi.doMock("@modelcontextprotocol/client", () => Promise.reject(new Error("It is not installed.")));
  const collection = await ToolCollection.fromMcp(server).finally(() =>
    vi.doUnmock("@modelcontextprotocol/client"),
  );
  onTestFinished(() => collection.close());
  const call = (name, input = {}, context = {}) =>
    collection.tools.find((tool) => tool.name === name).execute(input, context);
  return { collection, call };
}
