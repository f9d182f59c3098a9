import { fileURLToPath } from "node:url";
import { LocalExecutor } from "@smolact/executors";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { add, answer, calls, js, lastMessage, simple } from "../fixtures/replies";
import { AgentError } from "../loop/agent-error";
import { toCode, toMessages } from "../memory/steps";
import { ModelError } from "../model/model-error";
import { ScriptedModel } from "../testing/scripted-model";
import { CodeAgent } from "./code-agent";

const done = js("final_answer('done')");

function setUp(replies, options = {}) {
  const model = new ScriptedModel(replies);
  return { model, agent: new CodeAgent({ model, tools: [add], ...options }) };
}

it("shows a fault with what was printed, its name, its line and the line's text", async () => {
  const { agent, model } = setUp([
    js("const n = await add({ a: 1, b: 2 });\nconsole.log(n);\nn.trim()"),
    js("final_answer(n)"),
  ]);
  expect(await agent.run("task")).toMatchObject({ state: "success", output: 3 });
  expect(lastMessage(model)).toBe(
    "Observation:\n3\nThe code failed. Line 3: TypeError: n.trim is not a function\n  n.trim()\nn is 3",
  );
});

it("gives steps as plain JSON, with timing, usage and the calls made in code", async () => {
  const usage = { inputTokens: 10, outputTokens: 2 };
  const code = ["await add({ a: 1, b: 2 })", "final_answer([new Date(0), 1n])"];
  const result = await setUp(code.map((each) => ({ content: js(each), usage }))).agent.run("task");
  expect(result.output).toEqual([new Date(0), 1n]);
  expect(result.usage).toEqual({ inputTokens: 20, outputTokens: 4 });
  expect(JSON.parse(JSON.stringify(result.steps))).toStrictEqual(result.steps);
  expect(result.steps[0]).toMatchObject({
    number: 1,
    usage,
    durationMs: expect.any(Number),
    toolCalls: [{ tool: "add", input: { a: 1, b: 2 }, output: 3 }],
  });
  expect(toCode(result)).toBe(code.join("\n\n"));
  expect(toMessages(result).map((message) => message.role)).toEqual([
    "user",
    "assistant",
    "user",
    "assistant",
  ]);
});

it("keeps the first request short, and lets history grow only at its end", async () => {
  const { agent, model } = setUp([js("1"), "no code", js("2"), done], {
    instructions: "Be brief.",
    maxSteps: 5,
  });
  await agent.run("What is {{tools}} $& ?");
  const sent = model.requests.map((request) => request.messages);
  expect(JSON.stringify(sent[0]).length).toBeLessThan(2000);
  expect(sent[0][0].content).toMatch(/Be brief\.$/);
  expect(sent[0][1].content).toBe("What is {{tools}} $& ?");
  for (let n = 1; n < sent.length; n++) expect(sent[n].slice(0, sent[n - 1].length)).toEqual(sent[n - 1]);
});

it("takes other prompts, one at a time", async () => {
  const { agent, model } = setUp([js("1"), done], { prompts: { observation: "Sortie : {{output}}" } });
  await agent.run("task");
  expect(lastMessage(model)).toBe("Sortie : Last value: 1");
  expect(() => setUp([], { prompts: { sistem: "" } })).toThrow("codeSystem");
});

it("caps an observation, keeping its head, its tail and the error", async () => {
  const { agent, model } = setUp([js("console.log('A' + '😀'.repeat(9999) + 'Z'); boom"), done], {
    maxObservationLength: 600,
  });
  await agent.run("task");
  expect(lastMessage(model)).toMatch(
    /^Observation:\nA(😀)+\n\[… \d+ characters cut …\]\n(😀)+Z\nThe code failed.*boom/su,
  );
  expect(lastMessage(model).length).toBeLessThan(620);
});

describe("the step limit", () => {
  it.each([
    [js("final_answer(n + 1)"), 2],
    ["It is about 2.", "It is about 2."],
    [js("final_answer(await add({ a: 1, b: 1 }))"), undefined],
  ])("warns, then asks once for the best answer: %j", async (last, output) => {
    const { agent, model } = setUp([js("const n = 1"), js("n"), last], { maxSteps: 2 });
    expect(await agent.run("task")).toMatchObject({ state: "max_steps", output });
    expect(lastMessage(model, 1)).toContain("Steps left: 1");
    expect(lastMessage(model, 2)).toContain("no steps left");
  });

  it("is 20 unless the run says otherwise", async () => {
    const { agent } = setUp(() => js("1"));
    expect((await agent.run("task")).steps).toHaveLength(21);
    expect((await agent.run("task", { maxSteps: 1 })).steps).toHaveLength(2);
  });
});

