import { CodeAgent, ScriptedModel, ToolCallingAgent } from "@smolact/core";
import { calls, js, lastMessage, simple } from "@smolact/core/fixtures";
import { expect, it } from "vitest";

it("makes 50 MB of additionalArgs variables, at the cost of a short preview", async () => {
  const rows = Array.from({ length: 50_000 }, (_, id) => ({ id, text: "x".repeat(1000) }));
  const byKey = Object.fromEntries(rows.map(({ id }) => [`k${id}`, id]));
  const model = new ScriptedModel([js("final_answer([rows.length, byKey.k7])")]);
  const agent = new CodeAgent({ model });
  expect((await agent.run("task", { additionalArgs: { rows, byKey } })).output).toEqual([50_000, 7]);
  expect(lastMessage(model)).toContain("rows: Array<{ id: number; text: string }> // 50000 items: [ { id: 0");
  expect(lastMessage(model)).toContain("byKey: Record<string, number>");
  expect(lastMessage(model).length).toBeLessThan(1000);
});

it.each([
  [CodeAgent, () => js("const mine = await whoami()"), () => js("final_answer(`${mine}`)")],
  [ToolCallingAgent, () => calls(["whoami", {}]), (messages) => messages.at(-1).content],
])("keeps 1,000 runs at once on one agent apart %#", async (Agent, first, second) => {
  const model = {
    modelId: "scripted",
    generate: async ({ messages }) => {
      const reply = messages.length === 2 ? first() : second(messages);
      return typeof reply === "string" ? { content: reply } : reply;
    },
  };
  const agent = new Agent({ model, tools: [simple("whoami", (_, { context }) => context)] });
  const { signal } = new AbortController();
  const results = await Promise.all(
    Array.from({ length: 1000 }, (_, context) => agent.run("task", { context, signal })),
  );
  expect(results.map((result) => result.output)).toEqual(results.map((_, n) => String(n)));
});
