import { describe, expect, it } from "vitest";
import { z } from "zod";
import { add, answer, calls, js, lastMessage, simple } from "../fixtures/replies";
import { ScriptedModel } from "../testing/scripted-model";
import { CodeAgent } from "./code-agent";
import { ManagedAgent } from "./managed-agent";
import { ToolCallingAgent } from "./tool-calling-agent";

const usage = { inputTokens: 10, outputTokens: 1 };
const about = { name: "worker", description: "Works." };
const KINDS = {
  code: {
    Agent: CodeAgent,
    call: (name, input) => ({ content: js(`await ${name}(${JSON.stringify(input)})`) }),
    end: (value) => ({ content: js(`final_answer(${JSON.stringify(value)})`) }),
  },
  native: { Agent: ToolCallingAgent, call: (name, input) => calls([name, input]), end: answer },
};
const scripted = (...replies) => new ScriptedModel(replies.map((reply) => ({ ...reply, usage })));

describe.each(Object.keys(KINDS).flatMap((a) => Object.keys(KINDS).map((b) => [a, b])))(
  "a %s manager with a %s worker",
  (a, b) => {
    const [top, low] = [KINDS[a], KINDS[b]];

    it("gets the answer as it is, the events with their path, the usage and the context", async () => {
      const whoami = simple("whoami", (_, { context }) => context.length);
      const worker = new low.Agent({
        ...about,
        tools: [whoami],
        model: scripted(low.call("whoami", {}), low.end({ n: [1] })),
      });
      const model = scripted(top.call("worker", { task: "sub" }), top.end("ok"));
      const events = [];
      for await (const event of new top.Agent({ model, managedAgents: [worker] }).stream("task", {
        context: "user-7",
      }))
        events.push(event);
      const { result } = events.at(-1);
      expect(result.steps[0].toolCalls[0].output).toEqual({ n: [1] });
      expect(result.usage).toEqual({ inputTokens: 40, outputTokens: 4 });
      expect(
        events.filter((event) => event.type === "tool_result").map(({ path, call }) => [path, call.output]),
      ).toEqual([
        [["worker"], 6],
        [[], { n: [1] }],
      ]);
      expect(events.filter((event) => event.type === "result")).toHaveLength(1);
      expect(JSON.stringify(events.filter((event) => event.type === "model_start"))).not.toContain("user-7");
    });

    it("aborts the tool below", async () => {
      const controller = new AbortController();
      let below: AbortSignal;
      const hang = simple("hang", (_, { signal }) => {
        below = signal;
        controller.abort(new Error("stop"));
        return new Promise(() => {});
      });
      const worker = new low.Agent({ ...about, tools: [hang], model: scripted(low.call("hang", {})) });
      const manager = new top.Agent({
        model: scripted(top.call("worker", { task: "sub" })),
        managedAgents: [worker],
      });
      await expect(manager.run("task", { signal: controller.signal })).rejects.toThrow("stop");
      expect(below.aborted).toBe(true);
    });

    it("stops at the token budget, which counts the worker", async () => {
      const model = new ScriptedModel(() => ({ ...low.call("add", { a: 1, b: 1 }), usage }));
      const worker = new low.Agent({ ...about, tools: [add], model });
      const manager = new top.Agent({
        model: scripted(top.call("worker", { task: "sub" })),
        managedAgents: [worker],
        tokenBudget: 30,
      });
      await expect(manager.run("task")).rejects.toMatchObject({ kind: "budget", usage: { inputTokens: 30 } });
      expect(model.requests).toHaveLength(2);
    });
  },
);

it("runs parallel calls to one worker apart, each with its own arguments", async () => {
  const model = new ScriptedModel(() =>
    js("globalThis.seen = (globalThis.seen ?? 0) + n; final_answer(seen)"),
  );
  const worker = new ManagedAgent({
    ...about,
    agent: new CodeAgent({ model, output: z.number() }),
    additionalPrompting: "Be exact.",
  });
  const top = new ScriptedModel([
    js("final_answer(await Promise.all([1, 2, 3].map((n) => worker({ task: 't', additionalArgs: { n } }))))"),
  ]);
  expect((await new CodeAgent({ model: top, managedAgents: [worker] }).run("task")).output).toEqual([
    1, 2, 3,
  ]);
  expect(lastMessage(model)).toContain("Be exact.");
  expect(top.requests[0].messages[0].content).toMatch(/function worker\(.*\): Promise<number>/);
});

it("adds a summary on request", async () => {
  const agent = new ToolCallingAgent({
    tools: [add],
    model: new ScriptedModel([calls(["add", { a: 1, b: 1 }]), answer(2)]),
  });
  const managedAgents = [new ManagedAgent({ ...about, agent, provideRunSummary: true })];
  const { output } = await new CodeAgent({
    managedAgents,
    model: new ScriptedModel([js("final_answer(await worker('t'))")]),
  }).run("task");
  expect(output).toEqual({ answer: 2, summary: "Step 1 (add): 2\nStep 2: answered" });
});

it("gives the manager a worker's failure as an error that it can handle", async () => {
  const worker = new CodeAgent({ ...about, model: new ScriptedModel([new Error("down")]) });
  const model = new ScriptedModel([calls(["worker", { task: "t" }]), "ok"]);
  await new ToolCallingAgent({ model, managedAgents: [worker] }).run("task");
  expect(lastMessage(model)).toBe("Error: The model failed: down");
});

it("ends a cycle at the depth limit", async () => {
  const model = new ScriptedModel(({ messages }) =>
    messages.length === 2 ? calls(["worker", { task: "t" }]) : messages.at(-1).content,
  );
  const agent = new ToolCallingAgent({ ...about, model });
  agent.tools.set("worker", new ManagedAgent({ agent }));
  expect((await agent.run("task")).output).toContain("at most 5 deep");
  expect(model.requests).toHaveLength(12);
});

it("needs a name and a description", () => {
  const model = new ScriptedModel([]);
  expect(() => new CodeAgent({ model, managedAgents: [new CodeAgent({ model })] })).toThrow(
    "needs a name and a description",
  );
});
