import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ScriptedModel, ToolCallingAgent } from "@smolact/core";
import { describe, expect, it, onTestFinished } from "vitest";
import { ollama } from "./fixtures/dialects";
import { hello, MODELS, modelOnMock } from "./fixtures/models";
import { wire } from "./fixtures/wire";
import { FallbackModel, OpenAIModel } from "./index";
import { recordModel, replayModel } from "./recording/recording";

const ANSWER = 'Grüße 😀, "you"\non two lines \\ {done}';
const answering = (answer) => ({ calls: [{ name: "final_answer", input: { answer } }] });
const scripted = (answer) => ({ toolCalls: [{ name: "final_answer", arguments: { answer } }] });

/** What was shown of the answer before the last reply ended, as one list of pieces for each fresh start. */
async function shownBy(model) {
  const starts = [[]];
  let shown = [];
  const agent = new ToolCallingAgent({ model });
  agent.on("answer_delta", ({ text, restart }) => (restart ? starts.push([]) : starts.at(-1).push(text)));
  agent.on("model_end", () => {
    shown = structuredClone(starts);
  });
  expect((await agent.run("Greet.")).output).toBe(ANSWER);
  expect(starts).toEqual(shown);
  return shown;
}

const joined = (starts) => starts.map((pieces) => pieces.join(""));

describe.each(MODELS)("%s", (_, dialect, make) => {
  const start = modelOnMock(dialect, make);
  // Ollama's calls come whole, so a reply that is cut has shown only its words.
  const cut = { ...(dialect === ollama ? { text: "A first try" } : answering("A first try")), cut: "error" };

  it("streams the text of a final_answer call", async () => {
    const { model } = await start([{ reasoning: "Hm.", ...answering(ANSWER) }]);
    const shown = await shownBy(model);
    expect(joined(shown)).toEqual([ANSWER]);
    expect(shown[0].length).toBeGreaterThan(dialect === ollama ? 0 : 5);
  });

  it("numbers calls from 0, whatever comes before them", async () => {
    const calls = [
      { name: "a", input: { n: 1 } },
      { name: "b", input: {} },
    ];
    const { model } = await start([{ reasoning: "Hm.", text: "So.", calls }]);
    const seen = [];
    await model.generate({
      ...hello,
      onCallDelta({ index, name, text }) {
        seen[index] = [name, (seen[index]?.[1] ?? "") + text];
      },
    });
    expect(seen).toEqual([
      ["a", '{"n":1}'],
      ["b", "{}"],
    ]);
  });

  it("takes the answer back before a retry", async () => {
    const { model } = await start([cut, answering(ANSWER)]);
    expect(joined(await shownBy(model))).toEqual(["A first try", ANSWER]);
  });

  it("takes the answer back before a fallback", async () => {
    const first = await start([cut], { maxRetries: 0 });
    const second = await start([answering(ANSWER)]);
    const model = new FallbackModel({ models: [first.model, second.model] });
    expect(joined(await shownBy(model))).toEqual(["A first try", ANSWER]);
  });
});

const JSON_TEXT = JSON.stringify({ answer: ANSWER });
const [HEAD, TAIL] = [JSON_TEXT.slice(0, 16), JSON_TEXT.slice(16)];

it.each([
  ["repeats all the text so far", [0, HEAD], [0, JSON_TEXT]],
  ["begins with empty arguments", [0, "{}"], [0, HEAD], [0, TAIL]],
  ["counts its pieces in the index", [1, HEAD], [2, TAIL]],
  ["sends the call again at its end", [0, HEAD], [0, TAIL], [0, JSON_TEXT]],
])("shows no text twice from a server that %s", async (_, ...pieces) => {
  const chunks = pieces.map(([index, text], at) => {
    const call = { index, function: { arguments: text, ...(at === 0 && { name: "final_answer" }) } };
    return { choices: [{ delta: { tool_calls: [call] } }] };
  });
  const { url } = await wire(() => [...chunks, { choices: [{ finish_reason: "tool_calls" }] }, "[DONE]"]);
  const shown = await shownBy(new OpenAIModel({ modelId: "m", baseUrl: url, apiKey: "dummy" }));
  expect([joined(shown), shown[0].length]).toEqual([[ANSWER], 2]);
});

it("gives a scripted and a replayed call in one piece", async () => {
  const folder = mkdtempSync(join(tmpdir(), "recording-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "run.jsonl");
  expect(await shownBy(recordModel(new ScriptedModel([scripted(ANSWER)]), path))).toEqual([[ANSWER]]);
  expect(await shownBy(replayModel(path))).toEqual([[ANSWER]]);
});
