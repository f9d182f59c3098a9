// A new process loads flights-200k.json and groups it: with `query`, in a CodeAgent's block, and in Python with pandas.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { mediansInTurns, PYTHON, table, time } from "./measure.mjs";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);
const DATA = fileURLToPath(new URL("../node_modules/vega-datasets/data", import.meta.url));
/** @param {string} name */
const built = (name) => new URL(`../dist/${name}.js`, import.meta.url);

const WITH_QUERY = `
import { QueryTool } from "${built("tools")}";
const sql = "select distance // 500 as band, sum(delay) as delay from 'flights-200k.json' group by 1 order by 1";
const { rows } = await new QueryTool({ root: "." }).execute({ sql });
console.log(JSON.stringify(rows.map((row) => row.delay)));`;

const BLOCK = `~~~js
const { rows } = await read_table({ path: "flights-200k.json" });
const delays = {};
for (const row of rows) {
  const band = Math.floor(row.distance / 500);
  delays[band] = (delays[band] ?? 0) + row.delay;
}
final_answer(Object.values(delays));
~~~`;

const WITH_READ_TABLE = `
import { CodeAgent } from "${built("index")}";
import { ScriptedModel } from "${built("testing")}";
import { ReadTableTool } from "${built("tools")}";
const model = new ScriptedModel([${JSON.stringify(BLOCK)}]);
const agent = new CodeAgent({ model, tools: [new ReadTableTool({ root: "." })] });
const { output } = await agent.run("Sum the delays by distance.");
console.log(JSON.stringify(output));`;

const WITH_PANDAS = `
import pandas
flights = pandas.read_json("flights-200k.json")
print(flights.groupby(flights.distance // 500).delay.sum().tolist())`;

/** @type {(command: string, ...args: string[]) => unknown} */
const run = (command, ...args) => JSON.parse(execFileSync(command, args, { cwd: DATA, encoding: "utf8" }));
/** @param {string} program */
const node = (program) => run(process.execPath, "--input-type=module", "-e", program);
const sides = [() => node(WITH_QUERY), () => node(WITH_READ_TABLE), () => run(PYTHON, "-c", WITH_PANDAS)];

if (spawnSync(PYTHON, ["-c", "import pandas"]).status === 0) {
  const answers = sides.map((side) => side());
  for (const answer of answers) assert.deepEqual(answer, answers.at(-1));
  const [query, block, pandas] = await mediansInTurns(ROUNDS, sides, time);
  table(
    "A new process loads flights-200k.json and groups it",
    ["with", "ms", "× pandas"],
    [
      ["`query`", query, query / pandas],
      ["`read_table` and a loop, in a `CodeAgent`", block, block / pandas],
      ["Python with pandas", pandas, 1],
    ],
  );
} else {
  console.log("\nThe query benchmark needs pandas. Set BENCH_PYTHON to a Python that has it.");
}
