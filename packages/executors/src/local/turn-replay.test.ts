import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratch } from "@smolact/base/fixtures";
import { expect, it } from "vitest";
import { DivergedError } from "./diverged-error";
import { LocalExecutor } from "./local-executor";

/** Runs a block on a tape, and then `after` with none. The entries pass through JSON, as in a journal. */
async function play(options, code, recorded = [], { closed = false, after = "0" } = {}) {
  const sandbox = await new LocalExecutor(options).open({ functions: { pause: () => 1 } });
  const seen = { entries: [], caughtUp: false };
  const tape = {
    recorded,
    closed,
    record: async (entry) => void seen.entries.push(JSON.parse(JSON.stringify(entry))),
    caughtUp: () => (seen.caughtUp = true),
  };
  const result = await sandbox.run(code, { tape }).catch((diverged) => ({ diverged }));
  const later = await sandbox.run(after);
  await sandbox.close();
  return { ...seen, ...result, later };
}

const untilPause = async (options, code) => (await play(options, code)).entries.slice(0, 1);

function deploy(files) {
  const packagesFrom = scratch();
  for (const [name, text] of Object.entries(files)) {
    const path = join(packagesFrom, "node_modules/prices", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  return { packagesFrom, authorizedImports: ["prices"] };
}

function expectDiverged({ diverged, caughtUp }, message) {
  expect(diverged).toBeInstanceOf(DivergedError);
  expect(diverged.message).toContain(message);
  expect(caughtUp).toBe(false);
}

const prices = (total) => ({
  "package.json": '{ "name": "prices", "version": "1.0.0" }',
  "index.js": "exports.total = require('./total')",
  "total.js": `module.exports = ${total}`,
});

it.each([
  ["upgraded", prices(50), prices(5000)],
  ["removed", prices(50), {}],
  ["newly installed", {}, prices(50)],
])("diverges if a package is %s, though the code showed nothing of it", async (_, before, now) => {
  const code = "let total; try { total = require('prices').total } catch {} 0";
  const { entries } = await play(deploy(before), code);
  expectDiverged(
    await play(deploy(now), code, entries, { closed: true }),
    'The package "prices" has changed',
  );
  expect((await play(deploy(before), code, entries, { closed: true })).caughtUp).toBe(true);
});

it("diverges ahead if the rest of a block names a package that has changed", async () => {
  const code = "await pause(); require('prices').total";
  const entries = await untilPause(deploy(prices(50)), code);
  expectDiverged(await play(deploy(prices(5000)), code, entries), '"prices" has changed');
  expect((await play(deploy(prices(50)), code, entries)).value).toBe(50);
});

it("diverges if imports were withdrawn or mounts changed, but not for another host folder", async () => {
  const options = { authorizedImports: ["prices"], mounts: { "/d": scratch() } };
  const code = "await pause()";
  const entries = await untilPause(options, code);
  expectDiverged(await play({ ...options, authorizedImports: [] }, code, entries), "no longer allowed");
  const mounts = { "/d": { path: scratch(), writable: true } };
  expectDiverged(await play({ ...options, mounts }, code, entries), "The mounts have changed");
  expect((await play({ ...options, mounts: { "/d": scratch() } }, code, entries)).value).toBe(1);
});

it("runs the rest of a block under its recorded limits, and later blocks under the new ones", async () => {
  const work = "await pause(); await pause(); 'x'.repeat(9e6).length";
  const entries = await untilPause({ timeoutMs: Number.POSITIVE_INFINITY }, work);
  const tight = { maxToolCalls: 1, memoryMb: 4 };
  const { value, later } = await play(tight, work, entries, { after: "pause(); pause()" });
  expect([value, later.error.kind]).toEqual([9e6, "limit"]);
});

it("runs the rest of a block in its recorded zone and locale", async () => {
  const code = `await pause(); const d = new Date(0);
    [d.getHours(), String(d), d.toLocaleTimeString(), 1.5.toLocaleString(), "ä".localeCompare("z")]`;
  const [entry] = await untilPause({}, code);
  const setup = { locale: "sv-SE", zone: "Asia/Tokyo" };
  const text = "Thu Jan 01 1970 09:00:00 GMT+0900 (japansk normaltid)";
  expect((await play({}, code, [{ ...entry, setup }])).value).toEqual([9, text, "09:00:00", "1,5", 1]);
});

it("pins the first results of collation, and compares those of a large sort", async () => {
  const code =
    "const n = 'a'.localeCompare('b'); for (let i = 0; i < 5000; i++) 'a'.localeCompare('b'); await pause(); n";
  const [entry] = await untilPause({}, code);
  expect(JSON.stringify(entry).length).toBeLessThan(2500);
  expect((await play({}, code, [{ ...entry, order: entry.order.replace("<", ">") }])).value).toBe(1);
  expectDiverged(await play({}, code, [{ ...entry, collated: "other" }]), "another order");
});

it("compares prints and the names of errors, but not the wording of errors", async () => {
  const replay = async (before, now) => play({}, now, (await play({}, before)).entries, { closed: true });
  expectDiverged(await replay("print({ n: 1 })", "print({ n: 2 })"), "printed something else");
  expectDiverged(await replay("null.x", "nothing"), "ReferenceError");
  const fail = (text) => `const e = new TypeError("${text}"); print(e); throw e`;
  expect((await replay(fail("old"), fail("new"))).caughtUp).toBe(true);
});

it("finds a divergence before it finishes a write that a crash cut short", async () => {
  const path = scratch();
  const options = { mounts: { "/d": { path, writable: true } } };
  const code = (n) => `print(${n}); require("fs").writeFileSync("/d/a", "x")`;
  const entries = await untilPause(options, code(1));
  rmSync(join(path, "a"));
  expectDiverged(await play(options, code(2), entries), "printed something else");
  expect(existsSync(join(path, "a"))).toBe(false);
  expect((await play(options, code(1), entries)).caughtUp).toBe(true);
  expect(existsSync(join(path, "a"))).toBe(true);
});

it("counts replayed writes against the quota", async () => {
  const options = { maxWriteBytes: 5000, mounts: { "/d": { path: scratch(), writable: true } } };
  const write = (name) => `require("fs").writeFileSync("/d/${name}", "x")`;
  const { entries } = await play(options, write("a"));
  const { later } = await play(options, write("a"), entries, { closed: true, after: write("b") });
  expect(later.error.message).toContain("EDQUOT");
});

it.each([
  ["time", { timeoutMs: 30 }, "let n = 0; for (;;) n++"],
  ["memory", { memoryMb: 8 }, "let n = 0; { const all = []; for (;;) all.push(new Uint8Array(1e5)), n++ }"],
])("replays a block that ran out of %s to the same point, or diverges", async (_, options, code) => {
  const then = { closed: true, after: "n" };
  const { entries, later } = await play(options, code, [], { after: "n" });
  expect(later.value).toBeGreaterThan(0);
  expect((await play({}, code, entries, then)).later.value).toBe(later.value);
  expectDiverged(await play({}, code, [{ ...entries[0], build: "other" }], then), "this release");
});

it("records a file that is read again once, and limits the distinct reads of a block", async () => {
  const path = scratch();
  for (const name of "ab") writeFileSync(join(path, name), name.repeat(10_000));
  const options = { mounts: { "/d": path }, maxRecordedBytes: 15_000 };
  const code = `let n = 0; const read = (name) => n += require("fs").readFileSync("/d/" + name, "utf8").length;
    read("a"); read("a"); await pause(); read("a"); read("b")`;
  const { entries, error } = await play(options, code);
  expect(error).toEqual({ kind: "limit", message: expect.stringContaining("Read fewer files") });
  expect(JSON.stringify(entries).length).toBeLessThan(12_000);
  expect((await play({}, code, entries, { closed: true, after: "n" })).later.value).toBe(30_000);
  expect((await play(options, code, entries.slice(0, 1))).entries).toMatchObject([
    { answers: entries[1].answers },
  ]);
});

it("keeps the tape short when code makes many local dates", async () => {
  const code =
    "let sum = 0; for (let i = 0; i < 2000; i++) sum += new Date(2024, 0, 1, 0, i).getHours(); sum";
  const [first] = await untilPause({}, `await pause(); ${code}`);
  const inTokyo = { ...first, setup: { ...first.setup, zone: "Asia/Tokyo" } };
  const { entries, value } = await play({}, `await pause(); ${code}; +new Date(1970, 0, 1)`, [inTokyo]);
  expect(value).toBe(-9 * 3_600_000);
  expect(JSON.stringify(entries).length).toBeLessThan(1000);
});

it("replays a block without `image` if its guest had none, and gives later blocks the function", async () => {
  const code = "await pause(); final_answer(typeof image)";
  const [{ setup, ...entry }] = await untilPause({}, code);
  expect(await play({}, code, [{ ...entry, setup }])).toMatchObject({ value: "function" });
  for (const old of [{ ...entry, setup: { ...setup, edition: undefined } }, entry])
    expect(await play({}, code, [old], { after: "typeof image" })).toMatchObject({
      value: "undefined",
      later: { value: "function" },
    });
});
