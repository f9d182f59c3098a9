import { ScriptedModel } from "@smolact/core";
import { describe, expect, it } from "vitest";
import { chat } from "../fixtures/dialects";
import { hello, KEY } from "../fixtures/models";
import { provider } from "../fixtures/provider";
import { FallbackModel, OpenAIModel } from "../index";
import { classify, httpError } from "./failure";
import { KINDS } from "./wordings";

const EVIDENCE = [
  ["OpenAI", "quota", 429, { message: "You exceeded your current quota.", code: "insufficient_quota" }],
  ["Anthropic", "quota", 400, "Your credit balance is too low to access the Anthropic API."],
  ["Anthropic", "quota", 400, "You have reached your specified API usage limits."],
  ["LiteLLM", "quota", 400, "Budget has been exceeded! Current cost: 10.2, Max budget: 10.0"],
  [
    "Gemini",
    "quota",
    429,
    { details: [{ violations: [{ quotaId: "GenerateRequestsPerDayPerProjectPerModel" }] }] },
  ],
  [
    "Gemini",
    "rate",
    429,
    { details: [{ violations: [{ quotaId: "GenerateRequestsPerMinutePerProjectPerModel" }] }] },
  ],
  [
    "OpenAI",
    "overflow",
    429,
    { message: "Request too large for gpt-4o on tokens per min (TPM)", code: "rate_limit_exceeded" },
  ],
  ["Bedrock, in a stream", "rate", undefined, "Too many tokens, please wait before trying again."],
  ["OpenAI", "overflow", 400, "This model's maximum context length is 8192 tokens."],
  ["vLLM", "overflow", 400, "max_tokens must be at least 1, got -186."],
  ["Gemini", "overflow", 400, "The input token count (1196265) exceeds the maximum number of tokens allowed"],
  ["LM Studio", "overflow", 500, "Context size has been exceeded."],
  ["Ollama", "overflow", 400, "the input length exceeds the context length"],
  ["Bedrock", "overflow", 400, "Input is too long for requested model."],
  ["Kimi", "overflow", 400, "Invalid request: Your request exceeded model token limit: 262144"],
  ["DashScope", "overflow", 400, "Range of input length should be [1, 997952]"],
  [
    "Together",
    "overflow",
    400,
    "Input length 140000 exceeds the maximum allowed input length of 131072 tokens.",
  ],
  ["Azure", "refusal", 400, { message: "The response was filtered.", code: "content_filter" }],
  ["Anthropic", "refusal", 400, "Output blocked by content filtering policy"],
  ["AWS's SDK", "auth", undefined, "Could not load credentials from any providers"],
  ["xAI", "auth", 400, "Incorrect API key provided: xa***ey."],
];

async function connect(turns, options = {}) {
  const { url } = await provider(chat, turns);
  return new OpenAIModel({ modelId: "m", baseUrl: url, apiKey: KEY, ...options });
}

describe("a provider's wording", () => {
  it.each(EVIDENCE)("of %s means %s (%s, %j)", (_, kind, status, error) => {
    expect(classify(httpError(status, error)).kind).toBe(kind);
  });

  it("has evidence for each row of the table", () => {
    const unproven = KINDS.filter(
      ([kind, wording]) => !EVIDENCE.some((row) => row[1] === kind && wording.test(JSON.stringify(row[3]))),
    );
    expect(unproven).toEqual([]);
  });

  it.each([
    [{ details: [{ retryDelay: "34.4s" }] }, 34_400],
    ["Please try again in 1m2.5s. Need more tokens?", 62_500],
    ["Please try again in 20ms.", 20],
    ["Please retry after 6 seconds.", 6000],
    ["Please try again in a moment.", undefined],
  ])("names its wait: %j", (error, wait) => {
    expect(classify(httpError(429, error)).retryAfterMs).toBe(wait);
  });

  it.each([
    [400, { message: "Failed to call a function.", code: "tool_use_failed" }],
    [500, "error parsing tool call: raw='{', err=unexpected end of JSON input"],
    [500, "prediction aborted, token repeat limit reached"],
  ])("says that its own model's reply was rejected: %s %j", (status, error) => {
    expect(classify(httpError(status, error)).rejected).toBe(true);
  });
});

it("gives the reason behind a router's error, and the request id", async () => {
  const metadata = { raw: JSON.stringify({ error: { message: "The real reason." } }) };
  const model = await connect([
    {
      status: 400,
      message: "Provider returned error",
      extra: { metadata },
      headers: { "x-request-id": "req_1" },
    },
  ]);
  await expect(model.generate(hello)).rejects.toMatchObject({
    message: "m: HTTP 400. The real reason. Request id: req_1.",
    requestId: "req_1",
  });
});

it.each([
  [undefined, "No API key was sent"],
  [KEY, "Check the API key"],
])("says of a 401 whether a key was sent %#", async (apiKey, advice) => {
  const model = await connect([{ status: 401, message: "Unauthorized" }], { apiKey });
  await expect(model.generate(hello)).rejects.toThrow(advice);
});

it("tells of each retry and fallback with no key, and moves on from a model that is gone", async () => {
  const gone = { status: 400, message: "It does not exist.", extra: { code: "model_not_found" } };
  const first = await connect([{ status: 503, message: `Busy, ${KEY}.` }, gone]);
  const model = new FallbackModel({ models: [first, new ScriptedModel(["hi"])] });
  const notices = [];
  const reply = await model.generate({ ...hello, onNotice: (notice) => notices.push(notice) });
  expect(reply.content).toBe("hi");
  expect(notices).toEqual([
    { kind: "retry", message: "m: retry 1 of 3, after: HTTP 503. Busy, [key].", waitMs: expect.any(Number) },
    { kind: "fallback", message: expect.stringContaining("It does not exist.") },
  ]);
});
