import { expect, it } from "vitest";
import { ToolCallingAgent } from "../agents/tool-calling-agent";
import { add, calls } from "../fixtures/replies";
import { ModelError } from "../model/model-error";
import { ScriptedModel } from "../testing/scripted-model";

it("takes an answer back when the window fills up in the middle of it", async () => {
  const work = { ...calls(["add", { a: 1, b: 2 }]), content: "word ".repeat(2000) };
  const overflow = ({ onDelta }) => {
    onDelta({ content: "It is " });
    return new ModelError("overflow", "Full.");
  };
  const model = new ScriptedModel([work, work, work, work, overflow, "It is three"]);
  const agent = new ToolCallingAgent({ model, tools: [add], memoryStrategy: "truncate" });
  const pieces = [];
  agent.on("answer_delta", ({ text, restart }) => pieces.push(restart ? "restart" : text));
  await agent.run("Add.");
  expect(pieces.slice(-3)).toEqual(["It is", "restart", "It is three"]);
});
