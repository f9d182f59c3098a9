import { expect, it } from "vitest";
import { js, lastMessage } from "../fixtures/replies";
import { ScriptedModel } from "../testing/scripted-model";
import { tool } from "../tools/tool";
import { CodeAgent } from "./code-agent";

const mediaSent = (model) =>
  model.requests.flatMap(({ messages }) => messages.flatMap(({ media = [] }) => media));
const promptOf = (model) => model.requests[0].messages[0].content;

it("offers image, shows the model a bitmap, and takes it as the answer", async () => {
  const model = new ScriptedModel([
    js("const made = image(Buffer.from('GIF89a'))"),
    js("final_answer(made)"),
  ]);
  const { output } = await new CodeAgent({ model }).run("task");
  expect(promptOf(model)).toContain("function image(bytesOrSvg)");
  expect(output).toEqual({ type: "image", mimeType: "image/gif", data: btoa("GIF89a") });
  expect(mediaSent(model)).toEqual([output]);
});

it("gives an SVG to the user, and never to a model", async () => {
  const helper = new ScriptedModel([js("final_answer('seen')")]);
  const worker = new CodeAgent({ model: helper, name: "worker", description: "Looks." });
  const model = new ScriptedModel([
    js("const made = image('<svg/>'); await worker({ task: 'Look.', additionalArgs: { made } })"),
    js("final_answer(made)"),
  ]);
  const { output, steps } = await new CodeAgent({ model, managedAgents: [worker] }).run("task");
  expect(output.mimeType).toBe("image/svg+xml");
  expect(steps[0].media).toEqual([output]);
  expect(lastMessage(model)).toContain("You cannot be shown an SVG");
  expect(helper.requests).toHaveLength(1);
  expect([...mediaSent(model), ...mediaSent(helper)]).toEqual([]);
});

it("leaves the name to a tool that has it", async () => {
  const own = tool({ name: "image", description: "Finds one.", inputs: {}, execute: () => "mine" });
  const model = new ScriptedModel([js("final_answer(await image({}))")]);
  expect((await new CodeAgent({ model, tools: [own] }).run("task")).output).toBe("mine");
  expect(promptOf(model)).not.toContain("bytesOrSvg");
});

it("does not offer image for an executor that lacks it", async () => {
  const sandbox = { run: async () => ({ logs: "", isFinalAnswer: true, value: 1 }), close: async () => {} };
  const executor = { language: "javascript", open: async () => sandbox };
  const model = new ScriptedModel([js("final_answer(1)")]);
  await new CodeAgent({ model, executor }).run("task");
  expect(promptOf(model)).not.toContain("image");
});
