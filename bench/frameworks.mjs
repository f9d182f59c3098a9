// The same agent in each framework: a scripted model calls one zod-validated tool in every step but the last.
// Each entry takes the number of steps, and gives a function that does one run and resolves to its answer.
import { z } from "zod";

const inputs = z.object({ a: z.number(), b: z.number() });
const description = "Adds two numbers.";
const execute = ({ a, b }) => a + b;

async function smolact(kind, steps, call, answer) {
  const library = await import("../dist/index.js");
  const usage = { inputTokens: 10, outputTokens: 5 };
  const model = {
    modelId: "scripted",
    generate: async ({ messages }) => ({
      usage,
      ...(messages.length < steps * 2 ? call(messages.length) : answer),
    }),
  };
  const agent = new library[kind]({
    model,
    maxSteps: steps,
    tools: [library.tool({ name: "add", description, inputs, execute })],
  });
  return async () => (await agent.run("Add.")).output;
}

export const FRAMEWORKS = {
  "smolact ToolCallingAgent": (steps) =>
    smolact(
      "ToolCallingAgent",
      steps,
      (n) => ({ toolCalls: [{ id: `c${n}`, name: "add", arguments: '{"a":1,"b":2}' }] }),
      { content: "done" },
    ),

  "smolact CodeAgent": (steps) =>
    smolact("CodeAgent", steps, () => ({ content: "```js\nawait add({ a: 1, b: 2 })\n```" }), {
      content: "```js\nfinal_answer('done')\n```",
    }),

  async ai(steps) {
    const { generateText, stepCountIs, tool } = await import("ai");
    const usage = { inputTokens: { total: 10 }, outputTokens: { total: 5 } };
    const model = {
      specificationVersion: "v4",
      provider: "bench",
      modelId: "scripted",
      supportedUrls: {},
      async doGenerate({ prompt }) {
        const more = prompt.length < steps * 2 - 1;
        const call = {
          type: "tool-call",
          toolCallId: `c${prompt.length}`,
          toolName: "add",
          input: '{"a":1,"b":2}',
        };
        return {
          content: [more ? call : { type: "text", text: "done" }],
          finishReason: { unified: more ? "tool-calls" : "stop" },
          usage,
          warnings: [],
        };
      },
    };
    const tools = { add: tool({ description, inputSchema: inputs, execute }) };
    return async () =>
      (await generateText({ model, tools, prompt: "Add.", stopWhen: stepCountIs(steps) })).text;
  },
};
