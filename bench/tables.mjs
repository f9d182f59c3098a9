// read_table beside JSON.parse, and what ten times the rows cost read_table and query.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { QueryTool, ReadTableTool } from "../dist/tools.js";
import { mebibytes, median, mediansInTurns, table, time } from "./measure.mjs";

/** @import { ChildProcess } from "node:child_process" */

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const DATA = fileURLToPath(new URL("../node_modules/vega-datasets/data", import.meta.url));

/** @type {Record<string, (root: string, path: string) => Promise<{ rows: Record<string, unknown>[] }>>} */
const WORK = {
  read_table: (root, path) => new ReadTableTool({ root }).execute({ path }),
  query: (root, path) => new QueryTool({ root }).execute({ sql: `from '${path}' where id < 4 order by id` }),
};

/**
 * Only Linux tells the peak memory of another process.
 * @param {ChildProcess} child
 */
function peakMebibytes({ pid }) {
  const status = `/proc/${pid}/status`;
  if (!existsSync(status)) return Number.NaN;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))?.[1]) / 1024;
}

/**
 * @param {string} tool
 * @param {string} root
 * @param {string} path
 */
async function measureHere(tool, root, path) {
  /** @type {ChildProcess[]} */
  const children = [];
  subscribe("child_process", (message) =>
    children.push(/** @type {{ process: ChildProcess }} */ (message).process),
  );
  const before = mebibytes(process.memoryUsage.rss());
  const ms = await time(async () => assert.equal((await WORK[tool](root, path)).rows[3].amount, 3.25));
  const own = process.resourceUsage().maxRSS / 1024 - before;
  return { ms, peak: children.reduce((sum, child) => sum + peakMebibytes(child), own) };
}

/** @type {(...args: string[]) => { ms: number, peak: number }} */
const measureInNewProcess = (...args) =>
  JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...args], { encoding: "utf8" }));

/**
 * @param {string} root
 * @param {number} count
 */
function writeFiles(root, count) {
  const rows = Array.from({ length: count }, (_, n) => ({
    id: n,
    name: `Customer ${n % 5000}`,
    amount: (n % 900) + 0.25,
    day: "2024-03-15",
    code: `0${n % 99}`,
  }));
  const lines = rows.map((row) => Object.values(row).join(";").replace(".", ","));
  writeFileSync(join(root, `${count}.csv`), `id;name;amount;day;code\n${lines.join("\n")}`);
  writeFileSync(join(root, `${count}.json`), JSON.stringify(rows));
}

async function besideJsonParse() {
  const path = "flights-200k.json";
  const text = readFileSync(join(DATA, path), "utf8");
  const read = () => WORK.read_table(DATA, path);
  /** @type {() => unknown} */
  const parse = () => JSON.parse(text);
  assert.deepEqual((await read()).rows, parse());
  const [ours, theirs] = await mediansInTurns(ROUNDS * 3, [read, parse], time);
  table(
    "read_table",
    ["file", "read_table, ms", "JSON.parse, ms", "ratio"],
    [[path, ours, theirs, ours / theirs]],
  );
}

/**
 * @param {string} tool
 * @param {string} root
 * @param {string} format
 */
function growthOf(tool, root, format) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    [1e5, 1e6].map((count) => measureInNewProcess(tool, root, `${count}.${format}`)),
  );
  const figures = /** @type {const} */ (["ms", "peak"]).flatMap((figure) => {
    const [small, large] = [0, 1].map((size) => median(rounds.map((round) => round[size][figure])));
    return [small, large, large / small];
  });
  return [`\`${tool}\`, ${format.toUpperCase()}`, ...figures];
}

function tenTimesTheRows() {
  const root = mkdtempSync(join(tmpdir(), "smolact-"));
  try {
    for (const count of [1e5, 1e6]) writeFiles(root, count);
    table(
      "100,000 rows and a million",
      ["work", "ms", "ms at ten times", "ratio", "peak MiB added", "MiB at ten times", "ratio"],
      Object.keys(WORK).flatMap((tool) => ["csv", "json"].map((format) => growthOf(tool, root, format))),
    );
  } finally {
    rmSync(root, { recursive: true });
  }
}

if (process.argv[2]) {
  const [tool, root, path] = process.argv.slice(2);
  console.log(JSON.stringify(await measureHere(tool, root, path)));
} else {
  await besideJsonParse();
  tenTimesTheRows();
}
