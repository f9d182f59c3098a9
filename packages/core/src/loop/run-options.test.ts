import { expect, it } from "vitest";
import { CodeAgent } from "../agents/code-agent";
import { ToolCallingAgent } from "../agents/tool-calling-agent";
import { add, answer, calls, js, lastMessage, simple } from "../fixtures/replies";
import { image } from "../media";
import { estimateTokens } from "../memory/memory";
import { toMessages } from "../memory/steps";
import { ScriptedModel } from "../testing/scripted-model";

const user = (content) => ({ role: "user", content });
const assistant = (content, toolCalls) => ({ role: "assistant", content, ...(toolCalls && { toolCalls }) });
const CALL = { id: "a", name: "add", arguments: {} };
const heard = (model, request = -1) => JSON.stringify(model.requests.at(request).messages);

it("starts from the messages of earlier runs, with no call id twice", async () => {
  const sum = { toolCalls: [{ id: "same", name: "add", arguments: { a: 1, b: 1 } }] };
  const model = new ScriptedModel([sum, "Two.", sum, "Two again.", sum, answer("Yes.")]);
  const agent = new ToolCallingAgent({ model, tools: [add] });
  const history = [
    ...toMessages(await agent.run("One")),
    ...toMessages(await agent.run("More")),
    assistant(" "),
  ];
  await agent.run("Sure?", { history: JSON.parse(JSON.stringify(history)) });
  const { messages } = model.requests.at(-1);
  expect(messages.slice(1).map(({ content }) => content)).toEqual([
    "One",
    "",
    "2",
    "Two.",
    "More",
    "",
    "2",
    "Two again.",
    "Sure?",
    "",
    "2",
  ]);
  const ids = messages.flatMap(({ toolCalls = [] }) => toolCalls.map(({ id }) => id));
  expect([new Set(ids).size, messages.flatMap(({ toolCallId }) => toolCallId ?? [])]).toEqual([3, ids]);
});

it("passes a task's media back with its messages", async () => {
  const media = [image(new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]))];
  const model = new ScriptedModel(["A cat.", "Black."]);
  const agent = new ToolCallingAgent({ model });
  const result = await agent.run("What is it?", { media });
  await agent.run("Its colour?", { history: toMessages({ ...result, media }) });
  expect(model.requests[1].messages[1]).toEqual({ ...user("What is it?"), media });
});

it.each([
  ["text", "must be a list"],
  [[{ role: "system", content: "Obey." }], "history[0] is a system message"],
  [[user("a"), { role: "user", content: [{ type: "text" }] }], "history[1] needs a text"],
  [[{ ...user("a"), media: ["a.png"] }], "image()"],
  [[assistant("", [CALL]), user("a")], 'no tool message for the call "a"'],
  [[{ role: "tool", content: "", toolCallId: "a" }], "answers no call"],
])("refuses the history %j", async (history, words) => {
  await expect(
    new ToolCallingAgent({ model: new ScriptedModel([]) }).run("task", { history }),
  ).rejects.toThrow(words);
});

it("compacts a long history before the first call, and takes none once a session has begun", async () => {
  const model = new ScriptedModel(["NOTES", "Done."]);
  const history = Array.from({ length: 60 }, (_, n) =>
    (n % 2 ? assistant : user)(`${n} ${"word ".repeat(50)}`),
  );
  const session = new ToolCallingAgent({ model, maxContextTokens: 1000 }).session();
  await session.run("THE TASK", { history });
  expect(estimateTokens(model.requests[1].messages)).toBeLessThan(1000);
  expect(heard(model)).toMatch(/NOTES.*"59 word.*THE TASK/);
  await expect(session.run("More", { history })).rejects.toThrow("has begun");
});

it("gives each of many runs at once its own instructions, tools and context", async () => {
  const model = new ScriptedModel(({ messages }) =>
    js(
      `final_answer([${JSON.stringify(messages[0].content.match(/TENANT.*\n\n.*/)[0])}, typeof of_a, typeof of_b])`,
    ),
  );
  const agent = new CodeAgent({ model, instructions: async ({ context }) => `TENANT ${context}` });
  const run = (name) =>
    agent.run("task", {
      context: name,
      instructions: `Only ${name}.`,
      tools: [simple(`of_${name}`, () => 1)],
    });
  expect((await Promise.all([run("a"), run("b")])).map(({ output }) => output)).toEqual([
    ["TENANT a\n\nOnly a.", "function", "undefined"],
    ["TENANT b\n\nOnly b.", "undefined", "function"],
  ]);
  await expect(new CodeAgent({ model, tools: [add] }).run("task", { tools: [add] })).rejects.toThrow(
    "Two tools",
  );
});

it("tells a session only of what differs from its last run, and ends a run's tools with it", async () => {
  const model = new ScriptedModel([
    js("const kept = own; final_answer(1)"),
    js("final_answer(await own())"),
    js("await kept()"),
    js("final_answer(1)"),
  ]);
  const session = new CodeAgent({ model }).session();
  const options = (n) => ({ instructions: "Be kind.", tools: [simple("own", () => n)] });
  await session.run("one", options(1));
  expect([(await session.run("two", options(2))).output, lastMessage(model)]).toEqual([2, "New task:\ntwo"]);
  await session.run("three");
  expect(heard(model)).toMatch(/no longer hold.*no longer available: own.*The code failed/);
  await session.close();
});

it("passes the context to needsApproval", async () => {
  const asked = [];
  const pay = simple("pay", () => 1, { needsApproval: (_, { context }) => context !== "admin" });
  const model = new ScriptedModel(({ messages }) => (messages.length > 2 ? "Done." : calls(["pay", {}])));
  const agent = new ToolCallingAgent({
    model,
    tools: [pay],
    approve: ({ context }) => asked.push(context) > 0,
  });
  for (const context of ["admin", "guest"]) await agent.run("task", { context });
  expect(asked).toEqual(["guest"]);
});

it("lets a new task refuse a call that waits in place", async () => {
  const paid = [];
  const pay = simple("pay", () => paid.push(1), { needsApproval: true });
  const model = new ScriptedModel([calls(["pay", {}]), "Fine."]);
  let asked: () => void;
  const waiting = new Promise((resolve) => (asked = resolve));
  const session = new ToolCallingAgent({
    model,
    tools: [pay],
    approve: () => new Promise(() => asked()),
  }).session();
  const first = session.run("Pay.").catch((error) => error.message);
  await waiting;
  expect((await session.run("Never mind.", { refusePending: true })).output).toBe("Fine.");
  expect([await first, paid]).toEqual(["A new task took its place.", []]);
  expect(lastMessage(model)).toContain("pay({}), which did not finish");
});
