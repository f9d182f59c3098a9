import { CodeAgent, ToolCallingAgent, tool } from "@smolact/core";
import { afterEach, describe, expect, it, vi } from "vitest";
import { responseEvents, said, wire } from "../fixtures/wire";
import { AzureOpenAIModel, LiteLLMModel, OpenAIModel } from "../index";

afterEach(() => {
  vi.unstubAllEnvs();
});

const hello = { messages: [{ role: "user", content: "Hi" }] };
const tools = [{ name: "f", description: "", parameters: { type: "object", properties: {} } }];
const chunk = (delta, finish_reason = "stop", more = {}) => ({
  choices: [{ delta, finish_reason, ...more }],
});
const ok = [chunk({ content: "ok" })];
const call = (text) => ({ tool_calls: [{ index: 0, id: "a", function: { name: "f", arguments: text } }] });

async function connect(answer, options = {}, Model = OpenAIModel) {
  const { url, requests } = await wire(typeof answer === "function" ? answer : () => answer);
  return {
    url,
    requests,
    model: new Model({ modelId: "m", baseUrl: url, apiKey: "dummy", maxRetries: 0, ...options }),
  };
}
const replyTo = async (answer, options) => (await connect(answer, options)).model.generate(hello);

describe("Chat Completions", () => {
  it("takes a reply with no finish reason only if its stream was properly ended", async () => {
    const text = chunk({ content: "data: [DONE]" }, null);
    expect((await replyTo([text, "[DONE]"])).finishReason).toBe("stop");
    await expect(replyTo([text])).rejects.toThrow("broke off");
    await expect(replyTo([chunk(call(""), null), "[DONE]"])).rejects.toThrow("broke off");
  });

  it.each([
    "content_filter: RECITATION",
    "content-filter",
    "SAFETY",
    "PROHIBITED_CONTENT",
    "sensitive",
    "guardrail_intervened",
  ])("takes the ending %s for a refusal, also behind a router", async (reason) => {
    for (const end of [chunk({}, reason), chunk({}, "stop", { native_finish_reason: reason })])
      await expect(replyTo([chunk({ content: "The" }, null), end])).rejects.toMatchObject({
        kind: "refusal",
      });
  });

  it.each([
    [[chunk(call("{}"), "function_call_filter: MALFORMED_FUNCTION_CALL")], /MALFORMED/],
    [[chunk(call("{}"), "error", { native_finish_reason: "MALFORMED_FUNCTION_CALL" })], /MALFORMED/],
    [{ error: { code: "tool_use_failed", message: "Bad call." } }, /Bad call/],
    [[chunk(call("{}"), null), { error: { code: "tool_use_failed", message: "Bad call." } }], /Bad call/],
    [[chunk(call({ id: 2 ** 60 }))], /digits/],
  ])("gives no call from a rejected reply %#", async (answer, reason) => {
    const { rejected, toolCalls } = await replyTo(answer);
    expect([rejected, toolCalls]).toEqual([expect.stringMatching(reason), undefined]);
  });

  it.each(['{"cents":12', '{"id":12345678901234567891}'])("hands on %s as text", async (text) => {
    expect((await replyTo([chunk(call(text))])).toolCalls[0].arguments).toBe(text);
  });

  it("finds usage in a choice, and prices it", async () => {
    const usage = { prompt_tokens: 1000, completion_tokens: 500 };
    const reply = await replyTo([chunk({ content: "ok" }, "stop", { usage })], {
      prices: { input: 1, output: 2 },
    });
    expect(reply.usage).toEqual({ inputTokens: 1000, outputTokens: 500, costUsd: 0.002 });
  });

  it.each([
    ["reasoning", "Hm", { message: "'messages.2' : property 'reasoning' is unsupported" }],
    [
      "reasoning_details",
      [{ type: "reasoning.encrypted", data: "x" }],
      { message: "Provider returned error", metadata: { raw: '{"message":"Corrupted thought signature."}' } },
    ],
    [
      "reasoning_details",
      [{ type: "reasoning.text", text: "x" }],
      { message: "Invalid signature in thinking block" },
    ],
  ])("sends %s back, and goes on without it when it is refused", async (field, value, error) => {
    const { model, requests } = await connect((body, n) => {
      if (n === 0) return [chunk({ [field]: value, ...call("{}") })];
      return body.messages[2][field] ? { error } : ok;
    });
    expect((await new ToolCallingAgent({ model }).run("Go.")).output).toBe("ok");
    expect(requests.slice(1).map(({ body }) => body.messages[2][field])).toEqual([value, undefined]);
  });

  it("never turns off the user's reasoning, and on Azure moves to Responses for it", async () => {
    const message =
      "Function tools with reasoning_effort are not supported. Use /v1/responses or set reasoning_effort to 'none'.";
    const answer = (body) => (body.input ? responseEvents(said("ok")) : { error: { message } });
    const plain = await connect(answer, { reasoningEffort: "high" });
    await expect(plain.model.generate({ ...hello, tools })).rejects.toThrow("/v1/responses");
    expect(plain.requests).toHaveLength(1);
    const { model, requests } = await connect(
      answer,
      { reasoningEffort: "high", apiVersion: "1" },
      AzureOpenAIModel,
    );
    const onNotice = vi.fn();
    await model.generate({ ...hello, tools, onNotice });
    await model.generate({ ...hello, tools, onNotice });
    expect(requests.slice(1)).toMatchObject(
      Array(2).fill({ url: "/openai/responses?api-version=1", body: { reasoning: { effort: "high" } } }),
    );
    expect(onNotice).toHaveBeenCalledOnce();
  });

  it("sends OpenAI's custom headers only to the server that the environment names", async () => {
    vi.stubEnv("OPENAI_CUSTOM_HEADERS", "X-Gate: dummy-gate\nAuthorization: dummy-gate");
    const other = await connect(ok);
    await other.model.generate(hello);
    expect(other.requests[0].headers.authorization).toBe("Bearer dummy");
    expect(other.requests[0].headers["x-gate"]).toBeUndefined();
    const usual = await connect(ok);
    vi.stubEnv("OPENAI_BASE_URL", usual.url);
    await usual.model.generate(hello);
    expect(usual.requests[0].headers["x-gate"]).toBe("dummy-gate");
  });

  it.each([
    [{ modelId: "openrouter/anthropic/claude-x" }, 2],
    [{ modelId: "openrouter/anthropic/claude-x", cache: false }, 0],
    [{ modelId: "openrouter/openai/gpt-x" }, 0],
  ])("marks the cache for Claude on OpenRouter: %j", async (options, marks) => {
    const { model, requests } = await connect(ok, options, LiteLLMModel);
    await new ToolCallingAgent({ model }).run("Go.");
    expect(JSON.stringify(requests[0].body).split("cache_control")).toHaveLength(marks + 1);
  });
});

