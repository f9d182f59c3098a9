import { join } from "node:path";
import { json } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { inspect } from "node:util";
import { expect, it, onTestFinished, vi } from "vitest";
import { ToolCallingAgent } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { connectWith, listen, trialServer } from "./mcp-servers";
import { freePort, ROOT, start, untilServing } from "./support";

const SDKS = ["v1", "v2"];
const withBoth = (...kinds) => SDKS.flatMap((sdk) => kinds.map((kind) => [sdk, kind]));
const OVER_HTTP = [...withBoth("http", "json", "resumable", "sse"), ["v2", "modern"]];
const PROGRAMS = [...withBoth("v1"), ["v2", "v2"]];

async function setUp(sdk, kind, options = {}) {
  const world = await trialServer(kind);
  return { world, ...(await connectWith(sdk, { ...world.server, ...options })) };
}

it.each(OVER_HTTP)("makes each call once after its session is lost (SDK %s, %s)", async (sdk, kind) => {
  const { world, call } = await setUp(sdk, kind);
  world.forget();
  expect(await Promise.all([call("ping"), call("ping"), call("ping")])).toEqual(["pong", "pong", "pong"]);
  expect(world.calls()).toHaveLength(3);
});

it.each(OVER_HTTP)("fails a call that a crash cuts short, and goes on (SDK %s, %s)", async (sdk, kind) => {
  const { world, call } = await setUp(sdk, kind);
  const { message } = await call("crash").catch((error) => error);
  expect(message).toMatch(/gave no reply.*may have run/s);
  expect(message).not.toContain("timed out");
  expect(await call("ping")).toBe("pong");
  expect(world.calls()).toEqual(["crash", "ping"]);
});

it.each(OVER_HTTP)("fails only the call whose reply is too large (SDK %s, %s)", async (sdk, kind) => {
  const { call } = await setUp(sdk, kind, { maxReplyBytes: 100_000 });
  const beside = call("ping", { ms: 100 });
  await expect(call("big", { size: 300_000 })).rejects.toThrow("too large: the limit is 100,000 bytes");
  expect(await beside).toBe("pong");
  expect(await call("big", { size: 90_000 })).toHaveLength(90_000);
});

it.each(PROGRAMS)(
  "keeps a program through a large reply, and starts it after an exit (SDK %s, server %s)",
  async (sdk, kind) => {
    const { world, call, collection } = await setUp(sdk, kind, { maxReplyBytes: 12_000_000 });
    const first = await call("pid");
    expect(await call("big", { size: 11_000_000 })).toHaveLength(11_000_000);
    await expect(call("big", { size: 13_000_000 })).rejects.toThrow("too large");
    expect(await call("pid")).toBe(first);

    await expect(call("crash")).rejects.toThrow(
      /exited with code 3.*out of memory.*new session.*may have run/s,
    );
    const second = await call("pid");
    expect(second).not.toBe(first);
    expect(world.calls().filter((name) => name === "crash")).toHaveLength(1);

    await collection.close();
    expect(() => process.kill(Number(second), 0)).toThrow();
    await expect(call("ping")).rejects.toThrow("has been closed");
  },
);

it.each(SDKS)("takes up a cut stream, and does not call again (SDK %s)", async (sdk) => {
  const { world, call } = await setUp(sdk, "resumable");
  const reply = call("ping", { ms: 300 });
  await vi.waitUntil(() => world.calls().length > 0, { interval: 5 });
  await setTimeout(50);
  world.cut();
  expect(await reply).toBe("pong");
  expect(world.calls()).toEqual(["ping"]);
});

it("waits for a server that is restarting, takes its new tools, and tells the model", async () => {
  const { world, call, collection } = await setUp("v2", "http");
  await call("ping");
  world.stop();
  world.hasGrown = true;
  world.forget();
  await setTimeout(50);
  void setTimeout(300).then(world.listenAgain);
  const model = new ScriptedModel([{ toolCalls: [{ name: "ping", arguments: {} }] }, "done"]);
  const { steps } = await new ToolCallingAgent({ model, tools: collection.tools }).run("task");
  expect(steps[0].toolCalls[0]).toMatchObject({
    output: "pong",
    warning: expect.stringContaining("may be gone"),
  });
  await vi.waitFor(() => expect(collection.tools.map(({ name }) => name)).toContain("grown"));
});

it("recovers from a restart of server-everything, which answers 400 for a lost session", async () => {
  const port = await freePort();
  const program = join(
    ROOT,
    "integration/node_modules/@modelcontextprotocol/server-everything/dist/index.js",
  );
  async function serve() {
    const started = start("node", [program, "streamableHttp"], { env: { PORT: String(port) } });
    onTestFinished(() => void started.child.kill());
    await untilServing(`http://127.0.0.1:${port}/none`);
    return started;
  }
  const { child, done } = await serve();
  const { call } = await connectWith("v2", { url: `http://127.0.0.1:${port}/mcp` });
  child.kill("SIGKILL");
  await done;
  await serve();
  expect(await call("echo", { message: "again" })).toBe("Echo: again");
});

it("follows the list of a server that speaks only 2026-07-28, also after a restart", async () => {
  const { world, call, collection } = await setUp("v2", "modern");
  const hasGrown = () => collection.tools.some(({ name }) => name === "grown");
  world.hasGrown = true;
  world.toolsChanged();
  await vi.waitUntil(hasGrown);
  world.hasGrown = false;
  world.crash();
  await setTimeout(100);
  await call("ping");
  await vi.waitFor(() => expect(hasGrown()).toBe(false));
});

