import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { ollama } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { startPostgres } from "./postgres-servers";
import { packInto } from "./shared-install";
import { freePort, ROOT, scratch, start, succeed, untilServing } from "./support";

const writeXlsx = createRequire(join(ROOT, "packages/tools/package.json"))("write-excel-file/node");

const NEXT = "node_modules/next/dist/bin/next";
const ENV = { NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };
const FILES = {
  "package.json": '{ "type": "module" }',
  "next.config.mjs": 'export default { output: "standalone" };',
  "app/check/route.js": `import { check } from "../../checks.mjs";
    export const POST = async (request) => Response.json(await check(await request.json()));`,
  "server.mjs": `import { createServer } from "node:http";
    import { text } from "node:stream/consumers";
    import { check } from "./checks.mjs";
    createServer(async (request, response) => {
      response.end(JSON.stringify(await check(JSON.parse((await text(request)) || "{}"))));
    }).listen(process.env.PORT, "127.0.0.1");`,
  "checks.mjs": readFileSync(join(ROOT, "integration/fixtures/bundled-app.mjs"), "utf8"),
  "private-notes.txt": "No build has a use for this file.",
};
const CJK_PDF = readFileSync(
  new URL("../packages/tools/src/process/jobs/pdf/fixtures/cjk-pypdf.pdf", import.meta.url),
);
const PDF =
  "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj 2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj 3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 200]/Contents 4 0 R/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>endobj 4 0 obj<</Length 34>>stream\nBT /F 12 Tf 20 99 Td (In PDF) Tj ET\nendstream endobj trailer<</Root 1 0 R>>";

let home: string;
let app: string;
let postgres: Awaited<ReturnType<typeof startPostgres>>;

const install = (...packages) =>
  succeed(
    "npm",
    ["install", "--no-audit", "--no-fund", "--prefer-offline", "--ignore-scripts", ...packages],
    { cwd: app },
  );

beforeAll(async () => {
  home = mkdtempSync(join(tmpdir(), "smolact-"));
  app = join(home, "app");
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), text);
  }
  await install(await packInto(home), "next@16", "react", "react-dom", "esbuild");
  postgres = await startPostgres();
});

afterAll(async () => {
  await postgres?.stop();
  rmSync(home, { recursive: true, force: true });
});

/** Starts the app, and gives a function that asks it for one of its checks. */
async function serve(args, cwd) {
  const port = await freePort();
  const { child, output, done } = start("node", args, {
    cwd,
    env: { ...ENV, PORT: `${port}`, HOSTNAME: "127.0.0.1" },
  });
  onTestFinished(async () => {
    child.kill();
    await done;
  });
  const url = `http://127.0.0.1:${port}/check`;
  await Promise.race([untilServing(url), done.then(({ stderr }) => Promise.reject(new Error(stderr)))]);
  const ask = async (name, input = {}) => {
    const response = await fetch(url, { method: "POST", body: JSON.stringify({ name, ...input }) });
    expect(response.status, output.stderr).toBe(200);
    return response.json();
  };
  return Object.assign(ask, { output });
}

/** Builds with no warning, and runs what was built in another folder, with the app's own gone. */
async function deploy(command, args, built, main) {
  rmSync(join(app, ".next"), { recursive: true, force: true });
  const { code, stdout, stderr } = await start(command, args, { cwd: app, env: ENV }).done;
  expect(code, stdout + stderr).toBe(0);
  expect(stdout + stderr).not.toMatch(/warning|not found/i);
  const cwd = scratch();
  cpSync(join(app, built), cwd, { recursive: true, verbatimSymlinks: true });
  expect(readdirSync(cwd)).not.toContain("private-notes.txt");
  rmSync(join(app, built), { recursive: true });
  renameSync(app, `${app}-gone`);
  onTestFinished(() => renameSync(`${app}-gone`, app));
  return serve([main], cwd);
}

function esbuild(format, file) {
  const flags = ["--bundle", "--platform=node", `--format=${format}`, `--outfile=out/${file}`];
  return deploy("node_modules/.bin/esbuild", ["server.mjs", ...flags], "out", file);
}

