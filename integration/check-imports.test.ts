import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { scratch, start } from "./support";

/** A workspace that passes. Paths start at packages/. */
const CLEAN = {
  "../package.json": { dependencies: { acorn: "^8" }, peerDependencies: { pg: "^8" } },
  "base/package.json": {
    exports: { ".": "./src/index.ts", "./node": "./src/node/index.ts", "./fixtures": "./src/fixtures/a.ts" },
  },
  "base/src/index.ts": "",
  "executors/src/index.ts": "",
  "core/package.json": {
    dependencies: { "@smolact/base": "workspace:*", acorn: "^8" },
    devDependencies: { vitest: "^4" },
  },
  "core/src/index.ts": 'export * from "./loop/loop";',
  "core/src/errors.ts": 'import "node:fs"; import "acorn"; import "@smolact/base/node";',
  "core/src/loop/loop.ts": 'import "../errors";',
  "core/src/loop/loop.test.ts": 'import "vitest"; import "../journal/a"; import "@smolact/base/fixtures";',
};

function check(changes) {
  const packages = join(scratch(), "packages");
  for (const [name, content] of Object.entries({ ...CLEAN, ...changes })) {
    const path = join(packages, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  }
  return start("node", ["scripts/check-imports.mjs", packages]).done;
}

const listing = (field, more) => {
  const manifest = CLEAN["core/package.json"];
  return { "core/package.json": { ...manifest, [field]: { ...manifest[field], ...more } } };
};

it("passes the import check on a workspace that keeps the rules", async () => {
  expect(await check({})).toMatchObject({ code: 0, stderr: "" });
});

it.each([
  ["runs against the layers", { "executors/src/a.ts": 'import "@smolact/core";' }],
  ["runs against the layers", { "executors/src/a.ts": 'import "smolact/tools";' }],
  ["leaves its package", { "executors/src/a.ts": 'import "../../core/src/model";' }],
  ["has no layer", { "extra/src/a.ts": "" }],
  ["is not among the exports", { "core/src/a.ts": 'import "@smolact/base/values";' }],
  ["is only for tests", { "core/src/a.ts": 'import "@smolact/base/fixtures";' }],
  ["each other: src/*, src/loop", { "core/src/a.ts": 'import type { A } from "./loop/loop";' }],
  ["each other: src/*, src/loop", { "core/src/a.ts": 'type A = import("./loop/loop").A;' }],
  [
    "each other: src/a/*, src/a/b",
    { "core/src/a/x.ts": 'import "./b/y";', "core/src/a/b/y.ts": 'await import("../z");' },
  ],
  [
    "each other: src/a, src/b, src/c",
    {
      "core/src/a/one/x.ts": 'import "../../b/x";',
      "core/src/b/x.ts": 'import "../c/x";',
      "core/src/c/x.ts": 'import "../a/two/x";',
    },
  ],
  ["the package's own index", { "core/src/loop/a.ts": 'import "../index";' }],
  ["the loop knows nothing of storage", { "core/src/loop/a.ts": 'import "../journal/a";' }],
  ['"yaml" is not listed', { "core/src/a.test.ts": 'import "yaml";' }],
  ['"@smolact/executors" is not listed', { "core/src/a.ts": 'import "@smolact/executors";' }],
  ["the source does not import it", listing("peerDependencies", { pg: "^8" })],
  ["nothing imports it", listing("devDependencies", { yaml: "^2" })],
  ["belongs in dependencies", listing("devDependencies", { "@smolact/base": "workspace:*" })],
  ["in the dependencies of the root", listing("dependencies", { acorn: "^7" })],
  [
    "in the peerDependencies of the root",
    { ...listing("peerDependencies", { pg: "^7" }), "core/src/a.ts": 'import "pg";' },
  ],
])("fails the import check with %j", async (problem, changes) => {
  expect(await check(changes)).toMatchObject({ code: 1, stderr: expect.stringContaining(problem) });
});
