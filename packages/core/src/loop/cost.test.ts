import { expect, it } from "vitest";
import { ToolCallingAgent } from "../agents/tool-calling-agent";
import { add, calls } from "../fixtures/replies";
import { ScriptedModel } from "../testing/scripted-model";

const usage = { inputTokens: 1000, outputTokens: 100, cachedInputTokens: 600, cacheWriteTokens: 200 };
const prices = { input: 10, output: 50, cachedInput: 1, cacheWrite: 12 };
const COST = 0.01;
const priced = (replies, given = { prices }) =>
  Object.assign(new ScriptedModel(replies.map((reply) => ({ usage, ...reply }))), given);

function team(workerModel, options = {}) {
  const worker = new ToolCallingAgent({ name: "worker", description: "Works.", model: workerModel });
  const model = priced([calls(["worker", { task: "t" }]), { content: "done" }]);
  return new ToolCallingAgent({ model, managedAgents: [worker], ...options });
}

it("adds costs up over workers, prefers the provider's own, and prints them", async () => {
  let printed = "";
  const stated = priced([{ content: "ok", usage: { ...usage, costUsd: 0.5 } }]);
  const result = await team(stated, { verbose: { write: (text) => (printed += text) } }).run("task");
  expect(result.usage).toMatchObject({ costUsd: expect.closeTo(0.52), cacheWriteTokens: 600 });
  expect(result.steps[0].usage.costUsd).toBeCloseTo(COST, 6);
  expect(printed).toMatch(/output tokens, \$0\.01\].*Total: .*\$0\.52\]\n$/s);
});

it.each([
  ["no prices", () => priced([{ content: "ok" }], {})],
  ["no counts", () => priced([{ content: "ok", usage: undefined }])],
  ["estimated counts", () => priced([{ content: "ok", usage: { ...usage, estimated: true } }])],
])("states no total, and keeps no costBudget, when a worker has %s", async (_, model) => {
  expect((await team(model()).run("task")).usage).not.toHaveProperty("costUsd");
  await expect(team(model(), { costBudget: 9 }).run("task")).rejects.toMatchObject({
    kind: "budget",
    message: expect.stringContaining("no known cost"),
  });
});

it("keeps the total and the budget over a reply that the server rejected", async () => {
  const model = priced([{ rejected: "bad call", usage: undefined }, { content: "done" }]);
  expect((await new ToolCallingAgent({ model, costBudget: 1 }).run("task")).usage.costUsd).toBeCloseTo(
    COST,
    6,
  );
});

it("starts no model call once costBudget is used up", async () => {
  const model = priced(Array(9).fill(calls(["add", { a: 1, b: 1 }])));
  await expect(new ToolCallingAgent({ model, tools: [add], costBudget: 0.025 }).run("task")).rejects.toThrow(
    "$0.03 of its budget of $0.025",
  );
  expect(model.requests).toHaveLength(3);
});

it.each([
  [{ costBudget: "1" }, "costBudget must be"],
  [{ model: priced([], { prices: { input: 1 } }) }, "prices takes"],
  [{ model: priced([], { prices: { ...prices, cached: 1 } }) }, "prices takes"],
])("refuses %j", (options, words) => {
  expect(() => new ToolCallingAgent({ model: priced([]), ...options })).toThrow(words);
});
