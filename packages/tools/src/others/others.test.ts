import { join } from "node:path";
import { audio, ScriptedModel, ToolCallingAgent } from "@smolact/core";
import { expect, it } from "vitest";
import { folder, serve, use } from "../fixtures/setup";
import { baseTools } from "./base-tools";
import { JavaScriptInterpreterTool } from "./javascript-interpreter-tool";
import { MemoTool } from "./memo-tool";
import { SpeechToTextTool } from "./speech-to-text-tool";
import { UserInputTool } from "./user-input-tool";

it("lets a ToolCallingAgent compute with the base tools", async () => {
  const model = new ScriptedModel([
    { toolCalls: [{ name: "javascript_interpreter", arguments: { code: "print('a'); 6 * 7" } }] },
    ({ messages }) => messages.at(-1).content,
  ]);
  expect(
    (await new ToolCallingAgent({ model, tools: baseTools({ interpreter: true }) }).run("task")).output,
  ).toBe('{"logs":"a","value":42}');
  expect(model.requests[0].tools.map((tool) => tool.name)).toEqual([
    "web_search",
    "visit_webpage",
    "javascript_interpreter",
    "final_answer",
  ]);
  await expect(use(new JavaScriptInterpreterTool(), "print('a'); b")).rejects.toThrow(
    /b is not defined.*Printed before that:\na/s,
  );
});

it("asks the user through a callback, and does not hang with no terminal", async () => {
  expect(await use(new UserInputTool({ ask: (question) => `${question} Yes.` }), "Tea?")).toBe("Tea? Yes.");
  await expect(use(new UserInputTool(), "Tea?")).rejects.toThrow("no terminal");
});

it("transcribes audio or a file under its root, and no other file", async () => {
  const { url } = await serve(async ({ path, headers, body }) => {
    const form = await new Response(body, { headers }).formData();
    return [
      200,
      {
        text: [
          path,
          headers.authorization,
          form.get("model"),
          form.get("file").name,
          await form.get("file").text(),
        ].join(),
      },
    ];
  });
  const options = { baseUrl: `${url}/v1`, apiKey: "dummy", modelId: "m" };
  const speech = audio(Buffer.from("ID3 speech"));
  expect(await use(new SpeechToTextTool(options), speech)).toEqual({
    text: "/v1/audio/transcriptions,Bearer dummy,m,audio.mp3,ID3 speech",
  });
  const rooted = new SpeechToTextTool({ ...options, root: folder({ "a.wav": "wave" }) });
  expect((await use(rooted, "a.wav")).text).toContain("a.wav,wave");
  await expect(use(rooted, "../a.wav")).rejects.toThrow("outside");
  await expect(use(new SpeechToTextTool(options), "a.wav")).rejects.toThrow("Bad arguments");
});

it("does not send a recording again when it may have been billed", async () => {
  const { url, requests } = await serve(() => [504]);
  const transcribe = new SpeechToTextTool({ baseUrl: url, modelId: "m" });
  await expect(use(transcribe, audio(Buffer.from("ID3 speech")))).rejects.toThrow("was not repeated");
  expect(requests).toHaveLength(1);
});

it.each([
  ["", "utf8"],
  ['\uFEFF{"key":"old","text":"x"}', "utf16le"],
  ['{"key":"old","text":"é"}\r\n', "latin1"],
])("keeps notes for the next tool, in a file saved as %j %s", async (start, encoding) => {
  const path = join(folder({ "notes.jsonl": Buffer.from(start, encoding) }), "notes.jsonl");
  const memo = (input) => use(new MemoTool({ path }), input);
  await Promise.all(
    ["a", "b", "__proto__"].map((key) => memo({ action: "save", key, text: `Tea 茶 ${key}` })),
  );
  await memo({ action: "save", key: "a", text: "Coffee" });
  await memo({ action: "delete", key: "b" });
  expect(await memo({ action: "find", text: "tea" })).toEqual([
    { key: "__proto__", text: "Tea 茶 __proto__" },
  ]);
  expect(await memo("find")).toHaveLength(start ? 3 : 2);
});
