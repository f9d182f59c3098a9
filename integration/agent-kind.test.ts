import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { CodeAgent, FileStore, MultiStepAgent, tool } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { ROOT, scratch } from "./support";

/** The kind of agent that the manual shows, as it stands there. */
async function loadLineAgent() {
  const page = readFileSync(join(ROOT, "docs/extending.md"), "utf8");
  const source = /## A kind of agent.*?```ts\n(.*?)^```/ms.exec(page)[1];
  const file = join(scratch(), "line-agent.mjs");
  const code = ts.transpile(source, { target: ts.ScriptTarget.ESNext });
  writeFileSync(file, code.replace('"smolact"', JSON.stringify(join(ROOT, "dist/index.js"))));
  return (await import(file)).LineAgent;
}

it("gives the manual's kind of agent tools, approval, events and resume", async () => {
  const LineAgent = await loadLineAgent();
  const [paid, events, store] = [[], [], new FileStore(scratch())];
  const pay = tool({
    name: "pay",
    description: "Pays.",
    inputs: { euros: { type: "number" } },
    needsApproval: ({ euros }) => euros > 10,
    execute: ({ euros }) => paid.push(euros),
  });
  const model = new ScriptedModel([
    "Hello.",
    'CALL pay {"euros": []}',
    'CALL pay {"euros": 5}',
    'CALL pay {"euros": 50}',
    "ANSWER done",
  ]);
  const deploy = () =>
    new LineAgent({ model, store, tools: [pay] }).on("event", ({ type }) => events.push(type));

  const first = await deploy().run("Pay.");
  expect(first).toMatchObject({ state: "paused", pending: [{ tool: "pay", input: { euros: 50 } }] });
  const result = await deploy().resume(first.runId, {
    decisions: { [first.pending[0].id]: { approved: true } },
  });

  expect([result.output, paid, model.requests.length]).toEqual(["done", [5, 50], 5]);
  expect(result.steps.map(({ observation }) => observation)).toEqual([
    "Reply with CALL or ANSWER.",
    expect.stringContaining("Bad arguments for pay"),
    "Result: 1",
    "Result: 2",
    "",
  ]);
  expect(model.requests[0].messages[0].content).toContain("function pay(input: { euros: number })");
  expect(events).toEqual(expect.arrayContaining(["tool_call", "approval", "tool_result", "step", "result"]));
});

it("acts in native calls with no kind, and refuses half of one when it is made", async () => {
  class Mine extends MultiStepAgent {}
  const model = new ScriptedModel([{ toolCalls: [{ name: "final_answer", arguments: { answer: 1 } }] }]);
  expect((await new Mine({ model }).run("task")).output).toBe(1);
  expect(() => new Mine({ model }, { systemPrompt: () => "" })).toThrow("systemPrompt and act");
});

it("is not changed by a subclass's own members", async () => {
  class Mine extends CodeAgent {
    kind = "billing";
    act = () => ({ answer: "replaced" });
    publish() {}
  }
  const agent = new Mine({ model: new ScriptedModel(["~~~js\nfinal_answer(1)\n~~~"]) });
  const heard = [];
  agent.on("result", ({ result }) => heard.push(result.output));
  await agent.run("task");
  expect(heard).toEqual([1]);
});

it("fails with the steps so far when a kind throws", async () => {
  const act = ({ content }) => ({ observation: String(JSON.parse(content)) });
  const agent = new MultiStepAgent({ model: new ScriptedModel(["1", "{"]) }, { systemPrompt: () => "", act });
  await expect(agent.run("task")).rejects.toMatchObject({ kind: "callback", steps: [{ observation: "1" }] });
});
