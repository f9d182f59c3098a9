// A log of 6 MB stays in a variable. Code narrows it down, and sub-agents read the parts that matter.
// Run: npm run example -- read-a-long-document
import { CodeAgent, LiteLLMModel, type ModelRequest, ToolCallingAgent } from "smolact";
import { ScriptedModel } from "smolact/testing";

/** The scripted reader's reply. */
function nameThePart({ messages }: ModelRequest) {
  return messages.at(-1)?.content.match(/the (\w+) gave out/)?.[1] ?? "nothing";
}

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel([
      `~~~js
const lines = log.split("\\n");
const odd = lines.filter((line) => !line.includes("all is well"));
console.log(lines.length, odd.length);
~~~`,
      `~~~js
final_answer(await Promise.all(odd.map((text) => reader({ task: "What broke?", additionalArgs: { text } }))));
~~~`,
      nameThePart,
      nameThePart,
    ]);

const lines = Array.from(
  { length: 100_000 },
  (_, hour) => `Hour ${hour}: pressure ${1000 + (hour % 37)} hPa, course steady, all is well.`,
);
lines[31_337] = "Hour 31337: with a bang the pump gave out, and we bailed by hand.";
lines[88_001] = "Hour 88001: in the night the radio gave out.";

const reader = new ToolCallingAgent({
  model,
  name: "reader",
  description: "Answers a question about a short text, given in additionalArgs.",
});
const agent = new CodeAgent({ model, managedAgents: [reader] });
let longest = 0;
agent.on("model_start", ({ messages }) => {
  longest = Math.max(longest, JSON.stringify(messages).length);
});
const log = lines.join("\n");
const { output } = await agent.run("What broke on this voyage?", { additionalArgs: { log } });
console.log(output);
console.log(`The log has ${log.length} characters, and the longest prompt had ${longest}.`);
