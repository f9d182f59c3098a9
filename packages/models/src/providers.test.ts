import { createServer } from "node:net";
import { Anthropic } from "@anthropic-ai/sdk";
import { ModelError, ScriptedModel, ToolCallingAgent, tool } from "@smolact/core";
import fc from "fast-check";
import { OpenAI } from "openai";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { anthropic, chat, must, ollama, responses } from "./fixtures/dialects";
import { provider } from "./fixtures/provider";
import { afterCall, hello, ok, tools } from "./fixtures/requests";
import {
  AnthropicModel,
  AzureOpenAIModel,
  FallbackModel,
  LiteLLMModel,
  OllamaModel,
  OpenAIModel,
} from "./index";
import { ollamaUrl } from "./ollama/host";

beforeEach(() => {
  for (const name of Object.keys(process.env))
    if (/API_(KEY|BASE|VERSION)|_URL$|TOKEN|ENDPOINT|OLLAMA/.test(name)) vi.stubEnv(name, "");
});
afterEach(() => {
  vi.unstubAllEnvs().useRealTimers();
});

it("uses Responses on OpenAI's own endpoint", async () => {
  const { url, requests } = await provider(responses, [ok]);
  const toLoopback = (address, init) => fetch(String(address).replace(/^https:\/\/[^/]+/, url), init);
  await new OpenAIModel({ modelId: "m", apiKey: "dummy", fetch: toLoopback }).generate(hello);
  expect(requests[0]).toMatchObject({ url: "/v1/responses", body: { store: false } });
  await expect(new OpenAIModel({ modelId: "m", fetch: toLoopback }).generate(hello)).rejects.toThrow(
    "Set OPENAI_API_KEY",
  );
});

it.each([
  [chat, OpenAI, OpenAIModel],
  [anthropic, Anthropic, AnthropicModel],
])("takes an SDK's client, with that client's retries off %#", async (dialect, Client, Model) => {
  const { url, requests } = await provider(dialect, [ok, { status: 500, message: "Down." }]);
  const model = new Model({
    modelId: "m",
    client: new Client({ baseURL: url, apiKey: "dummy" }),
    maxRetries: 0,
  });
  expect((await model.generate(hello)).content).toBe("ok");
  await expect(model.generate(hello)).rejects.toMatchObject({ kind: "server" });
  expect(requests).toHaveLength(2);
});

it.each([
  [chat, { apiVersion: "2025-01-01" }, "/openai/deployments/d/chat/completions?api-version=2025-01-01"],
  [responses, { apiVersion: "2025-01-01", api: "responses" }, "/openai/responses?api-version=2025-01-01"],
  [chat, {}, "/openai/v1/chat/completions"],
])("reaches Azure whatever OPENAI_BASE_URL says %#", async (dialect, options, path) => {
  const { url, requests } = await provider(dialect, [ok]);
  vi.stubEnv("OPENAI_BASE_URL", `${url}/wrong`)
    .stubEnv("AZURE_OPENAI_ENDPOINT", `${url}/`)
    .stubEnv("AZURE_OPENAI_API_KEY", "dummy");
  await new AzureOpenAIModel({ modelId: "d", ...options }).generate(hello);
  expect(requests[0]).toMatchObject({ url: path, headers: { "api-key": "dummy" } });
  expect(requests[0].headers.authorization).toBeUndefined();
});

