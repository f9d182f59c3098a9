// Agentic retrieval over smolact's own manual: the agent searches, reads, and searches again.
// Run: npm run example -- search-the-docs
import { readdirSync, readFileSync } from "node:fs";
import { CodeAgent, LiteLLMModel } from "smolact";
import { ScriptedModel } from "smolact/testing";
import { RetrieverTool } from "smolact/tools";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel([
      `~~~js
console.log(await retrieve("tool call runs again after a crash"));
~~~`,
      `~~~js
const passages = await retrieve("tool call cut off repeated only if idempotent");
const { text, source } = passages.find(({ text }) => text.includes("idempotent"));
const sentence = text.split(/[.:]\\s+(?:- )?/).find((each) => each.includes("idempotent"));
final_answer(\`\${sentence.replace(/\\s+/g, " ")}. (\${source})\`);
~~~`,
    ]);

const docs = new URL("docs/", import.meta.resolve("smolact/package.json"));
const documents = readdirSync(docs)
  .filter((name) => name.endsWith(".md"))
  .map((source) => ({ source, text: readFileSync(new URL(source, docs), "utf8") }));

const agent = new CodeAgent({
  model,
  tools: [new RetrieverTool({ documents })],
  instructions: "Name the source of your answer.",
});
const { output } = await agent.run("After a crash, when does smolact run a tool call again?");
console.log(output);
