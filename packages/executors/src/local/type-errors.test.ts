import { expect, it } from "vitest";
import { open } from "../fixtures/open";
import { LocalExecutor } from "./local-executor";

const variables = {
  reply: { error: "rate_limited" },
  text: "[1,2]",
  table: { columns: ["a"], rows: [[1]] },
  rows: [{ a: 1 }],
};
const REPLY = "reply is { error: 'rate_limited' }";
const TEXT = 'text is the string "[1,2]". If it is JSON, use JSON.parse';
const LAST = 'The last tool result was {"error":"rate_limited"}';

it.each([
  ["reply.map((x) => x)", "reply.map is not a function", REPLY],
  ["reply.items.length", "Cannot read properties of undefined (reading 'length')", REPLY],
  ["rows.length + reply.items.length", "Cannot read properties of undefined (reading 'length')", REPLY],
  ["Math.max(...reply)", "reply is not iterable", REPLY],
  ["new Map(reply)", "value is not iterable", REPLY],
  ["Object.keys(reply.data)", "Cannot convert undefined or null to object", REPLY],
  ["const { a } = reply.data", "Cannot destructure reply.data, as it is undefined or null", REPLY],
  ["text.filter(Boolean)", "text.filter is not a function", TEXT],
  ["for (const row of table);", "table is not iterable", "table is { columns: [Array], rows: [Array] }"],
  ["for (const [a] of rows);", "rows or a part of it is not iterable", "rows is [ { a: 1 } ]"],
  [
    "const found = search(); found.map(String)",
    "found.map is not a function",
    "found is a promise: add await",
  ],
  ["(await search()).map(String)", "(await search()).map is not a function", LAST],
  ["((rows) => rows.map(String))(await search())", "rows.map is not a function", LAST],
  ["text.trim().lower()", "text.trim().lower is not a function", undefined],
  ["((rows) => rows.map(String))(1)", "rows.map is not a function", undefined],
])("names the operand of %s, and shows what it was", async (code, message, note) => {
  const sandbox = await open(new LocalExecutor(), {
    variables,
    functions: { search: () => variables.reply },
  });
  const [first, , third] = (await sandbox.run(code)).error.message.split("\n");
  expect([first, third]).toEqual([`Line 1: TypeError: ${message}`, note]);
});

it("runs no getter a second time to show a value", async () => {
  const sandbox = await open(new LocalExecutor());
  await sandbox.run("let reads = 0; const queue = { get next() { return ++reads } }");
  const { error } = await sandbox.run("queue.next.map(String)");
  expect(error.message).toContain("queue.next.map is not a function");
  expect((await sandbox.run("reads")).value).toBe(1);
});
