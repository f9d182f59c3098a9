import { describe, expect, it } from "vitest";
import { ToolCallingAgent } from "../agents/tool-calling-agent";
import { calls, js, lastMessage, simple } from "../fixtures/replies";
import { setUp } from "../fixtures/set-up";
import { ModelError } from "../model/model-error";

describe("context", () => {
  const tools = [simple("read", () => "x".repeat(1500))];
  const size = ({ messages }) => messages.reduce((sum, message) => sum + message.content.length, 0);

  it.each(["truncate", "compact"])(
    "is kept in bounds by %s, with the task and with whole calls",
    async (memoryStrategy) => {
      let n = 0;
      const script = ({ tools }) =>
        !tools ? "NOTES" : ++n < 15 ? calls(["read", {}], ["read", {}]) : "done";
      const { agent, model } = setUp(
        script,
        { tools, maxContextTokens: 4000, memoryStrategy },
        ToolCallingAgent,
      );
      await agent.run("THE TASK");
      for (const request of model.requests) {
        expect(size(request)).toBeLessThan(4000 * 3.5);
        if (!request.tools) continue;
        expect(request.messages[1].content).toMatch(/^THE TASK/);
        const asked = request.messages.flatMap((message) => message.toolCalls ?? []).map((call) => call.id);
        expect(request.messages.flatMap((message) => message.toolCallId ?? [])).toEqual(asked);
      }
      expect(model.requests.at(-1).messages[1].content).toMatch(
        memoryStrategy === "compact" ? /^THE TASK\n\nNotes.*\nNOTES$/ : /^THE TASK\n\nEarlier.*room\.$/,
      );
    },
  );

  it("keeps little of a runaway reply, and takes none for an answer", async () => {
    const { agent, model } = setUp(() => ({ content: "blah ".repeat(20_000), finishReason: "length" }), {
      maxSteps: 1,
    });
    expect((await agent.run("task")).output).toBeUndefined();
    expect(size(model.requests[1])).toBeLessThan(5000);
  });

  it("shortens one result that is too large by itself", async () => {
    const { agent, model } = setUp(
      [calls(["read", {}]), "done"],
      { tools, maxContextTokens: 300 },
      ToolCallingAgent,
    );
    await agent.run("task");
    expect(size(model.requests[1])).toBeLessThan(300 * 3.5);
  });

  it("is compacted once when the provider says that it overflows", async () => {
    const overflow = new ModelError("overflow", "too long");
    const reads = Array(4).fill(calls(["read", {}]));
    const { agent, model } = setUp([...reads, overflow, "NOTES", "done"], { tools }, ToolCallingAgent);
    expect((await agent.run("task")).output).toBe("done");
    expect(size(model.requests[6])).toBeLessThan(size(model.requests[4]) / 2);
    const again = setUp([...reads, overflow, "NOTES", overflow], { tools }, ToolCallingAgent);
    await expect(again.agent.run("task")).rejects.toMatchObject({ cause: overflow });
  });
});

describe("with 200 tools", () => {
  const tools = Array.from({ length: 200 }, (_, n) =>
    simple(`tool_${n}`, () => n, { description: `About topic${n}x. ${"word ".repeat(30)}` }),
  );

  it("a CodeAgent gets names, and looks declarations up", async () => {
    const { agent, model } = setUp(
      [js("console.log(await describe_tools({ query: 'topic77x' }))"), js("final_answer(await tool_77())")],
      { tools },
    );
    expect((await agent.run("task")).output).toBe(77);
    expect(model.requests[0].messages[0].content).toMatch(/^(?!.*topic).*tool_198, tool_199/s);
    expect(lastMessage(model)).toContain("function tool_77()");
  });

  it("a ToolCallingAgent is sent a tool once it has looked it up", async () => {
    const { agent, model } = setUp(
      [calls(["describe_tools", { names: ["tool_5"] }]), calls(["tool_5", {}]), "ok"],
      { tools },
      ToolCallingAgent,
    );
    await agent.run("task");
    expect(model.requests.map((request) => request.tools.map((tool) => tool.name).join())).toEqual([
      "describe_tools,final_answer",
      ...Array(2).fill("describe_tools,tool_5,final_answer"),
    ]);
    expect(lastMessage(model)).toBe("5");
  });
});