const standalone = (flag) => deploy("node", [NEXT, "build", flag], ".next/standalone", "server.js");
const dev = (flag) => serve([NEXT, "dev", flag, "--hostname", "127.0.0.1"], app);

const DEPLOYED = [
  ["an ES module from esbuild", () => esbuild("esm", "server.mjs")],
  ["a CommonJS file from esbuild", () => esbuild("cjs", "server.cjs")],
  ["a standalone build from Turbopack", () => standalone("--turbopack")],
  ["a standalone build from webpack", () => standalone("--webpack")],
];
const IN_DEVELOPMENT = [
  ["next dev with Turbopack", () => dev("--turbopack")],
  ["next dev with webpack", () => dev("--webpack")],
];

async function expectAgent(ask) {
  const blocks = ["while (true) {}", "const n: number = await double({ n: 21 });", "final_answer(n)"];
  const { url, requests } = await provider(
    ollama,
    blocks.map((code) => ({ text: `\`\`\`ts\n${code}\n\`\`\`` })),
  );
  expect(await ask("agent", { baseUrl: url })).toEqual({ value: 42 });
  expect(requests[1].body.messages.at(-1).content).toContain("time limit of 2000 ms");
}

async function expectToolProcess(ask) {
  const root = scratch();
  await (writeXlsx.default ?? writeXlsx)([["city"], ["Oslo"]]).toFile(join(root, "a.xlsx"));
  expect(await ask("table", { root, path: "a.xlsx" })).toMatchObject({ value: { rows: [{ city: "Oslo" }] } });

  const site = createServer(({ url }, response) =>
    response.end({ "/pdf": PDF, "/cjk": CJK_PDF }[url] ?? "<html><h1>Hello</h1></html>"),
  );
  await new Promise((resolve) => site.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => site.close().closeAllConnections());
  const url = `http://127.0.0.1:${site.address().port}`;
  expect(await ask("visit", { url })).toMatchObject({ value: { content: "# Hello" } });
  expect(await ask("visit", { url: `${url}/pdf` })).toMatchObject({ value: { content: "In PDF" } });
  expect((await ask("visit", { url: `${url}/cjk` })).value.content).toContain("請求書の合計");
}

async function expectPageAndWorkflow(ask) {
  expect((await ask("page", { path: "" })).value).toContain('src="/page.js"');
  expect((await ask("page", { path: "page.js" })).value).toContain("chats/");
  const file = join(scratch(), "flow.yaml");
  writeFileSync(
    file,
    "name: flow\nentrypoint: main\nmodel:\n  modelId: ollama/qwen3\n  baseUrl: http://127.0.0.1:1\nagents:\n  main:\n    type: CodeAgent\n",
  );
  expect(await ask("workflow", { file })).toEqual({ value: "loaded" });
}

describe("with no optional peer", () => {
  it.each([...DEPLOYED, ...IN_DEVELOPMENT])("runs in %s, and says what to install", async (_, launch) => {
    const ask = await launch();
    expect(await ask("entryPoints")).toEqual({ value: [true, true, true, true, true] });
    await expectAgent(ask);
    await expectToolProcess(ask);
    await expectPageAndWorkflow(ask);
    expect((await ask("postgres", { url: postgres.url })).error).toContain("Run: npm install pg");
    expect((await ask("sql", { postgres: postgres.url })).error).toContain("Run: npm install pg");
    expect((await ask("docker")).error).toContain("Run: npm install dockerode");
    expect(ask.output.stdout + ask.output.stderr).not.toMatch(/warning|not found/i);
  });
});

describe("with peers installed, native ones too", () => {
  beforeAll(() => install("pg", "@opentelemetry/api", "better-sqlite3@12", "dockerode", "node-llama-cpp"));

  it.each(DEPLOYED)("takes pg and OpenTelemetry along in %s", async (_, launch) => {
    const ask = await launch();
    expect(await ask("postgres", { url: postgres.url })).toEqual({ value: [] });
    expect((await ask("tracing")).value).toContainEqual(expect.stringContaining("invoke_agent"));
    expect((await ask("sql", { sqlite: "a.db" })).error).toContain("in the folder that it runs from");
  });
});