describe("AnthropicModel", () => {
  it("marks the system prompt and the newest message for caching, and drops what the API refuses", async () => {
    const { url, requests } = await provider(anthropic, [ok]);
    const messages = [{ role: "system", content: "s" }, ...afterCall.messages];
    await new AnthropicModel({ modelId: "m", baseUrl: url, apiKey: "dummy", temperature: 0 }).generate({
      ...afterCall,
      messages,
    });
    const { system, messages: sent } = requests.at(-1).body;
    expect([system[0], sent.at(-1).content.at(-1)]).toMatchObject(
      Array(2).fill({ cache_control: { type: "ephemeral" } }),
    );
  });

  it("replays thinking where its prefix still stands, also after history has shrunk", async () => {
    const turn = { reasoning: "Hm", calls: [{ name: "read", input: {} }] };
    const { url, requests } = await provider(anthropic, [...Array(8).fill(turn), ok]);
    const model = new AnthropicModel({ modelId: "m", baseUrl: url, apiKey: "dummy" });
    const read = tool({ name: "read", description: "", execute: () => "x".repeat(1000) });
    await new ToolCallingAgent({
      model,
      tools: [read],
      maxContextTokens: 1800,
      memoryStrategy: "truncate",
    }).run("task");
    const thinking = requests.map(
      ({ body }) => body.messages.filter(({ content }) => content[0].type === "thinking").length,
    );
    expect(thinking).toEqual([0, 1, 2, 3, 4, 5, 0, 1, 2]);
  });

  it("goes on after a paused turn", async () => {
    const { url } = await provider({ ...anthropic, check() {} }, [
      { text: "a", finish: "pause_turn" },
      { text: "b" },
    ]);
    expect(
      await new AnthropicModel({ modelId: "m", baseUrl: url, apiKey: "dummy" }).generate(hello),
    ).toMatchObject({ content: "ab", usage: { outputTokens: 18 } });
  });
});

describe("OllamaModel", () => {
  it("gives the command for a stopped server and for a missing model", async () => {
    const closed = createServer().listen(0, "127.0.0.1");
    await new Promise((resolve) => closed.on("listening", resolve));
    const baseUrl = `127.0.0.1:${closed.address().port}`;
    await new Promise((resolve) => closed.close(resolve));
    await expect(new OllamaModel({ modelId: "qwen3", baseUrl }).generate(hello)).rejects.toThrow(
      "ollama serve",
    );
    const { url } = await provider(ollama, [{ status: 404, message: "model 'qwen3' not found" }]);
    await expect(new OllamaModel({ modelId: "qwen3", baseUrl: url }).generate(hello)).rejects.toThrow(
      "ollama pull qwen3",
    );
  });

  it("sends nothing that cannot fit the context", async () => {
    const { url, requests } = await provider(ollama, [ok]);
    const long = { messages: [{ role: "user", content: "word ".repeat(2000) }] };
    await expect(
      new OllamaModel({ modelId: "m", baseUrl: url, contextSize: 2048 }).generate(long),
    ).rejects.toMatchObject({ kind: "overflow" });
    expect(requests).toEqual([]);
  });

  it("writes out what the server would lose of a schema, and stops asking for thinking", async () => {
    const { url, requests } = await provider(ollama, [ok], (body) =>
      must(!body.think, '"m" does not support thinking'),
    );
    const parameters = {
      type: "object",
      properties: { n: { $ref: "#/$defs/n" } },
      $defs: { n: { type: "number", maximum: 5, default: 1 } },
    };
    await new OllamaModel({ modelId: "m", baseUrl: url, think: true }).generate({
      ...hello,
      tools: [{ ...tools[0], parameters }],
    });
    expect(requests[1].body.tools[0].function.parameters.properties.n).toEqual({
      type: "number",
      description: "<= 5; default 1",
    });
  });

  it.each([
    [undefined, "http://127.0.0.1:11434"],
    [":8080", "http://127.0.0.1:8080"],
    ["0.0.0.0", "http://127.0.0.1:11434"],
    ["::", "http://[::1]:11434"],
    ["[::1]:1", "http://[::1]:1"],
    ['"box.test/ollama/"', "http://box.test:11434/ollama"],
    ["https://box.test/v1", "https://box.test"],
    ["ollama.com", "https://ollama.com"],
  ])("reads the host %s", (host, url) => {
    expect(ollamaUrl(host)).toBe(url);
  });

  it("reads its own reading of a host unchanged", () => {
    const part = (...choices) => fc.constantFrom("", ...choices);
    const host = fc.tuple(
      part("http://", "https://"),
      part("a.test", "0.0.0.0", "[::]"),
      part(":80", ":9"),
      part("/", "/x/", "/v1"),
    );
    fc.assert(
      fc.property(host, (parts) => ollamaUrl(ollamaUrl(parts.join(""))) === ollamaUrl(parts.join(""))),
      { seed: 6 },
    );
  });
});

