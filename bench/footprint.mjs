// What a library costs before its first step: the time to import it, its size once installed, and its first prompt.
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { encode } from "gpt-tokenizer";
import { CodeAgent, ToolCallingAgent, tool } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { hasSmolagents, mebibytes, median, PYTHON, table } from "./measure.mjs";

const ROUNDS = 21;
const { devDependencies: pinned } = JSON.parse(
  readFileSync(new URL("package.json", import.meta.url), "utf8"),
);
const scratch = mkdtempSync(join(tmpdir(), "smolact-"));

/** Each is installed with zod in an empty app. */
function install(name, spec = `${name}@${pinned[name]}`) {
  const cwd = mkdtempSync(join(scratch, "app-"));
  writeFileSync(join(cwd, "package.json"), "{}");
  execSync(`npm install --silent --no-audit --no-fund "${spec}" "zod@${pinned.zod}"`, { cwd });
  const files = readdirSync(join(cwd, "node_modules"), { recursive: true }).map((path) =>
    statSync(join(cwd, "node_modules", path)),
  );
  const packages =
    Object.keys(JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8")).packages).length - 1;
  return {
    name,
    cwd,
    packages,
    size: mebibytes(files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0)),
    times: [],
  };
}

try {
  execSync(`npm pack --silent --ignore-scripts --pack-destination "${scratch}"`, {
    cwd: new URL("..", import.meta.url),
  });
  const apps = [
    install("smolact", join(scratch, readdirSync(scratch)[0])),
    ...["ai", "@openai/agents", "langchain"].map((name) => install(name)),
  ];
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, cwd, times } of apps) {
      const code = `const started = performance.now(); await Promise.all([import("${name}"), import("zod")]); console.log(performance.now() - started)`;
      times.push(Number(execFileSync(process.execPath, ["--input-type=module", "-e", code], { cwd })));
    }
  }
  table(
    "With zod, in an empty app",
    ["", "import (ms)", "× `ai`", "installed MiB", "× `ai`", "packages"],
    apps.map(({ name, times, size, packages }) => [
      name,
      median(times),
      median(times) / median(apps[1].times),
      size,
      size / apps[1].size,
      packages,
    ]),
  );
} finally {
  rmSync(scratch, { recursive: true });
}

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

const number = { type: "number" };
const add = tool({
  name: "add",
  description: "Adds two numbers.",
  inputs: { a: number, b: number },
  output: number,
  execute: ({ a, b }) => a + b,
});
const theirs = hasSmolagents()
  ? JSON.parse(execFileSync(PYTHON, ["-c", SMOLAGENTS])).map((text) => encode(text).length)
  : [];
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
