import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { ollama } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { visit } from "./browser";
import { packInto } from "./shared-install";
import { freePort, ROOT, start, succeed, untilServing } from "./support";

const EXAMPLE = join(ROOT, "examples/next-chat");
const NEXT = "node_modules/next/dist/bin/next";
const ENV = { NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };
const REFUND = "Refund 20 euros on order 1042";

let app: string;
let port: number;
let server: ReturnType<typeof start>;

async function kill() {
  server?.child.kill("SIGKILL");
  await server?.done;
}

async function restart(env = {}) {
  await kill();
  server = start("node", [NEXT, "start", "--hostname", "127.0.0.1"], {
    cwd: app,
    env: { ...ENV, ...env, PORT: `${port}` },
  });
  const exited = server.done.then(({ stderr }) => Promise.reject(new Error(stderr)));
  await Promise.race([untilServing(`http://127.0.0.1:${port}`), exited]);
}

beforeAll(async () => {
  app = mkdtempSync(join(tmpdir(), "smolact-"));
  // What git would keep, so that nothing comes along from a start of the example in this clone.
  const files = await succeed("git", ["ls-files", "--cached", "--others", "--exclude-standard"], {
    cwd: EXAMPLE,
  });
  for (const file of files.trim().split("\n")) {
    mkdirSync(dirname(join(app, file)), { recursive: true });
    cpSync(join(EXAMPLE, file), join(app, file));
  }
  renameSync(await packInto(app), join(app, "smolact.tgz"));
  await succeed("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", "--ignore-scripts"], {
    cwd: app,
  });
  // This checks the example's types too.
  await succeed("npm", ["run", "build"], { cwd: app, env: ENV });
  port = await freePort();
  await restart();
});

afterAll(async () => {
  await kill();
  rmSync(app, { recursive: true, force: true });
});

async function signIn(name) {
  const { page, sees } = await visit(`http://127.0.0.1:${port}/`);
  const button = (name) => page.getByRole("button", { name, exact: true });
  const press = (name) => button(name).click();
  const idle = () => button("Send").waitFor();
  const say = async (text) => {
    await idle();
    await page.getByLabel("Message").fill(text);
    await press("Send");
  };
  const shown = () => idle().then(() => page.locator("article").allTextContents());
  await page.getByLabel("Name").fill(name);
  await press("Sign in");
  await idle();
  return { page, sees, button, press, idle, say, shown };
}

function refundsOf(name) {
  const file = join(app, ".data/refunds.jsonl");
  const lines = existsSync(file) ? readFileSync(file, "utf8").trim().split("\n") : [];
  return lines
    .map((line) => JSON.parse(line))
    .flatMap(({ userId, euros }) => (userId === name ? [euros] : []));
}

it("greets in words, and says that the model is scripted and the sign-in a mock", async () => {
  const { sees, say, shown } = await signIn("greeted");
  await sees(".notice", "SCRIPTED");
  await sees("header", "mock sign-in");
  await say("Hello");
  await sees(".assistant", "until you approve it.");
  expect(await shown()).toEqual(["Hello", expect.stringMatching(/^Hello! .* approve it\.$/)]);
});

it("makes a refund once, when the server was killed while it waited", async () => {
  const { page, sees, button, press, idle, say, shown } = await signIn("restarted");
  await say("Hello");
  await sees(".assistant", "until you approve it.");
  await say(REFUND);
  await button("Approve").waitFor();
  await idle();
  await sees("pre", "await refund({ order: 1042, euros: 20 })");

  await restart();
  expect(refundsOf("restarted")).toEqual([]);
  await press("Approve");
  await sees(".assistant > p", "I have refunded 20 euros for your headphones.");
  // The last word is shown a moment before the turn is stored.
  await idle();
  expect(await page.locator("pre").count()).toBe(1);
  expect(await page.locator(".state").allTextContents()).toEqual(["Done"]);

  // The next turn rebuilds the sandbox, which must not pay again.
  await restart();
  await say("Show my orders");
  await sees(".assistant > p", "Headphones: 120 euros paid, 20 refunded.");
  expect(refundsOf("restarted")).toEqual([20]);
  const before = await shown();
  await page.reload();
  expect(await shown()).toEqual(before);
});

