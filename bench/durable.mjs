// What durability costs, beside the same agent with no store. The queue needs redis-server on the PATH.
import assert from "node:assert/strict";
import { fork, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CodeAgent, FileStore, tool } from "../dist/index.js";
import { RedisStore, RunQueue, startWorker } from "../dist/queue.js";
import { medianTime, table, time } from "./measure.mjs";

/** @import { Model, RunStore } from "../dist/index.js" */

const RUNS = 600;
const tools = [
  tool({ name: "one", description: "", execute: () => 1 }),
  tool({ name: "sign", description: "", needsApproval: true, execute: () => 1 }),
];

/**
 * Calls a tool in each step, and in the last runs `last`.
 * @param {RunStore | undefined} store
 * @param {number} steps
 */
function agentOf(store, steps, last = "final_answer(1)") {
  /** @type {Model["generate"]} */
  const generate = async ({ messages }) => ({
    content: `~~~js\n${messages.length < steps * 2 ? "await one()" : last}\n~~~`,
  });
  return new CodeAgent({
    model: { modelId: "scripted", generate },
    tools,
    store,
    maxSteps: steps,
    ...(!store && { approve: () => true }),
  });
}

/**
 * @param {[name: string, store?: RunStore][]} stores
 * @param {string} folder
 */
async function journal(stores, folder) {
  /** @type {[name: string, ...ms: number[]][]} */
  const rows = [];
  for (const [name, store] of stores) {
    /** @type {(typeof rows)[number]} */
    const row = [name, (await medianTime(5, () => agentOf(store, 100).run("task"))) / 100];
    for (const steps of store ? [10, 100] : []) {
      const agent = agentOf(store, steps, "final_answer(await sign())");
      /** @type {import("../dist/index.js").RunResult[]} */
      const paused = [];
      while (paused.length < 7) paused.push(await agent.run("task"));
      row.push(
        await medianTime(5, async () => {
          const result = paused.pop();
          assert(result?.state === "paused");
          const { runId, pending } = result;
          assert.equal(
            (await agent.resume(runId, { decisions: { [pending[0].id]: { approved: true } } })).output,
            1,
          );
        }),
      );
    }
    rows.push(row);
  }
  table(
    "The journal, for a CodeAgent with a tool call in each step",
    ["", "ms a step", "× no store", "resume 10 steps (ms)", "100 steps"],
    rows.map(([name, ms, ten, hundred]) => [name, ms, ms / rows[0][1], ten, hundred]),
  );
  const { runId } = await agentOf(new FileStore(folder), 100).run("task");
  console.log(`\nA step adds ${Math.round(statSync(join(folder, `${runId}.jsonl`)).size / 100)} bytes.`);
}

/** @param {string} url */
async function throughput(url) {
  const queue = new RunQueue({ url });
  const workers = [];
  /** @type {number[]} */
  const rates = [];
  /** @param {number} length */
  async function batch(length) {
    for (const id of await Promise.all(Array.from({ length }, () => queue.submit("agent", "task"))))
      assert.equal((await queue.result(id)).output, 1);
  }
  while (workers.length < 2) {
    const worker = fork(fileURLToPath(import.meta.url), [url]);
    workers.push(worker);
    await once(worker, "message");
    await batch(RUNS / 3);
    rates.push((RUNS * 1000) / (await time(() => batch(RUNS))));
  }
  for (const worker of workers) worker.kill();
  await queue.close();
  table(
    "Three-step runs through the queue",
    ["workers", "runs a second", "× one"],
    rates.map((rate, index) => [index + 1, rate, rate / rates[0]]),
  );
}

/** @param {string} folder */
async function startRedis(folder) {
  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (probe.address());
  await once(probe.close(), "close");
  const server = spawn("redis-server", [
    "--bind",
    "127.0.0.1",
    "--port",
    String(port),
    "--dir",
    folder,
    "--save",
    "",
    "--appendonly",
    "yes",
    "--appendfsync",
    "always",
  ]);
  await new Promise((resolve) =>
    server.stdout.on(
      "data",
      (/** @type {Buffer} */ text) => text.includes("Ready to accept") && resolve(undefined),
    ),
  );
  return { url: `redis://127.0.0.1:${port}`, server };
}

const [workerUrl] = process.argv.slice(2);
if (workerUrl) {
  await startWorker({ url: workerUrl, agents: { agent: agentOf(new RedisStore({ url: workerUrl }), 3) } });
  process.send?.("ready");
} else {
  const folder = mkdtempSync(join(tmpdir(), "smolact-"));
  const { url, server } = spawnSync("redis-server", ["--version"]).error ? {} : await startRedis(folder);
  const redis = url ? new RedisStore({ url }) : undefined;
  /** @type {Parameters<typeof journal>[0]} */
  const stores = [["no store"], ["FileStore", new FileStore(folder)]];
  if (redis) stores.push(["RedisStore", redis]);
  try {
    await journal(stores, folder);
    if (url) await throughput(url);
    else console.log("\nRedis is left out: there is no redis-server here.");
  } finally {
    await redis?.close();
    server?.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
