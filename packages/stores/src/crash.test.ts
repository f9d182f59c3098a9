import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "@smolact/base/fixtures";
import { CodeAgent, listRuns, ToolCallingAgent } from "@smolact/core";
import { calls, js, simple } from "@smolact/core/fixtures";
import { LocalExecutor } from "@smolact/executors";
import fc from "fast-check";
import { expect, it } from "vitest";
import { FileStore } from "./files/file-store";

const STEPS = [
  `const fs = require("fs"), order = [], lucky = Math.random();
  const send = (n) => mail(n).catch((error) => { if (!/unknown/.test(error.message)) throw error }).then(() => order.push(n));
  await Promise.all([send(1), send(2), look(3)]);
  fs.appendFileSync("/out/log", "a"); fs.mkdirSync("/out/d"); fs.appendFileSync("/out/log", "b"); await look(lucky)`,
  `const [x, y] = await Promise.all([helper("4"), helper("5"), new Promise((r) => setTimeout(r, 2))]);\n\`\`\`\n\`\`\`js
  await send(6); fs.renameSync("/out/d", "/out/e"); await approved()`,
  `final_answer([x, y, order.sort(), await look(lucky) === lucky, fs.readFileSync("/out/log", "utf8")])`,
];
const ANSWER = ["4", "5", [1, 2, 6], true, "ab"];

/** A manager and its workers. `log` gets each effect and each model call, and `delays` shuffles the order of results. */
function team(store, out, log, delays = [0], approve = undefined) {
  const note = (what) =>
    new Promise((resolve) => setTimeout(resolve, delays[log.push(what) % delays.length]));
  const inputs = { n: { type: "number" } };
  const mail = simple("mail", ({ n }) => note(`mail ${n}`), { inputs });
  const look = simple("look", ({ n }, { callId }) => note(`look ${callId}`).then(() => n), {
    inputs,
    idempotent: true,
  });
  const model = (name, reply) => ({
    modelId: "scripted",
    async generate({ messages }) {
      const turn = messages.filter(({ role }) => role === "assistant").length;
      const task = messages[1].content[0];
      await note(`${name} ${task} ${turn}`);
      const said = reply(turn, task);
      return {
        usage: { inputTokens: 1, outputTokens: 1 },
        ...(typeof said === "string" ? { content: said } : said),
      };
    },
  });
  const helper = new ToolCallingAgent({
    name: "helper",
    description: "Helps.",
    tools: [mail, look],
    model: model("worker", (turn, task) =>
      turn ? task : calls(["mail", { n: Number(task) }], ["look", { n: 0 }]),
    ),
  });
  return new CodeAgent({
    store,
    approve,
    planningInterval: 9,
    managedAgents: [helper],
    tools: [
      mail,
      look,
      simple("approved", () => note("approved"), { needsApproval: true, idempotent: true }),
    ],
    executor: new LocalExecutor({ mounts: { "/out": { path: out, writable: true } } }),
    model: model("manager", (turn) => (turn ? js(STEPS[turn - 1]) : "The plan.")),
  });
}

/** A store in memory whose process dies at one entry: nothing from there on is kept, and nothing is acknowledged. */
function dying(entries, limit) {
  return {
    hold: async () => ({
      entries: [...entries],
      release: async () => {},
      async append(more) {
        await new Promise(setImmediate);
        const room = limit - entries.length;
        entries.push(...more.slice(0, room));
        if (more.length >= room) throw new Error("killed");
      },
    }),
  };
}

it("gives the same answer with no effect repeated, wherever the journal is cut", {
  timeout: 240_000,
}, async () => {
  for (const delays of fc.sample(fc.array(fc.nat(4), { minLength: 3, maxLength: 7 }), {
    seed: 12,
    numRuns: 2,
  })) {
    let limit = 2;
    for (; ; limit++) {
      const [entries, log, out] = [[], [], scratch()];
      const start = (last) => team(dying(entries, last), out, log, delays, () => true);
      const cut = await start(limit)
        .run("task", { runId: "r" })
        .then(
          () => false,
          (error) => error.message,
        );
      if (!cut) break;
      expect(cut).toBe("killed");
      const [kept, before] = [[...entries], log.length];
      const result = await start(Number.POSITIVE_INFINITY).resume("r");
      expect([limit, result.output, result.usage.inputTokens, readdirSync(out)]).toEqual([
        limit,
        ANSWER,
        8,
        ["e", "log"],
      ]);

      const after = log.slice(before);
      const mails = log.filter((what) => what.startsWith("mail"));
      expect(mails).toEqual([...new Set(mails)]);
      expect(kept.filter(({ type, id }) => type === "result" && after.includes(`look ${id}`))).toEqual([]);
      expect(after.filter((what) => /^(manager|worker)/.test(what))).toHaveLength(
        8 - kept.filter(({ type }) => type === "reply").length,
      );
    }
    expect(limit).toBeGreaterThan(60);
  }
});

// These were written by version 1 of the format. They are never to be written again.
it("opens and resumes the journals of version 1", async () => {
  const released = fileURLToPath(new URL("fixtures/journals-v1", import.meta.url));
  const [folder, out, log] = [scratch(), scratch(), []];
  cpSync(released, folder, { recursive: true });
  writeFileSync(join(out, "log"), "ab");
  const store = new FileStore(folder);
  const [paused, finished, chat] = await listRuns(store);
  expect([paused.state, finished.output, chat.runId]).toEqual(["paused", ANSWER, "chat#1"]);

  const { output } = await team(store, out, log).resume("paused", {
    decisions: { [paused.pending[0].id]: { approved: true } },
  });
  expect(output).toEqual(ANSWER);
  expect(log).toEqual(["approved", "manager t 3", "look paused.3.1"]);

  const session = new CodeAgent({
    store,
    model: { modelId: "scripted", generate: async () => ({ content: js("final_answer(kept)") }) },
  }).session({ id: "chat" });
  expect((await session.run("next")).output).toEqual([new Date(0), true]);
  await session.close();
});
