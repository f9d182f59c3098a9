import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { chat } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { visit } from "./browser";
import { trialServer } from "./mcp-servers";
import { ROOT, scratch, start, succeed } from "./support";

const CLI = join(ROOT, "dist/cli.js");
const LONG = { timeout: 60_000 };
const ASK = {
  name: "ask",
  input: { message: "How many?", form: { properties: { seats: { type: "integer" } } } },
};

async function setUp() {
  const { server } = await trialServer("modern");
  const { url, requests } = await provider(chat, [{ calls: [ASK] }, { text: "Booked." }]);
  const flags = ["--agent", "tool", "--mcp", server.url, "-m", "m", "--base-url", `${url}/v1`];
  return { cwd: scratch(), flags, result: () => requests[1].body.messages.at(-1).content };
}

it("puts a server's question on the web page, also when runs are stored", async () => {
  const { cwd, flags, result } = await setUp();
  const env = { SMOLACT_API_KEY: "dummy" };
  const { child, output } = start("node", [CLI, "ui", "--store", "runs", ...flags], { cwd, env });
  onTestFinished(() => void child.kill());
  const { page, say, sees } = await visit(await vi.waitUntil(() => output.stdout.trim(), LONG));
  await say("Book");
  await sees(".question", "How many?");
  await page.getByLabel("Your answer").fill("4");
  await page.keyboard.press("Enter");
  await sees("body", "Booked.");
  expect(result()).toContain('"seats":4');
});

it("puts a server's question on a real terminal", async () => {
  const { cwd, flags, result } = await setUp();
  const tmux = (...args) => succeed("tmux", ["-S", join(cwd, "tmux"), ...args], { cwd });
  await tmux("new", "-d", "-x", "200", `SMOLACT_API_KEY=dummy node ${CLI} Book -q ${flags.join(" ")}; cat`);
  onTestFinished(() => tmux("kill-server"));
  await expect.poll(() => tmux("capture-pane", "-p"), LONG).toMatch(/How many\?.*seats/s);
  await tmux("send-keys", "4", "Enter");
  await expect.poll(() => tmux("capture-pane", "-p"), LONG).toContain("Booked.");
  expect(result()).toContain('"seats":4');
});
