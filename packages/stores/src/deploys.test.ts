import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CodeAgent, listRuns, ManagedAgent, ScriptedModel, ToolCallingAgent } from "@smolact/core";
import { calls, js, simple } from "@smolact/core/fixtures";
import { describe, expect, it } from "vitest";
import { approveAll, deployment, turn } from "./fixtures/deployment";

const ORDER = 'await charge(1); await ship(2); await charge(3); final_answer("done")';
const diverged = (words) => ({ kind: "diverged", message: expect.stringContaining(words) });

describe("a deploy during a pause", () => {
  it.each([
    ["tool", "markdown", calls(["run_code", { code: ORDER }])],
    ["structured", "markdown", JSON.stringify({ thought: "", code: ORDER })],
  ])("does nothing if codeFormat goes from %s to %s", async (before, after, reply) => {
    const { deploy, effects, folder } = deployment([reply]);
    const first = await deploy({ codeFormat: before }).run("task", { runId: "r" });
    const journal = readFileSync(join(folder, "r.jsonl"), "utf8");
    const steps = [];
    const resumed = deploy({ codeFormat: after, stepCallbacks: [(step) => steps.push(step)] });
    await expect(resumed.resume("r", approveAll(first))).rejects.toMatchObject(diverged("codeFormat"));
    expect([effects, steps, readFileSync(join(folder, "r.jsonl"), "utf8")]).toEqual([
      ["charge 1"],
      [],
      journal,
    ]);
  });

  it.each([
    [CodeAgent, ToolCallingAgent, js(ORDER)],
    [ToolCallingAgent, CodeAgent, { content: js(ORDER), ...calls(["charge", { n: 1 }], ["ship", { n: 2 }]) }],
  ])("does nothing if the kind of agent changes %#", async (Before, After, reply) => {
    const { deploy, effects } = deployment([reply]);
    const first = await deploy({}, Before).run("task");
    await expect(deploy({}, After).resume(first.runId, approveAll(first))).rejects.toMatchObject(
      diverged("kind of agent"),
    );
    expect(effects).toEqual(["charge 1"]);
  });

  it("does nothing if a tool that the block has yet to call is gone, or takes other inputs", async () => {
    const { deploy, effect, effects, ship } = deployment([
      js("const later = () => charge(3)"),
      js("await ship(2); await later()"),
    ]);
    const first = await deploy().run("task");
    const resume = (tools) => deploy({ tools }).resume(first.runId, approveAll(first));
    await expect(resume([ship])).rejects.toMatchObject(diverged("needs charge"));
    const inCents = effect("charge", { inputs: { cents: { type: "number" } } });
    await expect(resume([ship, inCents])).rejects.toMatchObject(diverged("inputs of the tool charge"));
    expect(effects).toEqual([]);
  });

  it("goes on, with the defaults that the model saw, if tools were only widened or are not needed", async () => {
    const { deploy, effect, effects, ship } = deployment([
      js("await ship(2); await pay({ n: 5 }); final_answer(1)"),
    ]);
    const pay = (currency, more = {}) =>
      effect("pay", {
        inputs: { n: { type: "number" }, currency: { type: "string", default: currency }, ...more },
      });
    const first = await deploy({ tools: [ship, pay("EUR"), effect("other")] }).run("task");
    const wider = pay("USD", { memo: { type: "string", required: false } });
    await deploy({ tools: [ship, wider] }).resume(first.runId, approveAll(first));
    expect(effects).toEqual(["ship 2", "pay EUR,5"]);
  });

  it("makes no approved call while a worker beside it may still diverge", async () => {
    const { deploy, effects, ship } = deployment([js('await Promise.all([ship(1), helper("t")])')]);
    const helper = (codeFormat) =>
      new CodeAgent({
        name: "helper",
        description: "Helps.",
        codeFormat,
        tools: [ship],
        model: new ScriptedModel([
          js("for (let i = 0; i < 1e6; i++);"),
          calls(["run_code", { code: "await ship(2)" }]),
        ]),
      });
    const first = await deploy({ managedAgents: [helper("tool")] }).run("task");
    const resumed = deploy({ managedAgents: [helper("markdown")] }).resume(first.runId, approveAll(first));
    await expect(resumed).rejects.toMatchObject({ kind: "diverged" });
    expect([first.pending.length, effects]).toEqual([2, []]);
  });

  it("runs no block twice when one before it in the reply was refused", async () => {
    const reply = calls(["run_code", { code: "forbidden()" }], ["run_code", { code: ORDER }]);
    const { deploy, effects } = deployment([reply]);
    const beforeCode = ({ code }) => (code.includes("forbidden") ? { refuse: "No." } : { code: `${code}\n` });
    const agent = () => deploy({ codeFormat: "tool", beforeCode });
    const first = await agent().run("task");
    const { steps } = await agent().resume(first.runId, approveAll(first));
    expect([steps[0].nativeCalls[0].isError, effects]).toEqual([true, ["charge 1", "ship 2", "charge 3"]]);
  });
});

