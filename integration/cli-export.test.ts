import { join } from "node:path";
import { expect, it } from "vitest";
import { CodeAgent, ToolCallingAgent, tool } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { calls, js } from "../packages/core/src/fixtures/replies";
import { FileStore } from "../packages/stores/src";
import { ROOT, scratch, start } from "./support";

const toolNamed = (name) =>
  tool({ name, description: "Looks.", inputs: { n: { type: "number" } }, execute: () => 1 });

async function exported(store, ...ids) {
  const args = [join(ROOT, "dist/cli.js"), "export", ...ids, "--store", store, "--format", "chat"];
  const { stdout, stderr } = await start("node", args, { cwd: scratch() }).done;
  const lines = stdout.trim().split("\n");
  return { tools: lines.map((line) => JSON.parse(line).tools), stderr };
}

it("exports the tools that a run's last request carried", async () => {
  const folder = scratch();
  const sent = [];
  const modelFor = (...replies) =>
    new ScriptedModel([
      ...replies.slice(0, -1),
      ({ tools }) => {
        sent.push(tools?.map((schema) => ({ type: "function", function: schema })));
        return replies.at(-1);
      },
    ]);
  const options = { store: new FileStore(folder), tools: [toolNamed("look")], output: { type: "number" } };
  const answer = calls(["final_answer", { answer: 1 }]);
  const session = new ToolCallingAgent({ ...options, model: modelFor(answer, answer) }).session({ id: "a" });
  await session.run("First");
  await session.run("Second");
  await new CodeAgent({ ...options, codeFormat: "tool", model: modelFor(answer) }).run("Do", { runId: "b" });
  await new CodeAgent({ ...options, model: modelFor(js("final_answer(1)")) }).run("Do", { runId: "c" });
  expect(sent.map((tools) => tools?.length)).toEqual([2, 2, undefined]);
  expect(await exported(folder, "a", "b", "c")).toEqual({ tools: sent, stderr: "" });
});

it("exports the tools' names from a journal of version 1, and says that it has no more", async () => {
  const folder = join(ROOT, "integration/released/0.1.0/journals");
  const { tools, stderr } = await exported(folder, "native-calls", "code-as-tool", "loop");
  expect(tools.map((list) => list?.map((each) => each.function.name))).toEqual([
    ["look", "pay", "fail", "crash", "final_answer"],
    ["run_code", "final_answer"],
    undefined,
  ]);
  expect(stderr.match(/^\S+(?= was stored without tool schemas)/gm).sort()).toEqual([
    "code-as-tool",
    "native-calls",
  ]);
});
