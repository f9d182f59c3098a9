import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { FileStore, TerminalAgent } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { scratch } from "./support";

it("runs a command once on resume, if the run was aborted during commandDelay", async () => {
  const [cwd, store] = [scratch(), new FileStore(scratch())];
  const model = new ScriptedModel([
    { toolCalls: [{ id: "a", name: "shell", arguments: { command: "echo ran >> log" } }] },
    { toolCalls: [{ id: "b", name: "final_answer", arguments: { answer: "done" } }] },
  ]);
  const agent = (commandDelay) => new TerminalAgent({ model, cwd, store, commandDelay });
  const controller = new AbortController();
  const onEvent = ({ type }) => type === "tool_output" && controller.abort(new Error("stop"));
  const first = agent(30).run("task", { runId: "r", signal: controller.signal, onEvent });
  await expect(first).rejects.toThrow("stop");
  const { steps } = await agent(0.01).resume("r");
  expect([steps[0].toolCalls[0].error, readFileSync(join(cwd, "log"), "utf8")]).toEqual([undefined, "ran\n"]);
});
