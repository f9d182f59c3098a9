import { expect, it, vi } from "vitest";
import { anthropic, must } from "../fixtures/dialects";
import { hello, KEY, modelOnMock } from "../fixtures/models";
import { provider } from "../fixtures/provider";
import { AnthropicModel } from "../index";

const setUp = modelOnMock(anthropic, (options) => new AnthropicModel(options));
const ok = { text: "ok" };
const frames = (...events) =>
  events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`);
const whole = (message) => ({ frames: frames({ type: "message_start", message }, { type: "message_stop" }) });
const content = [
  { type: "text", text: "Hi" },
  { type: "tool_use", id: "a", name: "f", input: { n: 1 } },
];

it.each([
  [{}, whole({ content })],
  [{ stream: false }, { status: 200, raw: { content } }],
  [{ extraBody: { stream: false } }, { status: 200, raw: { content } }],
])("reads blocks that come whole, with %j", async (options, turn) => {
  const { model } = await setUp([turn], options);
  const deltas = [];
  const reply = await model.generate({ ...hello, onDelta: (delta) => deltas.push(delta) });
  expect(reply).toMatchObject({ content: "Hi", toolCalls: [{ name: "f", arguments: { n: 1 } }] });
  expect(deltas).toEqual([{ content: "Hi" }]);
});

it.each([
  { stop_reason: "refusal" },
  { stop_reason: "end_turn", "amazon-bedrock-guardrailAction": "INTERVENED" },
])("takes a reply with %j for no success", async (end) => {
  const { model } = await setUp([whole({ content, ...end })]);
  await expect(model.generate(hello)).rejects.toMatchObject({ kind: "refusal" });
});

it("counts and prices cache writes apart", async () => {
  const { model } = await setUp([ok], { prices: { input: 4, output: 20, cachedInput: 1, cacheWrite: 5 } });
  expect((await model.generate(hello)).usage).toMatchObject({
    cacheWriteTokens: 6,
    costUsd: (4 * 4 + 6 * 5 + 20 + 9 * 20) / 1e6,
  });
  await expect(setUp([], { prices: { input: 1 } })).rejects.toThrow("prices takes");
});

it("counts the tokens of the server's own compaction", async () => {
  const own = { input_tokens: 10, output_tokens: 1 };
  const iterations = [
    { type: "compaction", input_tokens: 900, output_tokens: 50 },
    { type: "message", ...own },
  ];
  const { model } = await setUp([whole({ content, usage: { ...own, iterations } })]);
  expect((await model.generate(hello)).usage).toMatchObject({ inputTokens: 910, outputTokens: 51 });
});

it("drops thinking that the server calls modified, and then the budget that needs it", async () => {
  const modified =
    "`thinking` or `redacted_thinking` blocks in the latest assistant message cannot be modified.";
  const { model, requests } = await setUp(
    [
      { reasoning: "Hm", text: "a" },
      { status: 400, message: modified },
      { status: 400, message: "Expected `thinking` or `redacted_thinking`, but found `text`." },
      ok,
    ],
    { thinking: { type: "enabled", budget_tokens: 20_000 } },
  );
  const first = await model.generate(hello);
  await model.generate({ messages: [...hello.messages, { role: "assistant", ...first }, hello.messages[1]] });
  const sent = requests.slice(1).map(({ body }) => [body.messages[1].content[0].type, body.thinking?.type]);
  expect(sent).toEqual([
    ["thinking", "enabled"],
    ["text", "enabled"],
    ["text", undefined],
  ]);
  expect(requests[0].body.max_tokens).toBeGreaterThan(20_000);
});

it("lowers its default limit for a model that allows less", async () => {
  const { url, requests } = await provider(anthropic, [ok], ({ max_tokens: limit }) =>
    must(limit <= 8192, `max_tokens: ${limit} > 8192, which is the maximum allowed number of output tokens`),
  );
  await new AnthropicModel({ modelId: "m", baseUrl: url, apiKey: KEY }).generate(hello);
  expect(requests[1].body.max_tokens).toBe(8192);
});

it("sends the environment's token and headers only to the environment's server", async () => {
  const [own, other] = [await provider(anthropic, [ok]), await provider(anthropic, [ok])];
  vi.stubEnv("ANTHROPIC_BASE_URL", own.url)
    .stubEnv("ANTHROPIC_API_KEY", "")
    .stubEnv("ANTHROPIC_AUTH_TOKEN", "dummy-token")
    .stubEnv("ANTHROPIC_CUSTOM_HEADERS", "X-Gateway: dummy-gateway");
  for (const { url } of [own, other])
    await new AnthropicModel({ modelId: "m", baseUrl: url }).generate(hello);
  expect(own.requests[0].headers).toMatchObject({
    authorization: "Bearer dummy-token",
    "x-gateway": "dummy-gateway",
  });
  expect(JSON.stringify(other.requests[0].headers)).not.toContain("dummy");
});
