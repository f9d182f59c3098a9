import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "@smolact/base/fixtures";
import { expect, it, onTestFinished } from "vitest";
import { LocalExecutor } from "./local-executor";

async function saved(options, code, variables = {}) {
  const sandbox = await new LocalExecutor(options).open({ variables });
  onTestFinished(() => sandbox.close());
  expect((await sandbox.run(code)).error).toBeUndefined();
  return { sandbox, image: await sandbox.save(1e8) };
}

async function restored(options, image, functions = {}) {
  const sandbox = await new LocalExecutor(options).restore(image, { functions });
  onTestFinished(() => sandbox?.close());
  return sandbox;
}

it("restores closures, the random generator, the clock and the step counter, and leaves the sandbox usable", async () => {
  const { sandbox, image } = await saved(
    {},
    "let n = 1; const up = () => ++n, t = performance.now(); Math.random()",
  );
  const copy = await restored({}, image, { double: (n) => n * 2 });
  const code = "[up(), Math.random(), performance.now() >= t, new Error().stack]";
  expect((await copy.run(code)).value).toEqual((await sandbox.run(code)).value);
  expect((await copy.run("await double(n)")).value).toBe(4);
  expect(await sandbox.save(100)).toBeUndefined();
});

it("keeps the write quota and the given variables, and takes its settings from the restoring executor", async () => {
  const mounts = () => ({ "/d": { path: scratch(), writable: true } });
  const write = "require('fs').writeFileSync('/d/a', 'x')";
  const { image } = await saved({ mounts: mounts() }, write, { given: 7n });
  const copy = await restored({ mounts: mounts(), maxWriteBytes: 5000, memoryMb: 4 }, image);
  expect((await copy.run(write)).error.message).toContain("EDQUOT");
  expect((await copy.run("const all = []; for (;;) all.push({})")).variablesLost).toBe(true);
  expect((await copy.run("given")).value).toBe(7n);
});

it("leaves garbage out of an image", async () => {
  const code = `{ const all = Array.from({ length: 2e4 }, (_, i) => ({ text: "row" + i })); all[0].all = all; 0 }
    const kept = [1, 2].map(String)`;
  const { image } = await saved({}, code);
  expect(image.length).toBeLessThan(400_000);
  const copy = await restored({}, image);
  expect((await copy.run(`${code}; kept`)).value).toEqual(["1", "2"]);
});

it("refuses garbage, and an image of other imports, mounts or packages", async () => {
  const packagesFrom = scratch();
  const root = join(packagesFrom, "node_modules/prices");
  mkdirSync(root, { recursive: true });
  writeFileSync(join(root, "index.js"), "exports.total = 50");
  const options = { packagesFrom, authorizedImports: ["prices"] };
  const { image } = await saved(options, "const { total } = require('prices')");
  expect((await (await restored(options, image)).run("total")).value).toBe(50);
  for (const bytes of [new Uint8Array(), new Uint8Array(99).fill(7), image.subarray(0, -4)])
    expect(await restored(options, bytes)).toBeUndefined();
  expect(await restored({ packagesFrom }, image)).toBeUndefined();
  expect(await restored({ ...options, mounts: { "/d": root } }, image)).toBeUndefined();
  writeFileSync(join(root, "index.js"), "exports.total = 5000");
  expect(await restored(options, image)).toBeUndefined();
});
