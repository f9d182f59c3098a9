import fc from "fast-check";
import { expect, it } from "vitest";
import { z } from "zod";
import { CodeAgent } from "../agents/code-agent";
import { ToolCallingAgent } from "../agents/tool-calling-agent";
import { add, answer, calls, js } from "../fixtures/replies";

/** A scripted model that writes its replies a few characters at a time. */
function typing(replies, size = 3) {
  const pieces = (text) => text.match(new RegExp(`[^]{1,${size}}`, "g")) ?? [];
  const queue = replies.map((reply) =>
    typeof reply === "string" ? { content: reply } : { content: "", ...reply },
  );
  return {
    modelId: "scripted",
    async generate({ onDelta, onCallDelta }) {
      const reply = queue.shift();
      for (const content of pieces(reply.content)) onDelta?.({ content });
      for (const [index, { name, arguments: input }] of (reply.toolCalls ?? []).entries())
        for (const text of pieces(JSON.stringify(input))) onCallDelta?.({ index, name, text });
      return reply;
    },
  };
}

/** Each attempt at an answer, as its pieces. */
async function attempts(Agent, replies, { size, ...options } = {}) {
  const all = [[]];
  const agent = new Agent({ model: typing(replies, size), tools: [add], ...options });
  agent.on("answer_delta", ({ text, restart }) => (restart ? all.push([]) : all.at(-1).push(text)));
  const { output } = await agent.run("task");
  return { output, pieces: all.at(-1), texts: all.map((pieces) => pieces.join("")) };
}

const SUM = calls(["add", { a: 1, b: 1 }]);
const WORDS = 'It is "2",\nmy <b>friend</b> 😀.';
const prose = { proseAnswers: true };

it.each([
  ["prose", ToolCallingAgent, [SUM, WORDS], {}],
  ["prose after reasoning", ToolCallingAgent, [`<think>Secret.</think>\n${WORDS}\n`], {}],
  ["a final_answer call", ToolCallingAgent, [SUM, answer(WORDS)], {}],
  ["a CodeAgent's prose", CodeAgent, [js("await add({ a: 1, b: 1 })"), WORDS], prose],
  ["a CodeAgent's call", CodeAgent, [answer(WORDS)], { codeFormat: "tool" }],
  [
    "prose after a written call",
    ToolCallingAgent,
    ['<tool_call>{"name":"add","arguments":{"a":1,"b":1}}</tool_call>', WORDS],
    {},
  ],
  ["prose after a plan", ToolCallingAgent, ["My plan.", WORDS], { planningInterval: 5 }],
])("streams %s as it is written, and nothing else", async (_, Agent, replies, options) => {
  const { output, texts, pieces } = await attempts(Agent, replies, options);
  expect([output, texts]).toEqual([WORDS, [WORDS]]);
  expect(pieces.length).toBeGreaterThan(5);
});

it.each([
  ["code computed", CodeAgent, [`I will add.\n${js("final_answer('a' + 'b')")}`], {}, "ab"],
  ["is no text", ToolCallingAgent, [answer({ n: 1 })], {}, '{"n":1}'],
  [
    "has a schema",
    ToolCallingAgent,
    [answer("no"), answer("long enough")],
    { output: z.string().min(5) },
    "long enough",
  ],
])("sends an answer that %s in one piece", async (_, Agent, replies, options, text) => {
  expect(await attempts(Agent, replies, options)).toMatchObject({ texts: [text], pieces: [text] });
});

it.each([
  ["words before a call", ToolCallingAgent, [{ content: "Let me add.", ...SUM }, "Two."], {}, "Let me add."],
  ["words before code", CodeAgent, [`Let me add.\n${js("1 + 1")}`, "Two."], prose, "Let me add."],
  [
    "an answer that failed its check",
    ToolCallingAgent,
    ["Three.", "Two."],
    { finalAnswerChecks: [(text) => text === "Two."] },
    "Three.",
  ],
])("takes back %s", async (_, Agent, replies, options, first) => {
  expect((await attempts(Agent, replies, options)).texts).toEqual([first, "Two."]);
});

it("sends none of a worker's words", async () => {
  const worker = new ToolCallingAgent({ name: "worker", description: "Works.", model: typing(["Mine."]) });
  const { texts } = await attempts(ToolCallingAgent, [calls(["worker", { task: "t" }]), "Done."], {
    managedAgents: [worker],
  });
  expect(texts).toEqual(["Done."]);
});

