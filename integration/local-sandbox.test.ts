import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { LocalExecutor } from "../dist/index.js";
import { open } from "../packages/executors/src/fixtures/open";

describe("hard limits", () => {
  const HUGE_NATIVE_CALL =
    "Array.prototype.lastIndexOf.call({ length: 2 ** 50 }, 1); (7n ** 300000n).toString()";
  const STUCK = "const s = 'a'.repeat(2e7); s.indexOf('a'.repeat(1e5) + 'b')";

  it.each([STUCK, HUGE_NATIVE_CALL])("end a native call at no cost to other sandboxes: %s", async (code) => {
    const executor = new LocalExecutor({ timeoutMs: 1500 });
    const others = await Promise.all([0, 1, 2, 3, 4, 5].map((n) => open(executor, { variables: { n } })));
    for (const other of others) await other.run("const mine = [n]");
    const spinners = await Promise.all([0, 1, 2, 3, 4].map(() => open(executor)));
    const stuck = Promise.all(spinners.map((sandbox) => sandbox.run(`console.log("before"); ${code}`)));
    const meanwhile = Promise.all(others.map((other) => other.run("mine.push(await add({ a: n, b: 1 }))")));
    expect(await Promise.race([stuck.then(() => "stuck"), meanwhile.then(() => "others")])).toBe("others");
    for (const result of await stuck)
      expect(result).toMatchObject({ logs: "before", error: { kind: "limit" } });
    for (const [n, other] of others.entries()) expect((await other.run("mine")).value).toEqual([n, n + 1]);
  });

  it("say in the next step that an abort cost the variables", async () => {
    const sandbox = await open(new LocalExecutor());
    await expect(sandbox.run(STUCK, { signal: AbortSignal.timeout(400) })).rejects.toThrow();
    expect((await sandbox.run("1")).logs).toContain("were lost");
  });

  it("survive nesting that exhausts the parser or the engine", async () => {
    const sandbox = await open(new LocalExecutor());
    expect((await sandbox.run("[".repeat(400_000))).error).toBeDefined();
    expect(
      (await sandbox.run("JSON.stringify(Array(2e5).fill().reduce((a) => [a], []))")).error,
    ).toBeDefined();
    expect((await sandbox.run("1")).value).toBe(1);
  });
});

it("keeps 200 sandboxes of all sizes apart as they move between threads", async () => {
  const executor = new LocalExecutor();
  const answers = await Promise.all(
    Array.from({ length: 200 }, async (_, n) => {
      const sandbox = await open(executor, { variables: { n } });
      await sandbox.run(
        "Array.prototype.mine = n; const pad = Array.from({ length: (n % 9) ** 5 }, (_, i) => ({ i }))",
      );
      await sandbox.run("let total = 0; for (let i = 0; i < 3; i++) total += await wait({ ms: n % 5 })");
      return (await sandbox.run("[[].mine, total, pad.length]")).value;
    }),
  );
  expect(answers).toEqual(answers.map((_, n) => [n, (n % 5) * 3, (n % 9) ** 5]));
});

it("loads mathjs inside the sandbox", async () => {
  const packagesFrom = fileURLToPath(new URL(".", import.meta.url));
  const sandbox = await open(new LocalExecutor({ authorizedImports: ["mathjs"], packagesFrom }));
  const result = await sandbox.run(
    "det([[1, 2], [3, 4]]) + evaluate('2 km to m').toNumber()\nimport { det, evaluate } from 'mathjs'",
  );
  expect(result.error).toBeUndefined();
  expect(result.value).toEqual(1998);
});
