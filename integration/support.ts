import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import { CodeAgent } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
/** Made by .ci/run from requirements.txt. */
export const PYTHON = join(ROOT, ".venv/bin/python");
/** Runs a TypeScript file, as `npx tsx` does. */
export const TSX = join(ROOT, "node_modules/.bin/tsx");

/** The environment without any provider's key or address, and without what npm sets for the script that runs the tests. */
const cleanEnv = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/API_(KEY|BASE)|BASE_URL|_TOKEN$|OLLAMA|SMOLACT|^npm_|INIT_CWD|NODE_PATH|FORCE_COLOR/.test(name),
    ),
  );

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "smolact-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a program. `done` resolves when it exits by itself. */
export function start(command, args, { env = {}, cwd = ROOT, input = "" } = {}) {
  const child = spawn(command, args, { cwd, env: { ...cleanEnv(), ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const done = new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (code) => resolve({ code, ...output })),
  );
  return { child, output, done };
}

/** Runs a program that has to succeed, and gives its standard output. */
export async function succeed(command, args, options = {}) {
  const { code, stdout, stderr } = await start(command, args, options).done;
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} exited with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export const untilServing = (url) => vi.waitFor(() => fetch(url), { timeout: 120_000, interval: 200 });

/** A Redis server of the test's own. */
export async function startRedis() {
  const port = await freePort();
  const { child, output } = start("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""]);
  await vi.waitUntil(() => output.stdout.includes("Ready to accept"), { timeout: 30_000 });
  return { url: `redis://127.0.0.1:${port}`, stop: () => void child.kill("SIGKILL") };
}

/** The value of an expression that a scripted CodeAgent computes with these tools. */
export async function answerOf(tools, expression) {
  const model = new ScriptedModel([
    `\`\`\`js\nfinal_answer(${expression})\n\`\`\``,
    ({ messages }) => new Error(messages.at(-1).content),
  ]);
  return (await new CodeAgent({ model, tools }).run("task")).output;
}
