// Loads the agents in run-a-workflow.yaml. The same file runs with: smolact run-a-workflow.yaml --task "…"
// Run: npm run example -- run-a-workflow
import { fileURLToPath } from "node:url";
import { LiteLLMModel } from "smolact";
import { ScriptedModel } from "smolact/testing";
import { loadWorkflow } from "smolact/workflow";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel([
      `~~~js
const { content } = await read_docs("queue.md");
final_answer(await headline_writer({ task: "Write a headline.", additionalArgs: { title: content.split("\\n")[0] } }));
~~~`,
      ({ messages }) => `Now available: ${messages.at(-1)?.content.match(/title = "# (.*)"/)?.[1]}`,
    ]);

const file = fileURLToPath(new URL("run-a-workflow.yaml", import.meta.url));
const workflow = await loadWorkflow(file, { model });
const { output } = await workflow.run("Write a headline for queue.md.");
console.log(output);
await workflow.close();
