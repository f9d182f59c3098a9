import { chromium } from "playwright-core";
import { beforeAll, expect, onTestFinished } from "vitest";

let browser: Awaited<ReturnType<typeof chromium.launch>>;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: "/usr/bin/chromium" });
  return () => browser.close();
});

/** A new visitor, or a new tab in a visitor's `context`. The test fails if their page throws, or asks another origin for anything. */
export async function visit(url, context = undefined) {
  const page = await (context ?? (await browser.newContext())).newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (each) => each.url().startsWith(new URL(url).origin) || faults.push(each.url()));
  onTestFinished(() =>
    page
      .context()
      .close()
      .then(() => expect(faults).toEqual([])),
  );
  await page.goto(url);
  const say = async (text) => {
    await page.getByRole("button", { name: "Send" }).waitFor();
    await page.getByLabel("Task").fill(text);
    await page.keyboard.press("Enter");
  };
  const sees = (selector, text) =>
    expect
      .poll(() => page.locator(selector).allTextContents().then(String), { timeout: 20_000 })
      .toContain(text);
  return { page, say, sees };
}
