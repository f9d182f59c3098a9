import { statSync } from "node:fs";
import { join } from "node:path";
import { CodeAgent, estimateTokens, image, listRuns, ToolCallingAgent } from "@smolact/core";
import { answer, js, PNG, simple } from "@smolact/core/fixtures";
import { LocalExecutor } from "@smolact/executors";
import { expect, it } from "vitest";
import { approveAll, deployment, turn } from "./fixtures/deployment";

const COUNT = () => js("globalThis.n = (globalThis.n ?? 0) + step; final_answer(n)");

/** A store that counts the entries which it hands out, and an executor that counts the blocks which it runs. */
function counting(store, overrides = {}) {
  const count = { entries: 0, blocks: 0 };
  const note = (entries) => {
    count.entries += entries.length;
    return entries;
  };
  const watched = (sandbox) =>
    sandbox && {
      run(code, options) {
        if (code) count.blocks++;
        return sandbox.run(code, options);
      },
      save: (maxBytes) => sandbox.save(maxBytes),
      close: () => sandbox.close(),
    };
  const local = new LocalExecutor();
  return {
    count,
    executor: {
      language: "javascript",
      replays: true,
      open: (globals) => local.open(globals).then(watched),
      restore: (bytes, globals) => local.restore(bytes, globals).then(watched),
    },
    store: {
      hold: (id, options) =>
        store.hold(id, options).then((held) => ({ ...held, entries: note(held.entries) })),
      read: (id) => store.read(id).then(note),
      readCache: (id) => store.readCache(id),
      writeCache: (id, bytes) => store.writeCache(id, bytes),
      ...overrides,
    },
  };
}

it("neither reads nor replays earlier turns, on a server that keeps nothing in memory", async () => {
  const { deploy, store } = deployment(COUNT);
  const { count, ...options } = counting(store);
  await turn(deploy(options), "first", { additionalArgs: { step: 2 } });
  for (const n of [4, 6, 8]) expect((await turn(deploy(options), "next")).output).toBe(n);
  expect(count).toEqual({ entries: 0, blocks: 4 });
  expect((await listRuns(store)).map(({ runId }) => runId)).toEqual(["chat#1", "chat#2", "chat#3", "chat#4"]);
  expect((await deploy().resume("chat#2")).output).toBe(4);
});

it("reads only what is new in a session that stays open, also when another process has gone on", async () => {
  const { deploy, store } = deployment(COUNT);
  const { count, ...options } = counting(store);
  const open = deploy(options).session({ id: "chat" });
  await open.run("first", { additionalArgs: { step: 1 } });
  await open.run("second");
  expect(count.entries).toBe(0);
  const before = (await store.read("chat")).length;
  await turn(deploy(), "elsewhere");
  const added = (await store.read("chat")).length - before;
  expect([(await open.run("fourth")).output, count.entries]).toEqual([4, added]);
  await open.close();
});

it.each([
  ["deleted", () => undefined],
  ["cut short", (bytes) => bytes?.subarray(0, 20)],
  ["damaged", (bytes) => bytes?.with(-9, bytes.at(-9) ^ 1)],
  ["unreadable", () => Promise.reject(new Error("No."))],
  [
    "stale",
    (
      (kept) => (bytes) =>
        (kept ??= bytes)
    )(undefined),
  ],
])("gives the same answers and prompts with a cache that is %s", async (_, spoil) => {
  const talk = async (change) => {
    const replies = [
      COUNT(),
      js("await ship(n); final_answer(++n)"),
      COUNT(),
      js("final_answer([n, media.length])"),
    ];
    const { deploy, store, model } = deployment(replies);
    const agent = () =>
      deploy({ store: counting(store, { readCache: (id) => store.readCache(id).then(change) }).store });
    await turn(agent(), "one", { additionalArgs: { step: 2 }, media: [image(PNG)] });
    const paused = await turn(agent(), "two");
    await agent().resume(paused.runId, approveAll(paused));
    await turn(agent(), "three", { additionalArgs: { step: 10 } });
    return [(await turn(agent(), "four")).output, model.requests.at(-1).messages];
  };
  const cached = await talk((bytes) => bytes);
  expect(cached[0]).toEqual([13, 1]);
  expect(await talk(spoil)).toEqual(cached);
});

it("takes no cache of a session that was deleted and begun again", async () => {
  const { deploy, store } = deployment(COUNT);
  await turn(deploy(), "old", { additionalArgs: { step: 100 } });
  const old = await store.readCache("chat");
  await store.delete("chat");
  await turn(deploy(), "new", { additionalArgs: { step: 1 } });
  await store.writeCache("chat", old);
  expect((await turn(deploy(), "next")).output).toBe(2);
});

it("keeps a ToolCallingAgent's named values and call ids in the cache", async () => {
  const { deploy, store, model } = deployment(
    () => ({ toolCalls: [{ ...answer("$when").toolCalls[0], id: "same" }] }),
    ToolCallingAgent,
  );
  const { count, store: watched } = counting(store);
  await turn(deploy({ store: watched }), "one", { additionalArgs: { when: new Date(0) } });
  await turn(deploy({ store: watched }), "two");
  expect([(await turn(deploy({ store: watched }), "three")).output, count.entries]).toEqual([new Date(0), 0]);
  expect(new Set(model.requests[2].messages.flatMap(({ toolCallId }) => toolCallId ?? [])).size).toBe(2);
});

it("stores a large value once, however often and wherever it comes", async () => {
  const rows = Array.from({ length: 5000 }, (_, id) => ({ id, name: `Customer ${id}` }));
  const { deploy, store, folder } = deployment(() =>
    js("await ship(1); final_answer((await load()).length + rows.length)"),
  );
  const agent = (options) =>
    deploy({
      tools: [
        simple("load", () => rows),
        simple("ship", () => 1, { needsApproval: true, inputs: { n: { type: "number" } } }),
      ],
      ...options,
    });
  for (const question of ["a", "b", "c"]) {
    const paused = await turn(agent(), "Count.", { additionalArgs: { rows, question } });
    expect((await agent().resume(paused.runId, approveAll(paused))).output).toBe(10_000);
  }
  expect(statSync(join(folder, "chat.jsonl")).size).toBeLessThan(JSON.stringify(rows).length * 1.3);
  expect((await listRuns(store))[2].steps[0].toolCalls[1].output).toEqual(rows);
});

it.each([
  [CodeAgent, "the same name", () => "rows"],
  [CodeAgent, "a new name", (n) => `rows${n}`],
  [ToolCallingAgent, "a new name", (n) => `rows${n}`],
])("holds maxContextTokens when every turn has additionalArgs %#", async (Agent, _, nameOf) => {
  const { deploy, model } = deployment(({ tools }) => (tools ? "Done." : js("final_answer(1)")), Agent);
  const session = deploy({
    store: undefined,
    tools: [],
    maxContextTokens: 2000,
    memoryStrategy: "truncate",
  }).session();
  const rows = Array.from({ length: 20 }, (_, id) => ({ id, customer: `Customer ${id}` }));
  await session.run("Keep it.", { additionalArgs: { early: 1 } });
  for (let n = 0; n < 40; n++) await session.run("Count.", { additionalArgs: { [nameOf(n)]: rows } });
  await session.close();
  expect(Math.max(...model.requests.map(({ messages }) => estimateTokens(messages)))).toBeLessThanOrEqual(
    2000,
  );
  const last = JSON.stringify(model.requests.at(-1).messages);
  expect([last.includes(nameOf(39)), last.includes("early")]).toEqual([true, nameOf(0) === nameOf(1)]);
});
