import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { ollama } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { packInto } from "./shared-install";
import { ROOT, scratch, start, succeed } from "./support";

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
const EXAMPLE = /```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, "README.md"), "utf8"))[1];
const REPLY = {
  text: `\`\`\`js
const all = await Promise.all(["Oslo", "Lima", "Cairo"].map(async (city) => ({ city, celsius: await get_temperature({ city }) })));
final_answer(all.sort((a, b) => b.celsius - a.celsius)[0]);
\`\`\``,
};

async function install(...packages) {
  const cwd = scratch();
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  await succeed(
    "npm",
    ["install", "--no-audit", "--no-fund", "--prefer-offline", "@types/node@20", ...packages],
    { cwd },
  );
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
  const tarball = await packInto(scratch());
  const bin = join(ROOT, "integration/node_modules/.bin");
  expect(await succeed(join(bin, "publint"), ["run", tarball, "--strict"])).toContain("All good");
  expect(await succeed(join(bin, "attw"), [tarball, "--profile", "esm-only"])).toContain("🟢");
});

it("runs the README's example from the tarball, and fails loudly without its engine", async () => {
  const cwd = await install(await packInto(scratch()), "zod");
  expect(await runExample(cwd)).toEqual({ code: 0, stdout: "Lima 23\n", stderr: "" });
  expect(await succeed("node", ["-p", "typeof require('smolact').CodeAgent"], { cwd })).toBe("function\n");

  rmSync(join(cwd, "node_modules/smolact/dist/sandbox/engine.cjs"));
  expect(await runExample(cwd)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("could not load its engine"),
  });
});

const MAIN = `
const double = tool({ name: "double", description: "", inputs: z.object({ n: z.number() }), execute: ({ n }) => n * 2 });
const model = new LiteLLMModel({ modelId: "ollama/qwen3" });
new CodeAgent({ model, tools: [double], output: z.number() }).run("task").then(({ output }) => console.log(output));`;

function writeApps(cwd) {
  const names = "{ CodeAgent, LiteLLMModel, tool }";
  const others = ["chat", "testing", "tools", "workflow", "ui", "queue"];
  writeFileSync(join(cwd, "app.mjs"), `import ${names} from "smolact"; import { z } from "zod"; ${MAIN}`);
  writeFileSync(
    join(cwd, "app.cjs"),
    `const ${names} = require("smolact"), { z } = require("zod"); ${others.map((name) => `require("smolact/${name}");`).join("")} ${MAIN}`,
  );
}

async function runApp(cwd, file, node = "node") {
  const { url } = await provider(ollama, [{ text: "```js\nfinal_answer(await double(21))\n```" }]);
  return start(node, [file], { cwd, env: { OLLAMA_API_BASE: url } }).done;
}

it("runs on Node 20, 22 and 24, from ESM and CommonJS, with zod 3 and 4, under npm and pnpm", async () => {
  const tarball = await packInto(scratch());
  const [nodes, underNpm, underPnpm] = [
    await install(
      ...[20, 22, 24].map((major) => `node${major}@npm:node-linux-${process.arch}@${major}`),
      "--no-bin-links",
    ),
    await install(tarball, "zod@3"),
    scratch(),
  ];
  writeFileSync(join(underPnpm, "package.json"), "{}");
  await succeed(
    "npx",
    [
      "-y",
      JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).packageManager,
      "add",
      tarball,
      "zod@4",
    ],
    { cwd: underPnpm },
  );
  for (const cwd of [underNpm, underPnpm]) {
    writeApps(cwd);
    expect(await succeed(join(cwd, "node_modules/.bin/smolact"), ["--version"], { cwd })).toMatch(
      /^\d+\.\d+/,
    );
    for (const major of [20, 22, 24]) {
      const node = join(nodes, `node_modules/node${major}/bin/node`);
      expect(await succeed(node, ["--version"])).toContain(`v${major}.`);
      for (const file of ["app.mjs", "app.cjs"])
        expect([major, file, await runApp(cwd, file, node)]).toMatchObject([
          major,
          file,
          { code: 0, stdout: "42\n" },
        ]);
    }
  }
});

it.each([
  ["[a](nowhere.md)", "leads nowhere"],
  ["[a](#no-such-heading)", "leads nowhere"],
  ['```ts\nimport { CodeAgent } from "smolact";\nnew CodeAgent({});\n```', "'model' is missing"],
])("fails the docs check on %j", async (text, problem) => {
  const file = join(scratch(), "page.md");
  writeFileSync(file, text);
  expect(await start("node", ["scripts/check-docs.mjs", file]).done).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(problem),
  });
});

it("runs the README's example from a git URL", async () => {
  const cwd = await install(`git+${pathToFileURL(ROOT).href}`, "zod");
  expect(await runExample(cwd)).toEqual({ code: 0, stdout: "Lima 23\n", stderr: "" });
});