it.each([
  ["Approve", "I have refunded 20 euros", "Done", [20]],
  ["Refuse", "No refund was made.", "Refused", []],
])("shows a call that waits after a reload, and takes %s", async (decision, answer, state, refunds) => {
  const { page, sees, button, press, say, shown } = await signIn(decision);
  await say(REFUND);
  await button("Approve").waitFor();
  const before = await shown();
  await page.reload();
  expect(await shown()).toEqual(before);
  await press(decision);
  await sees(".assistant > p", answer);
  await sees(".state", state);
  expect(refundsOf(decision)).toEqual(refunds);
});

it("says that an approval did not reach the server, and takes it later", async () => {
  const { page, sees, button, press, idle, say } = await signIn("too early");
  await say(REFUND);
  await button("Approve").waitFor();
  await idle();
  await kill();
  await press("Approve");
  await sees(".failure", "Failed to fetch");
  await restart();
  await page.getByRole("link", { name: "Load the chat again" }).click();
  await press("Approve");
  await sees(".assistant > p", "I have refunded 20 euros");
  expect(refundsOf("too early")).toEqual([20]);
});

it("refuses a call that waits when the user writes something else", async () => {
  const { page, sees, button, idle, say } = await signIn("moved on");
  await say(REFUND);
  await button("Approve").waitFor();
  await say("Show my orders");
  await sees(".assistant > p", "Headphones: 120 euros paid, 0 refunded.");
  expect(await page.locator(".state").allTextContents()).toEqual(["Refused", "Done"]);
  await idle();
  await page.reload();
  await idle();
  expect(await page.locator(".state").allTextContents()).toEqual(["Refused", "Done"]);
});

it("asks again before a regenerated turn makes a second refund", async () => {
  const { sees, button, press, say, shown } = await signIn("regenerated");
  await say(REFUND);
  await press("Approve");
  await sees(".assistant > p", "I have refunded");
  await press("Regenerate");
  await button("Approve").waitFor();
  expect(await shown()).toEqual([REFUND, expect.stringContaining("Needs your approval")]);
  expect(refundsOf("regenerated")).toEqual([20]);
});

it("shows each user their own chat, until they clear it", async () => {
  const first = await signIn("first");
  await first.say("Hello");
  await first.sees(".assistant", "until you approve it.");
  await first.idle();
  expect(await (await signIn("second")).shown()).toEqual([]);
  expect(await (await signIn("first")).shown()).toHaveLength(2);
  await Promise.all([first.page.waitForEvent("load"), first.press("Clear")]);
  expect(await first.shown()).toEqual([]);
  expect((await fetch(`http://127.0.0.1:${port}/api/chat?id=support`)).status).toBe(401);
});

it("stops an answer, and regenerates it", async () => {
  const { page, sees, press, say, shown } = await signIn("stopped");
  await say("Hello");
  // The page presses Stop itself, as a click from here could come after the last word.
  await page.waitForFunction(() => {
    if (!document.querySelector(".assistant p")?.textContent) return false;
    [...document.querySelectorAll("button")].find((each) => each.textContent === "Stop").click();
    return true;
  });
  expect((await shown())[1]).not.toContain("approve it.");
  await press("Regenerate");
  await sees(".assistant", "until you approve it.");
  const before = await shown();
  expect(before).toHaveLength(2);
  await page.reload();
  expect(await shown()).toEqual(before);
});

it("uses the model in SMOLACT_MODEL", async () => {
  const { url } = await provider(ollama, [{ text: "Good day." }]);
  await restart({ SMOLACT_MODEL: "ollama/qwen3", OLLAMA_API_BASE: url });
  onTestFinished(() => restart(), 120_000);
  const { sees, say } = await signIn("named model");
  await sees(".notice", "The model is ollama/qwen3.");
  await say("Hello");
  await sees(".assistant", "Good day.");
});
