import { setTimeout } from "node:timers/promises";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { CodeAgent, FileStore, StoreError, tool } from "../dist/index.js";
import { RedisStore, RunQueue, startWorker } from "../dist/queue.js";
import { ScriptedModel } from "../dist/testing.js";
import { durableRedis, faultyRoute } from "./redis-outages";
import { scratch, start } from "./support";

const YES = { approved: true };
const NO = { approved: false };
const PAY_TWO = `final_answer(await Promise.all([1, 2].map((n) => pay({ n }).catch(() => "refused"))))`;

function closing(thing) {
  onTestFinished(() => thing.close({ graceMs: 0 }));
  return thing;
}

async function setUp({ code = PAY_TWO, needsApproval = true, leaseMs = 2000, store, whilePaying } = {}) {
  const server = await durableRedis();
  const route = await faultyRoute(server.url);
  const redis = { url: route.url, leaseMs };
  const paid = [];
  const execute = async ({ n }) => {
    paid.push(n);
    await whilePaying?.();
    return "paid";
  };
  const agentOn = (store) =>
    new CodeAgent({
      store,
      model: new ScriptedModel(() => `~~~js\n${code}\n~~~`),
      tools: [
        tool({ name: "pay", description: "", inputs: { n: { type: "number" } }, needsApproval, execute }),
      ],
    });
  const agent = agentOn(store ?? closing(new RedisStore(redis)));
  const work = async (payer = agent) => closing(await startWorker({ ...redis, agents: { payer } }));
  const queue = closing(new RunQueue({ ...redis, store }));
  await queue.submit("payer", "Pay.", { runId: "r" });
  const decide = (decisions) => queue.resume("r", { decisions });
  return { server, route, redis, agent, agentOn, work, queue, paid, decide };
}

async function typesOf(events) {
  const types = [];
  for await (const { type } of events) types.push(type);
  return types;
}

describe("an outage", () => {
  const once = { code: "final_answer(await pay({ n: 1 }))", needsApproval: false };

  it.each([
    ["shorter", 3000, 500],
    ["longer", 500, 2000],
  ])("that is %s than a lease fails no run, and result and events wait", async (_, leaseMs, awayMs) => {
    const whilePaying = async () => {
      await server.kill();
      setTimeout(awayMs).then(() => server.restart());
    };
    const { server, work, queue, paid } = await setUp({ ...once, leaseMs, whilePaying });
    await work();
    const [{ output }, types] = await Promise.all([queue.result("r"), typesOf(queue.events("r"))]);
    expect([output, paid, types.at(-1)]).toEqual(["paid", [1], "result"]);
  });

  it("repeats no event whose reply was lost", async () => {
    const { route, work, queue } = await setUp(once);
    await Promise.all([route.loseReplyTo('"type":"tool_call"'), work()]);
    expect((await typesOf(queue.events("r"))).filter((type) => type === "tool_call")).toHaveLength(1);
  });

  it("is only a delay when every connection hangs", async () => {
    const { route, work, queue, paid } = await setUp({ ...once, whilePaying: () => route.hang() });
    await work();
    expect([(await queue.result("r")).output, paid]).toEqual(["paid", [1]]);
  });

  it("does not keep a signal from ending result and events", async () => {
    const { server, queue } = await setUp();
    await server.kill();
    const signal = AbortSignal.timeout(100);
    const ends = await Promise.allSettled([
      queue.result("r", { signal }),
      queue.events("r", { signal }).next(),
    ]);
    expect(ends.map(({ reason }) => reason.name)).toEqual(["TimeoutError", "TimeoutError"]);
  });

  it("does not keep a process that has closed everything from ending", async () => {
    const server = await durableRedis();
    const program = `
      import { CodeAgent, tool } from "./dist/index.js";
      import { RedisStore, RunQueue, startWorker } from "./dist/queue.js";
      import { ScriptedModel } from "./dist/testing.js";
      const url = "${server.url}";
      const [store, queue] = [new RedisStore({ url }), new RunQueue({ url })];
      const execute = () => new Promise((resolve) => { console.log("busy"); process.once("SIGTERM", resolve) });
      const model = new ScriptedModel(() => "~~~js\\nawait slow()\\n~~~");
      const agent = new CodeAgent({ store, model, tools: [tool({ name: "slow", description: "", execute })] });
      const worker = await startWorker({ url, agents: { agent } });
      queue.result(await queue.submit("agent", "Wait.")).catch((error) => console.log(error.message));
      process.once("SIGTERM", () => worker.close({ graceMs: 0 }).then(() => Promise.all([queue.close(), store.close()])));`;
    const { child, output, done } = start("node", ["--input-type=module", "-e", program]);
    onTestFinished(() => void child.kill("SIGKILL"));
    await vi.waitUntil(() => output.stdout.includes("busy"), { timeout: 30_000 });
    await server.kill();
    child.kill("SIGTERM");
    expect(await done).toEqual({ code: 0, stdout: "busy\nThe queue was closed.\n", stderr: "" });
  }, 40_000);
});

