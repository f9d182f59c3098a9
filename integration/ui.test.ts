import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { CodeAgent, FileStore, image, LocalExecutor, ToolCallingAgent, tool } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { UserInputTool } from "../dist/tools.js";
import { approveInUI, createUIHandler, launchUI } from "../dist/ui.js";
import { js } from "../packages/core/src/fixtures/replies";
import { visit } from "./browser";
import { freePort, scratch } from "./support";

const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
  "base64",
);

async function serve(replies, options = {}, uiOptions = {}) {
  const ui = await launchUI(new CodeAgent({ model: new ScriptedModel(replies), ...options }), uiOptions);
  onTestFinished(() => ui.close());
  return ui;
}

it("streams a step, loses nothing in a reload, and nests a worker", async () => {
  let finish: (reply: string) => void;
  const slow = ({ onDelta }) => {
    onDelta({ content: "Half a thou" });
    return new Promise((resolve) => (finish = resolve));
  };
  const helper = new ToolCallingAgent({
    name: "helper",
    description: "Helps.",
    model: new ScriptedModel(["From the **worker**"]),
  });
  const tools = [tool({ name: "photo", description: "", execute: () => image(PNG) })];
  const { url } = await serve(
    [slow, { content: js("final_answer(kept)"), usage: { inputTokens: 1200, outputTokens: 34 } }],
    { tools, managedAgents: [helper] },
  );
  const { page, say, sees } = await visit(url);
  await say("First task");
  await sees(".draft", "Half a thou");
  await page.getByLabel("Task").fill("unsent");
  await page.reload();
  await sees(".draft", "Half a thou");
  expect([await page.getByLabel("Task").inputValue(), page.url().includes("token")]).toEqual([
    "unsent",
    false,
  ]);
  finish(js("const kept = await helper('go'); await photo(); missing()"));
  await sees("#turns > .run > .answer", "1,234 tokens");
  await sees(".call .answer strong", "worker");
  await sees(".keyword", "const");
  await sees(".output.failed", "missing is not defined");
  expect(await page.locator(".step img").evaluate((img) => img.naturalWidth)).toBe(1);
});

it("takes an upload, offers an artifact, and refuses a file that is too large", async () => {
  const out = scratch();
  const executor = new LocalExecutor({ mounts: { "/out": { path: out, writable: true } } });
  const { url } = await serve(
    [js(`require("fs").writeFileSync("/out/é 1.txt", files["a.txt"].toUpperCase()); final_answer("ok")`)],
    { executor },
    { maxUploadBytes: 2000 },
  );
  const { page, say, sees } = await visit(url);
  await page
    .locator("#files")
    .setInputFiles({ name: "big.txt", mimeType: "text/plain", buffer: Buffer.alloc(1990) });
  await say("Shout it");
  await sees("#problem", "2,000 bytes");
  await page.getByLabel("Remove big.txt").click();
  await page.locator("#files").setInputFiles({
    name: "a.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("\uFEFFcafé\r\n", "utf16le"),
  });
  await say("Shout it");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "é 1.txt" }).click(),
  ]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual([
    "é 1.txt",
    "CAFÉ\n",
  ]);
  writeFileSync(join(out, "é 1.txt"), "another visitor's");
  expect((await page.request.get(download.url())).status()).toBe(410);
});

it.each(["approve", "store"])("approves, refuses and answers, through %s", async (way) => {
  const paid = [];
  const pay = tool({
    name: "pay",
    description: "",
    inputs: { n: { type: "number" } },
    needsApproval: true,
    execute: ({ n }) => paid.push(n),
  });
  const code =
    "const all = await Promise.allSettled([pay(1), pay(2)]); final_answer(all[1].reason.message + await user_input('Name?'))";
  const { url } = await serve([js(code)], {
    tools: [pay, new UserInputTool()],
    ...(way === "store" ? { store: new FileStore(scratch()) } : { approve: approveInUI }),
  });
  const { page, say, sees } = await visit(url);
  await say("Pay");
  await expect.poll(() => page.locator(".question").count(), { timeout: 20_000 }).toBe(2);
  await page.reload();
  await page.getByRole("button", { name: "Approve" }).first().press("Enter");
  await expect.poll(() => page.locator(".question").count(), { timeout: 20_000 }).toBe(1);
  await page.getByLabel("A reason").fill("too much");
  await page.keyboard.press("Enter");
  await page.getByLabel("Your answer").fill(", Ada");
  await page.keyboard.press("Enter");
  await sees(".answer", "refused: too much, Ada");
  expect([paid, await page.locator(".step").count(), await page.locator(".call.failed").count()]).toEqual([
    [1],
    1,
    1,
  ]);
});

