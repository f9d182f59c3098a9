// Run it once, and it pauses in the middle of a loop. Run it again with "yes" or "no", and it goes on from there.
// Run: npm run example -- approve-and-resume
import { CodeAgent, FileStore, LiteLLMModel, tool } from "smolact";
import { ScriptedModel } from "smolact/testing";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel([
      `~~~js
let total = 0;
for (const euros of [20, 500, 30]) total += await refund({ euros }).catch(() => 0);
final_answer(total);
~~~`,
    ]);

const refund = tool({
  name: "refund",
  description: "Refunds an amount, and gives it back.",
  inputs: { euros: { type: "number" } },
  needsApproval: ({ euros }) => euros > 100,
  execute({ euros }) {
    console.log(`Refunded ${euros} euros.`);
    return euros;
  },
});
const agent = new CodeAgent({ model, tools: [refund], store: new FileStore(".runs") });

const [verdict, runId, callId] = process.argv.slice(2);
if (verdict && !callId) throw new Error("Give yes or no, then the two ids that the first run printed.");

const result =
  runId && callId
    ? await agent.resume(runId, { decisions: { [callId]: { approved: verdict === "yes" } } })
    : await agent.run("Refund 20, 500 and 30 euros. What is the total?");

if (result.state === "paused") {
  for (const { id, input } of result.pending)
    console.log(`To allow ${JSON.stringify(input)}, run this again with: yes ${result.runId} ${id}`);
} else {
  console.log(result.output);
}
