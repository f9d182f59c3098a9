// The cost of the loop itself, with a model that answers at once. Each figure comes from a process of its own.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { FRAMEWORKS } from "./frameworks.mjs";
import { median, medianTime, table, time } from "./measure.mjs";

/** @import { Framework } from "./frameworks.mjs" */
/** @typedef {{ ms: number, peak: number }} Figures The time, and the peak memory in MiB. */

/** Steps timed for each length of run. */
const TOTAL = 9000;
/** These slow down so much that a run of 1,000 steps would take most of the benchmark's time. */
const SHORT_ONLY = ["@openai/agents", "langchain"];

const peakMebibytes = () => process.resourceUsage().maxRSS / 1024;

/** @type {(make: Framework, steps: number) => Promise<Figures>} */
async function measureStep(make, steps) {
  const run = await make(steps);
  const ms = await medianTime(TOTAL / steps, async () => assert.equal(await run(), "done"));
  return { ms: ms / steps, peak: peakMebibytes() };
}

/** @type {(make: Framework) => Promise<Figures>} */
async function measureMany(make) {
  const run = await make(5);
  await run();
  const ms = await time(async () =>
    assert.deepEqual(new Set(await Promise.all(Array.from({ length: 1000 }, run))), new Set(["done"])),
  );
  return { ms, peak: peakMebibytes() };
}

/** @type {Record<string, (make: Framework) => Promise<Figures>>} */
const CASES = {
  "10 steps": (make) => measureStep(make, 10),
  "100 steps": (make) => measureStep(make, 100),
  "1000 steps": (make) => measureStep(make, 1000),
  many: measureMany,
};

const [framework, name] = process.argv.slice(2);
if (framework) console.log(JSON.stringify(await CASES[name](FRAMEWORKS[framework])));
else {
  /** @type {(...args: string[]) => Figures} */
  const measure = (...args) =>
    JSON.parse(
      execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...args], { encoding: "utf8" }),
    );
  const rows = Object.keys(FRAMEWORKS).map((each) => {
    const many = [1, 2, 3].map(() => measure(each, "many"));
    const steps = [10, 100, 1000].map((count) =>
      count === 1000 && SHORT_ONLY.includes(each) ? undefined : measure(each, `${count} steps`).ms,
    );
    return { each, steps, ms: median(many.map((run) => run.ms)), peak: median(many.map((run) => run.peak)) };
  });
  const peer = rows.find(({ each }) => each === "ai");
  assert(peer);
  table(
    "The loop, with an instant model",
    [
      "",
      "ms a step at 10 steps",
      "at 100",
      "at 1,000",
      "1,000 five-step runs (ms)",
      "their peak MiB",
      "100 steps × `ai`",
      "1,000 runs × `ai`",
    ],
    rows.map(({ each, steps, ms, peak }) => [
      each,
      ...steps,
      ms,
      peak,
      Number(steps[1]) / Number(peer.steps[1]),
      ms / peer.ms,
    ]),
  );
}
