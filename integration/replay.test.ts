import { EventEmitter, once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "@smolact/base/fixtures";
import { js, simple } from "@smolact/core/fixtures";
import { LocalExecutor } from "@smolact/executors";
import { expect, it } from "vitest";
import { all, setUp } from "../packages/stores/src/fixtures/paying-agent";

it("replays timers, file reads and the order of results, and writes nothing twice", async () => {
  const data = scratch();
  writeFileSync(join(data, "in"), "first");
  const signals = new EventEmitter();
  const wait = simple(
    "wait",
    async ({ what }) => {
      if (what === "slow") await once(signals, "release");
      else signals.emit(what);
      return what;
    },
    { inputs: { what: { type: "string" } } },
  );
  const code = `const fs = require("fs"), seen = [fs.readFileSync("/d/in", "utf8"), crypto.randomUUID(), performance.now(), new Date().toLocaleString()];
    const results = ["slow", "quick"].map(async (what) => seen.push(await wait(what)));
    await results[1];
    setTimeout(() => seen.push("timer") && wait("release"), 20);
    await results[0];
    fs.appendFileSync("/d/log", JSON.stringify(seen));
    await Promise.race([pay(2), new Promise((_, no) => setTimeout(no, 1500, new Error("The pause was counted.")))]);
    final_answer(seen)`;
  const { make, pay } = setUp([js(code)], {
    executor: new LocalExecutor({ mounts: { "/d": { path: data, writable: true } } }),
  });
  const first = await make({ tools: [pay, wait] }).run("task", { runId: "r" });
  writeFileSync(join(data, "in"), "second");
  await new Promise((resolve) => setTimeout(resolve, 1600));
  const { output } = await make({ tools: [pay, wait] }).resume("r", all(first));
  expect([output[0], ...output.slice(4)]).toEqual(["first", "quick", "timer", "slow"]);
  expect(readFileSync(join(data, "log"), "utf8")).toBe(JSON.stringify(output));
});

it("replays a step that ran out of time to the same count, and skips what a lost sandbox had", async () => {
  const steps = [
    "const gone = 1",
    "'a'.repeat(2e7).indexOf('a'.repeat(1e5) + 'b')",
    "let n = 0; for (;;) n++",
    "n",
    "await pay(2); final_answer([n, typeof gone, given])",
  ];
  const { make } = setUp(steps.map(js), { executor: new LocalExecutor({ timeoutMs: 200 }) });
  const first = await make().run("task", { runId: "r", additionalArgs: { given: new Map([[1, 2n]]) } });
  const n = Number(/value: (\d+)/.exec(first.steps[3].observation)[1]);
  expect((await make().resume("r", all(first))).output).toEqual([n, "undefined", new Map([[1, 2n]])]);
});

it("has a journal that grows in step with the run", async () => {
  const { make, text } = setUp(Array(200).fill(js("await pay(1)")));
  for (const maxSteps of [20, 100]) await make().run("task", { runId: `r${maxSteps}`, maxSteps });
  expect(text("r100").length / text("r20").length).toBeLessThan(5.2);
});

it("has a small tape for a large sort by localeCompare", async () => {
  const code = `const names = Array.from({ length: 100_000 }, (_, i) => "n" + ((i * 7919) % 100_000));
    names.sort((a, b) => a.localeCompare(b)); await pay(2); final_answer(names[2])`;
  const { make, text } = setUp([js(code)], { executor: new LocalExecutor({ timeoutMs: 120_000 }) });
  const first = await make().run("task", { runId: "r" });
  expect(text().length).toBeLessThan(20_000);
  expect((await make().resume("r", all(first))).output).toBe("n10");
}, 240_000);

it("keeps an image small and right over many steps that leave garbage", async () => {
  const executor = new LocalExecutor();
  const tape = { recorded: [], closed: false, record: async () => {}, caughtUp() {} };
  let sandbox = await executor.open({ variables: { kept: [] } });
  let image: Uint8Array;
  for (let step = 0; step < 300; step++) {
    const size = step % 100 === 3 ? 50_000 + step * 100 : 50;
    const code = `kept.push(Array.from({ length: ${size} }, (_, i) => ({ text: "row" + i }))[7].text)`;
    expect((await sandbox.run(code, { tape })).value).toBe(step + 1);
    image = await sandbox.save(1e8);
    await sandbox.close();
    sandbox = await executor.restore(image);
  }
  expect((await sandbox.run("kept")).value).toEqual(Array(300).fill("row7"));
  expect(image.length).toBeLessThan(200_000);
  await sandbox.close();
});
