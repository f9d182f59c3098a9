import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import * as vite from "vite";
import { beforeAll, describe, expect, it } from "vitest";
import { installInto, packInto, sharedFolder } from "./shared-install";
import { succeed } from "./support";

const cwd = sharedFolder();

beforeAll(async () => {
  // Anthropic's SDK depends on OpenTelemetry's API. Nested, that is out of smolact's sight.
  await installInto(cwd, [await packInto(cwd), "zod@4", "--install-strategy=nested"]);
});

/** Text that only this part has. */
const MARKS = {
  engine: "qjs_set_memory_limit",
  parser: "Unterminated template",
  anthropic: "anthropic-version",
  ollama: "OLLAMA_API_KEY",
  azure: "AzureOpenAIModel needs its endpoint",
  huggingFace: "router.huggingface.co",
  liteLlm: "names no known provider",
  zod3: 'Can\'t use "invalid_type_error"',
};

const app = (names, zod) => `import { ${names}, OpenAIModel, tool } from "smolact";
  import { z } from "${zod}";
  console.log(${names}, OpenAIModel, tool, z);`;

async function esbuild(file, conditions) {
  const options = { bundle: true, format: "esm", external: ["*.wasm"], write: false };
  const { outputFiles, warnings } = await build({ ...options, entryPoints: [file], conditions });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

/** Every chunk, those that load lazily too. */
async function withVite(input) {
  const options = { write: false, minify: false, rollupOptions: { input } };
  const { output } = await vite.build({ root: cwd, configFile: false, logLevel: "error", build: options });
  return output.map((chunk) => chunk.code).join("\n");
}

describe.each([
  ["esbuild for a browser", (file) => esbuild(file, ["browser"])],
  ["esbuild for workerd", (file) => esbuild(file, ["workerd"])],
  ["Vite", withVite],
])("%s, with no optional peer", (_, bundle) => {
  async function partsOf(source) {
    const file = join(cwd, "app.mjs");
    writeFileSync(file, source);
    const text = await bundle(file);
    return Object.keys(MARKS).filter((part) => text.includes(MARKS[part]));
  }

  it("leaves the engine and the other providers out of a ToolCallingAgent's bundle", async () => {
    for (const folder of [".", "node_modules/smolact"])
      expect(existsSync(join(cwd, folder, "node_modules/@opentelemetry"))).toBe(false);
    expect(await partsOf(app("ToolCallingAgent", "zod"))).toEqual([]);
  });

  it("holds them when the app uses them", async () => {
    expect(await partsOf(app("CodeAgent, LiteLLMModel", "zod/v3"))).toEqual(Object.keys(MARKS));
  });
});

it.each(["zod/v3", "zod/mini"])("shows a model the same schema of %s as on Node", async (zod) => {
  const file = join(cwd, "schema.mjs");
  writeFileSync(
    file,
    `import { ToolCallingAgent, tool } from "smolact";
    import { z } from "${zod}";
    const inputs = z.object({ tags: z.array(z.string()), sizes: z.optional(z.record(z.enum(["s"]), z.number())) });
    const generate = async ({ tools }) => (console.log(JSON.stringify(tools[0].parameters)), { content: "Done." });
    const tools = [tool({ name: "order", description: "", inputs, execute() {} })];
    await new ToolCallingAgent({ model: { modelId: "scripted", generate }, tools }).run("Order.");`,
  );
  writeFileSync(join(cwd, "bundled.mjs"), await esbuild(file, ["browser"]));
  const onNode = await succeed("node", [file]);
  expect(onNode).toContain('"tags":{"type":"array","items":{"type":"string"}}');
  expect(await succeed("node", ["bundled.mjs"], { cwd })).toBe(onNode);
});

it("installs none of the packages that it only bundles", () => {
  const { packages } = JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).filter((path) => /\/(sucrase|import-meta-resolve)$/.test(path))).toEqual([]);
});
