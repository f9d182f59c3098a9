import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, it } from "vitest";
import { open } from "../fixtures/open";
import { LocalExecutor } from "./local-executor";

const here = fileURLToPath(new URL(".", import.meta.url));
const run = async (code, authorizedImports, packagesFrom = here) =>
  (await open(new LocalExecutor({ authorizedImports, packagesFrom }))).run(code);

it.each([
  [
    "lodash",
    "import _, { sum } from 'lodash'; [_.chunk([1, 2, 3], 2), sum([1, 2]), require('lodash/fp').add(1)(2)]",
    [[[1, 2], [3]], 3, 3],
  ],
  [
    "dayjs",
    "const dayjs = require('dayjs'); dayjs.extend(require('dayjs/plugin/utc')); dayjs.utc('2024-01-31').add(1, 'month').format('D MMM')",
    "29 Feb",
  ],
  [
    "papaparse",
    "import Papa from 'papaparse'; Papa.parse('a;b\\n1;2', { header: true, dynamicTyping: true }).data",
    [{ a: 1, b: 2 }],
  ],
  [
    "d3-array",
    "import * as d3 from 'd3-array'; [d3.median([1, 9, 4]), [...d3.rollup([1, 1, 2], (v) => v.length, (d) => d)]]",
    [
      4,
      [
        [1, 2],
        [2, 1],
      ],
    ],
  ],
  [
    "simple-statistics",
    "const ss = await import('simple-statistics'); ss.linearRegression([[0, 1], [1, 3]])",
    { m: 2, b: 1 },
  ],
])("loads %s inside the sandbox", async (name, code, value) => {
  const result = await run(code, [name]);
  expect(result.error).toBeUndefined();
  expect(result.value).toEqual(value);
});

describe("packages of our own making", () => {
  const app = mkdtempSync(join(tmpdir(), "smolact-"));
  const manifest = (name, rest = {}) => JSON.stringify({ name, version: "1.0.0", ...rest });
  for (const [path, text] of Object.entries({
    "secret.json": '"secret"',
    "node_modules/only-esm/package.json": manifest("only-esm", {
      type: "module",
      exports: { import: "./a.js" },
      dependencies: { dep: "1" },
    }),
    "node_modules/only-esm/a.js":
      "\uFEFFimport dep from 'dep';\r\nexport * from './b.js';\r\nexport default dep;",
    "node_modules/only-esm/b.js": "export const escaped = typeof fetch + typeof process.exit;",
    "node_modules/dep/package.json": manifest("dep"),
    "node_modules/dep/index.js": "module.exports = require('./n.json')",
    "node_modules/dep/n.json": "7",
    "node_modules/native/package.json": manifest("native"),
    "node_modules/native/index.js": "require('node:net')",
    "node_modules/condition/package.json": manifest("condition", {
      exports: { browser: "./web.js", default: "./node.js" },
    }),
    "node_modules/condition/node.js": "require('node:stream')",
    "node_modules/condition/web.js": "export default 'web'",
    "node_modules/field/package.json": manifest("field", {
      browser: { fs: false, "./io.js": "./io-web.js" },
      dependencies: { condition: "1" },
    }),
    "node_modules/field/index.js":
      "module.exports = [require('fs'), require('./io'), require('condition').default]",
    "node_modules/field/io.js": "require('net')",
    "node_modules/field/io-web.js": "module.exports = 'io'",
    "node_modules/both/package.json": manifest("both", { browser: "web.js" }),
    "node_modules/both/index.js": "module.exports = 'node'",
    "node_modules/both/web.js": "module.exports = 'web'",
    "node_modules/outside/package.json": manifest("outside", { browser: "../../secret.json" }),
    "node_modules/outside/index.js": "require('net')",
    "node_modules/server/package.json": manifest("server", { browser: { "./index.js": false } }),
    "node_modules/server/index.js": "require('net')",
    "node_modules/mapped/package.json": manifest("mapped", {
      imports: { "#own": "./own.js", "#alias": "alias", "#stray": "dep", "#any/*": "*" },
      dependencies: { alias: "npm:real@1" },
    }),
    "node_modules/mapped/index.js": "module.exports = (name) => require(name)",
    "node_modules/mapped/own.js": "module.exports = 'own'",
    "node_modules/alias/package.json": manifest("real"),
    "node_modules/alias/index.js": "module.exports = 'real'",
    "node_modules/mapped-web/package.json": manifest("mapped-web", {
      exports: { browser: "./web.js", default: "./node.js" },
      imports: { "#stray": { browser: "dep" } },
    }),
    "node_modules/mapped-web/node.js": "require('net')",
    "node_modules/mapped-web/web.js": "module.exports = (name) => require(name)",
    "node_modules/proxy/package.json": manifest("proxy"),
    "node_modules/proxy/index.js": "module.exports = (name) => require(name)",
  })) {
    mkdirSync(dirname(join(app, path)), { recursive: true });
    writeFileSync(join(app, path), text);
  }
  afterAll(() => rmSync(app, { recursive: true }));

  it("loads one that is only ESM, with its dependency and none of the host", async () => {
    const { value } = await run("import n, { escaped } from 'only-esm'; [n, escaped]", ["only-esm"], app);
    expect(value).toEqual([7, "undefinedundefined"]);
  });

  it("loads a browser build only where Node's entry cannot load", async () => {
    const code =
      "[require('condition').default, require('field'), require('field') === require('field'), require('both')]";
    const { value } = await run(code, ["condition", "field", "both"], app);
    expect(value).toEqual(["web", [{}, "io", "web"], true, "node"]);
  });

  it("follows a #name to the package's own file or to a dependency that it declares", async () => {
    const { value } = await run("['#own', '#alias'].map((name) => require('mapped')(name))", ["mapped"], app);
    expect(value).toEqual(["own", "real"]);
  });

  it.each([
    "require('mapped')('#stray')",
    "require('mapped')('#any/dep')",
    "require('mapped')('#any/dep/n.json')",
    "require('mapped-web')('#stray')",
  ])("refuses a #name that leads to an undeclared package: %s", async (code) => {
    const { error } = await run(code, ["mapped", "mapped-web"], app);
    expect(error?.message).toMatch(/cannot load "#.*neither its own file nor/);
  });

  it.each([
    ["require('outside')", /"outside" needs Node's "net" module/],
    ["require('server')", /"server" needs Node's "net" module/],
    ["require('browser:' + 'condition')", /may not be imported/],
    ["\nimport 'native'", /^Line 2: .*"native" needs Node's "net" module.*DockerExecutor/],
    ["require('os')", /Node's "os" module.*DockerExecutor/],
    ["require('absent')", /not installed/],
    ["import { nope } from 'only-esm'", /no export named "nope"/],
    ["require('proxy')('../../secret.json')", /neither its own file nor/],
    [`require('proxy')(${JSON.stringify(join(app, "secret.json"))})`, /neither its own file nor/],
    ["require('proxy')('dep')", /neither its own file nor/],
    ["require('./secret.json')", /may not be imported/],
    ["require('only-esm'); require('d' + 'ep')", /may not be imported/],
  ])("refuses %j", async (code, message) => {
    const { error } = await run(
      code,
      ["native", "os", "absent", "only-esm", "proxy", "outside", "server"],
      app,
    );
    expect(error.message).toMatch(message);
  });
});
