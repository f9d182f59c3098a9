// What a sandbox costs to open, to step, to keep and to stop.
import assert from "node:assert/strict";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { LocalExecutor } from "../dist/index.js";
import { mebibytes, medianTime, table, time } from "./measure.mjs";

/** @import { LocalExecutorOptions } from "../dist/index.js" */
/** @typedef {Record<string, unknown>} Variables */

/** @param {{ a: number, b: number }} input */
const add = ({ a, b }) => a + b;
const LINE = "await add({ a: 1, b: 2 })";
/**
 * @param {LocalExecutorOptions} [options]
 * @param {Variables} [variables]
 */
const open = (options, variables) => new LocalExecutor(options).open({ functions: { add }, variables });

/**
 * @param {string} code
 * @param {Variables} [variables]
 */
async function once(code = LINE, variables = undefined, expected = 3) {
  const sandbox = await open({}, variables);
  assert.equal((await sandbox.run(code)).value, expected);
  await sandbox.close();
}

async function resident() {
  assert(globalThis.gc, "Run this with --expose-gc.");
  globalThis.gc();
  await sleep(200);
  globalThis.gc();
  return mebibytes(process.memoryUsage.rss());
}

const cold = await time(once);
const memory = [["after the first sandbox", await resident()]];
const many = [];
for (let n = 0; n < 1000; n++) {
  many.push(await open());
  await many[n].run(`const mine = [${n}, ${LINE}]`);
}
memory.push(["1,000 open, each with a variable", await resident()]);
for (const [n, sandbox] of many.entries()) assert.deepEqual((await sandbox.run("mine")).value, [n, 3]);
await Promise.all(many.splice(0).map((sandbox) => sandbox.close()));
for (const total of ["5,000", "10,000"]) {
  for (let batch = 0; batch < 50; batch++) await Promise.all(Array.from({ length: 100 }, () => once()));
  memory.push([`${total} more opened and closed`, await resident()]);
}
table("Resident memory of the process (MiB)", ["", "MiB"], memory);

const { run } = await import("run");
const ours = await medianTime(300, once);
const theirs = await medianTime(100, async () => {
  const result = await run({
    source: "return await tools.add({ a: 1, b: 2 })",
    hostFunctions: { tools: { add } },
  });
  assert(result.status === "completed");
  assert.equal(result.value, 3);
});
const warm = await open();
table(
  "Opening and stepping (ms)",
  ["", "ms", "× `run`"],
  [
    ["`run`: one line with a tool call", theirs, 1],
    ["smolact: open, that line, close", ours, ours / theirs],
    ["smolact: a further step with a tool call", await medianTime(1500, () => warm.run(LINE))],
    ["smolact: the first sandbox of a process", cold],
  ],
);

const sizes = [];
for (const megabytes of [5, 25, 50]) {
  const rows = Array.from({ length: megabytes * 10_000 }, (_, id) => ({ id, name: `row ${id}`.padEnd(78) }));
  const ms = await medianTime(3, () => once("rows.length", { rows }, rows.length));
  sizes.push([`${megabytes} MB of rows`, ms, ms / megabytes]);
}
table("A large variable going in", ["", "ms", "ms per MB"], sizes);

const SPINS = {
  "a loop": "for (;;);",
  "a regular expression": "/(a+)+b/.test('a'.repeat(60))",
  microtasks: "for (;;) await 0",
  "one native call": "'a'.repeat(2e7).indexOf('a'.repeat(1e5) + 'b')",
};
const spins = [];
for (const [name, code] of Object.entries(SPINS)) {
  await resident();
  const spinner = await open({ maxOperations: Number.POSITIVE_INFINITY });
  const controller = new AbortController();
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  const spinning = assert.rejects(spinner.run(code, { signal: controller.signal }));
  await sleep(700);
  const other = await time(() => warm.run(LINE));
  const abort = await time(() => Promise.all([controller.abort(), spinning]));
  const stopped = abort + (await time(() => spinner.close()));
  delay.disable();
  spins.push([name, delay.max / 1e6, other, abort, stopped]);
}
table(
  "While a sandbox spins (ms)",
  ["in", "longest stall of the host", "another sandbox's step", "abort rejects", "the code has stopped"],
  spins,
);
await warm.close();
