// A manager hands parts of its task to two workers, which each have a tool of their own.
// Run: npm run example -- manage-workers
import { CodeAgent, LiteLLMModel, ToolCallingAgent, tool } from "smolact";
import { ScriptedModel } from "smolact/testing";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel([
      `~~~js
const parts = await stock_clerk({ task: "How many bolts are in stock?" });
const needed = await order_clerk({ task: "How many bolts are on order?" });
final_answer(Number(needed) - Number(parts));
~~~`,
      { toolCalls: [{ name: "look_up", arguments: { item: "bolt" } }] },
      ({ messages }) => messages.at(-1)?.content ?? "",
      { toolCalls: [{ name: "look_up", arguments: { item: "bolt" } }] },
      ({ messages }) => messages.at(-1)?.content ?? "",
    ]);

function clerk(name: string, description: string, counts: Record<string, number>) {
  const lookUp = tool({
    name: "look_up",
    description,
    inputs: { item: { type: "string", enum: Object.keys(counts) } },
    execute: ({ item }) => counts[item],
  });
  return new ToolCallingAgent({ model, name, description, tools: [lookUp] });
}

const manager = new CodeAgent({
  model,
  managedAgents: [
    clerk("stock_clerk", "Knows what is in stock.", { bolt: 120, nut: 40 }),
    clerk("order_clerk", "Knows what customers have ordered.", { bolt: 200, nut: 10 }),
  ],
});
manager.on("tool_call", ({ path, tool }) => console.log([...path, tool].join(" > ")));

const { output } = await manager.run("How many bolts must we make to meet the orders?");
console.log(output);
