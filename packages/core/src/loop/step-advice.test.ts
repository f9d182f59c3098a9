import { expect, it } from "vitest";
import { CodeAgent } from "../agents/code-agent";
import { ToolCallingAgent } from "../agents/tool-calling-agent";
import { answer, calls, js, lastMessage, PNG, simple } from "../fixtures/replies";
import { image } from "../media";
import { ScriptedModel } from "../testing/scripted-model";

const picture = (n) => image(Buffer.concat([PNG, Buffer.alloc(n)]));
const shown = ({ messages }) => messages.flatMap((message) => message.media ?? []);

it.each([
  [CodeAgent, js("nope()"), js("other()"), js("final_answer(1)")],
  [ToolCallingAgent, calls(["nope", {}]), calls(["other", {}]), answer(1)],
])("tells a model of its third failure of one kind in a row %#", async (Agent, same, other, done) => {
  const model = new ScriptedModel([same, same, other, same, same, same, done]);
  await new Agent({ model }).run("task");
  expect([1, 2, 3, 4, 5, 6].filter((n) => lastMessage(model, n).includes("three times"))).toEqual([6]);
});

it("acts on nothing in a reply that the server rejected, and tells the model why", async () => {
  const ran = [];
  const model = new ScriptedModel([
    { ...calls(["pay", {}]), content: "Paid.", rejected: "bad JSON" },
    "done",
  ]);
  const { output } = await new ToolCallingAgent({ model, tools: [simple("pay", () => ran.push(1))] }).run(
    "task",
  );
  expect([output, ran, lastMessage(model)]).toEqual(["done", [], expect.stringContaining("bad JSON")]);
});

const guesser = () =>
  new ToolCallingAgent({
    name: "finder",
    description: "Finds.",
    maxSteps: 1,
    model: new ScriptedModel([calls(["nope", {}]), "42"]),
  });

it.each([
  [ToolCallingAgent, [calls(["finder", { task: "t" }]), "42"]],
  [CodeAgent, [js('const found = await finder("t"); final_answer(found)'), js("final_answer(found)")]],
])("tells a manager that its worker's answer is a guess, before it can stand %#", async (Agent, replies) => {
  const model = new ScriptedModel(replies);
  const { output } = await new Agent({ model, managedAgents: [guesser()] }).run("task");
  expect([output, lastMessage(model)]).toEqual(["42", expect.stringContaining("finder ran out of steps")]);
});

it.each([
  [
    CodeAgent,
    js('await viewer({ task: "t", additionalArgs: { photos: [media[0], media[0]] } })'),
    js("final_answer(1)"),
  ],
  [ToolCallingAgent, calls(["viewer", { task: "t", additionalArgs: { photo: "$image_1" } }]), "done"],
  [ToolCallingAgent, calls(["viewer", { task: "Describe $image_1." }]), "done"],
])("shows a worker the images that it is handed, and no others %#", async (Agent, ...replies) => {
  const eyes = new ScriptedModel(["red"]);
  const viewer = new ToolCallingAgent({ name: "viewer", description: "Looks.", model: eyes });
  await new Agent({ model: new ScriptedModel(replies), managedAgents: [viewer] }).run("task", {
    media: [picture(0), picture(1)],
  });
  expect(shown(eyes.requests[0])).toEqual([picture(0)]);
});

it("sends the task's image and only the newest few screenshots, dropping them in batches", async () => {
  let n = 0;
  const model = new ScriptedModel([...Array(9).fill(calls(["shot", {}])), "done"]);
  await new ToolCallingAgent({ model, tools: [simple("shot", () => picture(++n))] }).run("task", {
    media: [picture(0)],
  });
  expect(model.requests.map((request) => shown(request).length - 1)).toEqual([0, 1, 2, 3, 4, 5, 3, 4, 5, 3]);
  expect(shown(model.requests[9])).toEqual([0, 7, 8, 9].map(picture));
  expect(model.requests[9].messages[4].content).toContain("no longer shown");
});
