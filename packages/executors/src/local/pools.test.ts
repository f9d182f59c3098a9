import { scratch } from "@smolact/base/fixtures";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { open } from "../fixtures/open";
import { LocalExecutor } from "./local-executor";
import { MemoryGate } from "./memory-gate";

/** The sandbox that is on a thread goes first for 20 ms. */
const settle = () => new Promise((resolve) => setTimeout(resolve, 50));
const spin = (ms) => `const from = Date.now(); while (Date.now() < from + ${ms}); [from, Date.now()]`;

describe.each([{ threads: 1 }, { memoryMb: 100 }])("a pool of %j", (pool) => {
  const sandbox = (options, globals) => open(new LocalExecutor({ memoryMb: 64, pool, ...options }), globals);

  it("runs the sandboxes of all its executors in turn, and the wait is not their time", async () => {
    const all = await Promise.all([0, 1, 2, 3, 4].map(() => sandbox({ timeoutMs: 500 })));
    await settle();
    const results = await Promise.all(all.map((each) => each.run(spin(200))));
    expect(results.map(({ error }) => error)).toEqual(all.map(() => undefined));
    for (let i = 1; i < all.length; i++)
      expect(results[i].value[0]).toBeGreaterThanOrEqual(results[i - 1].value[1]);
  });

  it("drops a block that is aborted while it waits, and keeps its variables", async () => {
    const [busy, waiting] = [await sandbox(), await sandbox()];
    await waiting.run("let n = 1");
    await settle();
    const stop = new AbortController();
    const spinning = busy.run("for (;;);", { signal: stop.signal }).catch(() => {});
    await expect(waiting.run("n = 2", { signal: AbortSignal.timeout(200) })).rejects.toThrow(/timeout/);
    stop.abort();
    await spinning;
    expect((await waiting.run("n")).value).toBe(1);
  });

  it("runs a sandbox that another waits for", async () => {
    const worker = async () => (await (await sandbox()).run("21")).value;
    const manager = await sandbox({}, { functions: { worker } });
    const code = "const held = new Uint8Array(50e6).fill(1); (await worker()) * 2 * held[0]";
    expect((await manager.run(code)).value).toBe(42);
  });

  it("runs a sandbox that another's store waits for", async () => {
    const writer = await sandbox({ mounts: { "/out": { path: scratch(), writable: true } } });
    const other = await sandbox();
    const record = async () => void (await other.run("1"));
    const tape = { recorded: [], closed: false, record, caughtUp() {} };
    const { artifacts } = await writer.run("require('fs').writeFileSync('/out/a', 'a')", { tape });
    expect(artifacts).toMatchObject([{ path: "/out/a" }]);
  });
});

it("keeps to its number of threads again after each wait for a store", async () => {
  const mounts = { "/out": { path: scratch(), writable: true } };
  const executor = new LocalExecutor({ mounts, pool: { threads: 1 } });
  const [writer, other] = [await open(executor), await open(executor)];
  const record = async () => void (await other.run("1"));
  for (let round = 0; round < 2; round++) {
    const tape = { recorded: [], closed: false, record, caughtUp() {} };
    await writer.run("require('fs').writeFileSync('/out/a', 'a')", { tape });
    const results = await Promise.all([writer.run(spin(200)), other.run(spin(200))]);
    const [first, second] = results.map(({ value }) => value).sort((a, b) => a[0] - b[0]);
    expect(second[0]).toBeGreaterThanOrEqual(first[1]);
  }
}, 20_000);

it("lets sandboxes that fit compute side by side", async () => {
  const executor = new LocalExecutor({ memoryMb: 64, pool: { threads: 2, memoryMb: 200 } });
  const [busy, other] = [await open(executor), await open(executor)];
  busy.run("for (;;);").catch(() => {});
  expect((await other.run("1")).value).toBe(1);
});

it("holds new sandboxes back while idle ones fill the pool, but not for ever", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const ran = [];
  const run = async ({ name }) => ran.push(name) && { memoryBytes: 60 * 2 ** 20 };
  const gate = new MemoryGate({ run, release() {} }, 100);
  const parked = { state: { settings: { limits: { memoryMb: 64 } } } };
  const [a, b, c, d] = [..."abcd"].map((name) => ({ name, parked }));
  const after = (ms) => vi.advanceTimersByTimeAsync(ms).then(() => ran.join(""));
  for (const each of [a, b, c, d, a]) gate.run(each, {});
  expect(await after(4000)).toBe("aba");
  gate.release(b);
  expect(await after(4000)).toBe("abac");
  expect(await after(2000)).toBe("abacd");
});

it.each([
  [{ memoryMb: 256 }, "memoryMb of 512 can never fit into a pool.memoryMb of 256"],
  [{ threads: 0 }, "pool.threads must be a whole number above 0"],
  [{ maxThreads: 2 }, "no maxThreads"],
  [2, "pool must be an object"],
])("refuses a pool of %j at once", (pool, message) => {
  expect(() => new LocalExecutor({ pool })).toThrow(message);
});
