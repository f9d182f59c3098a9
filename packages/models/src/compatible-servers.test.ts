import { ToolCallingAgent } from "@smolact/core";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { chat, must } from "./fixtures/dialects";
import { provider } from "./fixtures/provider";
import { afterCall, hello, ok } from "./fixtures/requests";
import { OpenAIModel } from "./index";

beforeEach(() => {
  for (const name of Object.keys(process.env))
    if (/API_(KEY|BASE|VERSION)|_URL$|TOKEN|ENDPOINT|OLLAMA/.test(name)) vi.stubEnv(name, "");
});
afterEach(() => {
  vi.unstubAllEnvs().useRealTimers();
});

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
