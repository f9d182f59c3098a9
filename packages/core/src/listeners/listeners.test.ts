import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import { afterEach, describe, expect, it, vi } from "vitest";
import { CodeAgent } from "../agents/code-agent";
import { ToolCallingAgent } from "../agents/tool-calling-agent";
import { add, calls, js } from "../fixtures/replies";
import { ScriptedModel } from "../testing/scripted-model";
import { printRun } from "./console";

afterEach(() => vi.unstubAllEnvs());

function team(options) {
  const replies = [
    calls(["add", { a: 1, b: "PRIVATE" }]),
    { content: "PRIVATE", usage: { inputTokens: 7, outputTokens: 2, costUsd: 0.25 } },
  ];
  const worker = new ToolCallingAgent({
    name: "worker",
    description: "Works.",
    tools: [add],
    model: new ScriptedModel(replies),
    ...options,
  });
  const model = new ScriptedModel([
    js("const r = await worker('PRIVATE'); console.log('\\x1b[2J' + r); final_answer(5)"),
  ]);
  return new CodeAgent({ name: "boss", model, managedAgents: [worker], ...options });
}

describe("verbose", () => {
  const terminal = (isTTY) => ({
    isTTY,
    text: "",
    write(text) {
      this.text += text;
    },
  });

  it("prints the task, code, workers, output, time and tokens, with controls escaped", async () => {
    vi.stubEnv("FORCE_COLOR", "");
    const verbose = terminal(false);
    await team({ verbose }).run("The task\x07");
    expect(verbose.text).toMatch(
      /The task\\u0007.*Step 1.*const r =.*worker │ Final answer: PRIVATE.*\\u001b\[2J.*Final answer: 5\n\[Total: [\d.]+ s, 7 input tokens/s,
    );
    expect(verbose.text).not.toContain("\x1b");
    expect(verbose.text.match(/Final answer/g)).toHaveLength(2);
  });

  it.each([
    ["", true],
    ["1", false],
  ])("highlights on a terminal unless NO_COLOR is set: %j", async (noColor, coloured) => {
    vi.stubEnv("NO_COLOR", noColor).stubEnv("TERM", "xterm").stubEnv("FORCE_COLOR", "");
    const verbose = terminal(true);
    await team({ verbose }).run("task");
    expect(verbose.text.includes("\x1b[35mconst\x1b[0m")).toBe(coloured);
  });

  it("replays a run from its JSON", async () => {
    const out = terminal(false);
    printRun(JSON.parse(JSON.stringify(await team({}).run("The task"))), out);
    expect(out.text).toMatch(/The task.*Step 1.*→ worker\(PRIVATE\).*Final answer: 5/s);
  });
});

describe("tracing", () => {
  async function trace(content) {
    const exporter = new InMemorySpanExporter();
    const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer(
      "test",
    );
    await team({ tracing: { tracer, content } }).run("PRIVATE");
    return exporter.getFinishedSpans();
  }

  it("nests spans from the run down to a worker's tool, without content", async () => {
    const spans = await trace(false);
    const pathOf = (span) => {
      const parent = spans.find((each) => each.spanContext().spanId === span.parentSpanContext?.spanId);
      return parent ? `${pathOf(parent)} > ${span.name}` : span.name;
    };
    const tool = spans.find((span) => span.name === "execute_tool add");
    expect(pathOf(tool)).toBe(
      "invoke_agent boss > step 1 > run_code > execute_tool worker > invoke_agent worker > step 1 > execute_tool add",
    );
    expect(tool.attributes).toMatchObject({
      "gen_ai.operation.name": "execute_tool",
      "gen_ai.tool.name": "add",
      "error.type": "tool",
    });
    expect(spans).toHaveLength(11);
    expect(
      spans.findLast((span) => span.name === "chat scripted").attributes["gen_ai.usage.input_tokens"],
    ).toBe(7);
    expect(JSON.stringify(spans.map((span) => [span.attributes, span.status]))).not.toContain("PRIVATE");
  });

  it("gives a cost to those model calls alone that have one", async () => {
    const costs = (await trace(false)).flatMap(({ attributes }) => attributes["llm.cost.total"] ?? []);
    expect(costs).toEqual([0.25]);
  });

  it("gives model and tool spans the input, output and definitions that Phoenix shows", async () => {
    const spans = await trace(true);
    const [asked, answered] = spans.filter((span) => span.name === "chat scripted").slice(1);
    expect(JSON.parse(asked.attributes["input.value"]).map(({ role }) => role)).toEqual(["system", "user"]);
    expect(JSON.parse(asked.attributes["output.value"]).parts).toMatchObject([{ name: "add" }]);
    expect(JSON.parse(asked.attributes["gen_ai.tool.definitions"])).toMatchObject([
      { type: "function", name: "add", parameters: { required: ["a", "b"] } },
      { name: "final_answer" },
    ]);
    expect(answered.attributes).toMatchObject({
      "output.value": "PRIVATE",
      "output.mime_type": "text/plain",
    });
    expect(spans.find((span) => span.name === "execute_tool add").attributes).toMatchObject({
      "input.value": '{"a":1,"b":"PRIVATE"}',
      "input.mime_type": "application/json",
      "output.value": expect.stringContaining("Bad arguments"),
      "tool.description": add.description,
      "tool.parameters": expect.stringContaining('"required":["a","b"]'),
    });
  });

  it("records no definition of a tool without content", async () => {
    const keys = (await trace(false)).flatMap(({ attributes }) => Object.keys(attributes));
    expect(keys.filter((key) => /value|mime|definitions|description|parameters/.test(key))).toEqual([]);
  });

  it("records content on request", async () => {
    const chat = (await trace(true)).find((span) => span.name === "chat scripted");
    expect(JSON.parse(chat.attributes["gen_ai.input.messages"])).toEqual([
      { role: "user", parts: [{ type: "text", content: "PRIVATE" }] },
    ]);
  });
});
