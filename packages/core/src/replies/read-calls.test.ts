import fc from "fast-check";
import { expect, it } from "vitest";
import { readCalls, withUniqueIds } from "./read-calls";

const known = (name) =>
  name === "find" ? { properties: { q: { type: "string" }, n: { type: "integer" } } } : undefined;
const read = async (content) =>
  (await readCalls({ content }, known)).calls.map((call) => [call.name, call.arguments]);

it.each([
  '{"name": "find", "arguments": {"q": "1", "n": 2}}',
  'I will look.\n```json\n{"tool": "find", "args": {"q": "1", "n": 2}}\n```',
  '{"action": "find", "action_input": "{\\"q\\": \\"1\\", \\"n\\": 2}"}',
  '{"type": "function", "function": {"name": "find", "parameters": {"q": "1", "n": 2}}}',
  '{"tool_calls": [{"name": "find", "input": {"q": "1", "n": 2}}]}',
  '[TOOL_CALLS] [{"name": "find", "arguments": {"q": "1", "n": 2}}]',
  '<think>{"name": "find", "arguments": {}}</think><tool_call>\n{"name": "find", "arguments": {"q": "1", "n": 2}}\n</tool_call>',
  "<tool_call>{name: 'find', arguments: {q: '1', n: 2,}}</tool_call>",
  '<tool_call>{"name": "find", "arguments": {"q": "1", "n": 2}}\nObservation: {"name": "find", "arguments": {}}',
  "<tool_call>\n<function=find>\n<parameter=q>\n1\n</parameter>\n<parameter=n>\n2\n</parameter>\n</function>\n</tool_call>",
  '<function=find>{"q": "1", "n": 2}</function>',
  'I use { as a set. <tool_call>{"name": "find", "arguments": {"q": "1", "n": 2}}</tool_call>',
  '[TOOL_CALLS]find[ARGS]{"q": "1", "n": 2}',
  'Action: find\nAction Input: {"q": "1", "n": 2}',
  '{"name": "find", "q": "1", "n": 2}',
])("understands %j", async (content) => {
  expect(await read(content)).toEqual([["find", { q: "1", n: 2 }]]);
});

it.each(['{"name": "Ada", "input": 3}', "The set is {1, 2}.", '{"name": "find", "description": "a tool"}'])(
  "takes %j for prose",
  async (content) => {
    expect(await read(content)).toEqual([]);
  },
);

it.each([
  '<tool_call>find(q="a")</tool_call>',
  '<tool_call>{"name":"find","arguments":{"q":"He said "hi", then: left"}}</tool_call>',
])("takes %j neither for a call nor for prose", async (content) => {
  expect(await readCalls({ content }, known)).toMatchObject({ calls: [], unreadable: true });
});

it("keeps as text what would not survive as a number", async () => {
  expect(
    await read("<function=f><parameter=a>3.10</parameter><parameter=b>3.1</parameter></function>"),
  ).toEqual([["f", { a: "3.10", b: 3.1 }]]);
});

it("gives every call an id that history does not have yet", async () => {
  const toolCalls = ["a", "b", "b", ""].map((id) => ({ id, name: "find", arguments: "" }));
  const read = await readCalls({ content: "", toolCalls }, known);
  const calls = withUniqueIds(read.calls, new Set(["a", "call_2"]));
  expect(new Set(["a", "call_2", ...calls.map((call) => call.id)]).size).toBe(6);
  expect(calls[1]).toEqual({ id: "b", name: "find", arguments: {} });
});

it("reads back any calls, whatever their strings hold", async () => {
  const text = fc
    .array(fc.constantFrom("{", "}", '"', "'", "\\", "</tool_call>", "```", "\n", "a", ":"))
    .map((parts) => parts.join(""));
  await fc.assert(
    fc.asyncProperty(fc.array(text, { minLength: 1, maxLength: 3 }), async (queries) => {
      const written = queries.map(
        (q) => `<tool_call>${JSON.stringify({ name: "find", arguments: { q } })}</tool_call>`,
      );
      expect(await read(`Looking {now}.\n${written.join("\n")}`)).toEqual(
        queries.map((q) => ["find", { q }]),
      );
    }),
    { seed: 5, numRuns: 500 },
  );
});
