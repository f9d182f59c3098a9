import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { ollama } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { ROOT, scratch, start, succeed } from "./support";

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
const EXAMPLE = /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, "README.md"), "utf8"))[1];
const REPLY = {
  text: `\`\`\`js
const all = await Promise.all(["Oslo", "Lima", "Cairo"].map(async (city) => ({ city, celsius: await get_temperature({ city }) })));
final_answer(all.sort((a, b) => b.celsius - a.celsius)[0]);
\`\`\``,
};

async function pack() {
  const folder = scratch();
  const [{ filename }] = JSON.parse(
    await succeed("npm", ["pack", "--json", "--ignore-scripts", "--pack-destination", folder]),
  );
  return join(folder, filename);
}

async function install(...packages) {
  const cwd = scratch();
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  await succeed("npm", ["install", "--no-audit", "--no-fund", "@types/node@20", ...packages], { cwd });
  return cwd;
}

/** Type-checks the README's first example, runs it against a scripted server, and waits for it to exit by itself. */
async function runExample(cwd) {
  writeFileSync(join(cwd, "example.ts"), EXAMPLE);
  await succeed("node", [TSC, "--strict", "--module", "nodenext", "--target", "es2023", "example.ts"], {
    cwd,
  });
  const { url } = await provider(ollama, [REPLY]);
  return start("node", ["example.js"], { cwd, env: { OLLAMA_API_BASE: url } }).done;
}

it("packs a tarball that publint and attw accept", async () => {
  const tarball = await pack();
  const bin = join(ROOT, "integration/node_modules/.bin");
  expect(await succeed(join(bin, "publint"), ["run", tarball, "--strict"])).toContain("All good");
  expect(await succeed(join(bin, "attw"), [tarball, "--profile", "esm-only"])).toContain("🟢");
});

it("runs the README's example from the tarball, and fails loudly without its engine", async () => {
  const cwd = await install(await pack(), "zod");
  expect(await runExample(cwd)).toEqual({ code: 0, stdout: "Lima 23\n", stderr: "" });
  expect(await succeed("node", ["-p", "typeof require('smolact').CodeAgent"], { cwd })).toBe("function\n");

  rmSync(join(cwd, "node_modules/smolact/dist/sandbox/quickjs.wasm"));
  expect(await runExample(cwd)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("could not load its engine"),
  });
});

it("runs the README's example from a git URL", async () => {
  const cwd = await install(`git+${pathToFileURL(ROOT).href}`, "zod");
  expect(await runExample(cwd)).toEqual({ code: 0, stdout: "Lima 23\n", stderr: "" });
});

it("analyses the public data file under npm start, and says that the model is scripted", async () => {
  const rain = readFileSync(join(ROOT, "node_modules/vega-datasets/data/seattle-weather.csv"), "utf8")
    .split("\n")
    .filter((line) => line.startsWith("2015-12"))
    .reduce((sum, line) => sum + Number(line.split(",")[1]), 0);
  const { code, stdout, stderr } = await start("npm", ["start"]).done;
  expect(code).toBe(0);
  expect(stdout).toContain(`2015-12, with ${rain.toFixed(1)} mm`);
  expect(stdout + stderr).toMatch(/SCRIPTED.*--model/s);
});

it.each([
  ['import "@smolact/core";', "runs against the layers"],
  ['import "../../core/src/model";', "leaves its package"],
])("fails the import check on %s", async (line, problem) => {
  const packages = scratch();
  mkdirSync(join(packages, "executors/src"), { recursive: true });
  writeFileSync(join(packages, "executors/src/a.ts"), line);
  expect(await start("node", ["scripts/check-imports.mjs", packages]).done).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(problem),
  });
});
