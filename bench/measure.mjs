import { spawnSync } from "node:child_process";

/** @typedef {string | number | undefined} Cell */

/** The interpreter that may have smolagents. */
export const PYTHON = process.env.BENCH_PYTHON ?? "python3";
export const hasSmolagents = () => spawnSync(PYTHON, ["-c", "import smolagents"]).status === 0;

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** @param {number[]} values */
export const geometricMean = (values) => values.reduce((a, b) => a * b) ** (1 / values.length);
/** @param {number} bytes */
export const mebibytes = (bytes) => bytes / 2 ** 20;

/** @param {() => unknown} work */
export async function time(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/**
 * The median of `rounds` timings, after a third as many to warm up.
 * @param {number} rounds
 * @param {() => unknown} work
 */
export async function medianTime(rounds, work) {
  const times = [];
  for (let round = -Math.ceil(rounds / 3); round < rounds; round++) times.push(await time(work));
  return median(times.slice(-rounds));
}

/**
 * The median of what `measure` gives for each side. They take turns, so that a busy moment costs all alike.
 * @template Side
 * @param {number} rounds
 * @param {Side[]} sides
 * @param {(side: Side) => number | Promise<number>} measure
 */
export async function mediansInTurns(rounds, sides, measure) {
  /** @type {number[][]} */
  const results = sides.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, side] of sides.entries()) results[index].push(await measure(side));
  return results.map(median);
}

/**
 * @param {string} title
 * @param {string[]} header
 * @param {Cell[][]} rows
 */
export function table(title, header, rows) {
  /** @param {Cell} value */
  const cell = (value) =>
    typeof value === "number"
      ? Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 })
      : (value ?? "");
  console.log(`\n### ${title}\n`);
  for (const row of [header, header.map(() => "---"), ...rows])
    console.log(`| ${row.map(cell).join(" | ")} |`);
}
