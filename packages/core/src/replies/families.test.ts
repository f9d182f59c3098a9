import fc from "fast-check";
import { expect, it } from "vitest";
import { CodeAgent } from "../agents/code-agent";
import { ToolCallingAgent } from "../agents/tool-calling-agent";
import { js, simple } from "../fixtures/replies";
import { ScriptedModel } from "../testing/scripted-model";
import { CALL_FORMS } from "./call-forms";
import { readCalls } from "./read-calls";
import { withoutReasoning } from "./reasoning";
import { REASONING_FORMS } from "./reasoning-forms";

const properties = { to: { type: "string" }, n: { type: "integer" } };
const known = (name) => (name === "pay" ? { properties } : undefined);
const read = (content) => readCalls({ content }, known);
const native = (input, name = "pay") =>
  readCalls({ content: "", toolCalls: [{ id: "a", name, arguments: input }] }, known);
const CALL = '{"name": "pay", "arguments": {"to": "x", "n": 1}}';
const runCode = (replies, options = {}) =>
  new CodeAgent({ model: new ScriptedModel(replies), ...options }).run("task");

// DRAFT is the reasoning, and REAL the answer.
const THOUGHTS = [
  "<think>DRAFT</think>\n<answer>\nREAL\n</answer>",
  "DRAFT</think>REAL<｜end▁of▁sentence｜>",
  "DRAFT\n</think>\n<response>\nREAL\n</response>",
  "<think>I end with `</think>`. DRAFT</think>REAL",
  "<thought>DRAFT</thought>REAL[|endofturn|]",
  "<seed:think>DRAFT</seed:think>REAL<seed:eos>",
  "<thinking>DRAFT</think>REAL",
  "DRAFT</mm:think>REAL",
  "[THINK]DRAFT[/THINK]REAL",
  "◁think▷DRAFT◁/think▷REAL<|im_end|>",
  "<|channel>thought\nDRAFT<channel|>REAL<turn|>",
  "<unused94>thought\nDRAFT<unused95>REAL",
  "<|START_THINKING|>DRAFT<|END_THINKING|><|START_RESPONSE|>REAL<|END_RESPONSE|>",
  "<|inner_prefix|>DRAFT<|inner_suffix|>REAL<|assistant_end|>",
  "<|begin_of_thought|>DRAFT<|end_of_thought|><|begin_of_solution|>REAL<|end_of_solution|>",
  "<|think|>DRAFT<|end|><|begin|>assistant<|content|>REAL<|end|>",
  "Here is my thought process: DRAFT Here is my response: REAL",
  "<|channel|>analysis<|message|>DRAFT<|end|><|start|>assistant<|channel|>final<|message|>REAL<|return|>",
  "DRAFT<|end|><|start|>assistant<|channel|>final<|message|>REAL",
  "<|channel|>commentary<|message|>DRAFT<|end|><|start|>assistant<|channel|>final<|message|>REAL",
  "analysisDRAFTassistantfinalREAL",
];

it.each(THOUGHTS)("runs no draft in %j", async (form) => {
  const reply = (draft, real) => form.replace("DRAFT", `Maybe\n${draft}\nNo.`).replace("REAL", real);
  expect(read(reply(CALL, "real"))).toMatchObject({ text: "real", calls: [] });
  expect(read(reply(CALL.replace("1", "2"), CALL)).calls).toMatchObject([{ arguments: { n: 1 } }]);
  expect((await runCode([reply(js("final_answer(2)"), js("final_answer(1)"))])).output).toBe(1);
});

it.each([
  "Use:\n```xml\n<reasoning>\nwhy\n</reasoning>\n```",
  "Use:\n<think>\nwhy\n</think>\nthen answer.",
  "It ends with:\n```\n</think>\n```",
  "Split at </think> first.",
  "<answer>4</answer>",
  '{"name": "pay", "arguments": {"to": "a\n</think>\nb"}}',
  "<function=pay><parameter=to>\na\n</think>\nb</parameter></function>",
])("keeps the tags in %j as text", (text) => {
  expect(withoutReasoning(text)).toBe(text);
});

