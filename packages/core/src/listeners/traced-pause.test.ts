import { BasicTracerProvider } from "@opentelemetry/sdk-trace-base";
import { expect, it } from "vitest";
import { CodeAgent } from "../agents/code-agent";
import { ToolCallingAgent } from "../agents/tool-calling-agent";
import { calls, js } from "../fixtures/replies";
import { ScriptedModel } from "../testing/scripted-model";
import { tool } from "../tools/tool";

/** A store of one journal. */
function storeInMemory() {
  const entries = [];
  const append = async (more) => void entries.push(...JSON.parse(JSON.stringify(more)));
  return {
    read: async () => [...entries],
    hold: async () => ({ entries: [...entries], append, release: async () => {} }),
    list: async () => [],
    delete: async () => {},
  };
}

it("ends the spans of a paused run with no error, and marks a call that is replayed", async () => {
  const spans = [];
  const spanProcessors = [{ onStart: (span) => spans.push(span), onEnd() {} }];
  const tracer = new BasicTracerProvider({ spanProcessors }).getTracer("test");
  const look = tool({ name: "look", description: "", execute: () => "seen" });
  const pay = tool({ name: "pay", description: "", needsApproval: true, execute: () => "paid" });
  const model = new ScriptedModel([calls(["pay", {}]), "Paid."]);
  const agent = new CodeAgent({
    model: new ScriptedModel([js("await look(); final_answer(await payer('Pay.'))")]),
    tools: [look],
    managedAgents: [new ToolCallingAgent({ name: "payer", description: "Pays.", model, tools: [pay] })],
    store: storeInMemory(),
    tracing: { tracer },
  });
  const having = (key) => spans.filter(({ attributes }) => attributes[key]).map(({ name }) => name);
  const { runId, pending } = await agent.run("Go.");
  expect(spans.filter(({ ended }) => !ended)).toEqual([]);
  expect(having("error.type")).toEqual([]);
  expect(having("smolact.paused")).toContain("execute_tool pay");
  await agent.resume(runId, { decisions: { [pending[0].id]: { approved: true } } });
  expect(having("smolact.replayed")).toEqual(["execute_tool look"]);
});
