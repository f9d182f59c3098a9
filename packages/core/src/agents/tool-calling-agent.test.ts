import { setTimeout } from "node:timers/promises";
import { expect, it } from "vitest";
import { z } from "zod";
import { add, answer, calls, lastMessage, simple } from "../fixtures/replies";
import { ScriptedModel } from "../testing/scripted-model";
import { ToolCallingAgent } from "./tool-calling-agent";

function setUp(replies, options = {}) {
  const model = new ScriptedModel(replies);
  return { model, agent: new ToolCallingAgent({ model, tools: [add], ...options }) };
}

it("keeps the other results when one parallel call fails, and replays all natively", async () => {
  const { agent, model } = setUp([
    calls(["add", { a: 1, b: 2 }], ["add", "{ broken"], ["sum", {}]),
    answer({ n: 3 }),
  ]);
  expect((await agent.run("task")).output).toEqual({ n: 3 });
  expect(model.requests[0].toolChoice).toBeUndefined();
  expect(model.requests[1].messages.slice(2)).toMatchObject([
    { role: "assistant", toolCalls: [{ id: "call_1_1", name: "add" }, {}, {}] },
    { role: "tool", toolCallId: "call_1_1", content: "3" },
    { role: "tool", isError: true, content: expect.stringContaining("not valid JSON") },
    {
      role: "tool",
      isError: true,
      content: 'Error: There is no tool named "sum". Tools: add, final_answer.',
    },
  ]);
});

it("runs calls in parallel, up to the cap", async () => {
  let [active, peak] = [0, 0];
  const busy = simple("busy", async () => {
    peak = Math.max(peak, ++active);
    await setTimeout(5);
    active--;
  });
  const { agent } = setUp([calls(...Array(7).fill(["busy", {}])), "ok"], {
    tools: [busy],
    maxParallelToolCalls: 3,
  });
  expect((await agent.run("task")).steps[0].toolCalls).toHaveLength(7);
  expect(peak).toBe(3);
});

it("replays a call that was written as text as a native one", async () => {
  const { agent, model } = setUp([
    'Adding.\n<tool_call>{"name": "add", "arguments": {"a": 1, "b": 1}}</tool_call>',
    "Two.",
  ]);
  expect((await agent.run("task")).output).toBe("Two.");
  expect(model.requests[1].messages.slice(2)).toMatchObject([
    { content: "Adding.", toolCalls: [{ name: "add" }] },
    { content: "2" },
  ]);
});

it("takes no prose for an answer when there is an output schema", async () => {
  const { agent, model } = setUp(["Two.", answer('{"n": 2}')], { output: z.object({ n: z.number() }) });
  expect((await agent.run("task")).output).toEqual({ n: 2 });
  expect(lastMessage(model)).toContain("final_answer");
  expect(model.requests[0].tools.at(-1).parameters.properties.answer.required).toEqual(["n"]);
});

it("does not take an answer written before the results, or a reply that was cut off", async () => {
  const early = calls(["add", { a: 1, b: 1 }], ["final_answer", { answer: 3 }]);
  const { agent } = setUp([
    early,
    { ...calls(["add", '{"a": 1, "b": 1']), finishReason: "length" },
    answer(2),
  ]);
  expect(await agent.run("task")).toMatchObject({
    output: 2,
    steps: [{ toolCalls: [{ output: 2 }] }, { toolCalls: [] }, {}],
  });
});

it("caps every result, and writes what JSON lacks readably", async () => {
  const tools = [
    simple("long", () => "x".repeat(1e6)),
    simple("rich", () => ({ n: 1n, set: new Set([1]), bytes: Buffer.alloc(9) })),
  ];
  const { agent, model } = setUp([calls(["long", {}], ["rich", {}]), "ok"], { tools });
  const { steps } = await agent.run("task");
  expect(model.requests[1].messages.at(-2).content.length).toBeLessThanOrEqual(20_000);
  expect(lastMessage(model)).toBe('{"n":"1","set":[1],"bytes":"[9 bytes]"}');
  expect(steps[0].toolCalls[0].output.$).toBe("preview");
});

it("passes a large additional argument to a tool by name", async () => {
  const count = simple("count", ({ rows }) => rows.length, { inputs: { rows: { type: "array" } } });
  const { agent, model } = setUp([calls(["count", { rows: "$rows" }]), "ok"], { tools: [count] });
  await agent.run("task", { additionalArgs: { rows: Array(1e5).fill(1), unit: "kg" } });
  expect(lastMessage(model, 0)).toMatch(/rows: Array<number>.*\nunit = "kg"$/);
  expect(lastMessage(model)).toBe("100000");
});
