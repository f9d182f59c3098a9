import { CodeAgent } from "smolact";
import { ScriptedModel } from "smolact/testing";
import { dataTools } from "smolact/tools";

const NOTICE = `The model's replies in this run are SCRIPTED. Its code really runs, and computes the answer from the file.
To use a real model: npm start -- --model ollama/qwen3 --file sales.csv "your question"`;

const OUT = "smolact-out";

const REPLIES = [
  `I will add up the precipitation of each month, and look at the largest.
\`\`\`js
const { rows } = await query(\`select date_trunc('month', date::date)::date as month, sum(precipitation) as mm
  from 'seattle-weather.csv' group by 1 order by mm desc\`);
console.log(rows.length, rows.slice(0, 3));
\`\`\``,
  `I will draw the months, and name the wettest.
\`\`\`js
const wettest = \`\${rows[0].month.slice(0, 7)}, with \${rows[0].mm.toFixed(1)} mm\`;
const encoding = {
  x: { field: "month", type: "temporal", timeUnit: "yearmonth", title: null },
  y: { field: "mm", type: "quantitative", title: "Precipitation (mm)" },
};
const title = \`Seattle's wettest month: \${wettest}\`;
await chart({ spec: { title, data: { values: rows }, mark: "bar", encoding }, path: "seattle.png" });
final_answer(wettest);
\`\`\``,
];

/** Analyses NOAA's daily weather for Seattle, as vega-datasets publishes it. */
export async function demo() {
  const agent = new CodeAgent({
    model: new ScriptedModel(REPLIES),
    tools: await dataTools({ root: "node_modules/vega-datasets/data", out: OUT }),
    verbose: true,
  });
  console.log(NOTICE);
  const { steps } = await agent.run(
    "Which month was the wettest in Seattle? Draw it. (seattle-weather.csv, from NOAA through vega-datasets)",
  );
  const actions = steps.filter((step) => step.type === "action");
  for (const { hostPath } of actions.flatMap((step) => step.artifacts ?? []))
    console.log(`The chart: ${hostPath}`);
  console.log(`\n${NOTICE}`);
}
