import { createGoogleGenerativeAI } from "@ai-sdk/google";
import { createOpenAI } from "@ai-sdk/openai";
import { CodeAgent, ToolCallingAgent, tool } from "@smolact/core";
import { describe, expect, it, vi } from "vitest";
import { ollama } from "./fixtures/dialects";
import { MODELS, modelOnMock } from "./fixtures/models";
import { responseEvents, said, wire } from "./fixtures/wire";
import { FallbackModel, fromAiSdk, OpenAIModel } from "./index";

const js = (code) => `\`\`\`js\n${code}\n\`\`\``;
const prices = { input: 1e5, output: 2e5 };
const LONG = "1234567890123456789";

function payTool() {
  const execute = vi.fn(() => "paid");
  const inputs = { type: "object", properties: { n: { type: "number" } } };
  return { execute, tools: [tool({ name: "pay", description: "Pays.", inputs, execute })] };
}

describe.each([
  ["OpenAIModel", (baseUrl) => new OpenAIModel({ modelId: "m", baseUrl, apiKey: "dummy", api: "responses" })],
  ["fromAiSdk", (baseURL) => fromAiSdk(createOpenAI({ baseURL, apiKey: "dummy" })("gpt-5"))],
])("%s on Responses", (_, make) => {
  it("tells the model of a block that stood only in commentary", async () => {
    const first = responseEvents(
      said(js("await pay({ n: 1 })"), "commentary"),
      said(js("final_answer('paid')")),
    );
    const { url, requests } = await wire((_, n) => (n ? responseEvents(said(js("final_answer(2)"))) : first));
    const { execute, tools } = payTool();
    expect((await new CodeAgent({ model: make(url), tools }).run("Go.")).output).toBe(2);
    expect(execute).not.toHaveBeenCalled();
    expect(JSON.stringify(requests[1].body)).toContain("only in your commentary");
  });

  it.each([
    ["the final message alone", [said("Hm.", "commentary"), said("Four.")], "Four."],
    ["commentary that nothing follows", [said("Hm.", "commentary")], "Hm."],
  ])("streams %s", async (_, items, expected) => {
    const { url } = await wire(() => responseEvents(...items));
    let shown = "";
    const onDelta = ({ content = "" }) => {
      shown += content;
    };
    await make(url).generate({ messages: [{ role: "user", content: "Hi" }], onDelta });
    expect(shown).toBe(expected);
  });

  it("sends refused reasoning once, and later reasoning as usual", async () => {
    const { url, requests } = await wire(({ input }, n) => {
      if (input.some(({ id }) => id === "rs_0")) return { error: { message: "invalid_encrypted_content" } };
      const thought = { type: "reasoning", id: `rs_${n}`, summary: [], encrypted_content: "x" };
      return responseEvents(thought, said(js(n < 3 ? `console.log(${n})` : "final_answer(1)")));
    });
    await new CodeAgent({ model: make(url) }).run("Go.");
    const sent = requests.map(({ body }) => body.input.flatMap(({ id }) => (/^rs_/.test(id) ? id : [])));
    expect(sent).toEqual([[], ["rs_0"], [], ["rs_2"]]);
  });
});

it("pays no integer that @ai-sdk/google has rounded", async () => {
  const turn = (part) => `{"candidates":[{"content":{"parts":[${part}]},"finishReason":"STOP"}]}`;
  const { url, requests } = await wire((_, n) => [
    turn(n ? '{"text":"ok"}' : `{"functionCall":{"name":"pay","args":{"n":${LONG}}}}`),
  ]);
  const model = fromAiSdk(createGoogleGenerativeAI({ baseURL: url, apiKey: "dummy" })("gemini-3-pro"));
  const { execute, tools } = payTool();
  await new ToolCallingAgent({ model, tools }).run("Go.");
  expect(execute).not.toHaveBeenCalled();
  expect(JSON.stringify(requests[1].body)).toContain("too many digits");
});

describe.each(MODELS)("%s", (_, dialect, make) => {
  // Ollama parses arguments itself, and sends an object.
  const doubtful = dialect === ollama ? [{ n: Number(LONG) }] : [`{"n":${LONG}}`, '{"n":1,"n":2}', '{"n":12'];

  it.each(doubtful)("runs no tool on the arguments %j, and goes on", async (input) => {
    const { model } = await modelOnMock(dialect, make)([{ calls: [{ name: "pay", input }] }, { text: "ok" }]);
    const { execute, tools } = payTool();
    expect((await new ToolCallingAgent({ model, tools }).run("Go.")).output).toBe("ok");
    expect(execute).not.toHaveBeenCalled();
  });

  it("keeps the cost through a FallbackModel, after a reply that the server rejected", async () => {
    const turns = [{ status: 400, message: "tool_use_failed" }, { text: "ok" }];
    const { model } = await modelOnMock(dialect, make)(turns, { prices });
    const agent = new ToolCallingAgent({ model: new FallbackModel({ models: [model] }), costBudget: 1000 });
    const { usage } = await agent.run("Go.");
    expect(usage.costUsd).toBeGreaterThan(0);
    expect(usage.costUsd).toBeCloseTo(usage.inputTokens * 0.1 + usage.outputTokens * 0.2);
  });
});
