import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "@smolact/base/fixtures";
import { CodeAgent, listRuns, ScriptedModel, ToolCallingAgent } from "@smolact/core";
import { calls, js, lastMessage, simple } from "@smolact/core/fixtures";
import { LocalExecutor } from "@smolact/executors";
import { describe, expect, it } from "vitest";
import { all, setUp } from "./fixtures/paying-agent";

it("goes on from the very await, with variables, closures and the loop's place", async () => {
  const { make, model, paid } = setUp([
    js("const lucky = Math.random() + Date.now(); let count = 0; const next = () => ++count; lucky"),
    js(
      "const out = []; for (let i = 0; i < 4; i++) out.push(await pay(next()).catch((e) => e.message)); final_answer([lucky, out])",
    ),
  ]);
  let result = await make().run("task", { runId: "r" });
  expect(result).toMatchObject({ state: "paused", pending: [{ tool: "pay", input: { n: 2 } }] });
  for (const decision of [
    { approved: true },
    { approved: true, input: { n: 30 } },
    { approved: false, reason: "too much" },
  ]) {
    result = await make().resume("r", all(result, decision));
  }
  const lucky = Number(result.steps[0].observation.split(": ")[1]);
  expect(result.output).toEqual([
    lucky,
    ["paid 1", "paid 2", "paid 30", "The call of pay was refused: too much"],
  ]);
  expect([paid, model.requests.length, result.usage.inputTokens]).toEqual([[1, 2, 30], 2, 20]);
  expect(await make().resume("r")).toEqual(JSON.parse(JSON.stringify(result)));
});

describe.each([
  ["code", CodeAgent, [js("await Promise.all([pay(2), slow(), pay(3)])"), js("final_answer('done')")]],
  ["native calls", ToolCallingAgent, [calls(["pay", { n: 2 }], ["slow", {}], ["pay", { n: 3 }]), "done"]],
])("in %s", (_, Agent, replies) => {
  const slow = (log) =>
    simple("slow", () => new Promise((resolve) => setTimeout(() => resolve(log.push("slow")), 50)));

  it("parallel calls pause together, once other work is done, and can be decided one by one", async () => {
    const { make, paid, pay } = setUp(replies, {}, Agent);
    const agent = () => make({ tools: [pay, slow(paid)] });
    const { pending } = await agent().run("task", { runId: "r" });
    expect([pending.map((call) => call.input.n), paid]).toEqual([[2, 3], ["slow"]]);
    expect((await agent().resume("r", all({ pending: [pending[1]] }))).pending).toEqual([pending[0]]);
    expect((await agent().resume("r", all({ pending }))).output).toBe("done");
    expect(paid).toEqual(["slow", 3, 2]);
  });

  it.each(["store", "approve"])(
    "a worker two levels down is decided through its top manager's %s",
    async (how) => {
      const { make, paid, pay, store } = setUp(replies, {}, Agent);
      const manage = (worker, options) => {
        const model = new ScriptedModel(() => js(`final_answer(await ${worker.name}("t"))`));
        return new CodeAgent({ model, managedAgents: [worker], ...options });
      };
      const worker = make({ name: "low", description: "Works.", store: undefined, tools: [pay, slow([])] });
      const top = manage(
        manage(worker, { name: "middle", description: "Manages." }),
        how === "store" ? { store } : { approve: ({ input }) => input.n > 0 },
      );
      const first = await top.run("task", { runId: "r" });
      expect(first.pending?.length).toBe(how === "store" ? 2 : undefined);
      expect(first.pending ? await top.resume("r", all(first)) : first).toMatchObject({
        output: "done",
        usage: { inputTokens: 20 },
      });
      expect(paid.sort()).toEqual([2, 3]);
      expect(() => manage(worker)).toThrow(
        '"pay" needs approval. Give the agent an approve callback, or a store',
      );
    },
  );
});

it("pauses for a question to the user in the same way", async () => {
  const tools = [
    {
      name: "ask",
      description: "",
      inputs: { q: { type: "string" } },
      asksUser: true,
      execute: () => "from the terminal",
    },
  ];
  const { make } = setUp([js("final_answer(await ask('Tea?'))")], { tools });
  const first = await make().run("task", { runId: "r" });
  expect(first.pending).toMatchObject([{ asksUser: true, input: { q: "Tea?" } }]);
  expect((await make().resume("r", all(first, { answer: "Yes" }))).output).toBe("Yes");
  expect((await make({ store: undefined, approve: () => "No" }).run("task")).output).toBe("No");
});

