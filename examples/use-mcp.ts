// Serves a tool over MCP, and gives an agent the tools of that server. Needs @modelcontextprotocol/sdk.
// Run: npm run example -- use-mcp
import { CodeAgent, LiteLLMModel, tool } from "smolact";
import { ScriptedModel } from "smolact/testing";
import { serveMcp, ToolCollection } from "smolact/tools";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel([
      `~~~js
final_answer((await count_words({ text: "to be or not to be" })).words);
~~~`,
    ]);

const countWords = tool({
  name: "count_words",
  description: "Gives { words }, the number of words in a text.",
  inputs: { text: { type: "string" } },
  execute: ({ text }) => ({ words: text.split(/\s+/).length }),
});
const server = await serveMcp({ tools: [countWords], port: 0 });
if (!server.url) throw new Error("A server that is given a port has a URL.");

// A program is named as { command: "npx", args: ["-y", "some-mcp-server"] }.
const mcp = await ToolCollection.fromMcp({
  url: server.url,
  headers: { authorization: `Bearer ${server.token}` },
});
const agent = new CodeAgent({ model, tools: mcp.tools });
const { output } = await agent.run('How many words has "to be or not to be"?');
console.log(output);

await mcp.close();
await server.close();
