import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { ollama } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { ROOT, scratch, start, startRedis, succeed, TSX } from "./support";

const pathOf = (name) => join(ROOT, "examples", `${name}.ts`);

const PRINTS = {
  "write-tools": /^138\n$/,
  "manage-workers": /order_clerk > look_up\n80\n$/,
  "query-sql": /Corrected:.*no such column: tips.*Waiter B.*7\.5/s,
  "search-the-docs": /`idempotent`.*\. \(durable-runs\.md\)/,
  "draw-a-chart": /^11 .*out.rain\.svg/s,
  "read-a-long-document": /'pump', 'radio'.*has \d{7} characters.* had \d{4}\./s,
  "five-levels-of-agency":
    /router: to the warehouse\ntool call: on its way\nmulti-step: It is on its way.\ncode: 2\n/,
  "use-mcp": /^6\n$/,
  "trace-a-run": /chat.*execute_tool square.*invoke_agent.*144/s,
  "run-a-workflow": /^Now available: Queue workers on Redis\n$/,
};

it.each(Object.entries(PRINTS))("runs %s offline, and says that it is scripted", async (name, printed) => {
  expect(await start(TSX, [pathOf(name)], { cwd: scratch() }).done).toEqual({
    code: 0,
    stdout: expect.stringMatching(printed),
    stderr: expect.stringContaining("SCRIPTED"),
  });
});

it("has a test for every example", () => {
  const own = ["analyse-in-docker", "approve-and-resume", "browse-the-web", "stream-over-http"];
  expect(
    readdirSync(join(ROOT, "examples"))
      .flatMap((name) => /(.*)\.ts$/.exec(name)?.[1] ?? [])
      .sort(),
  ).toEqual([...Object.keys(PRINTS), ...own].sort());
});

it("lists each example by the name that its first comment gives", async () => {
  const listed = (await succeed("node", ["scripts/example.mjs"])).match(/(?<=^ {2})[\w-]+/gm);
  expect(listed).toEqual(expect.arrayContaining([...Object.keys(PRINTS), "next-chat", "queue"]));
  for (const name of listed.filter((name) => existsSync(pathOf(name))))
    expect(readFileSync(pathOf(name), "utf8")).toContain(`// Run: npm run example -- ${name}`);
});

it("refuses an unknown example, and lists the known ones", async () => {
  expect(await start("node", ["scripts/example.mjs", "write-tool"]).done).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/no example "write-tool".*write-tools/s),
  });
});

it("uses a named model", async () => {
  const { url } = await provider(ollama, [{ text: "```js\nfinal_answer(await price('rice'))\n```" }]);
  expect(
    await start(TSX, [pathOf("write-tools")], {
      env: { SMOLACT_MODEL: "ollama/qwen3", OLLAMA_API_BASE: url },
    }).done,
  ).toEqual({ code: 0, stdout: "2\n", stderr: "" });
});

it("pauses in one process and goes on in another", async () => {
  const [cwd, file] = [scratch(), pathOf("approve-and-resume")];
  const [, args] = /^Refunded 20 euros.\n.*with: (.*)/.exec(await succeed(TSX, [file], { cwd }));
  expect(await succeed(TSX, [file, ...args.split(" ")], { cwd })).toBe(
    "Refunded 500 euros.\nRefunded 30 euros.\n550\n",
  );
});

it("streams a run over HTTP", async () => {
  const { child, output } = start(TSX, [pathOf("stream-over-http")], { env: { PORT: "0" } });
  onTestFinished(() => void child.kill());
  const response = await fetch(await vi.waitUntil(() => output.stdout, { timeout: 30_000 }), {
    method: "PUT",
    body: "task",
  });
  expect(await response.text()).toMatch(/^event: delta.*event: result\n.*"output":4294967296/s);
});

it("shares work through Redis, with the commands of its compose file", async () => {
  const { url, stop } = await startRedis();
  const options = { cwd: join(ROOT, "examples/queue"), env: { REDIS_URL: url } };
  const [worker, app] = readFileSync(join(options.cwd, "compose.yaml"), "utf8")
    .match(/(?<=command: node ).*/g)
    // The image's Node strips types by itself, and Node 20 does not.
    .map((line) => start("node", ["--import", "tsx", ...line.split(" ")], options));
  onTestFinished(() => [worker.child.kill("SIGKILL"), stop()]);
  expect(await app.done).toMatchObject({ code: 0, stdout: "2\n4\n8\n16\n32\n" });
});
