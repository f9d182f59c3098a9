// A tool returns rows to code: beside the first release, and with ten times the rows.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { mebibytes, table, time } from "./measure.mjs";
import { releasedBuild } from "./release.mjs";

/** @typedef {Record<string, unknown>} Row */
/** @typedef {(row: Row, index: number) => Row} Shape */

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const ROOT = fileURLToPath(new URL("..", import.meta.url));
/** @type {Row[]} */
const flights = JSON.parse(
  readFileSync(join(ROOT, "node_modules/vega-datasets/data/flights-200k.json"), "utf8"),
);
const CITIES = ["São Paulo", "Oslo", "Kraków", "New York", "東京"];

/** @type {Shape} */
const withText = (row, index) => ({ ...row, flight: `XY ${index}`, city: CITIES[index % CITIES.length] });
/** @type {Record<string, Shape>} */
const SHAPES = {
  "flights-200k.json": (row) => row,
  "with text": withText,
  "with text and dates": (row, index) => ({ ...withText(row, index), at: new Date(1e12 + index * 60_000) }),
};

/**
 * Gives a function that times the step in which a new sandbox of this build gets the rows.
 * @param {string} folder
 * @returns {Promise<(rows: Row[]) => Promise<number>>}
 */
async function timerOf(folder) {
  /** @type {typeof import("../dist/index.js")} */
  const { LocalExecutor } = await import(pathToFileURL(join(folder, "dist/index.js")).href);
  return async (rows) => {
    const sandbox = await new LocalExecutor({ timeoutMs: 120_000 }).open({ functions: { load: () => rows } });
    await sandbox.run("0");
    const ms = await time(async () => {
      const { value } = await sandbox.run("const rows = await load(); [rows.length, rows.at(-1)]");
      assert.deepEqual(value, [rows.length, rows.at(-1)]);
    });
    await sandbox.close();
    return ms;
  };
}

/**
 * Runs in a process of its own, whose peak of memory is that of one size.
 * @param {number} count
 */
async function measureSize(count) {
  const timer = await timerOf(ROOT);
  const rows = Array.from({ length: count }, (_, index) => ({ ...flights[index % flights.length] }));
  await timer(rows.slice(0, 5000));
  const before = process.memoryUsage.rss();
  const ms = await timer(rows);
  console.log(JSON.stringify([ms, mebibytes(process.resourceUsage().maxRSS * 1024 - before)]));
}

async function compare() {
  const timers = [await timerOf(ROOT), await timerOf(await releasedBuild())];
  const lines = [];
  for (const [name, shape] of Object.entries(SHAPES)) {
    const rows = flights.map(shape);
    /** @type {number[][]} */
    const times = [[], []];
    // They take turns, so that a busy moment costs both alike.
    for (let round = 0; round < ROUNDS; round++)
      for (const [side, timer] of timers.entries()) times[side].push(await timer(rows));
    const [ours, theirs] = times.map((each) => Math.min(...each));
    lines.push([name, ours, theirs, ours / theirs]);
  }
  table("200,000 rows going into the sandbox", ["", "ms", "40a31b6, ms", "ratio"], lines);
}

function scale() {
  const [few, many] = [100_000, 1_000_000].map((count) => {
    /** @type {() => [ms: number, peak: number]} */
    const run = () =>
      JSON.parse(
        execFileSync(process.execPath, [fileURLToPath(import.meta.url), String(count)], { encoding: "utf8" }),
      );
    const runs = Array.from({ length: ROUNDS }, run);
    return [0, 1].map((column) => Math.min(...runs.map((each) => each[column])));
  });
  table(
    "Ten times the rows",
    ["rows", "ms", "peak MiB added"],
    [
      ["100,000", ...few],
      ["1,000,000", ...many],
      ["ratio", many[0] / few[0], many[1] / few[1]],
    ],
  );
}

if (process.argv[2]) await measureSize(Number(process.argv[2]));
else {
  await compare();
  scale();
}
