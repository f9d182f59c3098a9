import { statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Redis } from "ioredis";
import { expect, it, onTestFinished } from "vitest";
import { RedisStore } from "../dist/queue.js";
import { durableRedis, faultyRoute } from "./redis-outages";

async function setUp(options = {}) {
  const server = await durableRedis();
  const route = await faultyRoute(server.url);
  const store = new RedisStore({ url: route.url, leaseMs: 2000, ...options });
  const redis = new Redis(server.url).on("error", () => {});
  onTestFinished(() => store.close().then(() => redis.disconnect()));
  return { server, route, store, redis };
}

async function visit(store, after, more = []) {
  const { entries, partial, position, append, release } = await store.hold("a", { after });
  await append(more);
  await release();
  return { entries, partial, position: position() };
}

it("reads on from a position in a journal that has no other keys, and not in one that was replaced", async () => {
  const { store, redis } = await setUp();
  await redis.rpush("smolact:journal:a", "1", "2");
  const { position } = await visit(store);
  await visit(store, undefined, [3]);
  expect(await visit(store, position)).toMatchObject({ entries: [3], partial: true });
  await redis.del("smolact:journal:a");
  await visit(store, undefined, [4, 5, 6]);
  expect(await visit(store, position)).toMatchObject({ entries: [4, 5, 6], partial: false });
});

it("reads many pages, and names a damaged entry without keeping the lock", async () => {
  const { store, redis } = await setUp();
  const entries = Array.from({ length: 5000 }, (_, index) => index);
  await visit(store, undefined, entries);
  expect(await store.read("a")).toEqual(entries);
  await redis.lset("smolact:journal:a", 4000, "{");
  await expect(store.hold("a")).rejects.toMatchObject({
    kind: "unreadable",
    message: expect.stringContaining("4001"),
  });
  await store.delete("a");
  expect(await redis.keys("*")).toEqual([]);
});

it("lists journals among stray keys", async () => {
  const { store, redis } = await setUp();
  await visit(store, undefined, [1]);
  await redis.set("smolact:journal:text", "x");
  await redis.rpush("smolact:journal:no id", "1");
  expect(await store.list()).toEqual(["a"]);
  await expect(store.hold("text")).rejects.toMatchObject({ kind: "unreadable" });
});

it("keeps a cache of up to 64 MiB, unless it is told to keep none", async () => {
  const { store, server } = await setUp();
  const bytes = new Uint8Array(64 * 2 ** 20 + 1).fill(200);
  await expect(store.writeCache("a", bytes)).rejects.toThrow("at most 64 MiB");
  await store.writeCache("a", bytes.subarray(1));
  expect(Buffer.compare(await store.readCache("a"), bytes.subarray(1))).toBe(0);
  expect("readCache" in new RedisStore({ url: server.url, cache: false })).toBe(false);
});

it.each([
  ["a lost reply", (route, text) => route.loseReplyTo(text)],
  ["a LOADING reply", (route, text) => route.refuse(text, "LOADING Redis is loading the dataset in memory")],
  ["a connection that hangs", (route) => route.hang()],
])("holds once and appends once through %s", async (_, disturb) => {
  const { store, route } = await setUp();
  await store.list();
  const [held] = await Promise.all([store.hold("a"), disturb(route, "smolact:hold:a")]);
  await Promise.all([held.append(["first"]), held.append([2]), disturb(route, '"first"')]);
  expect(await store.read("a")).toEqual(["first", 2]);
});

it("goes on after its lease has lapsed, unless someone else has had the run", async () => {
  const { store, redis } = await setUp();
  const held = await store.hold("a");
  await redis.del("smolact:hold:a");
  await held.append([1]);
  await expect(store.hold("a")).rejects.toMatchObject({ kind: "held" });
  await redis.del("smolact:hold:a");
  await visit(store);
  await expect(held.append([2])).rejects.toMatchObject({ kind: "lost" });
});

it("waits for a server that is slow to load its data", async () => {
  const { store, server } = await setUp();
  const held = await store.hold("a");
  await held.append(Array.from({ length: 2000 }, (_, index) => index));
  await server.kill();
  await Promise.all([held.append(["last"]), server.restart("--key-load-delay", "300")]);
  expect(await store.read("a")).toHaveLength(2001);
});

it("refuses an append and a position that follow writes which Redis has lost", async () => {
  const { store, server } = await setUp();
  const file = join(server.folder, "appendonlydir/appendonly.aof.1.incr.aof");
  const held = await store.hold("a");
  await held.append([1]);
  const { size } = statSync(file);
  await held.append([2]);
  await server.kill();
  truncateSync(file, size);
  await server.restart();
  await expect(held.append([3])).rejects.toMatchObject({ kind: "lost" });
  await held.release();
  await visit(store, undefined, ["other"]);
  expect(await visit(store, held.position())).toMatchObject({ entries: [1, "other"], partial: false });
});

it("gives up after a lease, and closes while Redis is away", async () => {
  const { store, server } = await setUp({ leaseMs: 200 });
  const held = await store.hold("a");
  await server.kill();
  await expect(held.append([1])).rejects.toMatchObject({ kind: "lost" });
  const reading = store.read("a").catch(String);
  await setTimeout(10);
  await store.close();
  expect(await reading).toContain("was closed");
});
