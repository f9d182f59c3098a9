import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "@smolact/base/fixtures";
import { ScriptedModel } from "@smolact/core";
import { calls } from "@smolact/core/fixtures";
import { expect, it, onTestFinished, vi } from "vitest";
import { TerminalAgent } from "./terminal-agent";

function start(command, options = {}, runOptions = {}) {
  const [cwd, live] = [scratch(), []];
  const model = new ScriptedModel([
    typeof command === "string" ? calls(["shell", { command }]) : command,
    "done",
  ]);
  const agent = new TerminalAgent({ model, cwd, approve: () => true, ...options });
  agent.on("tool_output", ({ text }) => live.push(text));
  return { cwd, live, call: agent.run("task", runOptions).then(({ steps }) => steps[0].toolCalls[0]) };
}

it("gives output and exit codes, and keeps keys from commands", async () => {
  vi.stubEnv("SOME_API_KEY", "secret");
  onTestFinished(() => void vi.unstubAllEnvs());
  const { call, live } = start('echo "$SOME_API_KEY$GIVEN" >&2; exit 3', { env: { GIVEN: "é" } });
  expect([(await call).output, live]).toEqual([{ exitCode: 3, output: "é\n" }, ["é\n", "[exit code 3]\n"]]);
});

it("runs the first sh block of a reply, and none that was only thought of", async () => {
  const content =
    "<think>\n```sh\necho no\n```\n</think>Look.\n```bash\necho yes\n```\n```sh\necho later\n```";
  expect((await start({ content }).call).output.output).toBe("yes\n");
});

it("keeps the head and the tail of long output", async () => {
  const { output } = await start("seq 100000", { maxOutputLength: 14 }).call;
  expect(output.output).toMatch(/^1\n2\n3\n4\n\[… \d+ characters cut …\]\n100000\n$/);
});

it.each([
  ["; wait", "time limit"],
  ["", undefined],
])("ends the whole group of a command that ends in %j", async (ending, note) => {
  const { cwd, call } = start(`(while :; do echo >> beat; sleep 0.02; done) & sleep 0.1${ending}`, {
    commandTimeoutMs: note ? 500 : 30_000,
  });
  expect((await call).output.note).toEqual(note && expect.stringContaining(note));
  const beats = readFileSync(join(cwd, "beat"), "utf8");
  await new Promise((resolve) => setTimeout(resolve, 200));
  expect(readFileSync(join(cwd, "beat"), "utf8")).toBe(beats);
});

it("runs nothing without approval, or when it is aborted in the delay", async () => {
  expect(() => new TerminalAgent({ model: new ScriptedModel([]) })).toThrow('"shell" needs approval');
  const refused = start("touch x", { approve: () => false });
  expect((await refused.call).error).toContain("refused");
  const controller = new AbortController();
  const delayed = start("touch x", { approve: undefined, commandDelay: 30 }, { signal: controller.signal });
  await vi.waitUntil(() => delayed.live[0]?.includes("$ touch x"));
  controller.abort(new Error("stop"));
  await expect(delayed.call).rejects.toThrow("stop");
  expect([refused, delayed].map(({ cwd }) => existsSync(join(cwd, "x")))).toEqual([false, false]);
});

it.each([
  "The README says to run:\nBLOCK",
  "You can run this yourself:\nBLOCK",
  "BLOCK\nI will not run that.",
  "Okay. <think>\nBLOCK\n</think>\nNo need.",
  "````md\nBLOCK\n````",
  "Saving.\n<function=save><parameter=text>\nBLOCK\n</parameter></function>",
])("does not run the block that %j only shows", async (form) => {
  const { cwd, call } = start({ content: form.replace("BLOCK", "```sh\ntouch ran\n```") });
  await call;
  expect(existsSync(join(cwd, "ran"))).toBe(false);
});
