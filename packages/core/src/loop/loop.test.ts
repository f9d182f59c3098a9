import { describe, expect, it } from "vitest";
import { z } from "zod";
import { CodeAgent } from "../agents/code-agent";
import { ToolCallingAgent } from "../agents/tool-calling-agent";
import { add, answer, calls, js, lastMessage, PNG, simple } from "../fixtures/replies";
import { setUp } from "../fixtures/set-up";
import { audio, image } from "../media";

describe("events", () => {
  it("are streamed in order, and reach listeners too", async () => {
    const { agent } = setUp([js("final_answer(await add({ a: 1, b: 1 }))")]);
    const [streamed, heard] = [[], []];
    agent.on("event", (event) => heard.push(event.type));
    for await (const event of agent.stream("task")) streamed.push(event.type);
    expect(streamed.join(" ")).toBe(
      "run_start step_start model_start delta model_end code tool_call tool_result code_result step answer_delta run_end result",
    );
    expect(heard).toEqual(streamed);
  });

  it("are not stopped by a listener that throws or rejects", async () => {
    const { agent } = setUp([js("final_answer(1)")]);
    const errors = [];
    agent.on("step", () => JSON.parse("{"));
    agent.on("step", () => Promise.reject(new RangeError()));
    agent.on("listener_error", (error) => errors.push(error.name));
    expect((await agent.run("task")).output).toBe(1);
    expect(errors).toEqual(["SyntaxError", "RangeError"]);
  });

  it("stop, with the run and its model call, when the reader leaves", async () => {
    const { agent, model } = setUp(() => new Promise(() => {}));
    for await (const event of agent.stream("task")) if (event.type === "model_start") break;
    expect(model.requests[0].signal.aborted).toBe(true);
  });

  it("end in the error of a run that fails", async () => {
    const types = [];
    const read = async () => {
      for await (const event of setUp([new Error("down")]).agent.stream("task")) types.push(event.type);
    };
    await expect(read()).rejects.toThrow("down");
    expect(types.at(-1)).toBe("run_end");
  });
});

it.each([[() => new Promise(() => {})], [[js("for (;;);")]]])(
  "rejects with the reason of an abort %#",
  async (script) => {
    await expect(setUp(script).agent.run("task", { signal: AbortSignal.timeout(300) })).rejects.toMatchObject(
      { name: "TimeoutError" },
    );
  },
);

describe("answers", () => {
  const checks = [
    (n) => n > 0 || "It must be positive.",
    function isEven(n) {
      return n % 2 === 0;
    },
  ];
  const options = { output: z.coerce.number(), finalAnswerChecks: checks };

  it("go back to the model with the reason until they pass", async () => {
    const { agent, model } = setUp(
      ["'x'", -2, 3, "'4'"].map((value) => js(`final_answer(${value})`)),
      options,
    );
    expect(await agent.run("task")).toMatchObject({ state: "success", output: 4 });
    expect([1, 2, 3].map((n) => lastMessage(model, n))).toEqual([
      expect.stringContaining("expected number"),
      "The answer was not accepted: It must be positive.",
      "The answer was not accepted: It failed the check isEven.",
    ]);
  });

  it.each([
    ["3", undefined],
    ["6", 6],
  ])("are checked at the step limit too: %j", async (last, output) => {
    const result = await setUp([answer(1), last], { ...options, maxSteps: 1 }, ToolCallingAgent).agent.run(
      "task",
    );
    expect(result).toMatchObject({ state: "max_steps", output });
  });
});

it("plans at the interval, and lets an async callback edit the plan", async () => {
  const edit = async (step) => {
    await 0;
    if (step.type === "planning") step.plan += " (approved)";
  };
  const replies = ["Plan A", js("1"), js("2"), "<think>x</think>Plan B", js("final_answer(3)")];
  const { agent, model } = setUp(replies, { planningInterval: 2, stepCallbacks: [edit] });
  const { steps } = await agent.run("task", { maxSteps: 9 });
  expect(steps.map((step) => step.plan ?? step.number)).toEqual([
    "Plan A (approved)",
    1,
    2,
    "Plan B (approved)",
    3,
  ]);
  expect(model.requests[1].messages[2].content).toBe("Plan A (approved)");
  expect(lastMessage(model, 3)).toMatch(/update your plan.*Steps left: 7/);
});

it("rejects with the steps so far when a callback throws", async () => {
  const { agent } = setUp([js("1")], { stepCallbacks: [() => JSON.parse("{")] });
  await expect(agent.run("task")).rejects.toMatchObject({ kind: "callback", steps: [{ code: "1" }] });
});

