// How fast code runs, written at the top level as a model writes it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";
import Sval from "sval";
import { LocalExecutor } from "../dist/index.js";
import { geometricMean, hasSmolagents, median, PYTHON, table, time } from "./measure.mjs";

/** @type {Record<string, [code: string, result: string]>} */
const WORK = {
  recursion: ["function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2) }", "fib(25)"],
  "array loops": [
    `const sieve = new Array(300001).fill(true);
    let count = 0;
    for (let i = 2; i <= 300000; i++) if (sieve[i]) { count++; for (let j = i * i; j <= 300000; j += i) sieve[j] = false }`,
    "count",
  ],
  "grouping rows": [
    `const rows = [];
    for (let i = 0; i < 50000; i++) rows.push({ region: "r" + (i % 20), amount: i % 97 });
    const totals = {};
    for (const row of rows) totals[row.region] = (totals[row.region] ?? 0) + row.amount;`,
    "totals.r7",
  ],
  text: [
    `const words = [];
    for (let i = 0; i < 50000; i++) words.push("Word" + ((i * 7919) % 1000));
    const counts = new Map();
    for (const word of words.join(" ").toLowerCase().split(" ")) counts.set(word, (counts.get(word) ?? 0) + 1);`,
    "counts.size",
  ],
};

const sandbox = await new LocalExecutor().open();
let unique = 0;
/** @type {Record<string, (code: string, result: string) => unknown>} */
const ENGINES = {
  // A model's code runs once, so each round is new source to V8, and not a function that it has already optimised.
  V8: (code, result) => runInThisContext(`(() => { ${code}; return ${result} })() // ${unique++}`),
  smolact: async (code, result) => (await sandbox.run(`${code}; ${result}`)).value,
  sval(code, result) {
    const interpreter = new Sval({ sandBox: true });
    interpreter.run(`${code}; exports.result = ${result}`);
    return interpreter.exports.result;
  },
};

const expected = Object.values(WORK).map((work) => ENGINES.V8(...work));
// The engines take turns, so that a busy moment of the machine falls on all alike. Three rounds warm up.
/** @type {Record<string, number[][]>} */
const samples = Object.fromEntries(Object.keys(ENGINES).map((name) => [name, expected.map(() => [])]));
for (let round = -3; round < 21; round++) {
  for (const [index, work] of Object.values(WORK).entries()) {
    for (const [name, run] of Object.entries(ENGINES)) {
      if (name === "sval" && round % 7 !== 0) continue;
      const ms = await time(async () => assert.equal(await run(...work), expected[index]));
      if (round >= 0) samples[name][index].push(ms);
    }
  }
}
const times = Object.fromEntries(Object.entries(samples).map(([name, lists]) => [name, lists.map(median)]));
if (hasSmolagents()) {
  /** @type {{ value: unknown, ms: number }[]} */
  const results = JSON.parse(
    execFileSync(PYTHON, [fileURLToPath(new URL("smolagents_interpreter.py", import.meta.url))], {
      encoding: "utf8",
    }),
  );
  assert.deepEqual(
    results.map((result) => result.value),
    expected,
  );
  times.smolagents = results.map((result) => result.ms);
}
await sandbox.close();

/** @type {(name: string, base: string) => number} */
const ratio = (name, base) => geometricMean(times[name]) / geometricMean(times[base]);
table(
  "Running code (ms)",
  ["", ...Object.keys(WORK), "× V8", "× smolact"],
  Object.keys(times).map((name) => [name, ...times[name], ratio(name, "V8"), ratio(name, "smolact")]),
);
