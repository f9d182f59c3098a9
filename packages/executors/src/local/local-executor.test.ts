import { describe, expect, it } from "vitest";
import { executorContract } from "../fixtures/contract";
import { open } from "../fixtures/open";
import { LocalExecutor } from "./local-executor";

const run = async (code, options = {}) => (await open(new LocalExecutor(options))).run(code);

executorContract((options) => new LocalExecutor(options));

describe("the gate", () => {
  it.each([
    ["eval('1')", "eval is not allowed"],
    ["new Function('return 1')", "Function is not allowed"],
    ["(Function)('return 1')", "Function is not allowed"],
    ["with ({}) {}", '"with" is not allowed'],
    ["import axios from 'axios'", 'Line 2: "axios" may not be imported. Allowed: lodash, dayjs.'],
    ["await import('node:child_process')", "may not be imported"],
    ["require('fs')", "may not be imported"],
    ["require('lodash/../papaparse')", "may not be imported"],
    ["export * from 'lodash'", "(ExportAllDeclaration) is not allowed"],
  ])("refuses %s before anything runs", async (code, words) => {
    const result = await run(`console.log("ran");\n${code}`, { authorizedImports: ["lodash", "dayjs"] });
    expect(result).toMatchObject({
      logs: "",
      error: { kind: "forbidden", message: expect.stringContaining(words) },
    });
  });

  it.each([
    "globalThis['ev' + 'al']('1')",
    "(0, eval)('1')",
    "add.constructor('return 1')",
    "({}).constructor.constructor('return process')()",
    "(async () => {}).constructor('1')",
    "Object.getPrototypeOf(function* () {}).constructor('1')",
    "Reflect.construct((async function* () {}).constructor, ['1'])",
    "require('f' + 's')",
    "await import(['o', 's'].join(''))",
  ])("refuses %s at run time", async (code) => {
    expect((await run(code)).error.kind).toBe("forbidden");
  });

  it("lets code use those names for things of its own", async () => {
    expect((await run("function f(require) { return require('x') }\nf((s) => s)")).value).toBe("x");
  });
});

describe("errors", () => {
  it.each([
    ["rows.grupBy((r) => r)", 2, "TypeError: rows.grupBy is not a function"],
    ["console.log(rows.grupBy(rows), rows)", 2, "TypeError: rows.grupBy is not a function"],
    ["'é😀'; rows.nope(String(rows))", 2, "TypeError: rows.nope is not a function"],
    ["rows\n  .map(String)\n  .sum()", 4, "TypeError: rows.map(String).sum is not a function"],
    ["new rows.Table(1)", 2, "TypeError: rows.Table is not a function"],
    ["rows.map(5)", 2, "TypeError: rows.map was given something that is not a function"],
    ["for (const x of rows.length);", 2, "TypeError: rows.length is not iterable"],
    ["function f() {\n  const { a } = rows[5];\n}\nf()", 3, "TypeError: Cannot destructure rows[5]"],
    ["const [a] = rows[5]", 2, "TypeError: rows[5] is not iterable"],
    ["rows[5].name", 2, "TypeError: Cannot read properties of undefined (reading 'name')"],
    ["rows = []", 2, "TypeError: Assignment to constant variable."],
    ["interface R {\n a: 1\n}\nconst n: number = missing", 5, "ReferenceError: missing is not defined"],
    [
      "await fetch('http://127.0.0.1')",
      2,
      "ReferenceError: fetch is not defined. There is no network here. Use one of",
    ],
    ["process.exit()", 2, "ReferenceError: process is not defined. There is no process here."],
    ["final_answer('Total:', 5)", 2, "TypeError: final_answer takes one value"],
    ["add(1, 2)", 2, "TypeError: add takes one object"],
    ["setTimeout(() => {\n  throw new Error('late')\n})", 3, "Error: late"],
  ])("%j", async (code, line, words) => {
    expect((await run(`const rows = [1];\n${code}`)).error.message).toContain(`Line ${line}: ${words}`);
  });

  it("are as clear when code catches them", async () => {
    expect((await run("try { [].sum(1) } catch (e) { e.message }")).value).toBe("[].sum is not a function");
  });

  it("point into the earlier step that defined the function", async () => {
    const sandbox = await open(new LocalExecutor());
    await sandbox.run("\nconst f = (x) => x.trim();");
    expect((await sandbox.run("f(1)")).error.message).toBe(
      "Line 2 of an earlier step: TypeError: x.trim is not a function\n  const f = (x) => x.trim();",
    );
  });

  it("show a thrown value that is not an error", async () => {
    expect((await run("throw { code: 7 }")).error.message).toBe("Uncaught { code: 7 }");
  });
});

