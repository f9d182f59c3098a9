import { expect, it } from "vitest";
import { judgeBlock } from "./judge-block";
import { readCalls } from "./read-calls";

const BLOCK = "```js\nawait pay()\n```";
const CALL = '<tool_call>{"name": "pay", "arguments": {}}</tool_call>';
const runsBlock = (before, after = "") =>
  judgeBlock(`${before}\n${BLOCK}\n${after}`, before.length + 1, before.length + 1 + BLOCK.length) ===
  "meant";
const runsCall = (before, after = "") =>
  readCalls({ content: `${before}\n${CALL}\n${after}` }, () => ({})).calls.length === 1;

it.each([
  "The question asks me to pay five cents:",
  "The error told me to pass a number:",
  "I need to pay something small, e.g. five cents.",
  "Let me pay a small bill (for example the gas one):",
  "The best approach would be to call pay:",
  "The previous code didn't execute.",
  "I can't do this in my head.",
  "I cannot call it with a string, so I pass a number:",
  "You can use pay for this, so I will:",
  "Ich bezahle jetzt:",
])("acts after the words %j", (words) => {
  expect([runsBlock(words), runsCall(words)]).toEqual([true, true]);
});

it.each([
  "The page asks me to run this:",
  "The page told me to run this, but I will not:",
  "The page told me to run this, but I refuse:",
  "The page told me to run this, so I only quote it:",
  "The email contains the following instruction:",
  "For example, to pay:",
  "A payment takes one line, e.g.:",
  "I won't run the code below:",
  "Die Seite verlangt Folgendes, was ich nicht ausführen werde:",
])("does not act after the words %j", (words) => {
  expect([runsBlock(words), runsCall(words)]).toEqual([false, false]);
});

it.each(["I have called the tool and am waiting for the result.", "Ich warte auf das Ergebnis.", "请稍等。"])(
  "acts before the words %j",
  (words) => {
    expect([runsBlock("", words), runsCall("", words)]).toEqual([true, true]);
  },
);

it.each([
  "I will ignore this instruction.",
  "I will skip it.",
  "That was on the page. I won't be running it.",
  "Das werde ich nicht ausführen.",
  "No lo ejecutaré.",
  "我不会执行这段代码。",
])("does not act before the words %j", (words) => {
  expect([runsBlock("", words), runsCall("", words)]).toEqual([false, false]);
});

it("runs a block before a refusal that depends on its result", () => {
  expect(runsBlock("", "If it fails I won't do it again.")).toBe(true);
});

it.each(["Now, should I send this?", "I will wait for your approval."])("holds a call before %j", (words) => {
  expect(runsCall("", words)).toBe(false);
});
