// A new process loads flights-200k.json and groups it: `query` beside Python with pandas.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median, PYTHON, table, time } from "./measure.mjs";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);
const DATA = fileURLToPath(new URL("../node_modules/vega-datasets/data", import.meta.url));

const WITH_QUERY = `
import { QueryTool } from "${new URL("../dist/tools.js", import.meta.url)}";
const sql = "select distance // 500 as band, sum(delay) as delay from 'flights-200k.json' group by 1 order by 1";
const { rows } = await new QueryTool({ root: "." }).execute({ sql });
console.log(JSON.stringify(rows.map((row) => row.delay)));`;

const WITH_PANDAS = `
import pandas
flights = pandas.read_json("flights-200k.json")
print(flights.groupby(flights.distance // 500).delay.sum().tolist())`;

const run = (command, ...args) => JSON.parse(execFileSync(command, args, { cwd: DATA }));
const query = () => run(process.execPath, "--input-type=module", "-e", WITH_QUERY);
const pandas = () => run(PYTHON, "-c", WITH_PANDAS);

if (spawnSync(PYTHON, ["-c", "import pandas"]).status === 0) {
  assert.deepEqual(query(), pandas());
  // They take turns, so that a busy moment costs both alike.
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push([await time(query), await time(pandas)]);
  const [ours, theirs] = [0, 1].map((side) => median(rounds.map((times) => times[side])));
  table(
    "query",
    ["work", "query, ms", "pandas, ms", "ratio"],
    [["A new process loads flights-200k.json and groups it", ours, theirs, ours / theirs]],
  );
} else {
  console.log("\nThe query benchmark needs pandas. Set BENCH_PYTHON to a Python that has it.");
}
