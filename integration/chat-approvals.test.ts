import { ScriptedModel } from "@smolact/core";
import { UserInputTool } from "@smolact/tools";
import { describe, expect, it, vi } from "vitest";
import { CLIENTS, deploy, KINDS, PAIRS, shown } from "./chat-clients";

describe.each(PAIRS)("%s with a %s", (clientName, kindName) => {
  const kind = KINDS[kindName];
  const setUp = (replies, options) => deploy(CLIENTS[clientName], kind, replies, options);
  const LOOK_AND_PAY = kind.call(["look", { n: 1 }], ["pay", { n: 2 }]);
  const PAID = ["user: Pay.", 'look {"n":1}: {"done":1}', 'pay {"n":2}: {"done":2}', "assistant: Paid."];
  const paused = async (replies = [LOOK_AND_PAY, "Paid."], options) => {
    const app = setUp(replies, options);
    const chat = await app.open();
    await chat.send("Pay.");
    return { app, chat };
  };

  it.each(["the same page", "a reloaded page"])(
    "approves a call from %s, and shows each call once",
    async (page) => {
      const { app, chat: first } = await paused();
      const chat = page === "the same page" ? first : await app.open();
      expect([chat.lines(), chat.waiting()]).toEqual([first.lines(), [first.waiting()[0]]]);
      expect([shown(chat).at(-1), app.effects]).toEqual(['pay {"n":2}: open', ["look 1 for ann"]]);
      app.wire = "";
      await chat.decide(true);
      expect([shown(chat), chat.waiting()]).toEqual([PAID, []]);
      expect(app.wire).not.toMatch(/look|done\\?":1/);
      expect(app.effects).toEqual(["look 1 for ann", "pay 2 for ann"]);
      expect((await app.open()).lines()).toEqual(chat.lines());
    },
  );

  it("refuses one call and approves another, and then waits again", async () => {
    const both = kind.call(["pay", { n: 1 }], ["pay", { n: 2 }]).replace?.("all(", "allSettled(");
    const { app, chat } = await paused([
      both ?? kind.call(["pay", { n: 1 }], ["pay", { n: 2 }]),
      kind.call(["pay", { n: 3 }]),
      "Paid.",
    ]);
    await chat.decide(false, true);
    await chat.decide(true);
    expect(app.effects).toEqual(["pay 2 for ann", "pay 3 for ann"]);
    expect([shown(chat)[1], shown(chat).at(-1)]).toEqual([
      'pay {"n":1}: The call was refused.',
      "assistant: Paid.",
    ]);
    expect([(await app.open()).lines(), app.errors]).toEqual([chat.lines(), []]);
  });

  it("acts once on an approval that comes from several pages, and lets the first decision stand", async () => {
    const { app, chat } = await paused();
    const [second, late, contrary] = [await app.open(), await app.open(), await app.open()];
    await Promise.all([chat.decide(true), second.decide(true)]);
    await late.decide(true);
    await contrary.decide(false);
    expect([chat.error(), second.error(), app.errors]).toEqual([undefined, undefined, []]);
    expect([chat, second, late].map(shown)).toEqual([PAID, PAID, PAID]);
    expect([app.effects.length, contrary.error()]).toEqual([2, expect.stringContaining("another decision")]);
  });

  it("refuses the waiting call when a new message comes, and takes no late approval", async () => {
    const { app, chat } = await paused([LOOK_AND_PAY, "Fine."]);
    const stale = await app.open();
    chat.forge({ n: 9 });
    await chat.send("Never mind.");
    await stale.decide(true);
    expect([shown(chat).at(-1), stale.error()]).toEqual([
      "assistant: Fine.",
      expect.stringContaining("no longer waits"),
    ]);
    expect([app.effects, app.heard().includes("FORGED")]).toEqual([["look 1 for ann"], false]);
    const reloaded = await app.open();
    expect([shown(reloaded)[2], reloaded.waiting()]).toEqual(['pay {"n":2}: The call was refused.', []]);
  });

  it("edits the message whose call waits", async () => {
    const { app, chat } = await paused([LOOK_AND_PAY, "Fine."]);
    await chat.edit(0, "Do not pay.");
    expect([shown(chat), app.effects.length]).toEqual([["user: Do not pay.", "assistant: Fine."], 1]);
  });

  it("takes no approval of another input, nor from another user or chat", async () => {
    const { app, chat } = await paused();
    chat.forge({ n: 2000 });
    await chat.decide(true);
    expect(chat.error()).toContain("cannot change it");
    const body = JSON.parse(JSON.stringify(app.bodies.at(-1)).replace(/(n\\?":)2000/, "$12"));
    for (const response of [
      await app.post(body, "bob"),
      await app.post({ ...body, id: "c2", threadId: "c2" }),
    ])
      expect([response.status, await response.text()]).toEqual([
        400,
        expect.stringContaining("in this chat"),
      ]);
    expect([(await app.open("c1", "bob")).lines(), app.effects.length]).toEqual([[], 1]);
    await (await app.post(body)).text();
    expect([app.effects.length, app.heard().includes("FORGED")]).toEqual([2, false]);

    const storeless = setUp([LOOK_AND_PAY], { stored: false });
    expect([(await storeless.post(body)).status, storeless.effects]).toEqual([400, []]);
  });

  it("shows the input that a hook has changed, and approves that", async () => {
    const { app, chat } = await paused([kind.call(["pay", { n: 900 }]), "Paid."], {
      agent: { beforeToolCall: () => ({ input: { n: 5 } }) },
    });
    expect(shown(chat)).toEqual(["user: Pay.", 'pay {"n":5}: open']);
    await chat.decide(true);
    expect(app.effects).toEqual(["pay 5 for ann"]);
  });

  it("leaves to the agent's own approve a call that it was deciding", async () => {
    const asked = [];
    const approve = ({ id, input }) => (input.n === 1 ? undefined : new Promise(() => asked.push(id)));
    const { app, chat } = await paused([kind.call(["pay", { n: 1 }], ["pay", { n: 2 }])], {
      agent: { approve },
    });
    const [own] = chat.waiting();
    expect([chat.waiting(), (await app.open()).waiting(), asked.length]).toEqual([[own], [own], 1]);
    const decided = chat.decide(false);
    await vi.waitFor(() => expect(asked).toHaveLength(2), 20_000);
    await chat.stop();
    await decided;
    const body = JSON.stringify(app.bodies.at(-1)).replaceAll(own, asked[0]).replace(":false", ":true");
    expect([(await app.post(JSON.parse(body))).status, app.effects]).toEqual([403, []]);
  });

  it("answers a question", async () => {
    const { app, chat } = await paused([kind.call(["user_input", { question: "Which?" }]), "Good."], {
      agent: { tools: [new UserInputTool()] },
    });
    await chat.decide("The blue one");
    expect([shown(chat).at(-1), app.heard()]).toEqual([
      "assistant: Good.",
      expect.stringContaining("The blue one"),
    ]);
  });

  it.each(["the same page", "a reloaded page"])(
    "approves a worker's call from %s, and shows none of its words",
    async (page) => {
      const model = new ScriptedModel([LOOK_AND_PAY, "WORKER'S WORDS"]);
      const clerk = (app) => kind.make({ model, tools: app.tools, name: "clerk", description: "Pays." });
      const { app, chat: first } = await paused([kind.call(["clerk", { task: "Go." }]), "Paid."], {
        agent: (app) => ({ tools: [], managedAgents: [clerk(app)] }),
      });
      expect(app.wire).toContain('{"path":["clerk"],"tool":"look"}');
      const chat = page === "the same page" ? first : await app.open();
      await chat.decide(true);
      expect(shown(chat)).toEqual([
        PAID[0],
        expect.stringMatching(/^clerk .*WORKER'S WORDS/),
        ...PAID.slice(2),
      ]);
      expect([(await app.open()).lines(), app.effects.length]).toEqual([chat.lines(), 2]);
    },
  );
});
