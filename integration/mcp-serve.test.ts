import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { expect, it, onTestFinished, vi } from "vitest";
import { FileStore, ToolCallingAgent, tool } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { serveMcp } from "../dist/tools.js";
import { ROOT, scratch } from "./support";

const callOf = (name, input = {}) => ({ toolCalls: [{ name, arguments: input }] });
const task = (task) => ({ name: "agent", arguments: { task } });

async function serve(options) {
  const { url, token, close } = await serveMcp({ ...options, port: 0 });
  onTestFinished(close);
  const headers = { authorization: `Bearer ${token}` };
  const post = (body, more = {}) =>
    fetch(url, {
      method: "POST",
      headers: {
        ...headers,
        "content-type": "application/json",
        accept: "application/json, text/event-stream",
        ...more,
      },
      body: JSON.stringify(body),
    });
  return {
    post,
    client: () => connect(new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers } })),
  };
}

async function connect(transport) {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(transport);
  onTestFinished(() => client.close());
  return client;
}

/** A tool that waits until the test lets it go. */
function waiting() {
  const calls = {};
  const wait = tool({
    name: "wait",
    description: "Waits.",
    inputs: { who: { type: "string" } },
    execute: ({ who }, { signal }) =>
      new Promise((resolve) => {
        calls[who] = { signal, finish: () => resolve(who) };
      }),
  });
  const model = new ScriptedModel(({ messages }) =>
    messages.at(-1).role === "tool" ? "done" : callOf("wait", { who: messages[1].content.split("\n")[0] }),
  );
  return { calls, wait, agent: new ToolCallingAgent({ model, tools: [wait] }) };
}

const request = (id, who) => ({
  jsonrpc: "2.0",
  id,
  method: "tools/call",
  params: { name: "wait", arguments: { who } },
});
const cancel = (requestId) => ({ jsonrpc: "2.0", method: "notifications/cancelled", params: { requestId } });
const SESSION = { "mcp-session-id": "one" };

it("sends progress for each step and call, and goes on while a tool is silent", async () => {
  const { agent, calls } = waiting();
  const heard = [];
  const client = await (await serve({ agent })).client();
  const result = client.callTool(task("a"), undefined, { onprogress: (each) => heard.push(each) });
  await vi.waitUntil(() => heard.filter(({ message }) => message === "Step 1: wait").length > 1, 20_000);
  calls.a.finish();
  expect((await result).content).toEqual([{ type: "text", text: "done" }]);
  expect(heard.map(({ progress }) => progress)).toEqual(heard.map((_, index) => index + 1));
});

it("stops the run of the client that cancels over HTTP, and not another's with the same id", async () => {
  const { agent, calls } = waiting();
  const server = await serve({ agent });
  const [a, b] = [await server.client(), await server.client()];
  const controller = new AbortController();
  const cancelled = a.callTool(task("a"), undefined, { signal: controller.signal }).catch(() => {});
  const kept = b.callTool(task("b"));
  await vi.waitUntil(() => calls.a && calls.b, 20_000);
  controller.abort();
  await cancelled;
  await vi.waitUntil(() => calls.a.signal.aborted, 20_000);
  expect(calls.b.signal.aborted).toBe(false);
  calls.b.finish();
  expect((await kept).content).toEqual([{ type: "text", text: "done" }]);
});

it("sends progress and stops a run over standard input and output", async () => {
  const source = `import { ToolCallingAgent, tool } from "smolact"; import { ScriptedModel } from "smolact/testing"; import { serveMcp } from "smolact/tools";
    let signal;
    const hang = tool({ name: "hang", description: "", execute: (_, context) => new Promise(() => { signal = context.signal; }) });
    const state = tool({ name: "state", description: "", execute: () => signal ? (signal.aborted ? "stopped" : "running") : "new" });
    await serveMcp({ agent: new ToolCallingAgent({ model: new ScriptedModel([{ toolCalls: [{ name: "hang", arguments: {} }] }]), tools: [hang] }), tools: [state] });`;
  const client = await connect(
    new StdioClientTransport({
      command: process.execPath,
      args: ["--input-type=module", "-e", source],
      cwd: ROOT,
    }),
  );
  const controller = new AbortController();
  const onprogress = ({ message }) => message === "Step 1: hang" && controller.abort();
  await expect(
    client.callTool(task("a"), undefined, { signal: controller.signal, onprogress }),
  ).rejects.toThrow(/abort/i);
  expect((await client.callTool({ name: "state" })).content[0].text).toBe("stopped");
});

it("cancels one call of a batch, answers the other, and ends the stream", async () => {
  const { wait, calls } = waiting();
  const { post } = await serve({ tools: [wait] });
  const response = post([request(1, "a"), request(2, "b")], SESSION);
  await vi.waitUntil(() => calls.a && calls.b, 20_000);
  await post(cancel(1), SESSION);
  expect([calls.a.signal.aborted, calls.b.signal.aborted]).toEqual([true, false]);
  calls.b.finish();
  expect((await (await response).text()).match(/"id":\d/g)).toEqual(['"id":2']);
});

it("does not run a call that its cancel has overtaken", async () => {
  const { wait, calls } = waiting();
  const { post } = await serve({ tools: [wait] });
  await post(cancel(1), SESSION);
  expect(await (await post(request(1, "a"), SESSION)).text()).toBe("");
  await sleep(100);
  expect(calls).toEqual({});
});

it("serves a client that has no session, whose cancel could be anyone's and so stops nothing", async () => {
  const { wait, calls } = waiting();
  const { post } = await serve({ tools: [wait] });
  const response = post(request(1, "a"));
  await vi.waitUntil(() => calls.a, 20_000);
  await post(cancel(1));
  calls.a.finish();
  expect(await (await response).text()).toContain('"text":"a"');
});

it("says that a run is paused, or that its answer is a guess", async () => {
  const pay = tool({ name: "pay", description: "Pays.", needsApproval: true, execute: () => "paid" });
  const paused = new ToolCallingAgent({
    model: new ScriptedModel([callOf("pay")]),
    tools: [pay],
    store: new FileStore(scratch()),
  });
  const spent = new ToolCallingAgent({ model: new ScriptedModel([callOf("none"), "42"]), maxSteps: 1 });
  const resultOf = async (agent) => (await (await serve({ agent })).client()).callTool(task("a"));
  expect(await resultOf(paused)).toMatchObject({
    isError: true,
    content: [{ text: expect.stringMatching(/paused.*pay/) }],
  });
  expect((await resultOf(spent)).content).toMatchObject([
    { text: "42" },
    { text: expect.stringContaining("best guess") },
  ]);
});

it("refuses an origin that is not allowed", async () => {
  const { post } = await serve({ tools: [waiting().wait], allowedOrigins: ["http://localhost:3000"] });
  const statusOf = async (headers) => (await post({ jsonrpc: "2.0", id: 1, method: "ping" }, headers)).status;
  const origins = [{}, { origin: "http://localhost:3000" }, { origin: "http://localhost:4000" }];
  expect(await Promise.all(origins.map(statusOf))).toEqual([200, 200, 403]);
});
