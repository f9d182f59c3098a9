// Python with pandas in Docker, and a model in Ollama. The chart is written to ./out.
// Needs Docker, dockerode and vega-datasets.
// Run: npm run example -- analyse-in-docker
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CodeAgent, DockerExecutor, OllamaModel } from "smolact";
import { ScriptedModel } from "smolact/testing";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new OllamaModel({ modelId: modelId.replace(/^ollama\//, "") })
  : new ScriptedModel([
      `~~~python
import pandas as pd
import matplotlib.pyplot as plt
days = pd.read_csv("/data/seattle-weather.csv", parse_dates=["date"])
rain = days.groupby(days.date.dt.month).precipitation.sum()
rain.plot.bar().figure.savefig("/out/rain.png")
plt.close()
final_answer(int(rain.idxmax()))
~~~`,
    ]);

// Daily weather in Seattle, from NOAA through vega-datasets.
const data = fileURLToPath(new URL("../data", import.meta.resolve("vega-datasets")));
mkdirSync("out", { recursive: true });

// IMAGE may name one that has the packages already.
const image = process.env.IMAGE;
const executor = new DockerExecutor({
  language: "python",
  ...(image ? { image } : { packages: ["pandas", "matplotlib"] }),
  mounts: { "/data": data, "/out": { path: "out", writable: true } },
});
const agent = new CodeAgent({ model, executor });
const { output, steps } = await agent.run(
  "Chart the rain in /data/seattle-weather.csv by month of the year, as /out/rain.png, and close the figure. Which month is wettest?",
);
const actions = steps.filter((step) => step.type === "action");
const files = actions.flatMap((step) => step.artifacts ?? []).map((file) => file.hostPath);
console.log(output, files);
