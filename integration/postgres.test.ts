import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import pg from "pg";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { PostgresStore } from "../dist/queue.js";
import { add, since, storeContract } from "../packages/stores/src/fixtures/store-contract";
import { expectEachEffectOnce } from "./effects";
import { clerk } from "./fixtures/clerk.mjs";
import { startNetwork, startPgBouncer, startPostgres } from "./postgres-servers";
import { freePort, scratch, start, succeed } from "./support";

const servers = {};
beforeAll(async () => {
  servers.direct = await startPostgres();
  servers.pooled = await startPgBouncer(servers.direct.url);
  return () => servers.pooled.stop().then(servers.direct.stop);
});

const sql = (text) => servers.direct.query(text);
const dropTables = () => sql("DROP TABLE IF EXISTS smolact_runs, smolact_entries, smolact_caches");
const lapse = (_, id) => sql(`UPDATE smolact_runs SET held_until = now() WHERE id = '${id}'`);
const linesOf = (log) => (existsSync(log) ? readFileSync(log, "utf8").trim().split("\n") : []);

function open(options) {
  const store = new PostgresStore(options);
  onTestFinished(() => store.close());
  return store;
}
const fresh = (options) => dropTables().then(() => open({ url: servers.direct.url, ...options }));

describe.each(["direct", "pooled"])("over a %s connection", (way) => {
  const make = (options) => fresh({ url: servers[way].url, ...options });
  storeContract(make, lapse);

  it("creates its tables when many start at once", async () => {
    await dropTables();
    const stores = Array.from({ length: 12 }, () => open({ url: servers[way].url }));
    await Promise.all(stores.map((store, index) => add(store, [index], `r${index}`)));
    expect(await stores[0].list()).toHaveLength(12);
  });

  it("gives back any JSON as it was, over many pages", async () => {
    const store = await make();
    const odd = ["\0", "\udc00\ud800", "\\u0000 \\ ' $1", "", { z: 1, a: 1e300, "\0": null }];
    const entries = [...odd, ...Array(4500).keys(), ...["é", "b", "c"].map((text) => text.repeat(3e6))];
    await add(store, entries);
    expect(JSON.stringify(await store.read("a")) === JSON.stringify(entries)).toBe(true);
  });

  it("finishes the runs of processes that were killed, with no effect repeated", async () => {
    const [store, log] = [await make(), join(scratch(), "log")];
    const ids = [];
    for (const effects of [5, 22, 33]) {
      const batch = Array.from({ length: 10 }, (_, index) => `r${effects}-${index}`);
      const before = linesOf(log).length;
      const { child, done } = start("node", [
        "integration/fixtures/clerk.mjs",
        servers[way].url,
        log,
        ...batch,
      ]);
      await vi.waitUntil(() => linesOf(log).length >= before + effects, { timeout: 30_000, interval: 5 });
      child.kill("SIGKILL");
      await done;
      ids.push(...batch);
    }
    await setTimeout(1100);
    const stored = await store.list();
    const agent = clerk(store, log);
    const results = await Promise.all(
      ids.map((runId) => (stored.includes(runId) ? agent.resume(runId) : agent.run("task", { runId }))),
    );
    expect(results.map(({ output }) => output)).toEqual(ids.map(() => 10));
    expectEachEffectOnce(results, linesOf(log));
  });

  it.each(["SIGINT", "SIGQUIT"])("finishes runs over a restart of the server by %s", async (signal) => {
    const [store, log] = [await make(), join(scratch(), "log")];
    const running = Promise.all(Array.from({ length: 10 }, () => clerk(store, log, 50).run("task")));
    await vi.waitUntil(() => linesOf(log).length >= 5, { timeout: 30_000, interval: 5 });
    await servers.direct.restart(signal);
    expect((await running).map(({ output }) => output)).toEqual(Array(10).fill(10));
    expect([linesOf(log).length, new Set(linesOf(log)).size]).toEqual([40, 40]);
  });
});

describe("on a network that fails", () => {
  async function setUp(leaseMs) {
    const network = await startNetwork(servers.direct.url);
    const store = await fresh({ url: network.url, leaseMs });
    await add(store, [1]);
    return { network, store };
  }

  it("does nothing twice when an answer is lost", async () => {
    const { network, store } = await setUp(5000);
    network.loseAnswerTo = "RETURNING journal, length";
    const held = await store.hold("a");
    expect(network.loseAnswerTo).toBeUndefined();
    network.loseAnswerTo = "INSERT INTO smolact_entries";
    await held.append([2, 3]);
    await held.append([4, 5]).finally(held.release);
    expect([network.loseAnswerTo, await store.read("a")]).toEqual([undefined, [1, 2, 3, 4, 5]]);
  });

  it("waits a short outage out in every method", async () => {
    const { network, store } = await setUp(3000);
    async function inOutage(work) {
      network.isDown = true;
      network.cut();
      const back = setTimeout(200).then(() => Object.assign(network, { isDown: false }));
      return (await Promise.all([work(), back]))[0];
    }
    const held = await inOutage(() => store.hold("a"));
    await inOutage(() => held.append([2]));
    await inOutage(held.release);
    expect(await inOutage(() => store.read("a"))).toEqual([1, 2]);
    await inOutage(() => store.delete("a"));
    expect(await inOutage(() => store.list())).toEqual([]);
  });

  it("leaves a whole pool of connections that hang", async () => {
    const { network, store } = await setUp(2000);
    const held = await store.hold("a");
    await Promise.all(Array.from({ length: 10 }, () => store.list()));
    network.silence();
    await held.append([2]).finally(held.release);
    expect(await store.read("a")).toEqual([1, 2]);
  });

  it("loses the lock in an outage longer than a lease, and writes no more with it", async () => {
    const { network, store } = await setUp(400);
    const held = await store.hold("a");
    network.isDown = true;
    network.cut();
    await expect(held.append([2])).rejects.toMatchObject({ kind: "lost" });
    await held.release();
    network.isDown = false;
    await expect(held.append([3])).rejects.toMatchObject({ kind: "lost" });
    expect((await since(store, undefined)).entries).toEqual([1]);
  });
});