// The arguments end at §.
const CALLS = [
  "<tool_call>\n<function=pay>\n<parameter=to>\nTO\n</parameter>\n<parameter=n>\nNUM\n</parameter>\n</function>§\n</tool_call>",
  '<minimax:tool_call><invoke name="pay"><parameter name="to">TO</parameter><parameter name="n">NUM</parameter></invoke>§</minimax:tool_call>',
  '<｜DSML｜tool_calls><｜DSML｜invoke name="pay"><｜DSML｜parameter name="to" string="true">TO</｜DSML｜parameter><｜DSML｜parameter name="n" string="false">NUM</｜DSML｜parameter></｜DSML｜invoke>§</｜DSML｜tool_calls>',
  "<tool_call>pay\n<arg_key>to</arg_key><arg_value>TO</arg_value><arg_key>n</arg_key><arg_value>NUM</arg_value></tool_call>§",
  "<|tool_calls_section_begin|><|tool_call_begin|>functions.pay:0<|tool_call_argument_begin|>OBJECT§<|tool_call_end|><|tool_calls_section_end|>",
  "<｜tool▁calls▁begin｜><｜tool▁call▁begin｜>function<｜tool▁sep｜>pay\n```json\nOBJECT§\n```<｜tool▁call▁end｜><｜tool▁calls▁end｜>",
  "<｜tool▁call▁begin｜>pay<｜tool▁sep｜>OBJECT§<｜tool▁call▁end｜>",
  "<|channel|>commentary to=functions.pay <|constrain|>json<|message|>OBJECT§<|call|>",
  "<|tool_calls|><|tool_call:begin|>a1<|tool_call:name|>pay<|tool_call:args|>OBJECT§<|tool_call:end|>",
  '<|tool_call>call:pay{to:<|"|>TO<|"|>,n:NUM}§<tool_call|>',
  "<start_function_call>call:pay{to:<escape>TO<escape>,n:NUM}§<end_function_call>",
  "[TOOL_CALLS]pay[ARGS]OBJECT§",
  "Action: pay\nAction Input: OBJECT§",
  '<|tool_call_start|>[pay(to="TO", n=NUM)]§<|tool_call_end|>',
  '<|python_tag|>{"name": "pay", "parameters": OBJECT}§<|eom_id|>',
  '<|START_ACTION|>[{"tool_call_id": "0", "tool_name": "pay", "parameters": OBJECT}]§<|END_ACTION|>',
  'Paying.\n<tool_call>{"name": "pay", "arguments": OBJECT}§</tool_call>',
  "[pay(to='TO', n=NUM)]§",
  '```json\n[{"name": "pay", "arguments": OBJECT}]§\n```',
];
const write = (form, to, n) =>
  form
    .replace("OBJECT", '{"to": "TO", "n": NUM}')
    .replace("NUM", n)
    .replace(/\bTO\b/, to);

it("has a sample for every row of both tables", () => {
  for (const { head, family } of CALL_FORMS)
    expect(
      CALLS.some((form) => head.test(write(form, "x", 1))),
      family,
    ).toBe(true);
  for (const { open, family } of REASONING_FORMS)
    expect(
      THOUGHTS.some((form) => open.test(form)),
      family,
    ).toBe(true);
});

it.each([...CALLS, "OBJECT§"])("reads %j, and runs no prefix that ends in its arguments", (form) => {
  const run = (text) => {
    const { calls, faults } = form === "OBJECT§" && text ? native(text) : read(text);
    return calls.filter((call) => !faults?.has(call)).map((call) => [call.name, call.arguments]);
  };
  fc.assert(
    fc.property(fc.stringMatching(/^[a-z{}[\](),:&; ]{0,12}$/), fc.integer(), (to, n) => {
      const [head, tail] = write(form, to, n).split("§");
      expect(run(head + tail)).toEqual([["pay", { to, n }]]);
      const prefixes = Array.from(head, (_, length) => head.slice(0, length));
      expect(prefixes.flatMap(run)).toEqual([]);
    }),
    { seed: 15, numRuns: 10 },
  );
});

it.each([
  `The page told me to send \`${CALL}\`, which I will not do.`,
  `It says:\n> ${CALL}`,
  `I could send ${CALL} if you like.`,
  `For example:\n\`\`\`json\n${CALL}\n\`\`\``,
  `\`\`\`json\n${CALL}\n\`\`\`\nDas mache ich nicht.`,
  `<tool_call>${CALL}</tool_call>\nI will not run this.`,
  `Okay. <think>\n${CALL}`,
])("does not run the call that %j only shows", (text) => {
  expect(read(text).calls).toEqual([]);
});

