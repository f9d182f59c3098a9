import { expect, it, onTestFinished, vi } from "vitest";
import { open } from "../fixtures/open";
import { LocalExecutor } from "./local-executor";
import { ThreadPool } from "./thread-pool";

/** A pool on one core whose scripted threads never answer a turn, with one turn taken and one waiting. */
async function heldUp(deadline) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const turns = [];
  const connect = vi.fn(async (events) => ({
    post: (message) => (message.turn ? turns.push(message.turn) : events.reply({ type: "ready" })),
    deadline: () => deadline,
  }));
  const pool = new ThreadPool({
    connect,
    cores: 1,
    soon: queueMicrotask,
    every: (ms, work) => setInterval(work, ms),
  });
  pool.run({ parked: {} }, {});
  pool.run({ parked: {} }, {});
  await vi.waitFor(() => expect(turns).toHaveLength(1), { interval: 1, timeout: 30_000 });
  return connect;
}

it("starts another thread for code that spins, but not for a turn that is only slow", async () => {
  const connect = await heldUp(Number.MAX_SAFE_INTEGER);
  await vi.advanceTimersByTimeAsync(70);
  expect(connect).toHaveBeenCalledTimes(1);
  await vi.advanceTimersByTimeAsync(70);
  expect(connect).toHaveBeenCalledTimes(2);
});

it("starts no thread while the result of a turn is on its way", async () => {
  const connect = await heldUp(0);
  await vi.advanceTimersByTimeAsync(1000);
  expect(connect).toHaveBeenCalledTimes(1);
});

it("opens a sandbox with no variables while every thread is taken", async () => {
  const executor = new LocalExecutor({ pool: { threads: 1 } });
  const busy = await open(executor);
  const stop = new AbortController();
  const spinning = busy.run("for (;;);", { signal: stop.signal }).catch((error) => error);
  const late = await open(executor);
  stop.abort("stopped");
  expect(await spinning).toBe("stopped");
  expect((await late.run("1")).value).toBe(1);
});

it("counts operations alike in the first sandbox of a pool and in later ones", async () => {
  const executor = new LocalExecutor({ maxOperations: 20_000, pool: { threads: 3 } });
  const reached = async () => {
    const sandbox = await open(executor);
    await sandbox.run("var n = 0; for (;;) n++;");
    return (await sandbox.run("n")).value;
  };
  const first = await reached();
  expect(first).toBeGreaterThan(1000);
  expect(await reached()).toBe(first);
});
