import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { js } from "../packages/core/src/fixtures/replies";
import { chat } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { startPostgres } from "./postgres-servers";
import { installInto, packInto, sharedFolder } from "./shared-install";
import { ROOT, start, startRedis } from "./support";

const cwd = sharedFolder();
const CLI = "node_modules/smolact/dist/cli.js";
const RUNTIMES = {
  node: ["node"],
  bun: [join(cwd, "node_modules/@oven/bun-linux-x64/bin/bun"), "--no-install"],
  deno: [join(cwd, "node_modules/@deno/linux-x64-glibc/deno"), "run", "--allow-all"],
};
const QUIET = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", DENO_DIR: join(cwd, "deno"), NO_COLOR: "1" };
const FLOW = `model: { modelId: m, baseUrl: $URL, apiKey: $SMOLACT_API_KEY }
agents:
  clerk: { type: CodeAgent, tools: [pay] }
entrypoint: clerk`;
const PAY = `import { tool } from "smolact";
export const pay = tool({ name: "pay", description: "", needsApproval: true, execute: (): number => 2 });`;
const places = { files: "runs" };

beforeAll(async () => {
  const runtimes = ["@oven/bun-linux-x64", "@deno/linux-x64-glibc"];
  await installInto(cwd, [await packInto(cwd), ...runtimes, "ioredis@6", "bullmq@6", "pg@8"]);
  cpSync(join(ROOT, "integration/fixtures/use-stores.mjs"), join(cwd, "use-stores.mjs"));
  writeFileSync(join(cwd, ".env"), "SMOLACT_API_KEY=dummy\n");
  writeFileSync(join(cwd, "flow.yaml"), FLOW);
  mkdirSync(join(cwd, "tools"));
  writeFileSync(join(cwd, "tools/pay.ts"), PAY);
  const [redis, postgres] = await Promise.all([startRedis(), startPostgres()]);
  Object.assign(places, { redis: redis.url, postgres: postgres.url });
  return () => Promise.all([redis.stop(), postgres.stop()]);
});

function launch(runtime, args, { env = {}, input = "" } = {}) {
  const [command, ...flags] = RUNTIMES[runtime];
  const started = start(command, [...flags, ...args], { cwd, input, env: { ...QUIET, ...env } });
  onTestFinished(() => void started.child.kill("SIGKILL"));
  return started;
}

/** The command line, with a scripted server for its model. */
async function commandLine(turns) {
  const replies = turns.map((turn) => (typeof turn === "string" ? { text: js(turn) } : turn));
  const { url, requests } = await provider(chat, replies);
  const env = { URL: `${url}/v1` };
  const smolact = (runtime, line, input = "") => launch(runtime, [CLI, ...line.split(" ")], { env, input });
  return { smolact, requests, model: `--model m --base-url ${url}/v1` };
}

describe.each(["bun", "deno"])("on %s", { timeout: 90_000 }, (runtime) => {
  it.each(["files", "redis", "postgres"])("pauses and resumes a run in %s, and exits", async (kind) => {
    const { done } = launch(runtime, ["use-stores.mjs", places[kind], `${runtime}-app`]);
    expect(await done).toEqual({ code: 0, stdout: "paused,42\n", stderr: "" });
  });

  it("takes a task from a pipe, and prints a long answer whole", async () => {
    const { smolact, model, requests } = await commandLine(["final_answer('x'.repeat(500_000))"]);
    const { code, stdout, stderr } = await smolact(runtime, `--quiet ${model}`, "From a pipe").done;
    expect([code, stdout.length, stderr]).toEqual([0, 500_001, ""]);
    expect(JSON.stringify(requests[0].body)).toContain("From a pipe");
  });

  it.each([
    ["--version", [], 0, /^\d+\.\d+/],
    ["task", [{ status: 401, message: "Bad key" }], 1, /key/],
    ["task --modle x", [], 2, /Did you mean "--model"/],
    ["task --max-steps 1", ["1", { text: "A guess" }], 4, /A guess/],
  ])("ends %j with its exit code", async (line, turns, expected, message) => {
    const { smolact, model } = await commandLine(turns);
    const { code, stdout, stderr } = await smolact(runtime, `${line} ${model}`).done;
    expect([code, stdout + stderr]).toEqual([expected, expect.stringMatching(message)]);
  });

  it.each([
    [runtime, "node"],
    ["node", runtime],
  ])("pauses a workflow with a tool in TypeScript on %s, and resumes it on %s", async (first, second) => {
    const { smolact } = await commandLine(["const kept = 40", "final_answer(kept + await pay())"]);
    const id = `${first}-${second}`;
    const flow = "flow.yaml --custom-tools-folder tools --store runs";
    expect(await smolact(first, `${flow} --task go --id ${id}`).done).toMatchObject({ code: 3 });
    expect((await smolact(second, "runs --store runs").done).stdout).toMatch(
      new RegExp(`^${id} +paused`, "m"),
    );
    expect(await smolact(second, `resume ${id} ${flow} --approve all`).done).toMatchObject({
      code: 0,
      stdout: "42\n",
    });
  });

  it("leaves a run resumable after Ctrl-C", async () => {
    const turns = ["const kept = 41", { text: "never", cut: "hang" }, "final_answer(kept + 1)"];
    const { smolact, model, requests } = await commandLine(turns);
    const flags = `--store ${places.redis} ${model}`;
    const { child, done } = smolact(runtime, `task --id ${runtime} ${flags}`);
    await vi.waitUntil(() => requests.length === 2, { timeout: 30_000 });
    child.kill("SIGINT");
    expect(await done).toMatchObject({ code: 130, stderr: expect.stringContaining(`resume ${runtime}`) });
    expect(await smolact(runtime, `resume ${runtime} ${flags}`).done).toMatchObject({
      code: 0,
      stdout: "42\n",
    });
  });
});