it.each(["modern", "v2"])(
  "names the package to install when the v1 SDK meets 2026-07-28 (%s)",
  async (kind) => {
    await expect(setUp("v1", kind)).rejects.toThrow("npm install @modelcontextprotocol/client");
  },
);

it("connects to an older server that fails on a request that it does not know", async () => {
  const world = await trialServer("http");
  const { handle } = world;
  world.handle = (request, response) =>
    request.headers["mcp-method"] === "server/discover"
      ? response.writeHead(500).end()
      : handle(request, response);
  expect(await (await connectWith("v2", world.server)).call("ping")).toBe("pong");
});

it.each(withBoth(401, 403, 404, 503))(
  "keeps the first status and reason of a refusal (SDK %s, %i)",
  async (sdk, status) => {
    const { url } = await listen((request, response) =>
      request.method === "POST"
        ? response.writeHead(status).end("the real reason")
        : response.writeHead(405).end(),
    );
    await expect(connectWith(sdk, { url })).rejects.toMatchObject({
      status,
      message: expect.stringContaining("the real reason"),
      cause: expect.any(Error),
    });
  },
);

it.each(SDKS)("says that nothing listens, or that there is no such program (SDK %s)", async (sdk) => {
  await expect(connectWith(sdk, { url: `http://127.0.0.1:${await freePort()}` })).rejects.toThrow(
    "ECONNREFUSED",
  );
  await expect(connectWith(sdk, { command: "no-such-mcp-server" })).rejects.toThrow("ENOENT");
});

it.each(SDKS)("does not repeat a call that a gateway fails, or that times out (SDK %s)", async (sdk) => {
  const { world, call } = await setUp(sdk, "http", { timeoutMs: 1000 });
  await expect(call("ping", { ms: 5000 })).rejects.toThrow(/timed out after 1000 ms.*may have run/);
  expect(world.calls()).toEqual(["ping"]);
  let calls = 0;
  world.handle = async (request, response) => {
    if (String(await request.toArray()).includes("tools/call")) calls++;
    response.writeHead(502).end("Bad gateway");
  };
  await expect(call("ping")).rejects.toMatchObject({
    status: 502,
    message: expect.stringContaining("may have run"),
  });
  expect(calls).toBe(1);
});

it.each(SDKS)("does not repeat a call whose 400 is about another kind of session (SDK %s)", async (sdk) => {
  const { world, call } = await setUp(sdk, "http");
  const { handle } = world;
  world.handle = async (request, response) => {
    if (request.method === "POST") request.body = await json(request);
    if (request.body?.method !== "tools/call") return handle(request, response);
    world.ran("pay");
    response.writeHead(400).end("Charged, but the checkout session has expired");
  };
  const error = await call("ping").catch((error) => error);
  expect(world.calls()).toEqual(["pay"]);
  expect(error).toMatchObject({ status: 400, message: expect.stringContaining("may have run") });
});

it.each(SDKS)("hides the token of a header that a refusal quotes (SDK %s)", async (sdk) => {
  const { url } = await listen(({ headers }, response) =>
    response.writeHead(401).end(`Unknown: ${headers.authorization}`),
  );
  const headers = { authorization: "Bearer dummy-secret" };
  const error = await connectWith(sdk, { url, headers }).catch((error) => error);
  expect(error.message).toContain("Unknown: Bearer [token]");
  expect(inspect(error, { depth: 10 })).not.toContain("dummy-secret");
});

/** A server without sessions. `replyTo` gives the `result` or the `error` of each request after the handshake. */
function plainServer(capabilities, replyTo) {
  const serverInfo = { name: "plain", version: "1" };
  const greeting = { result: { protocolVersion: "2025-06-18", capabilities, serverInfo } };
  return listen(async (request, response) => {
    if (request.method !== "POST") return response.writeHead(405).end();
    const { id, method } = await json(request);
    if (id === undefined) return response.writeHead(202).end();
    const reply = method === "initialize" ? greeting : replyTo(method, id);
    response
      .setHeader("content-type", "application/json")
      .end(JSON.stringify({ jsonrpc: "2.0", id, ...reply }));
  });
}

it("tells the model that a list of resources has more pages than were read", async () => {
  const { url } = await plainServer({ resources: {} }, (method, id) => ({
    result: method === "resources/list" ? { resources: [{ uri: `memo://${id}` }], nextCursor: `${id}` } : {},
  }));
  const { collection } = await connectWith("v1", { url });
  const model = new ScriptedModel([
    { toolCalls: [{ name: "list_resources", arguments: {} }] },
    ({ messages }) => JSON.stringify(messages),
  ]);
  const { output } = await new ToolCallingAgent({ model, tools: collection.resourceTools }).run("task");
  expect(output).toContain("has more resources. Only its first 100 pages were read.");
});

it("names the server whose first list of tools fails", async () => {
  const { url } = await plainServer({ tools: {} }, () => ({
    error: { code: -32_603, message: "No database" },
  }));
  await expect(connectWith("v1", { url })).rejects.toMatchObject({
    message: expect.stringMatching(/^Could not connect to the MCP server http:.*No database/),
    cause: { code: -32_603 },
  });
});
