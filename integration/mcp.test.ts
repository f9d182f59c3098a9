import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { expect, it, onTestFinished, vi } from "vitest";
import { CodeAgent, image, tool } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { serveMcp, ToolCollection } from "../dist/tools.js";
import { answerOf, freePort, ROOT, scratch, start, untilServing } from "./support";

const program = (name) =>
  join(ROOT, `integration/node_modules/@modelcontextprotocol/server-${name}/dist/index.js`);
const node = (...args) => ({ command: process.execPath, args, cwd: ROOT });
const ODD = node(join(ROOT, "integration/fixtures/odd-mcp-server.mjs"));

async function connect(servers) {
  const collection = await ToolCollection.fromMcp(servers);
  onTestFinished(() => collection.close());
  return collection;
}

async function everything(transport, path) {
  if (!path) return node(program("everything"));
  const port = await freePort();
  const { child } = start("node", [program("everything"), transport], { env: { PORT: String(port) } });
  onTestFinished(() => void child.kill());
  await untilServing(`http://127.0.0.1:${port}/none`);
  return { url: `http://127.0.0.1:${port}${path}` };
}

it.each([["stdio"], ["streamableHttp", "/mcp"], ["sse", "/sse"]])(
  "uses server-everything over %s",
  async (transport, path) => {
    const { tools } = await connect(await everything(transport, path));
    const code = `[await get_sum({ a: 1, b: 2 }), await get_structured_content("Chicago"), (await get_tiny_image()).find((part) => part.type === "image").mimeType,
    await get_sum({ a: "x" }).catch((error) => error.message)]`;
    expect(await answerOf(tools, code)).toEqual([
      expect.stringContaining("3"),
      expect.objectContaining({ temperature: expect.any(Number) }),
      "image/png",
      expect.stringContaining("Bad arguments"),
    ]);
  },
);

it("uses two server-filesystems at once, with their errors", async () => {
  const roots = [scratch(), scratch()];
  for (const [n, root] of roots.entries()) writeFileSync(join(root, "n.txt"), `file ${n}`);
  const { tools } = await connect(roots.map((root) => node(program("filesystem"), root)));
  const [first, second] = roots.map((root) => JSON.stringify(join(root, "n.txt")));
  const code = `[await read_text_file(${first}), await read_text_file_2(${second}), await read_text_file(${second}).catch((error) => error.message)]`;
  expect(await answerOf(tools, code)).toEqual([
    { content: "file 0" },
    { content: "file 1" },
    expect.stringContaining("Access denied"),
  ]);
});

it("takes every page, and odd names and schemas", async () => {
  const { tools } = await connect(ODD);
  const code = `[await a_b({ n: 1 }), await a_b_2({ n: 1 }), (await _${"9".repeat(59)}({ s: "x" })).length, await delete_(), await fail().catch((error) => error.message)]`;
  expect(await answerOf(tools, code)).toEqual(["a.b", "a-b", 128, "delete", "fail"]);
});

it("follows a change of the list, cancels a call, and ends the program", async () => {
  const collection = await connect(ODD);
  const agent = new CodeAgent({ model: new ScriptedModel([]) });
  collection.addTo(agent);
  const call = (name, signal) => agent.tools.get(name).execute({}, { signal });
  await call("grow");
  await vi.waitFor(() =>
    expect([agent.tools.has("grown"), agent.tools.has("delete_")]).toEqual([true, false]),
  );
  await expect(call("hang", AbortSignal.timeout(100))).rejects.toMatchObject({ name: "TimeoutError" });
  expect(await call("cancelled")).toBe("1");
  const pid = Number(await call("pid"));
  await collection.close();
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow());
});

it("says why a server did not start", async () => {
  await expect(ToolCollection.fromMcp([ODD, node("-e", "console.error('no config')")])).rejects.toThrow(
    /Could not connect.*no config/s,
  );
});

it("offers an agent over standard input and output", async () => {
  const source = `import { CodeAgent } from "smolact"; import { ScriptedModel } from "smolact/testing"; import { serveMcp } from "smolact/tools";
    await serveMcp({ agent: new CodeAgent({ model: new ScriptedModel(["~~~js\\nfinal_answer({ n: 6 * 7 })\\n~~~"]) }) });`;
  expect(
    await answerOf((await connect(node("--input-type=module", "-e", source))).tools, "await agent('task')"),
  ).toEqual({ n: 42 });
});

it("offers tools over HTTP to the SDK's client, if it has the token", async () => {
  const draw = tool({
    name: "draw",
    description: "Draws.",
    inputs: { size: { type: "integer" } },
    execute: () => image(Buffer.from("GIF89a")),
  });
  const { url, token, close } = await serveMcp({ tools: [draw], port: 0 });
  onTestFinished(close);
  const client = new Client({ name: "test", version: "1" });
  await client.connect(
    new StreamableHTTPClientTransport(new URL(url), {
      requestInit: { headers: { authorization: `Bearer ${token}` } },
    }),
  );
  expect((await client.listTools()).tools).toMatchObject([
    { name: "draw", inputSchema: { required: ["size"] } },
  ]);
  expect((await client.callTool({ name: "draw", arguments: { size: 1 } })).content).toMatchObject([
    { type: "image", mimeType: "image/gif" },
  ]);
  expect(await client.callTool({ name: "draw", arguments: {} })).toMatchObject({ isError: true });
  expect((await fetch(url, { method: "POST" })).status).toBe(401);
  await client.close();
});
