import { encode } from "@smolact/base/values";
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { open } from "../../fixtures/open";
import { loadGuest } from "../build";
import { LocalExecutor } from "../local-executor";
import { Engine } from "./engine";

const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string(),
  fc.constantFrom("é", "\ud800", "\0", '"$":'),
);
const key = fc.oneof(
  text.filter((each) => !["$", "__proto__"].includes(each)),
  fc.constantFrom("0", "7", "07", "-1", "2147483647", "2147483648", "4294967295", "length", "v", 'a"$'),
);
const plain = [
  text,
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.boolean(),
  fc.constant(null),
];
const special = [fc.date(), fc.constantFrom(undefined, -0, Number.NaN, Number.NEGATIVE_INFINITY)];
const data = fc.oneof(
  fc.anything({ key, values: plain }),
  fc.anything({ key, values: [...plain, ...special] }),
  fc.anything({ key, values: [...plain, ...special] }).map((value) => [value, new Date(0), { value }]),
);

let checks = 0;
let lastRequest = "";
const engine = new Engine({
  request(_service, args) {
    lastRequest = args;
    return "[true,null]";
  },
  clock: () => 0,
  shouldInterrupt: () => ++checks < 0,
});

beforeAll(async () => {
  const { default: base64 } = await import("#sandbox/engine.cjs");
  await engine.start({
    wasm: await WebAssembly.compile(Buffer.from(base64, "base64")),
    guest: await loadGuest(),
  });
}, 60_000);

/** Defines a variable in a new sandbox. Gives the operations that this took, and the variable as the guest encodes it. */
async function enter(value, isMade) {
  await engine.load();
  engine.call("begin", "step-1", "", "[]", "[]", 1e9);
  engine.restartCount();
  checks = 0;
  const encoded = encode({ value });
  if (isMade) engine.call("define", "", 1, engine.make(encoded));
  else engine.call("define", encoded, 0);
  const operations = [checks, engine.uncounted];
  engine.runScript("({ value })", "step-1");
  engine.runJobs();
  engine.call("idle", 1000);
  engine.endTurn();
  return { operations, encoded: JSON.parse(lastRequest)[0].value };
}

async function expectSame(value) {
  const made = await enter(value, true);
  expect(made).toEqual(await enter(value, false));
  expect(JSON.parse(made.encoded)).toEqual(JSON.parse(encode({ value })));
}

it("makes the value that the guest decodes, and counts as many operations", async () => {
  await fc.assert(fc.asyncProperty(data, expectSame), { seed: 1, numRuns: 200 });
}, 60_000);

it("counts the checks of a long value, which may hold itself", async () => {
  const rows = Array.from({ length: 2000 }, (_, id) => ({ id, at: new Date(id) }));
  await expectSame(Object.assign(rows, { 2000: rows }));
}, 60_000);

const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, at: new Date(id) }));

async function run(code, result, limits) {
  const sandbox = await open(new LocalExecutor(limits), { functions: { load: () => result } });
  return sandbox.run(code);
}

it("gives code a large result, whatever else is in it", async () => {
  const others = [1, 1n, new Map([[1, 2]]), new Array(2), JSON.parse('{"__proto__":1,"$":2}')];
  for (const other of others) {
    const { value } = await run("(await load()).slice(-2)", [...rows.slice(0, 2000), other]);
    expect(encode(value)).toBe(encode([rows[1999], other]));
  }
}, 60_000);

it("shows the start of a large result in an error", async () => {
  const { error } = await run("for (const row of await load()) row.name.trim()", rows.slice(0, 2000));
  expect(error.message).toContain('The last tool result was [{"id":0,');
});

it("leaves a large result to a JSON.parse that code has replaced", async () => {
  const code = `const { parse } = JSON; let longest = 0;
    JSON.parse = (text) => { longest = Math.max(longest, text.length); return parse(text) };
    await load(); longest`;
  expect((await run(code, "x".repeat(100_000))).value).toBe(100_002);
});

it("holds a large result to the limits of operations and memory", async () => {
  expect((await run("await load(); 1", rows, { maxOperations: 100_000 })).error.message).toMatch(
    /operations/,
  );
  expect((await run("await load(); 1", rows, { memoryMb: 3 })).error.message).toMatch(/memory/);
}, 60_000);
