// OpenTelemetry spans, printed as they end. With an SDK registered, `tracing: true` is all that it takes.
// Needs @opentelemetry/api.
// Run: npm run example -- trace-a-run
import { CodeAgent, LiteLLMModel, tool } from "smolact";
import { ScriptedModel } from "smolact/testing";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel([
      `~~~js
final_answer(await square(12));
~~~`,
    ]);

const tracer = {
  startSpan(name: string) {
    const started = performance.now();
    const ignore = () => {};
    const end = () => console.log(`${name}: ${(performance.now() - started).toFixed(1)} ms`);
    return { end, isRecording: () => true, setAttribute: ignore, setAttributes: ignore, setStatus: ignore };
  },
};

const square = tool({
  name: "square",
  description: "Squares a number.",
  inputs: { n: { type: "number" } },
  execute: ({ n }) => n * n,
});
const agent = new CodeAgent({ model, tools: [square], tracing: { tracer } });
const { output } = await agent.run("What is 12 squared?");
console.log(output);
