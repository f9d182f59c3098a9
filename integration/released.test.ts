import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Redis } from "ioredis";
import { describe, expect, it, onTestFinished } from "vitest";
import { listRuns } from "../dist/index.js";
import { RedisStore, RunQueue, startWorker } from "../dist/queue.js";
import { loadKeys } from "./released/redis-keys.mjs";
import { expectToResume, journalsOf, RELEASED, versions } from "./released/resume";
import { approving, queuedAgent, scenarios } from "./released/scenarios.mjs";
import { worldOf } from "./released/world.mjs";
import { ROOT, startRedis } from "./support";

function closing(thing) {
  onTestFinished(() => thing.close());
  return thing;
}

it("has a stored journal for every scenario", () => {
  expect(new Set(versions.flatMap(journalsOf))).toEqual(new Set(Object.keys(scenarios)));
});

describe.each(versions)("what %s stored", (version) => {
  // docker.test.ts has the engine, and resumes that journal.
  it.each(journalsOf(version).filter((id) => id !== "docker"))("resumes and repeats nothing: %s", (id) =>
    expectToResume(version, id),
  );

  it("is finished by a worker: a paused run and a waiting job in Redis", async () => {
    const { url, stop } = await startRedis();
    onTestFinished(stop);
    const redis = new Redis(url);
    await loadKeys(redis, readFileSync(join(RELEASED, version, "redis.jsonl"), "utf8"));
    await redis.quit();
    const store = closing(new RedisStore({ url }));
    const queue = closing(new RunQueue({ url }));
    const world = await worldOf(ROOT, { store });

    expect(await listRuns(store)).toMatchObject([{ runId: "paused", state: "paused" }]);
    const { pending } = await queue.result("paused");
    const events = [];
    for await (const event of queue.events("paused")) events.push(event);
    expect(events).toContainEqual(expect.objectContaining({ type: "approval", call: pending[0] }));

    closing(await startWorker({ url, agents: { clerk: queuedAgent(world) } }));
    expect((await queue.result("waiting")).output).toEqual([20, 86_400_000]);
    await queue.resume("paused", { decisions: approving(pending) });
    expect((await queue.result("paused")).output).toEqual([10, "paid 1"]);
    expect(world.effects).toEqual(["look 2 bob", "pay 1 ann"]);
    expect(world.scripts[0].requests).toHaveLength(1);
  });
});