it("streams an answer once and as text, takes one back, and keeps it over a reload", async () => {
  let asked: object;
  const slow = ({ onDelta }) => new Promise((finish) => (asked = { onDelta, finish }));
  const { page, say, sees } = await visit((await serve([slow], { proseAnswers: true })).url);
  await say("Hi");
  const { onDelta, finish } = await vi.waitUntil(() => asked, { timeout: 20_000 });
  onDelta({ content: "A false start" });
  await sees(".answer-draft", "A false start");
  onDelta({ restart: true });
  onDelta({ content: "Hello <b>you</b>, " });
  onDelta({ content: "**dear** reader" });
  await sees(".answer-draft", "dear** reader");
  await page.reload();
  await sees(".answer-draft", "reader");
  const shown = () => page.locator("#turns").innerText();
  expect(await page.locator(".answer-draft").textContent()).toBe("Hello <b>you</b>, **dear** reader");
  expect((await shown()).match(/Hello|false start/g)).toEqual(["Hello"]);
  finish("Hello <b>you</b>, **dear** reader.");
  await sees(".answer strong", "dear");
  expect((await shown()).match(/Hello/g)).toEqual(["Hello"]);
});

it("shows a call as waiting, and each call and thought once after the run has resumed", async () => {
  const look = tool({ name: "look", description: "", execute: () => "seen" });
  const pay = tool({ name: "pay", description: "", needsApproval: true, execute: () => "paid" });
  const reply = (request) => {
    request.onDelta({ content: "I will pay." });
    return `I will pay.\n${js("await look(); final_answer(await pay())")}`;
  };
  const options = { tools: [look, pay], store: new FileStore(scratch()), proseAnswers: true };
  const { page, say, sees } = await visit((await serve(reply, options)).url);
  const count = (...selectors) => Promise.all(selectors.map((each) => page.locator(each).count()));
  await say("Pay");
  await sees(".call:has(.waiting) b", "pay");
  expect(await count(".call", ".waiting", ".failed", ".answer-draft")).toEqual([2, 1, 0, 0]);
  expect(await page.locator(".call > summary").first().textContent()).toBe("look");
  await page.getByRole("button", { name: "Approve" }).click();
  await sees(".answer", "paid");
  expect(await count(".call", ".call .output", ".waiting", ".failed")).toEqual([2, 2, 0, 0]);
  expect((await page.locator("#turns").innerText()).match(/I will pay/g)).toHaveLength(1);

  await say("Again");
  await sees(".waiting", "waiting");
  await page.getByRole("button", { name: "Stop" }).click();
  await sees(".failure", "Stopped.");
  await expect.poll(() => count(".waiting")).toEqual([0]);
});

it("hides the turns that a stored session has gone back on", async () => {
  const store = new FileStore(scratch());
  const { page, say, sees } = await visit((await serve(["Old answer"], { store, proseAnswers: true })).url);
  await say("Old task");
  await sees(".answer", "Old answer");
  await page.getByRole("button", { name: "Send" }).waitFor();
  const [id] = await store.list();
  const other = new CodeAgent({ model: new ScriptedModel(["New answer"]), store, proseAnswers: true });
  const session = other.session({ id });
  await session.run("New task", { before: `${id}#1` });
  await session.close();
  await page.reload();
  await sees(".answer", "New answer");
  await page.reload();
  await sees("nav a", "New task");
  await sees(".answer", "New answer");
  expect(await page.locator("body").textContent()).not.toContain("Old");
});

it("stops a run, and goes on with the chat", async () => {
  const { page, say, sees } = await visit(
    (await serve([js("while (true) {}"), js("final_answer('again')")])).url,
  );
  await say("Spin");
  await sees("pre", "while");
  await page.getByRole("button", { name: "Stop" }).click();
  await sees(".failure", "Stopped.");
  await say("Next");
  await sees(".answer", "again");
});

