// What a library costs before its first step: the time to import it, its size once installed, and its first prompt.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { encode } from "gpt-tokenizer";
import { CodeAgent, ToolCallingAgent, tool } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { CODE_MODE, install, pack, pinned } from "./install.mjs";
import { hasSmolagents, mebibytes, median, PYTHON, table } from "./measure.mjs";
import { releasedBuild } from "./release.mjs";

const ROUNDS = 21;
/** The versions that share their own dependencies with the `ai` of code mode, so that nothing is installed twice. */
const PROVIDERS = ["@ai-sdk/openai@4.0.54", "@ai-sdk/anthropic@4.0.46"];

/** @param {string} cwd */
function mebibytesIn(cwd) {
  const modules = join(cwd, "node_modules");
  const files = readdirSync(modules, { recursive: true, encoding: "utf8" }).map((path) =>
    statSync(join(modules, path)),
  );
  return mebibytes(files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0));
}

/** @param {string} cwd */
function packagesIn(cwd) {
  /** @type {{ packages: object }} */
  const { packages } = JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8"));
  return Object.keys(packages).length - 1;
}

/**
 * For each app, the median time that a new process takes to import its `names`. They take turns.
 * @param {{ cwd: string, names: string[] }[]} apps
 */
function importTimes(apps) {
  /** @type {number[][]} */
  const times = apps.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, { cwd, names }] of apps.entries()) {
      const imports = names.map((name) => `import("${name}")`).join(", ");
      const code = `const started = performance.now(); await Promise.all([${imports}]); console.log(performance.now() - started)`;
      times[index].push(Number(execFileSync(process.execPath, ["--input-type=module", "-e", code], { cwd })));
    }
  }
  return times.map(median);
}

const smolact = install(pack());
const released = install(pack(await releasedBuild()));
const [now, before] = importTimes([smolact, released].map((cwd) => ({ cwd, names: ["smolact"] })));
table(
  "Importing smolact alone",
  ["", "ms", "× 40a31b6"],
  [
    ["commit 40a31b6", before, 1],
    ["smolact", now, now / before],
  ],
);

/** @param {string} name */
const alone = (name, cwd = install(pinned(name))) => ({ title: name, cwd, names: [name, "zod"] });
const apps = [
  alone("smolact", smolact),
  alone("ai"),
  {
    title: "ai, two providers, code mode",
    cwd: install(...CODE_MODE, ...PROVIDERS),
    names: ["ai", "@ai-sdk/code-mode", "@ai-sdk/openai", "@ai-sdk/anthropic", "zod"],
  },
  alone("@openai/agents"),
  alone("langchain"),
];
const times = importTimes(apps);
const sizes = apps.map(({ cwd }) => mebibytesIn(cwd));
table(
  "With zod, in an empty app",
  ["", "import (ms)", "× `ai`", "installed MiB", "× `ai`", "× `ai` with the rest", "packages"],
  apps.map(({ title, cwd }, index) => [
    title,
    times[index],
    times[index] / times[1],
    sizes[index],
    sizes[index] / sizes[1],
    sizes[index] / sizes[2],
    packagesIn(cwd),
  ]),
);

const SMOLAGENTS = `
import json, smolagents
from smolagents.models import get_tool_json_schema
class Add(smolagents.Tool):
    name, description, output_type = "add", "Adds two numbers.", "number"
    inputs = {name: {"type": "number", "description": ""} for name in "ab"}
    def forward(self, a, b):
        return a + b
code, calling = (kind(tools=[Add()], model=smolagents.Model()) for kind in (smolagents.CodeAgent, smolagents.ToolCallingAgent))
schemas = json.dumps([get_tool_json_schema(each) for each in calling.tools.values()], separators=(",", ":"))
print(json.dumps([code.system_prompt + "Add.", calling.system_prompt + "Add." + schemas]))`;

const number = /** @type {const} */ ({ type: "number" });
const add = tool({
  name: "add",
  description: "Adds two numbers.",
  inputs: { a: number, b: number },
  output: number,
  execute: ({ a, b }) => a + b,
});
/** @type {string[]} */
const prompts = hasSmolagents()
  ? JSON.parse(execFileSync(PYTHON, ["-c", SMOLAGENTS], { encoding: "utf8" }))
  : [];
const theirs = prompts.map((text) => encode(text).length);
const rows = [];
for (const [index, Agent] of [CodeAgent, ToolCallingAgent].entries()) {
  const model = new ScriptedModel(["~~~js\nfinal_answer(1)\n~~~"]);
  await new Agent({ model, tools: [add] }).run("Add.");
  const [{ messages, tools }] = model.requests;
  const ours = encode(
    messages.map(({ content }) => content).join("") + (tools ? JSON.stringify(tools) : ""),
  ).length;
  rows.push([
    ["CodeAgent", "ToolCallingAgent"][index],
    ours,
    theirs[index],
    theirs[index] && ours / theirs[index],
  ]);
}
table("Tokens of the first prompt, with one tool", ["", "smolact", "smolagents", "× smolagents"], rows);
