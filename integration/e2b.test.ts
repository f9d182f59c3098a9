import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { CodeAgent, E2BExecutor } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { open } from "../packages/executors/src/fixtures/open";
import { startE2B } from "./e2b-mock";
import { remoteContract } from "./remote-contract";
import { scratch } from "./support";

let service: Awaited<ReturnType<typeof startE2B>>;
beforeAll(async () => {
  service = await startE2B();
  return service.stop;
});

const make = (options = {}) => new E2BExecutor({ ...service.options, ...options });
remoteContract(make, (name) => join(scratch(), name));

it("asks for its template with no internet and no command timeout, and renews its lifetime", async () => {
  const sandbox = await open(make({ template: "mine", lifetimeMs: 1000 }));
  expect(await sandbox.run("const kept = await wait({ ms: 2500 }); kept")).toMatchObject({ value: 2500 });
  expect(service.created.at(-1)).toMatchObject({
    templateID: "mine",
    allow_internet_access: false,
    commandTimeout: undefined,
  });
});

it("installs packages, which needs the network", async () => {
  const gift = join(scratch(), "it's a gift");
  mkdirSync(gift);
  writeFileSync(join(gift, "package.json"), '{ "name": "gift", "version": "1.0.0" }');
  writeFileSync(join(gift, "index.js"), "module.exports = 7");
  expect((await (await open(make({ packages: [gift], network: true }))).run("require('gift')")).value).toBe(
    7,
  );
  expect(() => make({ packages: [gift] })).toThrow("network: true");
});

it("kills the sandbox on every way out", async () => {
  const run = (reply, signal) =>
    new CodeAgent({ model: new ScriptedModel([reply]), executor: make() }).run("task", { signal });
  await run("```js\nfinal_answer(1)\n```");
  await expect(run(new Error("down"))).rejects.toThrow("down");
  await expect(run("```js\nfor (;;);\n```", AbortSignal.timeout(1500))).rejects.toThrow();
  await expect(make({ packages: [join(scratch(), "absent.tgz")], network: true }).open()).rejects.toThrow(
    "could not be set up",
  );
  expect([...service.sandboxes.keys()]).toEqual([]);
});

it("starts another sandbox when the service has ended the first", async () => {
  const sandbox = await open(make(), {
    functions: { end: () => service.end([...service.sandboxes.keys()][0]) },
  });
  expect((await sandbox.run("await end(); await wait({ ms: 1000 })")).error.message).toContain("were lost");
  expect((await sandbox.run("1")).value).toBe(1);
});

it("shows no key in an error", async () => {
  await expect(make({ apiKey: "e2b_abcdef" }).open()).rejects.toThrow(
    /^E2B made no sandbox(?!.*e2b_abcdef)/s,
  );
});
