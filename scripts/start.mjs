// `npm start`: sets the workspace up, then answers a question about a file.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";

const options = { model: { type: "string", default: process.env.SMOLACT_MODEL }, file: { type: "string" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const setup = spawnSync(
  process.execPath,
  ["scripts/setup.mjs", ...(values.model === "local" ? ["--all"] : [])],
  { stdio: "inherit" },
);
if (setup.status !== 0) process.exit(1);

const { CodeAgent, LiteLLMModel, LlamaCppModel } = await import("smolact");
const { demo } = await import("./demo.mjs");
try {
  if (!values.model && !values.file && positionals.length === 0) await demo();
  else {
    if (!values.model)
      throw new Error("Name a model: --model ollama/qwen3, --model local, or SMOLACT_MODEL.");
    const model =
      values.model === "local" ? new LlamaCppModel() : new LiteLLMModel({ modelId: values.model });
    const additionalArgs = values.file
      ? { text: readFileSync(resolve(process.env.INIT_CWD ?? ".", values.file), "utf8") }
      : {};
    await new CodeAgent({ model, additionalAuthorizedImports: ["papaparse"], verbose: true }).run(
      positionals.join(" "),
      { additionalArgs },
    );
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
