import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { CodeAgent, ScriptedModel, ToolCallingAgent } from "@smolact/core";
import { expect, it, onTestFinished, vi } from "vitest";
import { save } from "../fixtures/save";
import { loadWorkflow, validateWorkflow } from "./load";
import { smolJsModelMaker } from "./smol-js";

const compat = "smol-js";
const ADVICE = "add --compat smol-js";
const OPENROUTER = "https://openrouter.ai/api/v1";
const SONNET = "anthropic/claude-sonnet-4.5";
const LOCAL = "http://127.0.0.1:9/v1";
const js = (code) => `~~~js\n${code}\n~~~`;
const flow = (agent = {}, rest = {}) => JSON.stringify({ agents: { a: agent }, entrypoint: "a", ...rest });
const load = (text, options) => loadWorkflow(save({ "flow.yaml": text })(), options);

/** A loopback server that gives every request the same reply. */
async function serve(status, reply) {
  const bodies = [];
  const server = createServer(async (request, response) => {
    bodies.push(await json(request));
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(reply));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return { baseUrl: `http://127.0.0.1:${server.address().port}`, bodies };
}

const BOTH = { OPENAI_API_KEY: "first", OPENROUTER_API_KEY: "second" };
const OF_OPENAI = { OPENAI_API_KEY: "sk-proj-dummy" };

// These models are only built, and never asked.
it.each([
  [undefined, undefined, BOTH, [OPENROUTER, SONNET, "first"]],
  [
    { modelId: "openai/gpt-5" },
    undefined,
    { OPENROUTER_API_KEY: "second" },
    [OPENROUTER, "openai/gpt-5", "second"],
  ],
  [undefined, undefined, { ...BOTH, ...OF_OPENAI }, [OPENROUTER, SONNET, "second"]],
  [{ baseUrl: LOCAL }, undefined, OF_OPENAI, [LOCAL, SONNET, "sk-proj-dummy"]],
  [{ baseUrl: LOCAL }, undefined, BOTH, [LOCAL, SONNET, "first"]],
  [{ baseUrl: LOCAL, apiKey: "own" }, undefined, BOTH, [LOCAL, SONNET, "own"]],
  [{ baseUrl: LOCAL, apiKey: "own" }, { modelId: "m" }, BOTH, [OPENROUTER, "m", "first"]],
  [{ baseUrl: LOCAL, provider: "openai", modelId: "m" }, undefined, BOTH, [LOCAL, "m", "first"]],
])("takes smol-js's server, model and key for %j, with an agent's own %j", (model, own, env, expected) => {
  vi.stubEnv("OPENAI_BASE_URL", "http://127.0.0.1:8/v1");
  onTestFinished(() => vi.unstubAllEnvs());
  const { baseUrl, modelId, apiKey } = smolJsModelMaker(env)(model, own, {}).options();
  expect([baseUrl, modelId, apiKey]).toEqual(expected);
});

it.each([
  [{}, { compat, env: { ANTHROPIC_API_KEY: "other" } }, "Set OPENAI_API_KEY or OPENROUTER_API_KEY"],
  [{}, { compat, env: OF_OPENAI }, "is not sent to OpenRouter"],
  [{ provider: "openai" }, { compat, env: BOTH }, "Give a baseUrl for openai"],
  [{}, { compat: "smoljs" }, "must be one of: smol-js"],
  [{}, { env: BOTH }, ADVICE],
  [{ modelId: "no-such-vendor/model" }, { env: BOTH }, ADVICE],
])("refuses the model %j with %j", async (model, options, message) => {
  await expect(load(flow({}, { model }), options)).rejects.toThrow(message);
});

it("advises the flag when a server refuses a file that names no key, and only then", async () => {
  const { baseUrl } = await serve(401, { error: { message: "No credentials." } });
  const failureOf = async (model) => (await load(flow({}, { model }))).run("task").catch(String);
  expect(await failureOf({ modelId: "m", baseUrl })).toContain(ADVICE);
  expect(await failureOf({ modelId: "m", baseUrl, apiKey: "dummy" })).toMatch(
    /No credentials\.(?!.*compat)/s,
  );
});

it("makes an agent with no type a ToolUseAgent, only under compat", async () => {
  const model = new ScriptedModel([]);
  expect((await load(flow(), { model, compat })).agent).toBeInstanceOf(ToolCallingAgent);
  expect((await load(flow(), { model })).agent).toBeInstanceOf(CodeAgent);
  expect((await load(flow({ type: "CodeAgent" }), { model, compat })).agent).toBeInstanceOf(CodeAgent);
  const file = save({ "flow.yaml": flow({ maxParallelToolCalls: 2 }) })();
  await validateWorkflow(file, { compat });
  await expect(validateWorkflow(file)).rejects.toThrow(ADVICE);
});

it.each([undefined, compat])("acts on smol-js's further keys, with compat %s", async (compat) => {
  const { baseUrl, bodies } = await serve(200, { id: "1", status: "completed", results: [] });
  const exa = { baseUrl, apiKey: "dummy" };
  const tools = {
    search: { type: "exa_search", config: { ...exa, numResults: 3, searchType: "neural" } },
    research: { type: "exa_research", config: { ...exa, model: "exa-research-pro" } },
    done: { type: "final_answer" },
  };
  const text = flow({ name: "The Analyst", type: "CodeAgent", tools: Object.keys(tools) }, { tools });
  const model = new ScriptedModel([js('await search("q"); await research("r"); final_answer("ok")')]);
  const { agent } = await load(text, { model, compat });
  expect([(await agent.run("task")).output, agent.name]).toEqual(["ok", "a"]);
  expect(bodies).toMatchObject([{ numResults: 3, type: "neural" }, { effort: "high" }]);
});

it("starts paths from the working directory under compat", async () => {
  const at = save({ "notes/a.txt": "here", "flows/notes/a.txt": "beside the file" });
  vi.spyOn(process, "cwd").mockReturnValue(at(""));
  onTestFinished(() => vi.restoreAllMocks());
  const tools = { read: { type: "read_file", config: { workingDirectory: "notes" } } };
  const { agent } = await load(flow({ tools: ["read"] }, { tools }), {
    model: new ScriptedModel([]),
    compat,
  });
  expect(await agent.tools.get("read").execute({ path: "a.txt" })).toMatchObject({ content: "here" });
});

const CLASS_TOOLS = {
  "flow.yaml": flow(
    { type: "CodeAgent", tools: ["hello", "twice"] },
    { tools: { hello: { type: "greet", config: { word: "Hi" } } } },
  ),
  "tools/_base.mjs": 'import { Tool } from "@samrahimi/smol-js"; export class Base extends Tool {}',
  "tools/all.ts": `import { createTool, type ToolInputs } from "@samrahimi/smol-js";
    import { Base } from "./_base.mjs";
    export class Greet extends Base {
      readonly name = "greet";
      readonly description = "Greets.";
      readonly inputs: ToolInputs = { who: { type: "string" }, mark: { type: "string", enum: ["!"], required: false } };
      readonly outputType = "string";
      constructor(private config?: { word: string }) { super(); }
      async execute({ who, mark }) { return [this.config?.word, who, mark, this.isSetup]; }
    }
    export const twice = createTool({ name: "twice", description: "Doubles.", inputs: { n: { type: "number" } },
      outputType: "number", execute: async ({ n }) => n * 2 });`,
};

it("runs tools that import smol-js, with their config, their setup and null for an optional input", async () => {
  const at = save(CLASS_TOOLS);
  const code = `const refused = await twice({ n: null }).catch(() => "refused");
    final_answer([await hello({ who: "you", mark: null }), await twice(4), refused])`;
  const options = { model: new ScriptedModel([js(code)]), customToolsFolder: at("tools") };
  await expect(loadWorkflow(at(), options)).rejects.toThrow(ADVICE);
  const { output } = await (await loadWorkflow(at(), { ...options, compat })).run("task");
  expect(output).toEqual([["Hi", "you", null, true], 8, "refused"]);
});

it("names an import that is not built in, and takes it from smol-js where that is installed", async () => {
  const files = {
    "flow.yaml": flow({ tools: ["t"] }),
    "tools/t.ts": `import { CurlTool } from "@samrahimi/smol-js"; export const t = new CurlTool();`,
  };
  const loadIn = (at) =>
    loadWorkflow(at(), { model: new ScriptedModel([]), customToolsFolder: at("tools"), compat });
  await expect(loadIn(save(files))).rejects.toThrow(/CurlTool.*\n.*For the rest, install it/);
  const mock = 'exports.CurlTool = class { name = "fetch_it"; description = ""; inputs = {}; execute() {} }';
  const { agent } = await loadIn(save({ ...files, "node_modules/@samrahimi/smol-js/index.js": mock }));
  expect([...agent.tools.keys()]).toEqual(["fetch_it"]);
});

it("tells the agent what each call logged, also when it failed, and keeps the result as it is", async () => {
  const at = save({
    "flow.yaml": flow({ type: "CodeAgent", tools: ["work"] }),
    "tools/work.js": `export const TOOL_METADATA = { name: "work", description: "", inputs: { n: { type: "number" } } };
      export async function execute({ n }) {
        console.log("start %d", n);
        await new Promise((resolve) => setTimeout(resolve, 5));
        process.stdout.write(n === 3 ? "x".repeat(20000) : "end " + n + "\\n");
        if (n === 2) throw new Error("Broken.");
        return { n };
      }`,
  });
  const model = new ScriptedModel([
    js("const all = await Promise.all([1, 2, 3].map((n) => work(n).catch(() => 0)))"),
    js("final_answer(all)"),
  ]);
  const { output } = await (await loadWorkflow(at(), { model, customToolsFolder: at("tools"), compat })).run(
    "task",
  );
  expect(output).toEqual([{ n: 1 }, 0, { n: 3 }]);
  const told = model.requests[1].messages.map(({ content }) => content).join("\n");
  expect(told).toContain("work logged:\nstart 1\nend 1");
  expect(told).toContain("work logged:\nstart 2\nend 2");
  expect(told).toMatch(/start 3\nx{7992}\n\[… 12008 characters cut\]/);
});