describe("the REPL", () => {
  it.each([
    ["const f = () => String(1); [f.name, String(f)]", ["f", "() => String(1)"]],
    [
      "'use strict'\nconst a = 1; let b\nclass C {}\n[a, b, (function () { return this })()]",
      [1, undefined, undefined],
    ],
    ["const n = 1; { let n = 2; n++ } ((n) => n++)(0); try { ({ n } = { n: 5 }) } catch {} n", 1],
    ["if (true) return 5;\nconsole.log('no')", 5],
    ["new Set<string>(['a']).size", 1],
    ["const n = 1, m = 2\n{ n, m }", { n: 1, m: 2 }],
    ["{ a: 1, b: 2 }", { a: 1, b: 2 }],
    ["export const a = 2;\nexport default a", 2],
    ["enum E { A = 3 }\nE.A satisfies number", 3],
    ["const { Date, Map, JSON, Object } = { Date: 1 }; await echo({ value: Date })", 1],
    ["const depth = (n) => (n ? depth(n - 1) + 1 : 0); depth(3000)", 3000],
  ])("%j", async (code, value) => {
    expect(await run(code)).toMatchObject({ logs: "", value });
  });

  it("previews a last value that is not data, or too large to copy", async () => {
    expect(await run("class A { f = () => {} }\nnew A()")).toMatchObject({
      preview: "A { f: [Function: f] }",
    });
    const large = await run("new Array(1e6).fill(1)");
    expect(large.value).toBeUndefined();
    expect(large.preview).toContain("999900 more items");
  });

  it("runs nothing that a finished step left queued", async () => {
    const sandbox = await open(new LocalExecutor());
    await sandbox.run(
      "let n = 0; const f = () => { n++; queueMicrotask(f); queueMicrotask(f) }; f(); final_answer(1)",
    );
    expect(await sandbox.run("await 0; n")).toMatchObject({ value: 1 });
  });

  it("gives each sandbox its own random numbers, and the real time", async () => {
    const [a, b] = await Promise.all([1, 2].map(() => run("[Math.random(), Date.now()]")));
    expect(a.value[0]).not.toBe(b.value[0]);
    expect(Math.abs(a.value[1] - Date.now())).toBeLessThan(60_000);
  });

  it("starts afresh if code has locked a tool's name", async () => {
    const sandbox = await open(new LocalExecutor());
    await sandbox.run(
      "Object.defineProperty(globalThis, 'add', { value: 1, writable: false, configurable: false }); 0",
    );
    expect((await sandbox.run("1")).error.message).toContain("were lost");
    expect((await sandbox.run("await add({ a: 1, b: 1 })")).value).toBe(2);
  });
});

describe("hard limits", () => {
  it.each([
    "for (;;) try { for (;;); } finally { continue }",
    "for (;;) try { new Promise(() => { for (;;); }) } catch {}",
    "const f = () => { Promise.resolve().then(f); Promise.resolve().then(f) }; f()",
    "console.log({ [Symbol.for('nodejs.util.inspect.custom')]() { for (;;); } })",
    "throw Object.defineProperty(new Error(), 'message', { get() { for (;;); } })",
    "final_answer({ get a() { for (;;); } })",
  ])("stop %s and keep the variables", async (code) => {
    const sandbox = await open(new LocalExecutor({ timeoutMs: 200 }));
    await sandbox.run("const kept = 1");
    expect((await sandbox.run(code)).error.kind).toBe("limit");
    expect((await sandbox.run("kept")).value).toBe(1);
  });

  it("count operations", async () => {
    const options = { maxOperations: 100_000 };
    expect((await run("for (let i = 0; i < 1e4; i++);", options)).error).toBeUndefined();
    expect((await run("for (let i = 0; i < 1e6; i++);", options)).error.message).toContain(
      "100000 operations",
    );
  });

  it("keep the variables when one allocation is too large, even inside a promise", async () => {
    const sandbox = await open(new LocalExecutor({ memoryMb: 16 }));
    await sandbox.run("const kept = 1");
    const { error } = await sandbox.run("await new Promise(() => new Uint8Array(1e9)).catch(() => {})");
    expect(error.message).toContain("out of memory");
    expect((await sandbox.run("kept")).value).toBe(1);
  });

  it("refuse variables that do not fit", async () => {
    const variables = { text: "x".repeat(2e7) };
    await expect(new LocalExecutor({ memoryMb: 8 }).open({ variables })).rejects.toThrow("do not fit");
  });

  it("are checked when the executor is made", () => {
    expect(() => new LocalExecutor({ timeoutMs: -1 })).toThrow("timeoutMs must be a number above 0");
    expect(() => new LocalExecutor({ memoryMb: 1e6 })).toThrow("memoryMb must be from");
  });
});
