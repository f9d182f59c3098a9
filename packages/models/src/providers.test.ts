import { createServer } from "node:net";
import { Anthropic } from "@anthropic-ai/sdk";
import { ModelError, ScriptedModel, ToolCallingAgent, tool } from "@smolact/core";
import fc from "fast-check";
import { OpenAI } from "openai";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { anthropic, chat, must, ollama, responses } from "./fixtures/dialects";
import { provider } from "./fixtures/provider";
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

const ok = { text: "ok" };
const hello = { messages: [{ role: "user", content: "Hi" }] };
const tools = [{ name: "f", description: "", parameters: { type: "object", properties: {} } }];
const id = `call_${"x".repeat(50)}`;
const afterCall = {
  tools,
  toolChoice: "required",
  responseSchema: { type: "object", properties: {} },
  messages: [
    ...hello.messages,
    { role: "assistant", content: "", toolCalls: [{ id, name: "f", arguments: {} }] },
    { role: "tool", content: "1", toolCallId: id, name: "f" },
    ...hello.messages,
  ],
};
const sse = (...deltas) =>
  [...deltas, {}].map(
    (delta, n) =>
      `data: ${JSON.stringify({ choices: [{ delta, finish_reason: n === deltas.length ? "stop" : null }] })}\n\n`,
  );

describe("a server that refuses part of a request", () => {
  it.each([
    [
      "a reasoning model",
      (body) => {
        must(
          !("max_tokens" in body),
          "Unsupported parameter: 'max_tokens' is not supported with this model. Use 'max_completion_tokens' instead.",
        );
        must(
          !("temperature" in body),
          "Unsupported value: 'temperature' does not support 0.2 with this model. Only the default (1) value is supported.",
        );
        must(!("stop" in body), "Unsupported parameter: 'stop' is not supported with this model.");
        must(
          body.reasoning_effort === "none",
          "Function tools with reasoning_effort are not supported. Use /v1/responses or set reasoning_effort to 'none'.",
        );
        must(body.max_completion_tokens === 50, "The limit was lost.");
      },
    ],
    [
      "DeepSeek",
      (body) => {
        must(!body.tool_choice, "Thinking mode does not support this tool_choice");
        must(!body.response_format, "This response_format type is unavailable now");
        must(
          "reasoning_content" in body.messages[1],
          "The `reasoning_content` in the thinking mode must be passed back to the API.",
        );
      },
    ],
    [
      "Mistral",
      (body) => {
        must(
          !body.stream_options,
          '{"type":"extra_forbidden","loc":["body","stream_options"],"msg":"Extra inputs are not permitted"}',
        );
        must(
          /^[a-z\d]{9}$/i.test(body.messages[2].tool_call_id),
          "Tool call id was x but must be a-z, A-Z, 0-9, with a length of 9.",
        );
        must(body.messages[3].role !== "user", "Unexpected role 'user' after role 'tool'");
      },
    ],
    [
      "Gemini",
      (body) =>
        must(
          body.messages[1].tool_calls[0].extra_content,
          "Function call is missing a thought_signature in functionCall parts.",
        ),
    ],
  ])("is suited, and remembered: %s", async (_, rules) => {
    const { url, requests } = await provider(chat, [ok, ok, ok], rules);
    const model = new OpenAIModel({
      modelId: "m",
      baseUrl: url,
      apiKey: "dummy",
      temperature: 0.2,
      maxTokens: 50,
      extraBody: { stop: ["x"] },
    });
    await Promise.all([model.generate(afterCall), model.generate(afterCall)]);
    const learning = requests.length;
    await model.generate(afterCall);
    expect(requests).toHaveLength(learning + 1);
  });

  it("is not humoured over a value that is out of range", async () => {
    const { url } = await provider(chat, [ok], (body) =>
      must(!body.temperature, "Invalid 'temperature': above the maximum of 2."),
    );
    const model = new OpenAIModel({ modelId: "m", baseUrl: url, apiKey: "dummy", temperature: 9 });
    await expect(model.generate(hello)).rejects.toMatchObject({
      kind: "request",
      message: "m: HTTP 400. Invalid 'temperature': above the maximum of 2.",
    });
  });
});

describe("compatible servers", () => {
  async function connect(...turns) {
    const server = await provider(chat, turns);
    return { ...server, model: new OpenAIModel({ modelId: "m", baseUrl: server.url, apiKey: "dummy" }) };
  }

  it("may send calls with no index, and get their signatures and details back whole", async () => {
    const call = (name, extra_content) => ({
      tool_calls: [{ id: name, function: { name, arguments: "{}" }, extra_content }],
    });
    const detail = (fields) => ({ reasoning_details: [{ type: "reasoning.text", index: 0, ...fields }] });
    const frames = sse(
      detail({ text: "a" }),
      detail({ text: "b", signature: "s" }),
      call("f", { google: { thought_signature: "t" } }),
      call("g"),
    );
    const { model, requests } = await connect({ frames }, ok);
    await new ToolCallingAgent({ model }).run("task");
    expect(requests[1].body.messages[2]).toMatchObject({
      reasoning_details: [{ text: "ab", signature: "s" }],
      tool_calls: [{ id: "f", extra_content: { google: { thought_signature: "t" } } }, { id: "g" }],
    });
  });

  it("may send content as parts, and reasoning in a field of its own", async () => {
    const frames = sse(
      { reasoning: "a" },
      {
        content: [
          { type: "thinking", thinking: [{ type: "text", text: "b" }] },
          { type: "text", text: "c" },
        ],
      },
    );
    expect(await (await connect({ frames })).model.generate(hello)).toEqual({
      content: "c",
      reasoning: "ab",
      providerData: expect.objectContaining({ data: { fields: { reasoning: "a" }, calls: [] } }),
      finishReason: "stop",
      usage: expect.objectContaining({ estimated: true }),
    });
  });

  it.each([
    [{ status: 400, raw: [{ error: { message: "The input token count is too high" } }] }, "overflow"],
    [{ status: 400, raw: { object: "error", message: "maximum context length" } }, "overflow"],
    [{ frames: ['data: {"error":{"code":402,"message":"Top up"}}\n\n'] }, "quota"],
    [{ status: 429, message: "No.", extra: { code: "project_spend_limit_exceeded" } }, "quota"],
    [{ status: 500, message: "No.", headers: { "x-should-retry": "false" } }, "server"],
  ])("may fail in their own way: %j", async (turn, kind) => {
    await expect((await connect(turn)).model.generate(hello)).rejects.toMatchObject({ kind });
  });

  it("get neither OpenAI's key nor its organisation from the environment", async () => {
    vi.stubEnv("OPENAI_API_KEY", "dummy-secret").stubEnv("OPENAI_ORG_ID", "dummy-secret");
    const { url, requests } = await provider(chat, [ok]);
    await new OpenAIModel({ modelId: "m", baseUrl: url }).generate(hello);
    expect(JSON.stringify(requests[0].headers)).not.toMatch(/dummy-secret|authorization/);
  });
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
