import { ScriptedModel, ToolCallingAgent } from "@smolact/core";
import { calls, simple } from "@smolact/core/fixtures";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { memoryStore } from "../fixtures/memory-store";
import { createAgUiHandler, createChatHandler } from "./index";

const URL = "http://127.0.0.1/chat";
const JSON_TYPE = { "content-type": "application/json; charset=utf-8" };
const post = (body, headers = JSON_TYPE) =>
  new Request(URL, { method: "POST", headers, body, duplex: "half" });

const uiBody = (id, text) => ({
  id,
  trigger: "submit-message",
  messages: [
    {
      id: "a",
      role: "assistant",
      parts: [
        {
          type: "tool-pay",
          toolCallId: "1",
          state: "approval-responded",
          approval: { id: "1", approved: true },
        },
      ],
    },
    {
      id: "m",
      role: "user",
      parts: [
        { type: "text", text },
        { type: "file", mediaType: "text/csv", filename: "a.csv", url: "data:text/csv;base64,YQ==" },
      ],
    },
  ],
});
const agUiBody = (threadId, text) => ({
  threadId,
  runId: "r",
  resume: [{ interruptId: "1", status: "cancelled" }],
  messages: [
    { id: "a", role: "assistant", toolCalls: [{ id: "1", function: { name: "pay", arguments: "{}" } }] },
    {
      id: "m",
      role: "user",
      content: [
        { type: "text", text },
        { type: "document", source: { type: "data", mimeType: "text/csv", value: "YQ==" } },
      ],
    },
  ],
});

const pathsIn = (value) =>
  typeof value === "object"
    ? Object.entries(value).flatMap(([key, item]) => [[key], ...pathsIn(item).map((path) => [key, ...path])])
    : [];

