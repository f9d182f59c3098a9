import { expect, it } from "vitest";
import { open } from "../fixtures/open";
import { LocalExecutor } from "./local-executor";

const FAIL = "function () { throw new Error('mine') }";

it.each([
  "Object.prototype.toJSON = function () { return 'x' }",
  "Array.prototype.toJSON = function () { return 'x' }",
  "Object.prototype.get = function (key) { return this[key] }",
  "Object.prototype.$ = 1",
  "Object.prototype.then = function () {}",
  "Object.prototype.each = function () {}",
  "Array.prototype.map = function () {}",
  "Array.prototype.filter = null",
  "delete Array.prototype[Symbol.iterator]",
  "Array.prototype.push = function () {}",
  `Map.prototype.get = ${FAIL}`,
  `Map.prototype.keys = ${FAIL}`,
  `Promise.prototype.then = ${FAIL}`,
  `String.prototype.includes = ${FAIL}`,
  `Function.prototype.call = ${FAIL}`,
  "JSON.stringify = () => 'x'",
  "Object.freeze(Object.prototype); Object.freeze(Array.prototype)",
])("keeps its variables and works on after %s", async (change) => {
  const sandbox = await open(new LocalExecutor(), { functions: { double: (n) => n * 2 } });
  await sandbox.run("const kept = 21; Array.prototype.sum = () => 3");
  const use = "print({ kept }); final_answer([await double(kept), [].sum()])";
  const results = [await sandbox.run(`${change}; 1`), await sandbox.run(use), await sandbox.run(use)];
  expect(results.filter((result) => result.variablesLost)).toEqual([]);
  expect(results[2]).toMatchObject({ value: [42, 3] });
});

it("names the built-in that it has reset", async () => {
  const sandbox = await open(new LocalExecutor());
  const { logs, value } = await sandbox.run("Array.prototype.toJSON = () => 'x'; 1");
  expect(logs).toContain("has reset them: Array.prototype.toJSON.");
  expect(value).toBe(1);
});