it("rejects with the steps so far when the provider fails", async () => {
  const cause = new ModelError("auth", "Bad key.");
  const error = await setUp([js("1"), cause])
    .agent.run("task")
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(AgentError);
  expect(error).toMatchObject({
    kind: "model",
    cause,
    message: "The model failed: Bad key.",
    steps: [{ code: "1" }],
  });
});

it("fails before any model call if the executor cannot open", async () => {
  const executor = { language: "javascript", open: () => Promise.reject(new Error("no engine")) };
  const { agent, model } = setUp([done], { executor });
  await expect(agent.run("task")).rejects.toMatchObject({ kind: "executor" });
  expect(model.requests).toEqual([]);
});

it.each([
  ["", {}, "task must be"],
  ["task", { additionalArgs: { "my rows": 1 } }, 'Try "my_rows"'],
  ["task", { additionalArgs: { add: 1 } }, "a tool has that name"],
  ["task", { maxSteps: 0 }, "maxSteps must be"],
  ["task", { media: ["a.png"] }, "image()"],
])("refuses the run %j %j", async (task, options, words) => {
  await expect(setUp([]).agent.run(task, options)).rejects.toThrow(words);
});

it("adds imports to those of the executor, and tells the model", async () => {
  const packagesFrom = fileURLToPath(new URL("../../../executors", import.meta.url));
  const executor = new LocalExecutor({ authorizedImports: ["dayjs"], packagesFrom });
  const { agent, model } = setUp([js("final_answer(require('lodash').sum([1, 2]))")], {
    executor,
    additionalAuthorizedImports: ["lodash"],
  });
  expect((await agent.run("task")).output).toBe(3);
  expect(model.requests[0].messages[0].content).toContain("Allowed imports: dayjs, lodash.");
});

it("sees a change of tools at the next step, and says so in the newest message", async () => {
  const { agent, model } = setUp([js("1"), js("final_answer([await fresh(), typeof add])")]);
  agent.once("step", () => {
    agent.tools.delete("add");
    agent.tools.set(
      "fresh",
      simple("fresh", () => 7),
    );
  });
  expect((await agent.run("task")).output).toEqual([7, "undefined"]);
  expect(lastMessage(model)).toMatch(
    /now available:\n.*\nfunction fresh\(\).*\n\n.*no longer available: add$/,
  );
  expect(model.requests[1].messages[0]).toEqual(model.requests[0].messages[0]);
});

it("lets a hook change or refuse each block", async () => {
  const beforeCode = ({ code }) =>
    code.includes("add") ? { refuse: "no sums" } : { code: code.replace("1", "2") };
  const { agent, model } = setUp([js("await add({ a: 1, b: 1 })"), js("final_answer(1)")], { beforeCode });
  const result = await agent.run("task");
  expect(result).toMatchObject({ output: 2, steps: [{ toolCalls: [] }, { code: "final_answer(2)" }] });
  expect(lastMessage(model)).toContain("refused: no sums");
});

it("takes its code as structured output", async () => {
  const replies = [
    "{}",
    JSON.stringify({ thought: "t", code: js("const n = 4") }),
    "{'thought': 't', 'code': 'final_answer(n)',}",
  ];
  const { agent, model } = setUp(replies, { codeFormat: "structured" });
  expect((await agent.run("task")).output).toBe(4);
  expect(model.requests[0].responseSchema.required).toEqual(["thought", "code"]);
  expect(lastMessage(model, 1)).toContain("Reply with JSON");
});

it.each([calls(["run_code", { code: "final_answer(n)" }]), answer(3), js("final_answer(n)")])(
  "takes its code through run_code, and ends with %j",
  async (last) => {
    const first = calls(["run_code", { code: "const n = await add({ a: 1, b: 2 }); n" }], ["add", {}]);
    const { agent, model } = setUp([first, last], { codeFormat: "tool", output: z.number() });
    expect((await agent.run("task")).output).toBe(3);
    expect(model.requests[0].tools.map((each) => each.name)).toEqual(["run_code", "final_answer"]);
    expect(model.requests[1].messages.slice(-2)).toMatchObject([
      { role: "tool", content: "Last value: 3" },
      { role: "tool", isError: true, content: expect.stringContaining("called from the code") },
    ]);
  },
);

it("tells the model which call a tool's error came from", async () => {
  const fail = simple("fetch_page", () => Promise.reject(new Error("Too many requests")));
  const model = new ScriptedModel([js("await fetch_page({})"), js("final_answer(1)")]);
  const { steps } = await new CodeAgent({ model, tools: [fail] }).run("task");
  expect(steps[0].observation).toMatch(/Too many requests.*came from the call fetch_page\(\{\}\)/s);
});