it("lets a hook change or refuse each tool call, and checks what it changed", async () => {
  const beforeToolCall = async ({ input: { a } }) =>
    [{ input: { a: 10, b: 10 } }, { refuse: "too big" }, { input: {} }, undefined][a];
  const code =
    "final_answer(await Promise.all([0, 1, 2, 3].map((a) => add({ a, b: 1 }).catch((e) => e.message))))";
  const { output, steps } = await setUp([js(code)], { beforeToolCall }).agent.run("task");
  expect(output).toEqual([
    20,
    "The call of add was refused: too big",
    expect.stringContaining("Bad arguments"),
    4,
  ]);
  expect(steps[0].toolCalls[0].input).toEqual({ a: 10, b: 10 });
});

it("holds a model that reports no usage to the budget by estimate", async () => {
  await expect(setUp(() => js("1"), { tokenBudget: 1000 }).agent.run("task")).rejects.toMatchObject({
    kind: "budget",
  });
});

describe("a session", () => {
  it("keeps memory and variables, and runs overlapping tasks in turn", async () => {
    const { agent, model } = setUp([
      js("const total = n; final_answer(1)"),
      js("final_answer(total + m + await add({ a: 0, b: 1 }))"),
    ]);
    const chat = agent.session();
    const [, second] = await Promise.all([
      chat.run("first", { additionalArgs: { n: 2 } }),
      chat.run("second", { additionalArgs: { m: 3 } }),
    ]);
    expect(second).toMatchObject({ output: 6, steps: [{ number: 1, toolCalls: [{ output: 1 }] }] });
    expect(model.requests[1].messages.map((message) => message.role)).toEqual([
      "system",
      "user",
      "assistant",
      "user",
    ]);
    await chat.close();
    await expect(chat.run("third")).rejects.toThrow("closed");
  });

  it("tells the next task of the calls that an aborted step had made", async () => {
    const controller = new AbortController();
    const tools = [add, simple("stop", () => controller.abort())];
    const { agent, model } = setUp([js("await add({ a: 1, b: 1 }); await stop()"), js("final_answer(1)")], {
      tools,
    });
    const chat = agent.session();
    await expect(chat.run("first", { signal: controller.signal })).rejects.toThrow();
    await chat.run("second");
    expect(lastMessage(model)).toContain('add({"a":1,"b":1}), which finished');
    await chat.close();
  });

  it("goes on after a run was aborted, waiting or not", async () => {
    const { agent } = setUp([js("const kept = 1; for (;;);"), js("final_answer(kept)")]);
    const chat = agent.session();
    const running = chat.run("first", { signal: AbortSignal.timeout(1000) }).catch(() => "running");
    const waiting = chat.run("second", { signal: AbortSignal.timeout(1) }).catch(() => "waiting");
    const third = chat.run("third");
    expect(await Promise.race([running, waiting])).toBe("waiting");
    expect((await third).output).toBe(1);
    await chat.close();
  });
});

describe("media", () => {
  const picture = image(PNG);
  const speech = audio(Buffer.from("RIFF0000WAVE"));
  const tools = [simple("draw", () => ({ picture })), simple("speak", () => speech)];
  const shown = (model) => model.requests.at(-1).messages.flatMap((message) => message.media ?? []);

  it.each([
    [
      CodeAgent,
      [
        js("console.log(await draw(), await speak())"),
        js("const p = await draw()"),
        js("final_answer(p.picture)"),
      ],
    ],
    [ToolCallingAgent, [calls(["draw", {}], ["speak", {}]), calls(["draw", {}]), answer("$image_1")]],
  ])("from a tool is shown once, never as text, and can be the answer %#", async (Agent, replies) => {
    const { agent, model } = setUp(replies, { tools }, Agent);
    expect((await agent.run("task")).output).toEqual(picture);
    expect(shown(model)).toEqual([picture]);
    expect(
      model.requests
        .at(-1)
        .messages.map((message) => message.content)
        .join(),
    ).not.toContain(picture.data.slice(0, 100));
  });

  it("goes with the task once, into the sandbox, and onto a step by callback", async () => {
    const { agent, model } = setUp([js("1"), js("final_answer(media[0])")], {
      stepCallbacks: [(step) => step.media.push(picture)],
    });
    expect((await agent.run("task", { media: [speech] })).output).toEqual(speech);
    expect(shown(model)).toEqual([speech, picture]);
  });
});