describe("LiteLLMModel", () => {
  it.each([
    ...[
      "cerebras",
      "deepseek",
      "gemini",
      "groq",
      "hosted_vllm",
      "litellm_proxy",
      "llamafile",
      "lm_studio",
      "mistral",
      "openai",
      "openrouter",
      "xai",
      "azure",
    ].map((prefix) => [`${prefix}/a/b`, chat, prefix.toUpperCase(), "a/b"]),
    ["together_ai/a", chat, "TOGETHERAI", "a"],
    ["huggingface/together/org/name", chat, "HUGGINGFACE", "org/name:together"],
    ["anthropic/a", anthropic, "ANTHROPIC", "a"],
    ["claude-x", anthropic, "ANTHROPIC", "claude-x"],
    ["ollama/a:4b", ollama, "OLLAMA", "a:4b"],
    ["ollama_chat/a", ollama, "OLLAMA", "a"],
  ])("routes %s by LiteLLM's variables", async (modelId, dialect, variable, sent) => {
    const { url, requests } = await provider(dialect, [ok]);
    vi.stubEnv(`${variable}_API_BASE`, url).stubEnv(`${variable}_API_KEY`, "dummy-key");
    await new LiteLLMModel({ modelId }).generate(hello);
    expect(requests[0].body.model).toBe(sent);
    expect(JSON.stringify(requests[0].headers)).toContain("dummy-key");
  });

  it.each(["olama/qwen3", "qwen3", "constructor/x"])("lists the known prefixes for %s", (modelId) => {
    expect(() => new LiteLLMModel({ modelId })).toThrow(/anthropic, azure.*ollama/);
  });
});

it("spaces the requests of all callers, and waits as long as Retry-After says", async () => {
  vi.useFakeTimers();
  const sent = [];
  const answer = async () =>
    sent.push(performance.now()) === 3
      ? new Response("{}", { status: 429, headers: { "retry-after": "30" } })
      : new Response(ollama.frames(ok).join(""));
  const model = new OllamaModel({
    modelId: "m",
    baseUrl: "http://127.0.0.1:1",
    requestsPerMinute: 60,
    fetch: answer,
  });
  const all = Promise.all([1, 2, 3].map(() => model.generate(hello)));
  await vi.advanceTimersByTimeAsync(40_000);
  await all;
  expect(sent.slice(0, 3).map((time) => time - sent[0])).toEqual([0, 1000, 2000]);
  expect(sent[3] - sent[2]).toBeGreaterThanOrEqual(30_000);
});

describe("FallbackModel", () => {
  it("moves on when a model is down, and leaves it alone for a while", async () => {
    const models = [new ScriptedModel([new ModelError("server", "Down.")]), new ScriptedModel(["a", "b"])];
    const model = new FallbackModel({ models });
    expect([(await model.generate(hello)).content, (await model.generate(hello)).content]).toEqual([
      "a",
      "b",
    ]);
    expect(models[0].requests).toHaveLength(1);
  });

  it("does not move on from a request that is at fault, and names every failure", async () => {
    const fail = (...kinds) =>
      new FallbackModel({
        models: kinds.map((kind) => new ScriptedModel([new ModelError(kind, kind)])),
      }).generate(hello);
    await expect(fail("overflow", "server")).rejects.toThrow(/^overflow$/);
    await expect(fail("quota", "network")).rejects.toThrow("Every model failed.\n- quota\n- network");
  });
});