it("runs no call that nobody can approve, or whose approval failed", async () => {
  const { make, paid } = setUp([js("final_answer(await pay(2).catch((e) => e.message))")], {
    store: undefined,
  });
  expect((await make({ name: "a", description: "b" }).run("task")).output).toContain("nobody to ask");
  expect((await make({ approve: () => undefined }).run("task")).output).toContain("A decision is");
  expect((await make({ approve: () => "no" }).run("task")).output).toContain("A decision is");
  expect(paid).toEqual([]);
});

it("fails loudly, and leaves the journal as it was, when it cannot go on", async () => {
  const { make, paid, text, folder } = setUp([js("await pay(Math.floor(Math.random() * 0) + 2)")]);
  const first = await make().run("task", { runId: "r" });
  const before = text();
  const otherPay = simple("pay", () => 1, { inputs: { to: { type: "string" } } });
  await expect(make({ tools: [] }).resume("r", all(first))).rejects.toThrow("does not have that tool");
  await expect(make({ tools: [otherPay] }).resume("r", all(first))).rejects.toMatchObject({
    kind: "diverged",
  });
  await expect(make().resume("r", all(first, { approved: true, input: { n: "x" } }))).rejects.toThrow(
    "Bad arguments",
  );
  await expect(make().resume("r", all(first, { approve: true }))).rejects.toThrow("A decision is");
  await expect(make().resume("r", { decisions: { typo: { approved: true } } })).rejects.toThrow(
    `Waiting: ${first.pending[0].id}`,
  );
  await expect(make().run("again", { runId: "r" })).rejects.toMatchObject({ kind: "exists" });
  await expect(make().resume("other")).rejects.toMatchObject({ kind: "missing" });
  expect(text()).toBe(before);

  writeFileSync(join(folder, "r.jsonl"), before.replaceAll("+ 2", "+ 9"));
  await expect(make().resume("r", all(first))).rejects.toMatchObject({ kind: "diverged" });
  expect([text(), paid]).toEqual([before.replaceAll("+ 2", "+ 9"), []]);
  writeFileSync(join(folder, "r.jsonl"), before.replace('"version":2', '"version":3'));
  await expect(make().resume("r")).rejects.toThrow("Upgrade smolact");
});

it("keeps a session, for any process to go on with, and lists its runs", async () => {
  const { make, store, model } = setUp(
    [
      "const a = 1; final_answer(a)",
      "const b = a + 1; final_answer(b)",
      "await pay(b); final_answer(b + n)",
      "final_answer(b)",
    ].map(js),
  );
  const [here, there] = [make().session({ id: "chat" }), make().session({ id: "chat" })];
  await here.run("one", { additionalArgs: { n: 10 } });
  await there.run("two");
  const third = await here.run("three");
  await expect(there.run("too soon")).rejects.toThrow("Resume it first");
  expect((await listRuns(store)).map(({ runId, state, pending }) => [runId, state, pending?.length])).toEqual(
    [
      ["chat#1", "success", undefined],
      ["chat#2", "success", undefined],
      ["chat#3", "paused", 1],
    ],
  );
  expect((await make().resume(third.runId, all(third))).output).toBe(12);
  expect((await there.run("four")).output).toBe(2);
  const [before, last] = model.requests.slice(-2).map((request) => request.messages);
  expect(last.slice(0, before.length)).toEqual(before);
  await Promise.all([here.close(), there.close()]);
});

it("resumes after an abort, tells of an unknown outcome, and stores no context", async () => {
  const controller = new AbortController();
  const tried = [];
  const hang = (name, idempotent) =>
    simple(
      name,
      (_, { callId, context }) =>
        tried.push(callId) > 2 ? context : new Promise(() => tried.length === 2 && controller.abort()),
      { idempotent },
    );
  const { make, model, text } = setUp(
    [
      js(
        "await Promise.allSettled([send(), look()]).then((all) => all.map((each) => each.reason?.message ?? each.value))",
      ),
      js("final_answer(1)"),
    ],
    {
      tools: [hang("send", false), hang("look", true)],
    },
  );
  await expect(
    make().run("task", { runId: "r", context: "SECRET", signal: controller.signal }),
  ).rejects.toThrow();
  expect(text()).not.toContain("SECRET");
  await make().resume("r", { context: "again" });
  expect(lastMessage(model)).toMatch(/outcome of this call of send is unknown.*again/s);
  expect(tried).toEqual(["r.1.1", "r.1.2", "r.1.2"]);
});

