import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { E2BExecutor } from "../dist/index.js";
import { open } from "../packages/executors/src/fixtures/open";
import { startE2B } from "./e2b-mock";
import { scratch } from "./support";

let service: Awaited<ReturnType<typeof startE2B>>;
beforeAll(async () => {
  service = await startE2B();
  return service.stop;
});
afterEach(() => {
  vi.useRealTimers();
  Object.assign(service.network, { onRequest: undefined, onOutput: undefined });
});

const make = (options = {}) => new E2BExecutor({ ...service.options, ...options });
const fakeClock = (...toFake) => vi.useFakeTimers({ toFake, shouldAdvanceTime: true });
const INTERVALS = ["setInterval", "clearInterval"];

/** Gives the fault at every nth call. */
function every(n, fault) {
  const decide = () => (++decide.calls % n === 0 ? fault : undefined);
  decide.calls = 0;
  return decide;
}

describe.each([
  {
    language: "javascript",
    loop: "for (let n = 0; n < 20; n++) console.log(n, (await note({ n })).length, '€'.repeat(5000))",
    call: "await note({ n: 0 })",
    long: "'€'.repeat(2e6)",
  },
  {
    language: "python",
    loop: "for n in range(20): print(n, len(note(n=n)), '€' * 5000)",
    call: "note(n=0)",
    long: "'x' * 6_000_000",
  },
])("on a bad network, in $language", ({ language, loop, call, long }) => {
  it("loses nothing and repeats nothing when streams are cut and replies are lost", async () => {
    const noted = [];
    const note = ({ n }) => noted.push(n) && "é".repeat(n === 7 ? 700_000 : n);
    const sandbox = await open(make({ language }), { functions: { note } });
    const cuts = every(7, "cut");
    const losses = every(5, "lose the reply");
    service.network.onOutput = cuts;
    service.network.onRequest = (name) => name === "SendInput" && losses();
    const { logs, error } = await sandbox.run(loop);
    const numbers = [...Array(20).keys()];
    expect(error).toBeUndefined();
    expect(noted).toEqual(numbers);
    expect(logs).toBe(numbers.map((n) => `${n} ${n === 7 ? 700_000 : n} ${"€".repeat(5000)}`).join("\n"));
    expect(Math.min(cuts.calls, losses.calls)).toBeGreaterThan(14);
    expect(service.created.at(-1).commandTimeout).toBeUndefined();
  });

  it("does not count an outage as the code's time", async () => {
    fakeClock(...INTERVALS);
    const sandbox = await open(make({ language }), { functions: { note: () => 5 } });
    let refusals = 0;
    service.network.onOutput = () => (refusals === 0 ? "cut" : undefined);
    service.network.onRequest = (name) => {
      if (name !== "Connect" || ++refusals > 2) return;
      vi.advanceTimersByTime(40_000);
      return "refuse";
    };
    expect(await sandbox.run(call)).toMatchObject({ value: 5 });
    expect(refusals).toBeGreaterThan(2);
  });

  it("hands over more than the relay keeps at a time", async () => {
    const { value } = await (await open(make({ language }))).run(`final_answer(${long})`);
    expect(Buffer.byteLength(value)).toBe(6_000_000);
  });
});

it("connects again when a stream goes silent without closing", async () => {
  fakeClock(...INTERVALS);
  const sandbox = await open(make());
  service.network.onOutput = () => {
    service.network.onOutput = undefined;
    setImmediate(() => vi.advanceTimersByTime(7000));
    return "go silent";
  };
  expect(await sandbox.run("1 + 1")).toMatchObject({ value: 2 });
});

it.each([
  ["the sandbox has ended meanwhile", () => service.end([...service.sandboxes.keys()][0])],
  ["the network stays down", () => vi.setSystemTime(Date.now() + 20_000)],
])("says that the outcome is not known, and runs nothing again, when %s", async (_, meanwhile) => {
  fakeClock("Date");
  const pay = vi.fn(() => {
    service.network.onRequest = () => {
      meanwhile();
      return "refuse";
    };
    service.network.cut();
  });
  const sandbox = await open(make(), { functions: { pay } });
  expect((await sandbox.run("await pay()")).error.message).toMatch(
    /not known how far the code got.*were lost/,
  );
  service.network.onRequest = undefined;
  expect((await sandbox.run("1")).value).toBe(1);
  expect([pay.mock.calls.length, service.sandboxes.size]).toEqual([1, 1]);
});

it("starts although the upload takes minutes", async () => {
  fakeClock(...INTERVALS, "setTimeout", "clearTimeout");
  const folder = scratch();
  writeFileSync(join(folder, "data.bin"), randomBytes(3e6));
  const place = join(scratch(), "data");
  let uploadMs = 0;
  service.network.onRequest = async (_, length) => {
    if (length < 500_000) return;
    // The host has read its files by then, and waits for the start.
    await new Promise((resolve) => setTimeout(resolve, 100));
    uploadMs += 40_000;
    vi.advanceTimersByTime(40_000);
  };
  const sandbox = await open(make({ mounts: { [place]: folder }, lifetimeMs: 3_600_000 }));
  expect((await sandbox.run(`require("fs").statSync("${place}/data.bin").size`)).value).toBe(3e6);
  expect(uploadMs).toBeGreaterThanOrEqual(120_000);
});

describe("Python's memory limit", () => {
  it("lets pandas and numpy work in many threads, and still stops them", async () => {
    const sandbox = await open(
      make({ language: "python", memoryMb: 256, env: { OPENBLAS_NUM_THREADS: "2" } }),
    );
    const threads = `import numpy as np, pandas as pd, threading
from concurrent.futures import ThreadPoolExecutor
together = threading.Barrier(32, timeout=20)
def work(n):
    together.wait()
    return int(pd.DataFrame(np.ones((200, 200)) @ np.ones((200, 200))).sum().sum())
with ThreadPoolExecutor(32) as pool: totals = set(pool.map(work, range(32)))
list(totals)`;
    expect(await sandbox.run(threads)).toMatchObject({ value: [8_000_000] });
    expect((await sandbox.run("np.ones(10**11)")).error.message).toContain("out of memory");
    expect((await sandbox.run("held = np.ones(35_000_000)")).error.message).toContain("limit is 256 MB");
    expect((await sandbox.run("1")).value).toBe(1);
  });

  it("counts child processes, and what they share only once", async () => {
    const sandbox = await open(make({ language: "python", memoryMb: 100 }));
    const fork = (work) => `import os, time
for n in range(3):
    if os.fork() == 0:
        ${work}; time.sleep(SECONDS); os._exit(0)
len([os.wait() for n in range(3)])`;
    expect((await sandbox.run(`SECONDS = 0.3; shared = b"x" * 50_000_000\n${fork("pass")}`)).value).toBe(3);
    const { error } = await sandbox.run(`SECONDS = 20\n${fork('own = b"y" * 25_000_000')}`);
    expect(error.message).toContain("limit is 100 MB");
  });
});
