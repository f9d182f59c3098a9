// Data analysis in the local sandbox. The chart is written to ./out. Needs vega-datasets.
// Run: npm run example -- draw-a-chart
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CodeAgent, LiteLLMModel, LocalExecutor } from "smolact";
import { ScriptedModel } from "smolact/testing";
import { ReadTableTool } from "smolact/tools";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel([
      `~~~js
const { rows } = await read_table("seattle-weather.csv");
console.log(rows[0]);
~~~`,
      `~~~js
import fs from "node:fs";
const rain = Array(12).fill(0);
for (const { date, precipitation } of rows) rain[date.slice(5, 7) - 1] += precipitation;
const bars = rain.map((mm, i) => \`<rect x="\${i * 40}" y="\${230 - mm / 3}" width="30" height="\${mm / 3}" fill="teal"/><text x="\${i * 40 + 8}" y="248">\${i + 1}</text>\`);
fs.writeFileSync("/out/rain.svg", \`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 480 255">\${bars.join("")}</svg>\`);
final_answer(rain.indexOf(Math.max(...rain)) + 1);
~~~`,
    ]);

// Daily weather in Seattle, from NOAA through vega-datasets.
const data = fileURLToPath(new URL("../data", import.meta.resolve("vega-datasets")));
mkdirSync("out", { recursive: true });

const executor = new LocalExecutor({ mounts: { "/out": { path: "out", writable: true } } });
const agent = new CodeAgent({ model, executor, tools: [new ReadTableTool({ root: data })] });
const { output, steps } = await agent.run(
  "Chart the rain in seattle-weather.csv by month of the year, as /out/rain.svg. Which month is wettest?",
);
const actions = steps.filter((step) => step.type === "action");
const files = actions.flatMap((step) => step.artifacts ?? []).map((file) => file.hostPath);
console.log(output, files);
