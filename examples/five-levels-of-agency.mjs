// From a model whose words change nothing in the program, to one that writes the program.
import { CodeAgent, LiteLLMModel, ToolCallingAgent, tool } from "smolact";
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
      ({ messages }) => `It is ${messages.at(-1).content}.`,
      `~~~js
const all = await Promise.all([5, 6, 7, 8].map((order) => track({ order })));
final_answer(all.filter((place) => place === "on its way").length);
~~~`,
    ]);

const message = "Where is my order, number 7?";
const inputs = { type: "object", properties: { order: { type: "integer" } }, required: ["order"] };
const track = tool({
  name: "track",
  description: 'Says whether an order is "delivered" or "on its way".',
  inputs,
  execute: ({ order }) => (order < 7 ? "delivered" : "on its way"),
});
const ask = (content, tools) => model.generate({ messages: [{ role: "user", content }], tools });

// 1. A processor: the reply is only output.
console.log("processor:", (await ask(`Sum this up in a line: ${message}`)).content);

// 2. A router: the reply picks a branch.
const topic = await ask(`Is this about shipping or billing? One word: ${message}`);
console.log("router:", /shipping/i.test(topic.content) ? "to the warehouse" : "to accounts");

// 3. A tool call: the reply picks a function and its arguments.
const [call] =
  (await ask(message, [{ name: track.name, description: track.description, parameters: inputs }]))
    .toolCalls ?? [];
console.log(
  "tool call:",
  call && track.execute(typeof call.arguments === "string" ? JSON.parse(call.arguments) : call.arguments),
);

// 4. A multi-step agent: the replies decide whether the loop goes on.
console.log("multi-step:", (await new ToolCallingAgent({ model, tools: [track] }).run(message)).output);

// 5. A code agent: the replies are the program.
console.log(
  "code:",
  (await new CodeAgent({ model, tools: [track] }).run("How many of orders 5 to 8 are on their way?")).output,
);
