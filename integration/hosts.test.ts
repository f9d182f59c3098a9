import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { anthropic, chat, ollama } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { BUN, DENO, inPage, inProcess, inWorkerd, withCors } from "./runtimes";
import { packInto } from "./shared-install";
import { ROOT, succeed } from "./support";

const FIXTURES = join(ROOT, "integration/fixtures/hosts");
const cwd = mkdtempSync(join(tmpdir(), "smolact-"));

beforeAll(async () => {
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  const tarball = await packInto(cwd);
  await succeed("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", tarball, "zod"], { cwd });
  copyFileSync(join(FIXTURES, "app.js"), join(cwd, "app.js"));
  await build({
    entryPoints: [join(FIXTURES, "contract.js")],
    bundle: true,
    format: "esm",
    external: ["smolact"],
    alias: { vitest: join(FIXTURES, "vitest.js") },
    tsconfigRaw: {},
    outdir: cwd,
  });
  writeFileSync(join(cwd, "main.js"), 'export * from "./app.js"; export * from "./contract.js";');
});

const SERVER = { threads: true, sharesMemory: true, disk: true, depth: 3000 };
const PAGE = { threads: true, sharesMemory: false, disk: false, depth: 600, smallStack: true };
const HOSTS = {
  Node: { traits: SERVER, start: () => inProcess(cwd, ["node"]) },
  Bun: { traits: SERVER, start: () => inProcess(cwd, BUN) },
  Deno: { traits: { ...SERVER, depth: 1500, smallStack: true }, start: () => inProcess(cwd, DENO) },
  workerd: {
    traits: { threads: false, disk: false, depth: 1500, smallStack: true, memoryMb: 32 },
    start: () => inWorkerd(cwd),
  },
  esbuild: { traits: PAGE, start: () => inPage(cwd, "esbuild") },
  "vite build": { start: () => inPage(cwd, "vite build") },
  "vite dev": { start: () => inPage(cwd, "vite dev") },
};

const started = new Map();
afterAll(async () => {
  for (const host of started.values()) await host.stop();
  rmSync(cwd, { recursive: true, force: true });
});

async function call(host, name, input) {
  if (!started.has(host)) started.set(host, await HOSTS[host].start());
  return started.get(host).call(name, input);
}

const code = (text) => ({ text: `\`\`\`ts\n${text}\n\`\`\`` });

/** A loopback provider with scripted turns, and the options of a model that talks to it. */
async function serve(dialect, turns) {
  const { url, requests } = await provider(dialect, turns);
  const front = await withCors(url);
  onTestFinished(front.stop);
  const key = dialect === ollama ? {} : { apiKey: "dummy", dangerouslyAllowBrowser: true };
  return { requests, options: { baseUrl: front.url, ...key } };
}

it.each(Object.keys(HOSTS).filter((host) => HOSTS[host].traits))(
  "keeps the executor's contract: %s",
  async (host) => {
    const { passed, failed } = await call(host, "contract", HOSTS[host].traits);
    expect(failed).toEqual([]);
    expect(passed).toBeGreaterThan(80);
  },
);

it.each(Object.keys(HOSTS))(
  "takes a CodeAgent through a runaway loop, TypeScript and a tool: %s",
  async (host) => {
    const { options, requests } = await serve(ollama, [
      code("for (;;);"),
      code("const n: number = await double({ n: 21 }); console.log({ n })"),
      code("final_answer(n)"),
    ]);
    expect(await call(host, "runAgent", { options })).toMatchObject({ output: 42, calls: [21] });
    const [, afterLoop, afterCall] = requests.map(({ body }) => body.messages.at(-1).content);
    expect(afterLoop).toContain("time limit of 500 ms");
    expect(afterCall).toContain("{ n: 42 }");
  },
);

describe.each(["workerd", "esbuild", "vite build", "vite dev"])("%s", (host) => {
  it.each([
    ["OpenAIModel", chat],
    ["AnthropicModel", anthropic],
    ["OllamaModel", ollama],
  ])("pauses a ToolCallingAgent on %s for approval, in the app's own store", async (model, dialect) => {
    const { options } = await serve(dialect, [
      { calls: [{ name: "double", input: { n: 21 } }] },
      { calls: [{ name: "final_answer", input: { answer: "42" } }] },
    ]);
    const setup = { agent: "ToolCallingAgent", model, options, needsApproval: true };
    const paused = await call(host, "runAgent", setup);
    expect(paused).toMatchObject({ state: "paused", calls: [] });
    expect(await call(host, "runAgent", { ...setup, paused })).toMatchObject({ output: "42", calls: [21] });
  });
});

it("resumes on each runtime a run that was paused on another", async () => {
  const route = ["Node", "workerd", "Bun", "esbuild", "Deno", "Node"];
  const { options } = await serve(ollama, [
    code("let spins = 0; for (;;) spins++;"),
    code(`const seed = Math.random(); console.log(new Map([[seed, new Date()]]), (1234.5).toLocaleString());
      let n: number = 1;
      for (let i = 0; i < 5; i++) n = await double({ n });
      final_answer([n, spins > 0]);`),
  ]);
  const calls = [];
  let paused = null;
  for (const host of route) {
    paused = await call(host, "runAgent", { options, needsApproval: true, paused });
    calls.push(paused.calls);
  }
  expect(calls).toEqual([[], [1], [2], [4], [8], [16]]);
  expect(paused.output).toEqual([32, true]);
});

it("keeps concurrent requests to one isolate apart", async () => {
  const names = ["a", "b", "c", "d", "e", "f"];
  await call("workerd", "keep", { name: "first", ms: 0 });
  const seen = await Promise.all(names.map((name, n) => call("workerd", "keep", { name, ms: 300 - 50 * n })));
  expect(seen).toEqual(names.map((name) => [`user_${name}`]));
});

it("paces a model that requests share, though one of them ends while it waits", async () => {
  const { options } = await serve(ollama, Array(4).fill({ text: "Hello" }));
  const ask = (more) => call("workerd", "askShared", { options, ...more });
  const first = await ask();
  await ask({ leave: true });
  const later = await Promise.all([ask(), ask()]);
  expect(Math.max(...later) - first).toBeGreaterThan(500);
}, 60_000);

it.each([
  ["script-src 'self' 'wasm-unsafe-eval'", /worker-src blob:/],
  ["script-src 'self'; worker-src blob:", /script-src 'wasm-unsafe-eval'/],
  ["script-src 'self' 'wasm-unsafe-eval'; worker-src blob:", /^user_a$/],
])("runs under the policy %s, or names the directive that it lacks", async (policy, outcome) => {
  const page = await inPage(cwd, "esbuild", { "content-security-policy": policy });
  onTestFinished(page.stop);
  expect(await page.call("keep", { name: "a", ms: 0 }).then(String, String)).toMatch(outcome);
});