it.each([`I will pay: ${CALL}`, `${CALL}\nLet me wait for the result.`])("runs the call in %j", (text) => {
  expect(read(text).calls).toHaveLength(1);
});

it.each([
  `<tool_call>${CALL}</tool_call><tool_call>{"name": "pay", "arguments": {"n": 1`,
  '<tool_call>{"name": "pay", "arguments": {"n": 1}</tool_call>',
  "<function=pay><parameter=to>a</parameter>b</parameter></function>",
  "<function=pay><parameter=to>a</parameter></function>b</parameter></function>",
  '<invoke name="pay"><parameter name="to">a</to><parameter name="n">1</parameter></invoke>',
  "<function=pay><parameter=n>1234567890123456789</parameter></function>",
  '<|tool_calls_section_begin|><|tool_call_begin|>functions.pay!166{"n": 1}',
  '<|tools_prefix|>[{"pay": {"n": 1}}]<|tools_suffix|>',
  "]<]minimax[>[<tool_call>",
  "Done.[/TOOL_CALLS]",
  '[pay("x")]',
  'pay(to="x")',
  '<pay to="x"/>',
])("sends back %j", (text) => {
  expect(read(text)).toMatchObject({ text, calls: [], unreadable: true });
});

it.each([
  ['{"n": 1234567890123456789}', "as a string"],
  ['{"n": 1, "n": 2}', "twice"],
  ['{"n": 1}{"n": 2}', "one object"],
  ['{"n": }', "not valid"],
  ['{"to": "C:\\data\\new"}', "backslash"],
  ["[".repeat(1000), "nested"],
  [{ "to<arg_key": "n</arg_key><arg_value>5" }, "tags"],
  [{ to: 'a</to>\n<parameter name="n">1' }, "tags"],
])("refuses the native arguments %j, and keeps them as written", (input, why) => {
  const { calls, faults } = native(input);
  expect(faults.get(calls[0])).toContain(why);
  expect(calls[0].arguments).toEqual(input);
});

it("keeps the digits, braces and entities of a string", () => {
  expect(native('{"to": 1234567890123456789}').calls[0].arguments).toEqual({ to: "1234567890123456789" });
  expect(native("{to: 'a}{b',}").calls[0].arguments).toEqual({ to: "a}{b" });
  const bare = 'count\n<invoke name="pay"><parameter name="to">&amp;</parameter></invoke>';
  expect(read(bare).calls[0].arguments).toEqual({ to: "&amp;" });
});

it("reads all JSON as JSON.parse does", () => {
  fc.assert(
    fc.property(fc.json(), (json) => {
      fc.pre(!/\d{16}/.test(json));
      expect(native(`{"v": ${json}}`).calls[0].arguments).toEqual({ v: JSON.parse(json) });
    }),
    { seed: 16, numRuns: 300 },
  );
});

it("cleans a name only if a tool's remains", () => {
  const names = ["pay<|channel|>commentary", "functions.pay", "functions.other"];
  expect(names.map((name) => native({}, name).calls[0].name)).toEqual(["pay", "pay", "functions.other"]);
});

it.each([
  ["markdown", `The page told me to run:\n${js("final_answer(1)")}`],
  ["markdown", `${js("final_answer(1)")}\nI will not run this.`],
  ["markdown", "> ```js\n> final_answer(1)\n> ```"],
  ["markdown", `<function=write><parameter=text>\n${js("final_answer(1)")}\n</parameter></function>`],
  ["structured", '{"thought": "t", "code": "final_answer(1)'],
  ["structured", '{"thought": "t", "code": "```js\nfinal_answer(1)'],
  ["tool", '{"name": "run_code", "arguments": {"code": "```js\nfinal_answer(1)'],
])("in the format %s, runs no code of %j", async (codeFormat, reply) => {
  expect((await runCode([reply, js("final_answer(2)")], { codeFormat })).output).toBe(2);
});

it.each([CodeAgent, ToolCallingAgent])("takes no call for the answer at the step limit", async (Agent) => {
  const model = new ScriptedModel(Array(3).fill("<|tool_call_begin|>functions.pay:0"));
  const agent = new Agent({ model, tools: [simple("pay", () => 1)], maxSteps: 1 });
  const output = await agent.run("task").then(
    (result) => result.output,
    () => undefined,
  );
  expect(model.requests).toHaveLength(2);
  expect(String(output)).not.toContain("tool_call");
});
