import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { Redis } from "ioredis";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { FileStore } from "../dist/index.js";
import { RedisStore, RunQueue, startWorker } from "../dist/queue.js";
import { storeContract } from "../packages/stores/src/fixtures/store-contract";
import { expectEachEffectOnce } from "./effects";
import { clerk } from "./fixtures/clerk.mjs";
import { freePort, scratch, start, startRedis } from "./support";

let url: string;
let redis: Redis;
beforeAll(async () => {
  const server = await startRedis();
  url = server.url;
  redis = new Redis(url);
  return () => redis.quit().then(server.stop);
});

function closing(thing) {
  onTestFinished(() => thing.close());
  return thing;
}
const linesOf = (log) => (existsSync(log) ? readFileSync(log, "utf8").trim().split("\n") : []);
const launch = (...args) => start("node", ["integration/fixtures/clerk.mjs", ...args]);

async function setUp() {
  await redis.flushall();
  const [log, store] = [join(scratch(), "log"), closing(new RedisStore({ url }))];
  const work = async (delayMs = 5, options = {}) =>
    closing(await startWorker({ url, agents: { clerk: clerk(store, log, delayMs) }, ...options }));
  return { log, store, work, queue: closing(new RunQueue({ url })) };
}

describe("RedisStore", () => {
  storeContract(
    async () => (await setUp()).store,
    (_, id) => redis.del(`smolact:hold:${id}`),
  );

  it("says that the server is not there, without its password", async () => {
    const error = await new RedisStore({ url: `redis://me:secret@127.0.0.1:${await freePort()}` })
      .list()
      .catch(String);
    expect(error).toMatch(/^Error: Redis at 127.0.0.1:\d+ cannot be used: .*ECONNREFUSED/);
    expect(error).not.toContain("secret");
  });
});

it("frees its worker while a run is paused, and streams the run before and after", async () => {
  const { queue, work, log } = await setUp();
  await work(5, { concurrency: 1 });
  const runId = await queue.submit("clerk", "task", {
    runId: "7",
    additionalArgs: { guarded: true },
    context: 100,
  });
  const { pending } = await queue.result(runId);
  expect((await queue.result(await queue.submit("clerk", "task"))).output).toBe(10);
  await expect(queue.resume(runId, { decisions: { nope: { approved: true } } })).rejects.toThrow(
    `Waiting: ${pending[0].id}`,
  );
  await queue.resume(runId, { decisions: { [pending[0].id]: { answer: "wrong kind" } } });
  await expect(queue.result(runId)).rejects.toThrow("A call takes { approved }");
  await queue.resume(runId, { decisions: { [pending[0].id]: { approved: true } } });
  const events = [];
  for await (const event of queue.events(runId)) events.push(event);
  expect(events.filter(({ type }) => type === "result").map(({ result }) => result.output)).toEqual([
    undefined,
    110,
  ]);
  expect(linesOf(log).filter((line) => line.startsWith("7 "))).toHaveLength(4);

  expect(await queue.submit("clerk", "task", { runId })).toBe(runId);
  await expect(queue.submit("clerk", "other", { runId })).rejects.toMatchObject({ kind: "exists" });
  await queue.delete(runId);
  expect(await redis.keys("smolact:*[-:]7")).toEqual([]);
  await expect(queue.result(runId)).rejects.toMatchObject({ kind: "missing" });
});

it("cancels a run that waits and one that runs", async () => {
  const { queue, work, log } = await setUp();
  const [waiting, running] = [await queue.submit("clerk", "task"), await queue.submit("clerk", "task")];
  await queue.cancel(waiting);
  await work(60_000);
  await vi.waitUntil(() => linesOf(log).length === 2, { timeout: 30_000 });
  await queue.cancel(running);
  for (const id of [waiting, running]) await expect(queue.result(id)).rejects.toThrow("was cancelled");
  expect(linesOf(log)).toEqual([`${running} 1`, `${running} 2`]);
});

it.each([
  [100, 30_000, 4],
  [60_000, 0, 2],
])(
  "shuts down with tools of %i ms and a grace of %i ms, and loses nothing",
  async (delayMs, graceMs, sent) => {
    const { queue, work, log } = await setUp();
    const [worker, runId] = [await work(delayMs), await queue.submit("clerk", "task")];
    await vi.waitUntil(() => linesOf(log).length >= 2, { timeout: 30_000 });
    await worker.close({ graceMs });
    expect(linesOf(log)).toHaveLength(sent);
    await work();
    expect([(await queue.result(runId)).output, linesOf(log).length]).toEqual([10, 4]);
  },
);

it("finishes 500 runs on three workers that are killed at random, with no effect repeated", async () => {
  const { queue, log } = await setUp();
  const ids = await Promise.all(Array.from({ length: 500 }, () => queue.submit("clerk", "task")));
  const workers = [0, 1, 2].map(() => launch(url, log));
  onTestFinished(() => workers.forEach(({ child }) => void child.kill("SIGKILL")));
  // Kills follow progress and not the clock, so that they fall among the runs on any machine.
  const kills = fc.sample(fc.tuple(fc.nat(2), fc.nat(100)), { seed: 8, numRuns: 12 });
  for (const [index, [victim, delayMs]] of kills.entries()) {
    await vi.waitUntil(() => linesOf(log).length > (index + 1) * 130, { timeout: 120_000, interval: 20 });
    await setTimeout(delayMs);
    workers[victim].child.kill("SIGKILL");
    workers[victim] = launch(url, log);
  }
  const results = await Promise.all(ids.map((id) => queue.result(id)));
  expect(results.map(({ output }) => output)).toEqual(ids.map(() => 10));
  expectEachEffectOnce(results, linesOf(log));
});

it("resumes from a folder at once after SIGKILL in the middle of a block", async () => {
  const [folder, log] = [scratch(), join(scratch(), "log")];
  const { child, done } = launch(folder, log);
  await vi.waitUntil(() => linesOf(log).length >= 3, { timeout: 30_000, interval: 5 });
  child.kill("SIGKILL");
  await done;
  expect((await clerk(new FileStore(folder), log).resume("r")).output).toBe(10);
  expect(linesOf(log)).toEqual(["r 1", "r 2", "r 3", "r 4"]);
});
