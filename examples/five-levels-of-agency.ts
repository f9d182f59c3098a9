// From a model whose words change nothing in the program, to one that writes the program.
// Run: npm run example -- five-levels-of-agency
import { CodeAgent, LiteLLMModel, type ModelRequest, ToolCallingAgent, tool } from "smolact";
import { ScriptedModel } from "smolact/testing";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel([
      "The customer asks where order 7 is.",
      "shipping",
      { toolCalls: [{ name: "track", arguments: { order: 7 } }] },
      { toolCalls: [{ name: "track", arguments: { order: 7 } }] },
      ({ messages }) => `It is ${messages.at(-1)?.content}.`,
      `~~~js
const all = await Promise.all([5, 6, 7, 8].map((order) => track({ order })));
final_answer(all.filter((place) => place === "on its way").length);
~~~`,
    ]);

function ask(content: string, tools?: ModelRequest["tools"]) {
  return model.generate({ messages: [{ role: "user", content }], tools });
}

function whereIs({ order }: { order: number }) {
  return order < 7 ? "delivered" : "on its way";
}

const message = "Where is my order, number 7?";
const description = 'Says whether an order is "delivered" or "on its way".';

// 1. A processor: the reply is only output.
const summary = await ask(`Sum this up in a line: ${message}`);
console.log("processor:", summary.content);

// 2. A router: the reply picks a branch.
const topic = await ask(`Is this about shipping or billing? One word: ${message}`);
console.log("router:", /shipping/i.test(topic.content) ? "to the warehouse" : "to accounts");

// 3. A tool call: the reply picks a function and its arguments. With no agent, you have to check them yourself.
const parameters = { type: "object", properties: { order: { type: "integer" } }, required: ["order"] };
const reply = await ask(message, [{ name: "track", description, parameters }]);
for (const call of reply.toolCalls ?? []) {
  const input: unknown = typeof call.arguments === "string" ? JSON.parse(call.arguments) : call.arguments;
  if (input && typeof input === "object" && "order" in input && typeof input.order === "number")
    console.log("tool call:", whereIs({ order: input.order }));
}

// 4. A multi-step agent: the replies decide whether the loop goes on.
const track = tool({ name: "track", description, inputs: { order: { type: "integer" } }, execute: whereIs });
const answer = await new ToolCallingAgent({ model, tools: [track] }).run(message);
console.log("multi-step:", answer.output);

// 5. A code agent: the replies are the program.
const count = await new CodeAgent({ model, tools: [track] }).run(
  "How many of orders 5 to 8 are on their way?",
);
console.log("code:", count.output);