it("ends in the answer, however it is written and cut", async () => {
  const text = fc
    .array(fc.constantFrom("a", " ", "\n", "<", "`", '"', "\\", "😀", "[", "{", "$", "é"), { maxLength: 20 })
    .map((all) => `x${all.join("")}x`);
  await fc.assert(
    fc.asyncProperty(text, fc.integer({ min: 1, max: 5 }), fc.boolean(), async (words, size, isCall) => {
      const { output, texts } = await attempts(ToolCallingAgent, [isCall ? answer(words) : words, "Again."], {
        size,
      });
      expect(texts.at(-1)).toBe(output);
      if (isCall) expect(texts).toEqual([words]);
    }),
    { seed: 17, numRuns: 200 },
  );
});

it.each([
  ["Hi! How can I help?", 1],
  ["Like this:\n```text\nconst a = 1\n```", 1],
  ["```python\nfinal_answer(1)\n```", 2],
  ['<tool_call>{"name":"add","arguments":{"a":1,"b":1}}</tool_call>', 2],
  ["<think>Only a thought.</think>", 2],
])("with proseAnswers, ends on %j in step %d", async (reply, steps) => {
  const result = await new CodeAgent({ model: typing([reply, "Later."]), tools: [add], ...prose }).run("hi");
  expect([result.steps.length, result.output]).toEqual([steps, steps === 1 ? reply : "Later."]);
});

it.each([
  "const r = await add({ a: 1, b:",
  "r = await add({ a: 1, b: 2 })",
  "r = add({ a: 1, b: 2 })",
  "// Adds.\nconst r = await add({ a: 1, b: 2 })",
  "for (const a of [1]) {\n  await add({ a, b: 2 })\n}",
  "```python\nprint(add(a=1, b=2))\n```",
  "```js\n",
  '{"thought":"Add.","code":"console.log(1)"}',
  "Thought: I need the tool.",
  "**Thought:** I need the tool.",
])("with proseAnswers, neither takes nor streams %j as the answer", async (reply) => {
  const { output, texts } = await attempts(CodeAgent, [reply, "Later."], { ...prose, size: 2 });
  expect([output, texts]).toEqual(["Later.", ["Later."]]);
});

it.each([
  ["unfenced code", "I will add.\nconst r = await add({ a: 1, b: 2 })", "markdown"],
  ["unfenced code", "I will add.\nconst r = await add({ a: 1, b: 2 })", "tool"],
  ["a native call", { content: "I will add.", ...SUM }, "markdown"],
])("with proseAnswers, asks again after words and %s %#", async (_, reply, codeFormat) => {
  const { texts } = await attempts(CodeAgent, [reply, "Later."], { ...prose, codeFormat });
  expect(texts).toEqual(["I will add.", "Later."]);
});

it.each([
  "let me know if you need more",
  "Call `add({ a: 1, b: 2 })` for that.",
  "So:\nx = 3\nif (and only if) y = 2",
  "In Python:\n```python\nprint(sum([1, 2]))\n```",
  "Like this:\n```text\nawait add({ a: 1, b: 2 })\n```\nThat is all.",
  "Thoughts differ.",
  "````text\n```\nconst a = 1\n```\n````",
])("with proseAnswers, takes %j as the answer", async (reply) => {
  const { output, texts } = await attempts(CodeAgent, [reply, "Later."], prose);
  expect([output, texts.at(-1)]).toEqual([reply, reply]);
});

it("with proseAnswers, leaves out reasoning in the middle of the words", async () => {
  const { texts } = await attempts(CodeAgent, ["Hello.\n<think>\nSecret.\n</think>\nBye."], prose);
  expect(texts).toEqual(["Hello.\n\nBye."]);
});

it("streams no labelled thought before a written call", async () => {
  const reply = 'Thought: I should add.\nAction:\n{"name":"add","arguments":{"a":1,"b":2}}';
  expect((await attempts(ToolCallingAgent, [reply, "Three."])).texts).toEqual(["Three."]);
});

it("with proseAnswers, takes any closed text block for words", async () => {
  const line = fc.constantFrom(
    "const a = 1",
    "await add({})",
    "Thought: no",
    "  print(1)",
    "",
    "``",
    "words",
  );
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 6 }), async (lines) => {
      const reply = ["Like this:", "```text", ...lines, "```"].join("\n");
      expect((await attempts(CodeAgent, [reply, "Later."], prose)).texts).toEqual([reply]);
    }),
    { seed: 17, numRuns: 25 },
  );
});
