import { readFileSync } from "node:fs";
import { CodeAgent } from "smolact";
import { ScriptedModel } from "smolact/testing";

const NOTICE = `The model's replies in this run are SCRIPTED. Its code really runs, and computes the answer from the file.
To use a real model: npm start -- --model ollama/qwen3 --file sales.csv "your question"`;

const REPLIES = [
  `I will parse the file and look at a row.
\`\`\`js
import Papa from "papaparse";
const rows = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
console.log(rows.length, rows[0]);
\`\`\``,
  `I will add up the precipitation of each month and take the largest.
\`\`\`js
const months = Object.entries(Object.groupBy(rows, (row) => row.date.slice(0, 7)));
const totals = months.map(([month, days]) => ({ month, mm: days.reduce((sum, day) => sum + day.precipitation, 0) }));
const [wettest] = totals.sort((a, b) => b.mm - a.mm);
final_answer(\`\${wettest.month}, with \${wettest.mm.toFixed(1)} mm\`);
\`\`\``,
];

/** Analyses NOAA's daily weather for Seattle, as vega-datasets publishes it. */
export async function demo() {
  const text = readFileSync("node_modules/vega-datasets/data/seattle-weather.csv", "utf8");
  const agent = new CodeAgent({
    model: new ScriptedModel(REPLIES),
    additionalAuthorizedImports: ["papaparse"],
    verbose: true,
  });
  console.log(NOTICE);
  await agent.run(
    "Which month was the wettest in Seattle? (seattle-weather.csv, from NOAA through vega-datasets)",
    { additionalArgs: { text } },
  );
  console.log(`\n${NOTICE}`);
}
