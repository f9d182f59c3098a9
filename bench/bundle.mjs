// What a small app weighs in a browser: one file from esbuild, minified, with all that it could ever load.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { table } from "./measure.mjs";

const TOOL = `description: "Adds.", execute: ({ a, b }) => a + b`;
const INPUTS = "z.object({ a: z.number(), b: z.number() })";

/** @param {string} Agent */
const smolact = (Agent) => `
import { ${Agent}, OpenAIModel, tool } from "../dist/browser/index.js";
import { z } from "zod";
const tools = [tool({ name: "add", inputs: ${INPUTS}, ${TOOL} })];
console.log(await new ${Agent}({ model: new OpenAIModel({ modelId: "m", baseUrl: location.origin }), tools }).run("Add."));`;

const APPS = {
  "`ai` with `@ai-sdk/openai`": `
import { createOpenAI } from "@ai-sdk/openai";
import { generateText, stepCountIs, tool } from "ai";
import { z } from "zod";
const tools = { add: tool({ inputSchema: ${INPUTS}, ${TOOL} }) };
const model = createOpenAI({ baseURL: location.origin })("m");
console.log(await generateText({ model, tools, prompt: "Add.", stopWhen: stepCountIs(20) }));`,
  "smolact ToolCallingAgent": smolact("ToolCallingAgent"),
  "smolact CodeAgent": smolact("CodeAgent"),
};

/** @type {[name: string, size: number, gzipped: number][]} */
const rows = [];
for (const [name, contents] of Object.entries(APPS)) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  assert.equal(outputFiles.length, 1);
  rows.push([name, outputFiles[0].contents.length / 1000, gzipSync(outputFiles[0].contents).length / 1000]);
}
table(
  "A browser bundle with one zod tool and an OpenAI model",
  ["", "kB", "gzipped", "× `ai`"],
  rows.map((row) => [...row, row[2] / rows[0][2]]),
);
