import { scratch } from "@smolact/base/fixtures";
import { image } from "@smolact/core";
import { calls, js, PNG, simple } from "@smolact/core/fixtures";
import { LocalExecutor } from "@smolact/executors";
import { describe, expect, it, vi } from "vitest";
import { CLIENTS, deploy, KINDS, PAIRS, shown } from "./chat-clients";

const png = { mediaType: "image/png", filename: "a.png", data: PNG.toString("base64") };
const DRAWN = PNG.subarray(0, 99);
const csv = (filename, text) => ({ mediaType: "text/csv", filename, data: btoa(text) });
const untilStopped = ({ signal, onDelta }) => {
  onDelta({ content: "Once upon a time" });
  return new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
};

describe.each(PAIRS)("%s with a %s", (clientName, kindName) => {
  const kind = KINDS[kindName];
  const setUp = (replies, options) => deploy(CLIENTS[clientName], kind, replies, options);

  it("shows reasoning, calls, the answer and usage, and the same after a reload", async () => {
    const usage = { inputTokens: 7, outputTokens: 3 };
    const app = setUp([
      kind.call(["look", { n: 1 }]),
      ({ onDelta }) => {
        onDelta({ reasoning: "Hm." });
        return { content: "It is 1.", reasoning: "Hm.", usage };
      },
      "Bye.",
    ]);
    const chat = await app.open();
    await chat.send("Look.");
    expect(shown(chat)).toEqual([
      "user: Look.",
      'look {"n":1}: {"done":1}',
      "reasoning: Hm.",
      "assistant: It is 1.",
    ]);
    expect(chat.lines().includes('code: await Promise.all([look({"n":1})])')).toBe(kindName === "CodeAgent");
    expect(chat.usage()).toMatchObject(usage);
    await chat.send("Thanks.");
    expect(app.heard()).toMatch(/Look\..*It is 1\..*Thanks\./s);
    expect((await app.open()).lines()).toEqual(chat.lines());
  });

  it("streams the answer, stops the run, and goes on afterwards", async () => {
    const app = setUp([untilStopped, "Fine."]);
    const chat = await app.open();
    const sent = chat.send("A story.");
    await vi.waitFor(() => expect(shown(chat).at(-1)).toMatch(/assistant: Once upon/), 20_000);
    await chat.stop();
    await sent;
    expect(app.model.requests[0].signal.aborted).toBe(true);
    await chat.send("Never mind.");
    expect([shown(chat).at(-1), chat.error(), app.errors]).toEqual(["assistant: Fine.", undefined, []]);
    expect(shown(await app.open())).toEqual(["user: A story.", "user: Never mind.", "assistant: Fine."]);
  });

  it("ends with only the right text when the model starts again", async () => {
    const again = ({ onDelta }) => {
      onDelta({ content: "It is WRONG and" });
      onDelta({ restart: true });
      return "It is right.";
    };
    const app = setUp(["Hello.", again]);
    const chat = await app.open();
    await chat.send("Hi.");
    await chat.send("Well?");
    expect(app.wire).toContain("WRONG");
    expect(shown(chat)).toEqual(["user: Hi.", "assistant: Hello.", "user: Well?", "assistant: It is right."]);

    const held = setUp([again], { handler: { streamAnswer: false } });
    await (await held.open()).send("Well?");
    expect([held.wire.includes("WRONG"), held.wire.includes("It is right.")]).toEqual([false, true]);
  });

  it("regenerates the last answer, and edits an earlier message", async () => {
    const app = setUp(["A1", "B1", "B2", "C1"]);
    const chat = await app.open();
    await chat.send("FIRST");
    await chat.send("SECOND");
    await chat.regenerate();
    expect(app.heard()).not.toContain("B1");
    expect(shown(chat)).toEqual(["user: FIRST", "assistant: A1", "user: SECOND", "assistant: B2"]);
    const stale = await app.open();
    await (await app.open()).edit(0, "OTHER");
    expect(app.heard()).not.toMatch(/FIRST|SECOND|A1/);
    await stale.regenerate();
    expect(stale.error()).toContain("no longer in the chat");
    expect(shown(await app.open())).toEqual(["user: OTHER", "assistant: C1"]);
  });

  it("keeps the errors of a provider and of a tool on the server", async () => {
    const app = setUp([kind.call(["look", { n: -1 }]), new Error("SECRET key sk-1"), "Back."]);
    const chat = await app.open();
    await chat.send("Look.");
    expect([shown(chat)[1], chat.error()]).toEqual([
      'look {"n":-1}: The tool failed.',
      "The agent could not answer.",
    ]);
    expect(app.errors).toEqual([expect.stringContaining("db.internal"), expect.stringContaining("sk-1")]);
    expect(app.wire + (await (await app.request("GET", "?id=c1")).text())).not.toContain("SECRET");
    await chat.regenerate();
    expect(shown(chat)).toEqual(["user: Look.", "assistant: Back."]);
  });

  it("takes images and files, and gives a tool's image back", async () => {
    const tools = [simple("draw", () => image(DRAWN))];
    const app = setUp([kind.call(["draw", {}]), "There.", "Both."], { agent: { tools } });
    const chat = await app.open();
    await chat.send("See.", [png, csv("a.csv", "x\nALPHA")]);
    const task = app.model.requests[0].messages.at(-1);
    expect([task.media, task.content]).toEqual([[image(PNG)], expect.stringContaining("ALPHA")]);
    expect(shown(chat).slice(-2)).toEqual(["assistant: There.", `file: image/png ${image(DRAWN).data}`]);
    await chat.send("More.", [csv("b.csv", "x\nBETA")]);
    expect(app.model.requests.at(-1).messages.at(-1).content).toMatch(/a\.csv.*b\.csv/s);
    expect((await app.open()).lines()).toEqual(chat.lines());
  });

  it("uses the client's words and files as the history when there is no store", async () => {
    const app = setUp([kind.call(["look", { n: 1 }]), "One.", "Two.", "Three."], { stored: false });
    const chat = await app.open();
    await chat.send("FIRST", [png, csv("a.csv", "ALPHA")]);
    chat.forge();
    await chat.send("SECOND");
    expect(app.heard()).toMatch(/^FIRST\nOne\.\n.*SECOND.*ALPHA/s);
    expect([app.heard().includes("FORGED"), app.model.requests.at(-1).messages[1].media]).toEqual([
      false,
      [image(PNG)],
    ]);
    await chat.edit(0, "OTHER");
    expect(shown(chat)).toEqual(["user: OTHER", "assistant: Three."]);
    expect((await app.request("GET", "?id=c1")).status).toBe(405);
  });
});

