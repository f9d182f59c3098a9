import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { chat } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { visit } from "./browser";
import { freePort, ROOT, scratch, start } from "./support";

const LONG = { timeout: 30_000 };

async function serve(args, options = {}) {
  const { child, output, done } = start("node", args, options);
  const end = (signal = "SIGKILL") => {
    child.kill(signal);
    return done;
  };
  onTestFinished(() => end());
  return { url: (await vi.waitUntil(() => output.stdout, LONG)).trim(), end };
}

/** A visitor for whom a call, a worker's call and a question wait. */
async function setUp(inPlace) {
  const [folder, port] = [scratch(), await freePort()];
  const launch = (options = {}) =>
    serve(["integration/fixtures/page-server.mjs", JSON.stringify({ folder, port, inPlace, ...options })]);
  const server = await launch();
  const visitor = await visit(server.url);
  await visitor.say("Pay both");
  await waits(visitor.page, 3);
  const effects = () => readFileSync(join(folder, "effects"), "utf8").trim().split("\n").sort();
  return { ...visitor, server, launch, effects };
}

const waits = (page, count) => expect.poll(() => page.locator(".question").count(), LONG).toBe(count);
const press = (page, name, n) =>
  page
    .locator(".question", { hasText: `"n": ${n}` })
    .getByRole("button", { name })
    .click();

it.each([
  ["SIGKILL", true],
  ["SIGTERM", true],
  ["SIGKILL", false],
])("keeps waiting calls over %s (approveInUI: %s), and repeats no effect", async (signal, inPlace) => {
  const { page, sees, server, launch, effects } = await setUp(inPlace);
  await server.end(signal);
  await sees("#problem", "cannot be reached");
  const second = await launch();
  await expect.poll(() => page.locator("#problem").textContent(), LONG).toBe("");
  await press(page, "Approve", 1);
  await expect.poll(effects, LONG).toContain("pay 1");
  await waits(page, 2);
  await expect
    .poll(() => page.locator(".call", { hasText: "pay" }).locator(".output").count(), LONG)
    .toBeGreaterThan(0);

  await second.end(signal);
  await launch();
  await page.reload();
  await waits(page, 2);
  expect(await page.locator(".failure").count()).toBe(0);
  await press(page, "Approve", 2);
  await expect.poll(effects, LONG).toContain("pay 2");
  await waits(page, 1);
  await page.getByLabel("Your answer").fill("Ada");
  await page.keyboard.press("Enter");
  await sees("#turns > .run > .answer", "helped Ada");
  expect(effects()).toEqual(["mail 1", "mail 2", "pay 1", "pay 2"]);
});

it.each([true, false])("does not bring a stopped run back as waiting (approveInUI: %s)", async (inPlace) => {
  const { page, say, sees, server, launch, effects } = await setUp(inPlace);
  await page.getByRole("button", { name: "Stop" }).click();
  await sees(".failure", "Stopped.");
  await server.end();
  await launch();
  await page.reload();
  await sees(".failure", "This run was stopped.");
  expect([await page.locator(".question").count(), effects()]).toEqual([0, ["mail 1", "mail 2"]]);
  await say("Again");
  await expect
    .poll(() => page.locator(".question, #turns > .run > .answer").count(), LONG)
    .toBeGreaterThan(0);
});

it.each([true, false])(
  "lets the first of two servers decide, and tells the second (approveInUI: %s)",
  async (inPlace) => {
    const { page, launch, effects } = await setUp(inPlace);
    const other = await launch({ port: await freePort() });
    const tab = await visit(other.url + new URL(page.url()).hash, page.context());
    await waits(tab.page, 3);
    await press(page, "Refuse", 2);
    await expect.poll(() => page.locator(".call.failed").count(), LONG).toBeGreaterThan(0);
    await waits(page, 2);
    await press(tab.page, "Approve", 2);
    await waits(tab.page, 2);
    await tab.sees("#problem", "this decision was not taken");
    if (inPlace) {
      await press(tab.page, "Approve", 1);
      await tab.sees(".failure", "another server has this chat");
    }
    expect(effects()).toEqual(["mail 1", "mail 2"]);
  },
);

it("says what changed in a run that diverged, and goes on without the variables", async () => {
  const { page, sees, server, launch, effects } = await setUp(true);
  await server.end();
  await launch({ payTool: "transfer" });
  await page.reload();
  await press(page, "Approve", 1);
  await sees("#change", "pay");
  await page.getByRole("button", { name: "Go on without the variables" }).click();
  await sees("#turns > .run > .answer", "went on");
  expect([await page.locator("#diverged").isVisible(), effects()]).toEqual([false, ["mail 1", "mail 2"]]);
});

it.each(["0123456789abcdef", ""])(
  "keeps a call over a kill of smolact ui, with the token %j",
  async (token) => {
    const { url } = await provider(chat, [
      { calls: [{ name: "shell", input: { command: "echo once >> made" } }] },
      { text: "All set" },
    ]);
    const cwd = scratch();
    const flags = `--agent terminal --store runs -m m --base-url ${url}/v1 --port ${await freePort()}`;
    const env = { SMOLACT_API_KEY: "dummy", SMOLACT_UI_TOKEN: token };
    const launch = () => serve([join(ROOT, "dist/cli.js"), "ui", ...flags.split(" ")], { cwd, env });
    const first = await launch();
    const { page, say, sees } = await visit(first.url);
    await say("Make it");
    await waits(page, 1);
    await first.end();
    const second = await launch();
    if (token) await page.reload();
    else {
      await page.goto(second.url);
      await page.getByRole("link", { name: "Make it" }).click();
    }
    await page.getByRole("button", { name: "Approve" }).click();
    await sees(".answer", "All set");
    expect(readFileSync(join(cwd, "made"), "utf8")).toBe("once\n");
  },
);