describe("withoutVariables", () => {
  it("gives the open step up, and tells the model what was called", async () => {
    const { deploy, effects, heard } = deployment([
      js("const total = await charge(7)"),
      calls(["run_code", { code: ORDER }]),
      js("await ship(given)"),
      js("final_answer(typeof total)"),
    ]);
    const first = await deploy({ codeFormat: "tool" }).run("task", {
      runId: "r",
      additionalArgs: { given: 9 },
    });
    const second = await deploy().resume("r", { ...approveAll(first), withoutVariables: true });
    expect(heard()).toMatch(
      /charge\(1\) returned 2\nship\(.*\) was not made.*variables.*gone.*charge\(7\) returned 1/s,
    );
    expect(second.pending).toMatchObject([{ id: "r.3.1" }]);
    expect((await deploy().resume("r", approveAll(second))).output).toBe("undefined");
    expect(effects).toEqual(["charge 7", "charge 1", "ship 9"]);
  });

  it("names a worker's calls too, and leaves none of them waiting", async () => {
    const { deploy, charge, ship, heard, store } = deployment([js('await helper("t")'), js("await ship(5)")]);
    const helper = new CodeAgent({
      name: "helper",
      description: "Helps.",
      tools: [charge, ship],
      model: new ScriptedModel([js(ORDER)]),
    });
    await deploy({ managedAgents: [helper] }).run("task", { runId: "r" });
    await deploy().resume("r", { withoutVariables: true });
    expect(heard()).toContain("charge(1) returned 1");
    expect((await listRuns(store))[0].pending).toMatchObject([{ id: "r.2.1" }]);
  });
});

describe("a session after a deploy", () => {
  const done = () => js("final_answer(1)");

  it("goes on by itself when an old turn no longer replays, and does not try that turn again", async () => {
    const { deploy, effects, folder, store, heard } = deployment([
      js("const total = await charge(1 + 1); final_answer(total)"),
      js("const kept = typeof total + given; final_answer(kept)"),
      js("final_answer(kept)"),
    ]);
    const uncached = () => deploy({ store: { hold: (id) => store.hold(id), read: (id) => store.read(id) } });
    await turn(uncached(), "one", { additionalArgs: { given: 1 } });
    const path = join(folder, "chat.jsonl");
    writeFileSync(path, readFileSync(path, "utf8").replaceAll("1 + 1", "1 + 2"));
    expect((await turn(uncached(), "two")).output).toBe("undefined1");
    expect((await turn(uncached(), "three")).output).toBe("undefined1");
    expect([
      heard().match(/variables of earlier steps are gone.*\n.*\ncharge\(2\)/g).length,
      effects,
    ]).toEqual([1, ["charge 2"]]);
  });

  it.each([CodeAgent, ToolCallingAgent])(
    "hears once of new instructions and declarations, at the end of its history %#",
    async (Agent) => {
      const { deploy, effect, model, heard } = deployment(done, Agent);
      const agent = (description, instructions) =>
        deploy({ instructions, tools: [effect("pay", { description })] });
      await turn(agent("In euros.", "Be brief."), "one");
      for (const task of ["two", "three"]) await turn(agent("In cents.", "Be exact."), task);
      expect([heard().match(/In cents/g).length, heard().match(/Be exact/g).length]).toEqual([1, 1]);
      expect(model.requests[2].messages.slice(0, 2)).toEqual(model.requests[0].messages);
      await turn(agent("In cents."), "four");
      expect(heard()).toContain("no longer hold");
    },
  );

  it("hears of a change although its first step after it paused", async () => {
    const { deploy, heard } = deployment([done(), js("await ship(1)"), done()]);
    await turn(deploy(), "one");
    const paused = await turn(deploy({ instructions: "Be exact." }), "two");
    await deploy({ instructions: "Be exact." }).resume(paused.runId, approveAll(paused));
    expect(heard().match(/Be exact/g)).toHaveLength(1);
  });

  it("hears of another codeFormat", async () => {
    const { deploy, heard } = deployment(done);
    await turn(deploy(), "one");
    await turn(deploy({ codeFormat: "tool" }), "two");
    expect(heard()).toMatch(/system prompt has changed.*Pass your code to run_code/s);
  });
});

