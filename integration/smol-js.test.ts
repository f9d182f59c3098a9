import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { RunQueue } from "../dist/queue.js";
import { chat } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { ROOT, scratch, start, startRedis } from "./support";

const CALL = { calls: [{ name: "noisy", input: {} }] };
const ANSWER = { calls: [{ name: "final_answer", input: { answer: "done" } }] };
const FLAGS = ["flow.yaml", "--custom-tools-folder", "tools"];
const COMPAT = ["--compat", "smol-js"];

const NOISY = `import { execSync } from "node:child_process";
console.log("on import");
process.on("exit", () => console.log("on exit"));
export const TOOL_METADATA = { name: "noisy", description: "Prints.", needsApproval: Boolean(process.env.ASK) };
export function execute() {
  console.log("by the console");
  process.stdout.write("by the stream\\n");
  execSync("echo by a program", { stdio: "inherit" });
  return "result";
}`;

/** A workflow with a custom tool, whose `baseUrl` is that of a scripted server. */
async function setUp(turns, { model = "", agent = "", env = {} } = {}) {
  const cwd = scratch();
  const { url, requests } = await provider(chat, turns);
  mkdirSync(join(cwd, "tools"));
  writeFileSync(join(cwd, "tools/noisy.ts"), NOISY);
  writeFileSync(
    join(cwd, "flow.yaml"),
    `name: flow\nmodel: { baseUrl: "${url}/v1", ${model} }\nagents:\n  main: { tools: [noisy], ${agent} }\nentrypoint: main`,
  );
  const options = { cwd, env: { OPENROUTER_API_KEY: "dummy", ...env } };
  return { requests, launch: (...args) => start("node", [join(ROOT, "dist/cli.js"), ...args], options) };
}

it("keeps all that a custom tool prints out of --json", async () => {
  const { launch, requests } = await setUp([CALL, ANSWER], {
    model: "modelId: m",
    agent: "type: ToolUseAgent",
  });
  const { stdout, stderr } = await launch(...FLAGS, "--task", "Go", "--json", "--quiet").done;
  expect(JSON.parse(stdout).output).toBe("done");
  expect(stderr).toBe("on import\nby the console\nby the stream\nby a program\non exit\n");
  expect(JSON.stringify(requests.map(({ headers, body }) => [headers, body]))).not.toMatch(
    /dummy|by the console/,
  );
});

it("keeps --compat in the command that resumes a run", async () => {
  const { launch, requests } = await setUp([CALL, ANSWER], { env: { ASK: "1" } });
  const paused = await launch(...FLAGS, ...COMPAT, "--task", "Go", "--store", "runs").done;
  const [, command] = /To go on: smolact (.*)/.exec(paused.stderr);
  const { stdout } = await launch(...command.split(" "), "--json").done;
  expect([paused.code, JSON.parse(stdout).output]).toEqual([3, "done"]);
  const { headers, body } = requests[1];
  expect([headers.authorization, body.model]).toEqual(["Bearer dummy", "anthropic/claude-sonnet-4.5"]);
  expect(JSON.stringify(body.messages)).toContain("noisy logged:\\nby the console\\nby the stream");
});

it("works a queue under --compat", async () => {
  const { launch, requests } = await setUp([ANSWER]);
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const worker = launch("worker", ...FLAGS, ...COMPAT, "--store", redis.url);
  onTestFinished(() => worker.child.kill("SIGKILL"));
  const queue = new RunQueue(redis);
  const { output } = await queue.result(await queue.submit("flow", "Go")).finally(() => queue.close());
  expect([output, requests[0].headers.authorization]).toEqual(["done", "Bearer dummy"]);
});
