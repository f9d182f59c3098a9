import { CodeAgent, ManagedAgent, ScriptedModel } from "@smolact/core";
import { js, simple } from "@smolact/core/fixtures";
import { expect, it } from "vitest";
import { approveAll, deployment } from "./fixtures/deployment";

/** A store with only the members of 0.1, which gives short keys first, as jsonb does. */
function reordering(store) {
  const shortFirst = ([a], [b]) => a.length - b.length || a.localeCompare(b);
  const reviver = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort(shortFirst)) : value;
  const reorder = (entries) => JSON.parse(JSON.stringify(entries), reviver);
  return {
    async hold(id) {
      const { entries, append, release } = await store.hold(id);
      return { entries: reorder(entries), append, release };
    },
    read: (id) => store.read(id).then(reorder),
  };
}

it.each([
  ["a result", "Object.values(await prices())[0]"],
  ["a printed result", "await prices().then((all) => (console.log(all), all.standard))"],
  ["a shared value", "Object.values((await table())[299])[0]"],
  ["additionalArgs", "Object.values(given)[0]"],
])("keeps the order of keys in %s, in a store that changes it", async (_, total) => {
  const { deploy, store, charge, ship, effects } = deployment([
    js(`const total = ${total}; await ship(1); await charge(total); final_answer(1)`),
  ]);
  const prices = { standard: 50, vip: 5000 };
  const tools = [
    charge,
    ship,
    simple("prices", () => prices),
    simple("table", () => Array(300).fill(prices)),
  ];
  const agent = () => deploy({ store: reordering(store), tools });
  const first = await agent().run("task", { additionalArgs: { given: prices } });
  await agent().resume(first.runId, approveAll(first));
  expect(effects).toEqual(["ship 1", "charge 50"]);
});

it("does nothing if a paused worker builds on an earlier task, and is no longer persistent", async () => {
  const { deploy, charge, ship, effects } = deployment([
    js('await clerk("a"); final_answer(await clerk("b"))'),
  ]);
  const model = new ScriptedModel([
    js("globalThis.limit = 50; final_answer(1)"),
    js("const total = globalThis.limit ?? 5000; await ship(1); await charge(total); final_answer(1)"),
  ]);
  const clerk = new CodeAgent({ model, tools: [charge, ship], name: "clerk", description: "Pays." });
  const agent = (persistent) => deploy({ managedAgents: [new ManagedAgent({ agent: clerk, persistent })] });
  const first = await agent(true).run("task", { runId: "r" });
  await expect(agent(false).resume("r", approveAll(first))).rejects.toMatchObject({ kind: "diverged" });
  expect(effects).toEqual([]);
  await agent(true).resume("r", approveAll(first));
  expect(effects).toEqual(["ship 1", "charge 50"]);
});

it("does not repeat a call that was cut off before its tool became idempotent", async () => {
  const { deploy, effect, effects } = deployment([js("final_answer(await pay().catch((e) => e.message))")]);
  const controller = new AbortController();
  const cutOff = simple("pay", () => new Promise(() => controller.abort(new Error("stop"))));
  const first = deploy({ tools: [cutOff] }).run("task", { runId: "r", signal: controller.signal });
  await expect(first).rejects.toThrow("stop");
  const { output } = await deploy({ tools: [effect("pay", { idempotent: true })] }).resume("r");
  expect([output, effects]).toEqual([expect.stringContaining("is unknown"), []]);
});