describe.each([
  ["createChatHandler", createChatHandler, uiBody],
  ["createAgUiHandler", createAgUiHandler, agUiBody],
])("%s", (_name, create, bodyOf) => {
  const HELLO = JSON.stringify(bodyOf("c", "Hello."));
  function setUp(options, store = memoryStore(), model = new ScriptedModel(() => "Hi.")) {
    const errors = [];
    const agent = new ToolCallingAgent({ model, store: store || undefined });
    const handle = create(agent, {
      identify: () => "ann",
      onError: (error) => void errors.push(error),
      ...options,
    });
    const ask = async (request) => {
      const response = await handle(request);
      return [response.status, await response.text()];
    };
    return { ask, model, errors };
  }

  it("needs identify, and limits that are counts", () => {
    expect(() => setUp({ identify: undefined })).toThrow("needs identify");
    expect(() => setUp({ maxBodyBytes: Number.NaN })).toThrow("maxBodyBytes");
  });

  it.each([
    [undefined, 401],
    [null, 401],
    ["", 401],
    [false, 401],
    [{ id: "ann" }, 500],
    [true, 500],
  ])("serves nobody when identify gives %j", async (user, status) => {
    const { ask, model } = setUp({ identify: async () => user });
    const statuses = [(await ask(post(HELLO)))[0], (await ask(new Request(`${URL}?id=c`)))[0]];
    expect([statuses, model.requests]).toEqual([[status, status], []]);
  });

  it("keeps apart every pair of a user and a chat, and deletes only one", async () => {
    const store = memoryStore();
    const pairs = [
      ["a", "bc"],
      ["ab", "c"],
      ["a:b", "c"],
      ["a", "b:c"],
      ["A", "bc"],
      ["a", "bc#1"],
      ["\ud800", "../x"],
      ["\ufffd", "../x"],
    ];
    for (const [user, chat] of pairs)
      await setUp({ identify: () => user }, store).ask(post(JSON.stringify(bodyOf(chat, "Hello."))));
    expect(await store.list()).toHaveLength(pairs.length);
    // Stored chats are found by this id, so it must never change.
    expect((await store.list())[0]).toBe(
      "chat-42a6f3f44be0aaf23c936b1547dd5e41d2d25ff25f36a31474eb1851639f6751",
    );
    const { ask } = setUp({ identify: () => "a" }, store);
    expect((await ask(new Request(`${URL}?id=bc`, { method: "DELETE" })))[0]).toBe(204);
    expect(await store.list()).toHaveLength(pairs.length - 1);
    expect((await ask(new Request(`${URL}?id=bc`)))[1]).toContain('"messages":[]');
  });

  it.each([
    "text/plain",
    "text/plain; application/json",
    "application/x-www-form-urlencoded",
    "multipart/form-data",
  ])("refuses what a form on another site can send: %s", async (type) => {
    expect((await setUp().ask(post(HELLO, { "content-type": type })))[0]).toBe(415);
  });

  it("stops reading a body at its limit", async () => {
    let pulls = 0;
    const endless = new ReadableStream({
      pull: (out) => {
        pulls++;
        out.enqueue(new Uint8Array(100));
      },
    });
    expect(await setUp({ maxBodyBytes: 1000 }).ask(post(endless))).toEqual([
      413,
      "A request may have 1,000 bytes.",
    ]);
    expect(pulls).toBeLessThan(15);
    expect((await setUp({ maxTextLength: 5 }).ask(post(HELLO)))[1]).toBe("A message may have 5 characters.");
  });

  it.each([
    ["", "not JSON"],
    ["[]", "must be an object"],
    [new Uint8Array([0x22, 0xff, 0x22]), "not UTF-8"],
    ["[".repeat(100_000), "may nest"],
    [JSON.stringify(bodyOf("", "Hi.")), "1 to 256 characters"],
    [JSON.stringify(bodyOf("c", 5)), "[0].text must be a text"],
    [JSON.stringify({ ...bodyOf("c", ""), resume: [], messages: [] }), /empty|not the user's/],
  ])("gives a 400 with the cause %#", async (body, cause) => {
    const [status, text] = await setUp().ask(post(body));
    expect(status).toBe(400);
    expect(text).toMatch(cause);
  });

  it("tells only onError why a store failed, and shows what that returns", async () => {
    const store = { ...memoryStore(), hold: () => Promise.reject(new Error("SECRET")) };
    const { ask, errors } = setUp({}, store);
    expect([await ask(post(HELLO)), errors[0].message]).toEqual([
      [500, "The agent could not answer."],
      "SECRET",
    ]);
    expect(await setUp({ onError: () => "Try later." }, store).ask(post(HELLO))).toEqual([500, "Try later."]);
    expect((await setUp({ onError: () => JSON.parse("{") }, store).ask(post(HELLO)))[0]).toBe(500);
  });

  it("gives a run the tools of its request", async () => {
    const tools = (_request, { userId, chatId }) => [simple("whose", () => `${userId}/${chatId}`)];
    const { ask } = setUp({ tools }, memoryStore(), new ScriptedModel([calls(["whose", {}]), "Done."]));
    expect((await ask(post(HELLO)))[1]).toContain("ann/c");
  });

  it("answers or refuses a request with any field changed, and never fails itself", async () => {
    const words = fc.constantFrom(
      undefined,
      "user",
      "assistant",
      "tool",
      "text",
      "file",
      "resolved",
      "__proto__",
    );
    const change = fc.tuple(fc.constantFrom(...pathsIn(bodyOf("c", "Hi."))), fc.oneof(words, fc.jsonValue()));
    const statuses = new Set();
    await fc.assert(
      fc.asyncProperty(
        fc.array(change, { minLength: 1, maxLength: 2 }),
        fc.boolean(),
        async (changes, stored) => {
          const body = bodyOf("c", "Hi.");
          for (const [path, value] of changes)
            Reflect.set(
              Object(path.slice(0, -1).reduce((at, key) => at?.[key], body)),
              path.at(-1),
              structuredClone(value),
            );
          const { ask, errors } = setUp({}, stored && memoryStore());
          statuses.add((await ask(post(JSON.stringify(body))))[0]);
          expect(errors).toEqual([]);
        },
      ),
      { seed: 17, numRuns: 500 },
    );
    expect([...statuses].sort()).toEqual([200, 400]);
  });

  it("gives the model any text as it was written", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.string({ unit: fc.constantFrom(...'[{"\\\né😀'), maxLength: 900, size: "max" }),
        async (text) => {
          const { ask, model } = setUp({}, false);
          await ask(post(JSON.stringify(bodyOf("c", `<${text}>`))));
          expect(model.requests[0].messages.at(-1).content).toContain(`<${text}>`);
        },
      ),
      { seed: 17, numRuns: 50 },
    );
  });
});

it("does not answer twice a message that useChat sends twice", async () => {
  const model = new ScriptedModel(["Hi."]);
  const handle = createChatHandler(new ToolCallingAgent({ model, store: memoryStore() }), {
    identify: () => 7,
  });
  const send = () => handle(post(JSON.stringify(uiBody("c", "Hello."))));
  await (await send()).text();
  expect([(await send()).status, model.requests.length]).toEqual([409, 1]);
});