describe("Responses", () => {
  const api = "responses";
  const item = { type: "function_call", id: "fc_1", call_id: "a", name: "f", arguments: "{}" };

  it("runs a block once that is in both messages, and goes on without stale reasoning", async () => {
    const block = "```js\nawait mail()\n```";
    const sealed = { type: "reasoning", id: "rs_1", summary: [], encrypted_content: "x" };
    const { model } = await connect(
      ({ input }, n) => {
        if (n === 0) return responseEvents(sealed, said(block, "commentary"), said(block));
        if (input.some(({ id }) => id))
          return { error: { message: "No.", code: "invalid_encrypted_content" } };
        return responseEvents(said("```js\nfinal_answer(1)\n```"));
      },
      { api },
    );
    const execute = vi.fn(() => "sent");
    const { output } = await new CodeAgent({
      model,
      tools: [tool({ name: "mail", description: "", execute })],
    }).run("Go.");
    expect([output, execute.mock.calls.length]).toEqual([1, 1]);
  });

  it("reads streams in which a gateway has repeated or left out items", async () => {
    const end = { type: "response.completed", response: { output: [] } };
    const [added, done] = responseEvents(item);
    expect((await replyTo([added, done, done, end], { api })).toolCalls).toHaveLength(1);
    expect((await replyTo([{ type: "response.output_text.delta", delta: "ok" }, end], { api })).content).toBe(
      "ok",
    );
    await expect(replyTo([added, end], { api })).rejects.toThrow("broke off");
  });

  it.each([{ stream: false }, { extraBody: { stream: false } }])(
    "answers in one piece with %j",
    async (options) => {
      const whole = { status: "completed", output: [said("ok")] };
      expect((await replyTo(whole, { api, ...options })).content).toBe("ok");
      const filtered = { ...whole, status: "incomplete", incomplete_details: { reason: "content_filter" } };
      await expect(replyTo(filtered, { api, ...options })).rejects.toMatchObject({ kind: "refusal" });
    },
  );

  it("adds extraBody to its own tools and nested fields", async () => {
    const extraBody = { tools: [{ type: "web_search" }], reasoning: { summary: "auto" } };
    const { model, requests } = await connect(responseEvents(said("ok")), {
      api,
      reasoningEffort: "high",
      extraBody,
    });
    await model.generate({ ...hello, tools });
    expect(requests[0].body).toMatchObject({
      tools: [{ name: "f" }, { type: "web_search" }],
      reasoning: { effort: "high", summary: "auto" },
    });
  });
});
