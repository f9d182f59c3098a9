import { expect, it } from "vitest";
import { E2BExecutor } from "../../dist/index.js";
import { open } from "../../packages/executors/src/fixtures/open";

// Costs money. It is a project only when asked for: SMOLACT_LIVE_E2B_KEY=… npx vitest run --project live
it.each([
  ["javascript", "await add({ a: 1, b: 2 })"],
  ["python", "add(a=1, b=2)"],
])("runs %s on E2B itself", async (language, code) => {
  const sandbox = await open(new E2BExecutor({ language, apiKey: process.env.SMOLACT_LIVE_E2B_KEY }));
  expect((await sandbox.run(code)).value).toBe(3);
});