it("keeps visitors apart, and keeps past chats over a restart", async () => {
  const [store, port] = [new FileStore(scratch()), await freePort()];
  const reply = () => js("globalThis.count = (globalThis.count ?? 0) + 1; final_answer('count ' + count)");
  const first = await serve(reply, { store }, { port });
  const [ada, bob] = [await visit(first.url), await visit(first.url)];
  await ada.say("Ada's task");
  await ada.sees(".answer", "count 1");
  await bob.page.goto(ada.page.url());
  await bob.say("Bob's task");
  await bob.sees(".answer", "count 1");
  expect(await bob.page.content()).not.toContain("Ada");

  await first.close();
  await ada.page.goto((await serve(reply, { store }, { port })).url);
  await ada.page.getByRole("link", { name: "Ada's task" }).click();
  await ada.sees(".answer", "count 1");
  await ada.say("More");
  await ada.sees(".answer", "count 2");
  expect(await ada.page.locator("nav a").count()).toBe(1);
});

it("draws an SVG answer, and runs none of its script", async () => {
  const svg = '<svg width="40" height="30" onload="top.hit=1"><script>top.hit=1</script></svg>';
  const { page, say } = await visit((await serve([js(`final_answer(image('${svg}'))`)])).url);
  await say("Draw.");
  const drawn = page.locator(".answer img");
  expect(await drawn.evaluate((img) => img.decode().then(() => img.naturalWidth))).toBe(40);
  expect(await page.evaluate("window.hit")).toBeUndefined();
});

it("shows hostile text as text", async () => {
  const other = `http://127.0.0.1:${await freePort()}/x.png`;
  const hostile = `<img src="${other}" onerror="window.hit=1"><script>window.hit=1</script>\n\n![a](${other}) [b](javascript:window.hit=1)`;
  const echo = tool({
    name: "echo",
    description: "",
    inputs: { text: { type: "string" } },
    execute: ({ text }) => text,
  });
  const { page, say, sees } = await visit(
    (
      await serve(
        [
          `${hostile}\n${js(`const text = await echo(${JSON.stringify(hostile)}); console.log(text); final_answer(text)`)}`,
        ],
        { tools: [echo] },
        { title: hostile },
      )
    ).url,
  );
  await say(hostile);
  await sees(".answer", "<script>window.hit=1</script>");
  expect([
    await page.locator("body :is(img, script, [href^=javascript])").count(),
    await page.evaluate("window.hit"),
  ]).toEqual([0, undefined]);
});

it("checks the token, the host, the origin and the size, under a path of an app's own", async () => {
  const token = "0123456789abcdef";
  const handler = createUIHandler(new CodeAgent({ model: new ScriptedModel([]) }), {
    token,
    basePath: "/agent",
    maxUploadBytes: 100,
  });
  const ask = (path, init = {}) => handler(new Request(`http://localhost${path}`, init));
  const cookie = (await ask(`/agent?token=${token}`)).headers
    .getSetCookie()
    .map((each) => each.split(";")[0])
    .join("; ");
  const post = (origin, body) =>
    ask("/agent/chats/a/send", { method: "POST", body, headers: { cookie, ...(origin && { origin }) } });
  const responses = [
    await ask("/agent/"),
    await ask("/agent/?token=wrong"),
    await ask("/agent/", { headers: { cookie, host: "other.test" } }),
    await post("http://localhost:1", ""),
    await post(undefined, ""),
    await post("http://localhost", "x".repeat(101)),
    await ask("/agent/chats/a/artifacts/0", { headers: { cookie } }),
  ];
  expect(responses.map(({ status }) => status)).toEqual([401, 401, 403, 403, 403, 413, 404]);
  expect(await (await ask("/agent", { headers: { cookie } })).text()).toContain('src="/agent/page.js"');
  await handler.close();

  const { url } = await serve([]);
  expect(
    await new Promise((resolve) =>
      request(url, { headers: { host: "other.test" } }, (reply) => resolve(reply.resume().statusCode)).end(),
    ),
  ).toBe(403);
});
