import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { chat } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { installInto, packInto, sharedFolder } from "./shared-install";
import { ROOT, start, succeed } from "./support";

const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const ENTRIES = Object.keys(exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => join("smolact", path));

const cwd = sharedFolder();
let tarball: string;

// No optional peer is installed.
beforeAll(async () => {
  tarball = await packInto(cwd);
  await installInto(cwd, [tarball, "jest@30", "ts-jest@29", "typescript@5.9", "@types/node@20"]);
});

it("packs a tarball that publint accepts, and attw in every mode", async () => {
  const bin = join(ROOT, "integration/node_modules/.bin");
  expect(await succeed(join(bin, "publint"), ["run", tarball, "--strict"])).toContain("All good");
  expect(await succeed(join(bin, "attw"), [tarball])).toContain("No problems found");
});

it("gives Node's require the same classes as import", async () => {
  const script = `for (const name of ${JSON.stringify(ENTRIES)})
    import(name).then((imported) => console.log(Object.entries(imported).every(([key, value]) => require(name)[key] === value)))`;
  expect(await succeed("node", ["-e", script], { cwd })).toBe("true\n".repeat(ENTRIES.length));
});

const TYPED_APP = `${ENTRIES.map((name, index) => `export * as entry${index} from "${name}";`).join("\n")}
import { CodeAgent, tool } from "smolact";
import { RedisStore } from "smolact/queue";
import { ScriptedModel } from "smolact/testing";
import { z } from "zod";
const double = tool({ name: "double", description: "", inputs: z.object({ n: z.number() }), execute: ({ n }) => n * 2 });
const agent = new CodeAgent({ model: new ScriptedModel([]), tools: [double], store: new RedisStore({ url: "" }) });
agent.on("step", () => {});
// @ts-expect-error It needs a model.
new CodeAgent({});`;

it.each([
  ["node10", "commonjs", ["app.ts"]],
  ["node16", "node16", ["app.cts", "app.mts"]],
  ["bundler", "esnext", ["app.ts"]],
])("has types for every entry point under %s, with no skipLibCheck", async (resolution, module, files) => {
  for (const file of files) writeFileSync(join(cwd, file), TYPED_APP);
  const flags = `--noEmit --strict --esModuleInterop --target es2022 --lib es2022 --types node --module ${module} --moduleResolution ${resolution}`;
  const tsc = start("node", ["node_modules/typescript/bin/tsc", ...flags.split(" "), ...files], { cwd });
  expect(await tsc.done).toEqual({ code: 0, stdout: "", stderr: "" });
});

it("runs under Jest with ts-jest's preset alone, and lets it exit", async () => {
  cpSync(join(ROOT, "integration/fixtures/jest-app"), cwd, { recursive: true });
  const compilerOptions = {
    module: "commonjs",
    target: "es2022",
    strict: true,
    esModuleInterop: true,
    experimentalDecorators: true,
  };
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["agent.spec.ts"] }));
  const blocks = [
    "for (;;) {}",
    "const n: number = await price({ n: 4 });\nfinal_answer({ price: n as number })",
  ];
  const { url } = await provider(
    chat,
    blocks.map((code) => ({ text: `\`\`\`ts\n${code}\n\`\`\`` })),
  );
  const args = ["node_modules/jest/bin/jest.js", "--preset=ts-jest", "--testTimeout=60000", "--no-cache"];
  const { child, done } = start("node", args, { cwd, env: { MODEL_URL: `${url}/v1` } });
  onTestFinished(() => void child.kill());
  const { code, stderr } = await done;
  expect(stderr).toMatch(/Tests: +5 passed, 5 total/);
  expect(stderr).not.toContain("did not exit");
  expect(code).toBe(0);
});
