// The same agent in each framework: a scripted model calls one zod-validated tool in every step but the last.
// Each entry takes the number of steps, and gives a function that does one run and resolves to its answer.
import { z } from "zod";

/** @import { Model, ModelReply } from "../dist/index.js" */
/** @typedef {(steps: number) => Promise<() => Promise<unknown>>} Framework */
/** @typedef {Extract<import("ai").LanguageModel, { specificationVersion: "v4" }>} LanguageModel */

const inputs = z.object({ a: z.number(), b: z.number() });
const description = "Adds two numbers.";
/** @param {z.infer<typeof inputs>} input */
const execute = ({ a, b }) => a + b;

/**
 * @param {"ToolCallingAgent" | "CodeAgent"} kind
 * @param {number} steps
 * @param {(messages: number) => ModelReply} call
 * @param {ModelReply} answer
 */
async function smolact(kind, steps, call, answer) {
  const library = await import("../dist/index.js");
  const usage = { inputTokens: 10, outputTokens: 5 };
  /** @type {Model} */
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

/** @type {Record<string, Framework>} */
export const FRAMEWORKS = {
  "smolact ToolCallingAgent": (steps) =>
    smolact(
      "ToolCallingAgent",
      steps,
      (n) => ({ content: "", toolCalls: [{ id: `c${n}`, name: "add", arguments: '{"a":1,"b":2}' }] }),
      { content: "done" },
    ),

  "smolact CodeAgent": (steps) =>
    smolact("CodeAgent", steps, () => ({ content: "```js\nawait add({ a: 1, b: 2 })\n```" }), {
      content: "```js\nfinal_answer('done')\n```",
    }),

  async ai(steps) {
    const { generateText, stepCountIs, tool } = await import("ai");
    const usage = {
      inputTokens: { total: 10, noCache: undefined, cacheRead: undefined, cacheWrite: undefined },
      outputTokens: { total: 5, text: undefined, reasoning: undefined },
    };
    /** @type {LanguageModel} */
    const model = {
      specificationVersion: "v4",
      provider: "bench",
      modelId: "scripted",
      supportedUrls: {},
      doStream() {
        throw new Error("The benchmark does not stream.");
      },
      async doGenerate({ prompt }) {
        const more = prompt.length < steps * 2 - 1;
        const call = /** @type {const} */ ({
          type: "tool-call",
          toolCallId: `c${prompt.length}`,
          toolName: "add",
          input: '{"a":1,"b":2}',
        });
        return {
          content: [more ? call : { type: "text", text: "done" }],
          finishReason: { unified: more ? "tool-calls" : "stop", raw: undefined },
          usage,
          warnings: [],
        };
      },
    };
    const tools = { add: tool({ description, inputSchema: inputs, execute }) };
    return async () =>
      (await generateText({ model, tools, prompt: "Add.", stopWhen: stepCountIs(steps) })).text;
  },

  async "@openai/agents"(steps) {
    const { Agent, Runner, setTracingDisabled, tool, Usage } = await import("@openai/agents");
    setTracingDisabled(true);
    /** @type {import("@openai/agents").Model} */
    const model = {
      getStreamedResponse() {
        throw new Error("The benchmark does not stream.");
      },
      async getResponse({ input }) {
        /** @type {import("@openai/agents").AgentOutputItem} */
        const call = {
          type: "function_call",
          callId: `c${input.length}`,
          name: "add",
          arguments: '{"a":1,"b":2}',
        };
        /** @type {import("@openai/agents").AgentOutputItem} */
        const answer = {
          type: "message",
          role: "assistant",
          status: "completed",
          content: [{ type: "output_text", text: "done" }],
        };
        return {
          usage: new Usage({ inputTokens: 10, outputTokens: 5 }),
          output: [input.length < steps * 2 - 1 ? call : answer],
        };
      },
    };
    const agent = new Agent({
      name: "bench",
      model,
      tools: [tool({ name: "add", description, parameters: inputs, execute })],
    });
    const runner = new Runner({ tracingDisabled: true });
    return async () => (await runner.run(agent, "Add.", { maxTurns: steps })).finalOutput;
  },

  async langchain(steps) {
    const { AIMessage, createAgent, tool } = await import("langchain");
    const { BaseChatModel } = await import("@langchain/core/language_models/chat_models");
    class Scripted extends BaseChatModel {
      _llmType() {
        return "scripted";
      }
      bindTools = () => this;
      /** @param {import("langchain").BaseMessage[]} messages */
      async _generate(messages) {
        const call = {
          content: "",
          tool_calls: [{ id: `c${messages.length}`, name: "add", args: { a: 1, b: 2 } }],
        };
        return {
          generations: [
            { text: "", message: new AIMessage(messages.length < steps * 2 - 1 ? call : "done") },
          ],
        };
      }
    }
    const agent = createAgent({
      model: new Scripted({}),
      tools: [tool(execute, { name: "add", description, schema: inputs })],
    });
    return async () =>
      (await agent.invoke({ messages: "Add." }, { recursionLimit: steps * 2 + 1 })).messages.at(-1)?.content;
  },
};