it("lets the first decision on a call stand, while the run is paused and after it", async () => {
  const { deploy, effects } = deployment([
    js("await Promise.allSettled([ship(1), ship(2)]); final_answer(1)"),
  ]);
  await deploy().run("task", { runId: "r" });
  const decide = (decisions) => deploy().resume("r", { decisions });
  await decide({ "r.1.1": { approved: false, reason: "No." } });
  const both = { "r.1.1": { approved: true }, "r.1.2": { approved: true } };
  await expect(decide(both)).rejects.toMatchObject({
    kind: "decided",
    message: expect.stringContaining("refused"),
  });
  expect(effects).toEqual([]);
  expect((await decide({ ...both, "r.1.1": { reason: "No.", approved: false } })).state).toBe("success");
  await expect(decide({ "r.1.2": { approved: true, input: { n: 9 } } })).rejects.toMatchObject({
    kind: "decided",
  });
  expect([(await decide({ "r.1.2": { approved: true } })).state, effects]).toEqual(["success", ["ship 2"]]);
});

it("lets a persistent worker pause, and remember over resumes and turns", async () => {
  const { deploy, ship, effects } = deployment([
    js('final_answer([await clerk("a"), ...(await Promise.all([clerk("b"), clerk("c")]))])'),
    js('final_answer(await clerk("d"))'),
  ]);
  const model = new ScriptedModel(
    ["let n = 1", "await ship(++n)", "n++", "n++"].map((code) => js(`${code}; final_answer(n)`)),
  );
  const clerk = () =>
    new ManagedAgent({
      name: "clerk",
      description: "Counts.",
      persistent: true,
      agent: new CodeAgent({ model, tools: [ship], name: "c", description: "c" }),
    });
  const agent = () => deploy({ managedAgents: [clerk()] });
  const first = await turn(agent(), "one");
  expect((await agent().resume(first.runId, approveAll(first))).output).toEqual([1, 2, 3]);
  expect([(await turn(agent(), "two")).output, effects]).toEqual([4, ["ship 2"]]);
  expect(model.requests[3].messages.filter(({ role }) => role === "assistant")).toHaveLength(3);
});

it.each(["readCache", "hold", "append", "release"])(
  "rejects on an abort while the store hangs in %s",
  async (where) => {
    const { deploy, store } = deployment(() => js("await stop()"));
    const controller = new AbortController();
    const stop = () => controller.abort(new Error("stop"));
    const hang = () => new Promise(() => setTimeout(stop));
    const hold = async (id) => ({ ...(await store.hold(id)), [where]: hang });
    const agent = deploy({ store: { hold, [where]: hang }, tools: [simple("stop", stop)] });
    await expect(turn(agent, "task", { signal: controller.signal })).rejects.toThrow("stop");
  },
);

it("lists a damaged or stray journal with its cause, beside the others", async () => {
  const { deploy, store, folder } = deployment([js("final_answer(1)")]);
  await deploy().run("task", { runId: "good" });
  const good = readFileSync(join(folder, "good.jsonl"), "utf8");
  const bad = {
    "good - Copy": good,
    "._good": "",
    torn: good.replace('"reply"', "{"),
    notes: '{"a":1}\n',
    hole: `${good}null\n`,
  };
  for (const [id, text] of Object.entries(bad)) writeFileSync(join(folder, `${id}.jsonl`), text);
  expect((await listRuns(store)).map(({ runId, state, error }) => [runId, state, error])).toEqual([
    ["good - Copy", "unreadable", expect.stringContaining("stray file")],
    ["hole", "unreadable", expect.stringContaining("damaged")],
    ["notes", "unreadable", expect.stringContaining("not a journal")],
    ["torn", "unreadable", expect.stringContaining("not JSON")],
    ["good", "success", undefined],
  ]);
  await expect(listRuns(store, "torn")).rejects.toMatchObject({ kind: "unreadable" });
});

it("still tells a manager of its worker's guess after a pause in the same step", async () => {
  const { deploy, heard } = deployment([js('await finder("t"); await ship(1)'), js("final_answer(1)")]);
  const model = new ScriptedModel([calls(["nope", {}]), "42"]);
  const managedAgents = [new ToolCallingAgent({ name: "finder", description: "Finds.", maxSteps: 1, model })];
  const first = await deploy({ managedAgents }).run("task");
  await deploy({ managedAgents }).resume(first.runId, approveAll(first));
  expect(heard()).toContain("finder ran out of steps");
});