it("renews a lock, and goes on with a lapsed one that nobody took", async () => {
  const store = await fresh({ leaseMs: 600 });
  const held = await store.hold("a");
  await setTimeout(1000);
  await expect(store.hold("a")).rejects.toMatchObject({ kind: "held" });
  await lapse(store, "a");
  await held.append([1]).finally(held.release);
  expect(await store.read("a")).toEqual([1]);
});

it("notices a journal that went back to a backup and grew again, and one with a gap", async () => {
  const store = await fresh();
  await add(store, [1]);
  const old = await add(store, [2]);
  await sql("DELETE FROM smolact_entries WHERE number = 2; UPDATE smolact_runs SET length = 1");
  await add(store, [3]);
  expect(await since(store, old)).toMatchObject({ entries: [1, 3], partial: false });
  await sql("DELETE FROM smolact_entries WHERE number = 1");
  for (const method of ["read", "hold"])
    await expect(store[method]("a")).rejects.toMatchObject({ kind: "unreadable" });
  await store.delete("a");
});

it("uses the app's pool under a prefix, whatever its type parsers, and leaves it open", async () => {
  const pool = new pg.Pool({ connectionString: servers.direct.url, types: { getTypeParser: () => () => 7 } });
  const store = new PostgresStore({ pool, prefix: "shop", cache: false });
  await add(store, [{ a: 1 }]);
  await sql("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = 'me' AND state = 'idle'");
  await vi.waitUntil(() => pool.totalCount === 0);
  expect([await store.read("a"), "readCache" in store]).toEqual([[{ a: 1 }], false]);
  await store.close();
  expect((await pool.query("SELECT 1 FROM shop_entries")).rowCount).toBe(1);
  await pool.end();
  await expect(store.list()).rejects.toThrow("after calling end");
});

it("works for a role that may not create, once the tables exist", async () => {
  const owner = await fresh();
  await sql("CREATE ROLE clerk LOGIN PASSWORD 'dummy'; REVOKE CREATE ON SCHEMA public FROM PUBLIC");
  const store = open({ url: servers.direct.url.replace("me@", "clerk:dummy@") });
  await expect(store.list()).rejects.toThrow("permission denied");
  await owner.list();
  await sql("GRANT SELECT, INSERT, UPDATE, DELETE ON smolact_runs, smolact_entries, smolact_caches TO clerk");
  await add(store, [1]);
  await store.writeCache("a", new Uint8Array(1));
  await store.delete("a");
  expect([await sql("TABLE smolact_entries"), await sql("TABLE smolact_caches")]).toEqual([[], []]);
});

it("says what is wrong with the server, the password or the options, without the password", async () => {
  const failure = (url) => open({ url, leaseMs: 3_600_000 }).list().catch(String);
  expect(await failure(`postgres://me:secret@127.0.0.1:${await freePort()}/app`)).toMatch(
    /^Error: PostgreSQL at 127.0.0.1:\d+ cannot be used: connect ECONNREFUSED [\d.:]+$/,
  );
  expect(await failure(servers.direct.url.replace("me@", "you:secret@"))).toMatch(
    /^Error: PostgreSQL at [\d.:]+ cannot be used: password authentication failed for user "you"$/,
  );
  const { url } = servers.direct;
  expect(() => open({ url: "postgres://me:12/secret@127.0.0.1/app" })).toThrow("percent-encoded");
  expect(() => open({})).toThrow("either { url } or { pool }");
  expect(() => open({ pool: new pg.Client(url) })).toThrow("has to be a Pool");
  expect(() => open({ url, prefix: "a-b" })).toThrow("cannot start a table's name");
});

it("serves --store on the command line, which then exits", async () => {
  await clerk(await fresh(), join(scratch(), "log")).run("task", { runId: "from-code" });
  for (const url of [servers.direct.url, servers.pooled.url.replace("postgres:", "postgresql:")])
    expect(await succeed("node", ["dist/cli.js", "runs", "--store", url])).toContain("from-code");
});
