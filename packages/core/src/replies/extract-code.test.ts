import fc from "fast-check";
import { expect, it } from "vitest";
import { CodeAgent } from "../agents/code-agent";
import { LANGUAGES } from "../agents/languages";
import { js, lastMessage } from "../fixtures/replies";
import cases from "../fixtures/replies.json";
import { ScriptedModel } from "../testing/scripted-model";
import { extractCode } from "./extract-code";

const [javascript, python] = [await LANGUAGES.javascript.loadSyntax(), await LANGUAGES.python.loadSyntax()];
const extract = (reply, truncated = false) => extractCode(reply, javascript, truncated);
const codeOf = (reply) => extract(reply).blocks.map((block) => block.code);

it.each(cases)("model-written reply $id", async ({ reply, expect: wanted }) => {
  const model = new ScriptedModel([reply, js("final_answer('again')")]);
  const { output, steps } = await new CodeAgent({ model }).run("task");
  expect(output).toEqual(wanted.retry ? "again" : wanted.answer);
  if (wanted.retry) expect(steps[0]).toMatchObject({ error: { kind: "reply" } });
  if (wanted.retry) expect(steps[0].code).toBeUndefined();
});

it.each([
  ["```js\nf(1)\n``", ["f(1)"]],
  ["````javascript title=a.js\nf('```')\n````", ["f('```')"]],
  ["```JS\nf(1) // done```", ["f(1) // done"]],
  ["```js f(1)```", ["f(1)"]],
  ["```final_answer(1)```", ["final_answer(1)"]],
  ["Code: <code>final_answer(1)</code>", ["final_answer(1)"]],
  ["<code>\n```js\nf(1)\n```\n</code>", ["f(1)"]],
  ["<code>\nf('</code>', /<\\/code>/)\n</code>", ["f('</code>', /<\\/code>/)"]],
  ["```js\nf(/```/, ``, `${`a`}`)\n```", ["f(/```/, ``, `${`a`}`)"]],
  ["```js\nf(1)\n```js\ng(2)\n```", ["f(1)", "g(2)"]],
  ["```js\nf(1)\nObservation: it's 4\n```js\ng(4)\n```", ["f(1)"]],
  ["```js\nf(1)\n```\n**Output:**\n```\n4\n```\n```js\ng(4)\n```", ["f(1)"]],
  ["```js\nconst o = {\nObservation: 1 }\n```", ["const o = {\nObservation: 1 }"]],
  ["```\nname, age\nAda, 3\n```\n```js\nf(1)\n```", ["f(1)"]],
  ["```js\nf('unclosed\n```\nmore", ["f('unclosed"]],
  ["```js\nf(`draft\n</think>\n```js\ng(1)\n```", ["g(1)"]],
  ["```js\nf(1)\n```\nObservation: 2\n</think>```js\ng(1)\n```", ["g(1)"]],
  ["```js\nf(1)\n```\nThis splits at `</think>` first.", ["f(1)"]],
  ["I use ``` fences. Here:\n```js\nf(1)\n```", ["f(1)"]],
  ["Sure. ```js\nf(1)\n```", ["f(1)"]],
  ["- step\n  ```js\n  f(`a\n  b`)\n  ```", ["f(`a\nb`)"]],
  ["const a = 1;\nfinal_answer(a)", ["const a = 1;\nfinal_answer(a)"]],
  ['I will call <code>final_answer("...")</code> soon.', []],
  ["let me think about what's next", []],
  ["```js\nconst total = 1 +", []],
  ["```sh\nls\n```", []],
  ["[THINK]\n```js\nf(1)\n```\n[/THINK]```js\ng(1)\n```", ["g(1)"]],
  ["Okay. <think>\n```js\nf(1)\n```", []],
])("reads %j", (reply, code) => {
  expect(codeOf(reply)).toEqual(code);
});

it("does not trust an unclosed block when the reply hit the token limit", () => {
  expect(extract("```js\nawait remove({ all: true })", true)).toMatchObject({ blocks: [], cutOff: true });
});

it("runs blocks up to the first that prints, and drops the rest from history", async () => {
  const ran = `${js("const a = 1")}\n${js("console.log(a)")}`;
  const model = new ScriptedModel([
    `<think>hm</think>${ran}\nSo:\n${js("final_answer(9)")}`,
    js("final_answer(a)"),
  ]);
  expect((await new CodeAgent({ model }).run("task")).output).toBe(1);
  expect(model.requests[1].messages.at(-2).content).toBe(ran);
  expect(lastMessage(model)).toMatch(/^Observation:\n1\n\nThe code blocks after this one were not run/);
});

it("keeps a made-up observation out of history", async () => {
  const model = new ScriptedModel([`${js("6 * 7")}\nObservation: 41`, js("final_answer(0)")]);
  await new CodeAgent({ model }).run("task");
  expect(model.requests[1].messages.slice(2).map((message) => message.content)).toEqual([
    js("6 * 7"),
    "Observation:\nLast value: 42",
  ]);
});

const marker = fc.constantFrom(
  "```",
  "```js",
  "~~~",
  "<code>",
  "</code>",
  "<think>",
  "</think>",
  "Observation:",
  "\n",
  "'",
  "`",
  " a",
  "{",
);
const noise = fc.array(marker, { maxLength: 12 }).map((parts) => parts.join(""));

it("finds a block's real end, whatever its strings and comments hold", () => {
  const wrapper = fc.constantFrom(
    ["```js\n", "\n```"],
    ["~~~ts\n", "\n~~~"],
    ["<code>\n", "\n</code>"],
    ["```js\n", ""],
  );
  fc.assert(
    fc.property(noise, noise, wrapper, (a, b, [open, close]) => {
      const code = `f(${JSON.stringify(a)}, \`${b.replaceAll("`", "\\`")}\`); /* ${a} */ g()`;
      expect(codeOf(`<think>\n${js("draft()")}\n</think>\nPlan:\n${open}${code}${close}`)).toEqual([code]);
    }),
    { seed: 3, numRuns: 1000 },
  );
});

it("gives only text of the reply, whatever the reply is", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(marker, fc.constant("f(1)")), { maxLength: 30 }), (parts) => {
      for (const code of codeOf(parts.join(""))) expect(parts.join("")).toContain(code.split("\n")[0]);
    }),
    { seed: 4, numRuns: 2000 },
  );
});

it("finds the end of Python in the same way", () => {
  fc.assert(
    fc.property(noise, (text) => {
      const code = `doc = """${text} """\nprint(${JSON.stringify(text)})  # ${text.replaceAll("\n", "")} .`;
      const { blocks } = extractCode(`${js("no()")}\n\`\`\`py\n${code}\n\`\`\`\nIt's done.`, python);
      expect(blocks.map((block) => block.code)).toEqual([code]);
    }),
    { seed: 7, numRuns: 500 },
  );
});