describe.each(Object.keys(CLIENTS))("%s", (name) => {
  const client = CLIENTS[name];

  it("gets an answer that is an image or data, and the files that code wrote", async () => {
    const executor = new LocalExecutor({ mounts: { "/out": { path: scratch(), writable: true } } });
    const write = 'import fs from "node:fs"; fs.writeFileSync("/out/r.csv", "a"); final_answer({ rows: 1 })';
    const app = deploy(client, KINDS.CodeAgent, [js("final_answer(media[0])"), js(write)], {
      agent: { executor },
      handler: { fileUrl: ({ path }, { userId }) => `/files/${userId}${path}` },
    });
    const chat = await app.open();
    await chat.send("Echo.", [png]);
    await chat.send("Write.");
    expect(shown(chat).slice(2)).toEqual([
      `file: image/png ${png.data}`,
      "user: Write.",
      'assistant: {"rows":1}',
      "file: text/csv /files/ann/out/r.csv",
    ]);
    expect((await app.open()).lines()).toEqual(chat.lines());
  });

  it("refuses a second request while the chat is busy, and frees it when the stream is cancelled", async () => {
    const app = deploy(client, KINDS.ToolCallingAgent, ["Hi.", untilStopped, "Free."]);
    await (await app.open("other")).send("Hi.");
    const running = await app.post({ ...app.bodies[0], id: "c1", threadId: "c1" });
    const chat = await app.open();
    await chat.send("Me too.");
    expect(chat.error()).toContain("busy");
    await running.body.cancel();
    await chat.regenerate();
    expect(shown(chat).at(-1)).toBe("assistant: Free.");
  });

  it("refuses a system message, a file's URL, a broken file and a large one, and says why", async () => {
    const app = deploy(client, KINDS.ToolCallingAgent, [], { handler: { maxFileBytes: 700, maxFiles: 2 } });
    const cases = [
      [[{ ...png, url: "http://127.0.0.1/a.png" }], "No URL is fetched"],
      [[{ ...png, data: "@@@@" }], "not valid base64"],
      [[{ ...png, data: btoa("text") }], "no image format"],
      [[csv("a.csv", "x".repeat(701))], "more than 700 bytes"],
      [[png, png, png], "may have 2 files"],
      [[csv("a.csv", "1"), csv("a.csv", "2")], "Two files are named a.csv"],
    ];
    for (const [files, cause] of cases) {
      const chat = await app.open();
      await chat.send("See.", files);
      expect(chat.error()).toContain(cause);
    }
    const [body] = app.bodies;
    const response = await app.post({ ...body, messages: [client.system, ...body.messages] });
    expect([response.status, await response.text()]).toEqual([
      400,
      expect.stringContaining("system message"),
    ]);
    expect([app.model.requests, await app.store.list()]).toEqual([[], []]);
  });
});

describe("text that the AI SDK is told to take back", () => {
  const preamble = { content: "Let me look.", ...calls(["look", { n: 1 }]) };
  const agent = { finalAnswerChecks: [(answer) => answer !== "Wrong."] };
  const textsOf = (chat) =>
    chat.raw.lastMessage.parts.flatMap(({ type, text }) => (type === "text" ? text : []));

  it.each(["ai 6", "ai 7"])(
    "says in %s that it is no answer, unless it only led up to a call",
    async (name) => {
      const app = deploy(CLIENTS[name], KINDS.ToolCallingAgent, [preamble, "Wrong.", "Right."], { agent });
      const chat = await app.open();
      await chat.send("Well?");
      expect(textsOf(chat)).toEqual([
        "Let me look.",
        expect.stringMatching(/^Wrong.*not the answer/s),
        "Right.",
      ]);
    },
  );

  it("is removed in ai 7, and the rest of its step stays", async () => {
    const replies = [
      `Let me look.\n${js("await look(1)")}`,
      js('final_answer("Wrong.")'),
      "Wrong.",
      "Right.",
    ];
    const app = deploy(CLIENTS["ai 7"], KINDS.CodeAgent, replies, { agent, handler: { takeBack: "remove" } });
    const chat = await app.open();
    await chat.send("Well?");
    expect([textsOf(chat), app.wire.includes("reset-step")]).toEqual([["Right."], true]);
    expect(chat.lines()).toEqual((await app.open()).lines());
  });
});
