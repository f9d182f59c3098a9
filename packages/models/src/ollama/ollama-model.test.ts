import { expect, it } from "vitest";
import { ollama } from "../fixtures/dialects";
import { hello, modelOnMock } from "../fixtures/models";
import { OllamaModel } from "../index";

const setUp = modelOnMock({ ...ollama, check() {} }, (options) => new OllamaModel(options));
const call = '{"function":{"name":"f","arguments":{"id":12345678901234567000}}}';

it.each([
  ["cannot parse", { status: 500, message: "error parsing tool call: raw='{'" }, {}],
  ["cannot parse in a stream", { frames: ['{"error":"error parsing tool call"}\n'] }, {}],
  ["abandons", { frames: Array(31).fill('{"message":{"content":"<unused50>"},"done":false}\n') }, {}],
  ["abandons in one piece", { frames: ['{"message":{"content":"aaaa"},"done":false}'] }, { stream: false }],
  ["has rounded", { frames: [`{"message":{"tool_calls":[${call}]},"done":true}\n`] }, {}],
])("rejects, with no retry, a reply that the server %s", async (_, turn, options) => {
  const { model, requests } = await setUp([turn], options);
  expect((await model.generate(hello)).rejected).toEqual(expect.any(String));
  expect(requests.map(({ body }) => body.stream)).toEqual([options.stream ?? true]);
});

it.each(["gpt-oss:120b-cloud", "glm-5:cloud"])("leaves %s its own context", async (modelId) => {
  const { model, requests } = await setUp([{ text: "ok" }], { modelId });
  await model.generate({ messages: [{ role: "user", content: "word ".repeat(20_000) }] });
  expect(requests[0].body.options).toEqual({});
});