describe("a decision", () => {
  it("stands against a later one, which adds none of its others, and can be repeated at any time", async () => {
    const { work, queue, decide, paid } = await setUp();
    const worker = await work();
    await queue.result("r");
    await worker.close();
    const tries = await Promise.allSettled([
      decide({ "r.1.1": NO }),
      decide({ "r.1.2": NO, "r.1.1": YES }),
      decide({ "r.1.1": { ...NO, reason: undefined } }),
    ]);
    expect(tries.map(({ reason }) => reason?.kind)).toEqual([undefined, "decided", undefined]);
    await work();
    expect((await queue.result("r")).pending).toMatchObject([{ id: "r.1.2" }]);
    await Promise.all([decide({ "r.1.1": NO }), decide({ "r.1.2": YES })]);
    expect((await queue.result("r")).output).toEqual(["refused", "paid"]);
    await decide({ "r.1.1": NO, "r.1.2": YES });
    await expect(decide({ "r.1.2": NO })).rejects.toMatchObject({ kind: "decided" });
    expect(paid).toEqual([2]);
  });

  it("stands when it was made outside the queue", async () => {
    const { work, queue, decide, agent } = await setUp();
    await work();
    await queue.result("r");
    await agent.resume("r", { decisions: { "r.1.1": NO } });
    await expect(decide({ "r.1.1": YES })).rejects.toMatchObject({ kind: "decided" });
  });

  it("that is unusable blocks no good one, and takes no other with it", async () => {
    const { work, queue, decide } = await setUp({ code: PAY_TWO.replace("1, 2", "1, 2, 3") });
    await work();
    await queue.result("r");
    await decide({ "r.1.1": { ...YES, input: { n: "many" } }, "r.1.2": { answer: 1 }, "r.1.3": NO });
    await expect(queue.result("r")).rejects.toThrow("cannot be used");
    await expect(decide({ "r.1.3": YES })).rejects.toMatchObject({ kind: "decided" });
    await decide({ "r.1.1": YES, "r.1.2": YES });
    expect((await queue.result("r")).output).toEqual(["paid", "paid", "refused"]);
  });
});

it("says that a run has diverged, and asks for withoutVariables in that one resume", async () => {
  const { work, queue, decide, agent } = await setUp();
  await work();
  await queue.result("r");
  const resume = vi.spyOn(agent, "resume").mockRejectedValue(new StoreError("diverged", "It changed."));
  for (const next of [
    () => decide({ "r.1.1": YES }),
    () => queue.resume("r", { withoutVariables: true }),
    decide,
  ]) {
    await next();
    await expect(queue.result("r")).rejects.toMatchObject({ name: "StoreError", kind: "diverged" });
  }
  expect(resume.mock.calls.map(([, options]) => options.withoutVariables)).toEqual([false, true, false]);
});

it("finishes a run that has diverged with withoutVariables, and repeats no call", async () => {
  const code = "await pay({ n: 1 }); final_answer(await pay({ n: 2 }))";
  const { work, queue, decide, paid, redis } = await setUp({ code, needsApproval: ({ n }) => n === 2 });
  const before = await work();
  await queue.result("r");
  await before.close();
  const model = new ScriptedModel(() => '~~~js\nfinal_answer("gave up")\n~~~');
  await work(new CodeAgent({ model, store: closing(new RedisStore(redis)) }));
  await decide({ "r.1.2": YES });
  await expect(queue.result("r")).rejects.toMatchObject({ kind: "diverged" });
  await queue.resume("r", { withoutVariables: true });
  expect([(await queue.result("r")).output, paid]).toEqual(["gave up", [1]]);
  expect(model.requests[0].messages.at(-1).content).toMatch(/returned paid\n.*was not made/);
});

describe("another store", () => {
  it.each([new StoreError("lost", "It is away."), new Error("ECONNRESET")])(
    "is waited for when it rejects with %s",
    async (error) => {
      const store = new FileStore(scratch());
      const { work, queue, decide, paid } = await setUp({ store, leaseMs: 1000 });
      await work();
      await queue.result("r");
      const hold = vi.spyOn(store, "hold").mockImplementationOnce(async () => {
        vi.spyOn(store, "read").mockRejectedValueOnce(error).mockRejectedValueOnce(error);
        throw error;
      });
      await decide({ "r.1.1": YES, "r.1.2": NO });
      await vi.waitUntil(() => hold.mock.calls.length > 1, { timeout: 10_000 });
      expect([(await queue.result("r")).output, paid]).toEqual([["paid", "refused"], [1]]);
      await queue.delete("r");
      expect(await store.list()).toEqual([]);
    },
  );

  it("that is not the workers' gives an error, even if it has a run of the same id and task", async () => {
    const { work, queue, redis, agentOn } = await setUp({ store: new FileStore(scratch()) });
    await work();
    await queue.result("r");
    const store = new FileStore(scratch());
    await agentOn(store).run("Pay.", { runId: "r" });
    const [plain, other] = [closing(new RunQueue(redis)), closing(new RunQueue({ ...redis, store }))];
    for (const call of [
      () => plain.result("r"),
      () => plain.resume("r"),
      () => other.result("r"),
      () => other.delete("r"),
    ])
      await expect(call()).rejects.toThrow("different stores");
  });

  it("keeps a worker that lacks the journal from starting the run again", async () => {
    const { work, queue, agentOn, paid } = await setUp({
      store: new FileStore(scratch()),
      needsApproval: false,
    });
    const worker = await work();
    await queue.result("r");
    await worker.close();
    await work(agentOn(new FileStore(scratch())));
    await queue.resume("r");
    await queue.result("r");
    expect(paid).toEqual([1, 2]);
  });
});
