import { CodeAgent, listRuns, ManagedAgent, ScriptedModel, ToolCallingAgent } from "@smolact/core";
import { calls, js } from "@smolact/core/fixtures";
import { expect, it } from "vitest";
import { approveAll, deployment, turn } from "./fixtures/deployment";

const STEP = (n) =>
  js(`globalThis.seen = [...(globalThis.seen ?? []), ${n}]; await charge(${n}); final_answer(seen)`);

it.each(["open", "stateless"])("goes back to before any turn of a session that is %s", async (how) => {
  const { deploy, store, heard } = deployment([1, 2, 3, 4, 5, 6, 7].map(STEP));
  const session = deploy().session({ id: "chat" });
  const run = (task, options) =>
    how === "open" ? session.run(task, options) : turn(deploy(), task, options);
  for (const task of ["ONE", "TWO", "THREE"]) await run(task, { label: task });
  const journal = await store.read("chat");

  expect((await run("FOUR", { before: "chat#2" })).output).toEqual([1, 4]);
  expect(heard()).toMatch(/ONE.*FOUR.*not undone.*charge\(.*2.*charge\(.*3/s);
  expect(heard()).not.toMatch(/TWO|THREE/);
  expect((await run("FIVE")).output).toEqual([1, 4, 5]);
  expect((await run("SIX", { before: "chat#4" })).output).toEqual([1, 6]);
  expect(heard().match(/returned \d/g)).toHaveLength(4);
  await expect(run("NO", { before: "chat#3" })).rejects.toMatchObject({ kind: "missing" });
  expect((await listRuns(store)).map(({ label, dropped }) => [label, dropped]).slice(0, 2)).toEqual([
    ["ONE", undefined],
    ["TWO", true],
  ]);
  expect((await run("SEVEN", { before: "chat#1" })).output).toEqual([7]);
  expect((await store.read("chat")).slice(0, journal.length)).toEqual(journal);
  await session.close();
});

it("stays gone back over a pause, and takes a persistent worker back too", async () => {
  const ask = js('final_answer(await clerk("t"))');
  const { deploy, heard } = deployment([ask, ask, js("await ship(1)"), ask]);
  const model = new ScriptedModel(() => js("globalThis.n = (globalThis.n ?? 0) + 1; final_answer(n)"));
  const agent = () =>
    deploy({
      managedAgents: [
        new ManagedAgent({
          name: "clerk",
          description: "Counts.",
          persistent: true,
          agent: new CodeAgent({ model }),
        }),
      ],
    });
  await turn(agent(), "ONE");
  await turn(agent(), "TWO");
  const paused = await turn(agent(), "THREE", { before: "chat#2" });
  expect((await agent().resume(paused.runId, approveAll(paused))).output).toBe(2);
  expect([heard().includes("TWO"), heard().match(/not undone/g).length]).toEqual([false, 1]);
});

it("lets a new task refuse the call that waits, and runs no more of its code", async () => {
  const { deploy, effects, heard } = deployment([
    js("const kept = 5; await ship(1).catch(() => charge(9))"),
    js("final_answer(kept)"),
  ]);
  const paused = await turn(deploy(), "Ship.");
  expect((await turn(deploy(), "Never mind.", { refusePending: true })).output).toBe(5);
  expect([effects, heard()]).toEqual([[], expect.stringContaining("was not made")]);
  await expect(deploy().resume(paused.runId, approveAll(paused))).rejects.toMatchObject({ kind: "decided" });
});

it("stores a run's history and instructions, and takes its tools again", async () => {
  const { deploy, effect, effects, heard } = deployment(
    [calls(["own", { n: 1 }]), "Done.", "More."],
    ToolCallingAgent,
  );
  const tools = [effect("own", { needsApproval: true })];
  const history = [
    { role: "user", content: "EARLIER" },
    { role: "assistant", content: "Yes." },
  ];
  const paused = await turn(deploy(), "task", { history, tools, instructions: "BE KIND" });
  await expect(deploy().resume(paused.runId, approveAll(paused))).rejects.toThrow("needs own");
  await deploy().resume(paused.runId, { ...approveAll(paused), tools });
  expect([effects, heard()]).toEqual([["own 1"], expect.stringMatching(/BE KIND\nEARLIER\nYes\.\ntask/)]);
  await expect(turn(deploy(), "next", { history })).rejects.toThrow("has begun");
  await turn(deploy(), "next");
  expect(heard().match(/EARLIER/g)).toHaveLength(1);
});

it.each([
  [CodeAgent, [js("await charge(1); await ship(2); final_answer(1)")]],
  [ToolCallingAgent, [calls(["charge", { n: 1 }], ["ship", { n: 2 }]), "Done."]],
])("sends no result for a call that waits, and marks what is replayed %#", async (Agent, replies) => {
  const { deploy } = deployment(replies, Agent);
  const events = [];
  const onEvent = ({ type, tool, call, replayed }) =>
    /^(tool_|approval)/.test(type) &&
    events.push(`${tool ?? call.tool} ${type}${replayed ? " replayed" : ""}`);
  const paused = await deploy().run("task", { onEvent });
  expect(events.splice(0).sort()).toEqual([
    "charge tool_call",
    "charge tool_result",
    "ship approval",
    "ship tool_call",
  ]);
  await deploy().resume(paused.runId, { ...approveAll(paused), onEvent });
  expect(events.sort()).toEqual([
    "charge tool_call replayed",
    "charge tool_result replayed",
    "ship tool_call replayed",
    "ship tool_result",
  ]);
});