describe("a stored run", () => {
  const BOTH = js(
    "final_answer(await Promise.all([pay(2), pay(3)].map((call) => call.catch((error) => error.message))))",
  );

  it("pauses calls together when their needsApproval is slow, or approve leaves them open", async () => {
    const { make, pay } = setUp([BOTH], { approve: () => undefined });
    pay.needsApproval = ({ n }) => new Promise((resolve) => setTimeout(resolve, (n - 2) * 100, true));
    expect((await make().run("task")).pending).toHaveLength(2);
  });

  it("acts on no decision if one of them is bad", async () => {
    const { make, paid, text } = setUp([BOTH]);
    await make().run("task", { runId: "r" });
    const before = text();
    const decisions = { "r.1.1": { approved: true }, "r.1.2": { approved: true, input: { n: "x" } } };
    await expect(make().resume("r", { decisions })).rejects.toThrow("r.1.2 cannot be used");
    expect([paid, text()]).toEqual([[], before]);
  });

  it("screens edited input, and lets a call be refused when its tool is gone", async () => {
    const { make, paid } = setUp([BOTH], {
      beforeToolCall: ({ input }) => (input.n > 9 ? { refuse: "too much" } : undefined),
    });
    const edited = await make().run("task");
    expect(
      (await make().resume(edited.runId, all(edited, { approved: true, input: { n: 99 } }))).output[0],
    ).toContain("too much");
    const orphan = await make().run("task");
    expect([
      (await make({ tools: [] }).resume(orphan.runId, all(orphan, { approved: false }))).state,
      paid,
    ]).toEqual(["success", []]);
  });

  it("makes a call on resume that an abort kept from starting", async () => {
    const { make, paid, store } = setUp([js("final_answer(await pay(1))")]);
    const controller = new AbortController();
    const hold = async (id) => {
      const held = await store.hold(id);
      const append = (entries) => {
        if (entries.some(({ type }) => type === "call")) controller.abort(new Error("stop"));
        return held.append(entries);
      };
      return { ...held, append };
    };
    await expect(
      make({ store: { hold } }).run("task", { runId: "r", signal: controller.signal }),
    ).rejects.toThrow("stop");
    expect([[...paid], (await make().resume("r")).output]).toEqual([[], "paid 1"]);
  });

  it("tells a session's next task of one that was stopped in its first step", async () => {
    const controller = new AbortController();
    const { make, model, pay } = setUp([]);
    const tools = [pay, simple("stop", () => controller.abort(new Error("stop")))];
    const first = make({ tools, model: new ScriptedModel([js("await pay(1); await stop()")]) }).session({
      id: "s",
    });
    await expect(first.run("Pay invoice 7", { signal: controller.signal })).rejects.toThrow("stop");
    const next = make({ tools }).session({ id: "s" });
    await expect(next.run("Go on")).resolves.toMatchObject({ state: "max_steps" });
    expect(
      model.requests[0].messages
        .slice(1)
        .map(({ content }) => content)
        .join(),
    ).toMatch(/^Pay invoice 7.*pay\(.*which finished.*Go on$/s);
    await next.close();
  });

  it("lists the files that it wrote before a pause, and none of another's", async () => {
    const out = scratch();
    const other = simple("other", () => writeFileSync(join(out, "theirs"), ""));
    const code =
      'const fs = require("fs"); fs.writeFileSync("/out/a", ""); await pay(2); await other(); fs.writeFileSync("/out/b", ""); fs.renameSync("/out/b", "/out/c"); final_answer(1)';
    const { make, pay } = setUp([js(code)], {
      executor: new LocalExecutor({ mounts: { "/out": { path: out, writable: true } } }),
    });
    const paused = await make({ tools: [pay, other] }).run("task");
    const { steps } = await make({ tools: [pay, other] }).resume(paused.runId, all(paused));
    expect(steps[0].artifacts.map(({ path }) => path)).toEqual(["/out/a", "/out/c"]);
  });

  it("says that a call was made when its result cannot be stored", async () => {
    const { make } = setUp(
      [calls(["odd", {}]), "done"],
      { tools: [simple("odd", () => ({ f() {} }))] },
      ToolCallingAgent,
    );
    expect((await make().run("task")).steps[0].error.message).toContain("was made, but");
  });
});
