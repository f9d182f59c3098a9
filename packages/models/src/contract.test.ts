import { inspect } from "node:util";
import { CodeAgent, image, ToolCallingAgent, tool } from "@smolact/core";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { chat, ollama, responses } from "./fixtures/dialects";
import { hello, KEY, MODELS, modelOnMock } from "./fixtures/models";

const add = tool({
  name: "add",
  description: "Adds.",
  inputs: z.object({ a: z.number(), b: z.number().optional() }),
  execute: ({ a, b }) => a + b,
});
describe.each(MODELS)("%s", (name, dialect, make) => {
  const setUp = modelOnMock(dialect, make);

  it("streams text and reasoning, and counts tokens", async () => {
    const { model, requests } = await setUp([{ text: "Grüße 😀\n!", reasoning: "Hm 思" }]);
    const deltas = [];
    const reply = await model.generate({ ...hello, onDelta: (delta) => deltas.push(delta) });
    expect(reply).toMatchObject({
      content: "Grüße 😀\n!",
      reasoning: "Hm 思",
      finishReason: "stop",
      usage: { inputTokens: 30, outputTokens: 9 },
    });
    if (dialect !== ollama) expect(reply.usage.cachedInputTokens).toBe(20);
    if (dialect === chat || dialect === responses) expect(reply.usage.reasoningTokens).toBe(4);
    expect(deltas.flatMap((delta) => delta.content ?? [])).toEqual(["Grü", "ße ", "😀\n!"]);
    expect(deltas.map((delta) => delta.reasoning ?? "").join("")).toBe("Hm 思");
    expect(JSON.stringify(requests[0].headers)).toContain(KEY);
  });

  it("drives a CodeAgent through a tool call, an error, its repair and an answer", async () => {
    const code = ["const n = await add({ a: 2, b: 3 });\nn.toFixd()", "final_answer(n.toFixed(1))"];
    const { model, requests } = await setUp(
      code.map((each) => ({ reasoning: "Hm", text: `\`\`\`js\n${each}\n\`\`\`\nObservation: 6` })),
    );
    const result = await new CodeAgent({ model, tools: [add] }).run("Add.");
    expect(result).toMatchObject({
      state: "success",
      output: "5.0",
      usage: { inputTokens: 60, outputTokens: 18 },
    });
    expect(requests).toHaveLength(2);
    expect(JSON.stringify(requests[1].body)).toContain("Line 2: TypeError: n.toFixd is not a function");
    expect(JSON.stringify(requests[1].body)).not.toContain("Observation: 6");
  });

  it("drives a ToolCallingAgent through parallel calls, and sends its reasoning back", async () => {
    const calls = [
      { name: "add", input: { a: 1, b: 2 } },
      { name: "add", input: { a: "é" } },
    ];
    const { model, requests } = await setUp([
      { reasoning: "SEALED", text: "Adding.", calls },
      { calls },
      { text: "3" },
    ]);
    const { output, steps } = await new ToolCallingAgent({ model, tools: [add] }).run("Add.");
    expect(output).toBe("3");
    expect(steps[0].toolCalls).toMatchObject([
      { output: 3 },
      { input: { a: "é" }, error: expect.any(String) },
    ]);
    expect(requests).toHaveLength(3);
    expect(JSON.stringify(requests[2].body)).toContain("SEALED");
  });

  it("sends reasoning back after a trip through JSON, and to no other server", async () => {
    const [own, other] = [
      await setUp([{ reasoning: "SEALED", calls: [{ name: "add", input: {} }] }, { text: "ok" }]),
      await setUp([{ text: "ok" }], { modelId: "n" }),
    ];
    const { content, toolCalls, providerData } = JSON.parse(JSON.stringify(await own.model.generate(hello)));
    const messages = [
      ...hello.messages,
      { role: "assistant", content, toolCalls: [{ ...toolCalls[0], id: "id0" }], providerData },
      { role: "tool", content: "1", toolCallId: "id0", name: "add" },
    ];
    await Promise.all([own, other].map(({ model }) => model.generate({ messages })));
    expect(
      [own.requests[1], other.requests[0]].map(({ body }) => JSON.stringify(body).includes("SEALED")),
    ).toEqual([true, false]);
  });

  it("sends images, a response schema, extra fields and headers, through the given fetch", async () => {
    let fetched = 0;
    const counting = (...args) => ++fetched && fetch(...args);
    const { model, requests } = await setUp([{ text: "{}" }], {
      extraBody: { custom: "field" },
      headers: { "x-app": "a" },
      fetch: counting,
    });
    const picture = image(Buffer.from("GIF89a picture"));
    const responseSchema = { type: "object", properties: { optional_field: { type: "string" } } };
    await model.generate({ messages: [{ role: "user", content: "See", media: [picture] }], responseSchema });
    for (const part of [picture.data, "optional_field", '"custom":"field"'])
      expect(JSON.stringify(requests[0].body)).toContain(part);
    expect([requests[0].headers["x-app"], fetched]).toEqual(["a", 1]);
  });

  it("says when a reply hit the token limit", async () => {
    expect(
      (await (await setUp([{ text: "cut", finish: "length" }])).model.generate(hello)).finishReason,
    ).toBe("length");
  });

  it("retries a rate limit and a server error, in one layer", async () => {
    const [rate, down] = [429, 503].map((status) => ({ status, message: "Later." }));
    const { model, requests } = await setUp([rate, down, { text: "ok" }, rate, rate, rate, rate, rate]);
    expect((await model.generate(hello)).content).toBe("ok");
    await expect(model.generate(hello)).rejects.toMatchObject({
      name: "ModelError",
      kind: "rate",
      status: 429,
    });
    expect(requests).toHaveLength(7);
  });

  it.each([
    [
      "auth",
      { status: 401, message: `Incorrect API key provided: ${name === "fromAiSdk" ? "dumm***" : KEY}` },
    ],
    ["quota", { status: 429, message: "Out of funds (insufficient_quota)." }],
    ["quota", { status: 402, message: "Pay." }],
    ["overflow", { status: 400, message: dialect.overflow }],
    [
      "rate",
      { status: 429, message: "Tomorrow.", headers: { "retry-after-ms": "", "retry-after": "86400" } },
    ],
    ...(dialect === ollama ? [] : [["refusal", { text: "No.", finish: "refusal" }]]),
  ])("gives a %s error at once, with no key in it", async (kind, turn) => {
    const { model, requests } = await setUp([turn]);
    const error = await model.generate(hello).catch((thrown) => thrown);
    expect([error.kind, requests.length]).toEqual([kind, 1]);
    expect(inspect([error, model], { depth: 9, showHidden: true })).not.toContain(KEY);
  });
});
