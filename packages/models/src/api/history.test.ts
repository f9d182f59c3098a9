import { audio, image } from "@smolact/core";
import { describe, expect, it } from "vitest";
import { anthropic, chat, must } from "../fixtures/dialects";
import { hello, KEY } from "../fixtures/models";
import { provider } from "../fixtures/provider";
import { AnthropicModel, OpenAIModel } from "../index";
import { parseArguments, roundedInteger } from "./api-model";
import { withExtraBody } from "./extra-body";

const ok = { text: "ok" };
const picture = (name) => image(Buffer.from(`GIF89a ${name}`));
const showing = (...media) => ({
  messages: media.map((each) => ({ role: "user", content: "See.", media: [each] })),
});
const has = (body, media) => JSON.stringify(body).includes(media.data);
const called = (name, id) => [
  { role: "assistant", content: "", toolCalls: [{ id, name, arguments: {} }] },
  { role: "tool", content: "1", toolCallId: id, name },
];

async function connect(rules, options = {}, [dialect, Model] = [chat, OpenAIModel]) {
  const { url, requests } = await provider(dialect, [ok, ok], rules);
  return { requests, model: new Model({ modelId: "m", baseUrl: url, apiKey: KEY, ...options }) };
}

describe("a refused image", () => {
  const all = [picture("a long one"), picture("b"), picture("c")];

  it.each([
    ["This model does not support image input.", [0, 1, 2]],
    ["unknown variant `image_url`, expected `text`", [0, 1, 2]],
    ["No endpoints found that support image input", [0, 1, 2]],
    ["Too many images were provided. This model supports up to 2 images.", [0]],
    ["At most 1 image(s) may be provided in one request.", [0, 1]],
    ["image.source.base64.data: Image does not match the provided media type image/png", [1]],
    [
      "The image was specified using the image/png media type, but the image appears to be a image/jpeg image",
      [1],
    ],
    ["At least one of the image dimensions exceed max allowed size: 8000 pixels", [2]],
    ["You uploaded an unsupported image.", [1, 2]],
  ])("gives way to a note, now and later, while the others stay: %s", async (message, refused) => {
    const { model, requests } = await connect((body) =>
      must(!refused.some((at) => has(body, all[at])), message),
    );
    const notices = [];
    await model.generate({ ...showing(...all), onNotice: ({ kind }) => notices.push(kind) });
    const first = requests.length;
    await model.generate(structuredClone(showing(...all)));
    expect(requests).toHaveLength(first + 1);
    expect(notices).toContain("changed");
    const { body } = requests.at(-1);
    expect(JSON.stringify(body)).toContain("An image is left out");
    // Two bad ones among new ones cannot be told from the rest.
    const lost = message.startsWith("You") ? [0, 1, 2] : refused;
    expect(all.map((media) => has(body, media))).toEqual(all.map((_, at) => !lost.includes(at)));
  });

  it("is not blamed for another fault", async () => {
    const { model, requests } = await connect(() => must(false, "Unknown field."));
    await expect(model.generate(showing(all[0]))).rejects.toMatchObject({ kind: "request" });
    expect(requests).toHaveLength(1);
  });
});

it("puts a note in the place of audio for an API that has no way to take one", async () => {
  const { model, requests } = await connect(undefined, {}, [anthropic, AnthropicModel]);
  await model.generate(showing(audio(Buffer.from("OggS audio")), picture("a")));
  expect(JSON.stringify(requests[0].body)).toContain("Audio is left out");
  expect(has(requests[0].body, picture("a"))).toBe(true);
});

it("replays made-up names and repeated ids in a form that is taken", async () => {
  const uses = (body) =>
    body.messages.flatMap(({ content }) => content).filter(({ type }) => type === "tool_use");
  const unique = (body) =>
    must(new Set(uses(body).map(({ id }) => id)).size === 3, "`tool_use` ids must be unique");
  const { model, requests } = await connect(unique, {}, [anthropic, AnthropicModel]);
  const calls = ["multi_tool_use.parallel", "", "x".repeat(99)].flatMap((name) => called(name, "call_0"));
  await model.generate({ messages: [...hello.messages, ...calls] });
  expect(uses(requests.at(-1).body).map(({ name }) => name)).toEqual([
    "multi_tool_use_parallel",
    "_",
    "x".repeat(64),
  ]);
});

it("tells each run once that a setting was dropped", async () => {
  const { model } = await connect((body) => must(!body.temperature, "Unsupported parameter: 'temperature'"), {
    temperature: 1,
  });
  for (const { signal } of [new AbortController(), new AbortController()]) {
    const notices = [];
    await model.generate({ ...hello, signal, onNotice: ({ message }) => notices.push(message) });
    expect(notices).toEqual([expect.stringContaining("left out temperature")]);
  }
});

it("merges extraBody into tools and nested objects", () => {
  const own = {
    tools: [{ name: "a" }],
    reasoning: { effort: "high" },
    stop: ["x"],
    choice: { type: "a", n: 1 },
  };
  const extra = {
    tools: [{ type: "search" }],
    reasoning: { summary: "auto" },
    stop: ["y"],
    choice: { type: "b" },
  };
  expect(withExtraBody(own, extra)).toEqual({
    ...extra,
    tools: [{ name: "a" }, { type: "search" }],
    reasoning: { effort: "high", summary: "auto" },
  });
});

it.each([
  ['{"id":9007199254740993}', true],
  ['{"id":[-12345678901234567890]}', true],
  ['{"id":9007199254740991}', false],
  ['{"id":100000000000000000000}', false],
  ['{"id":"a\\"12345678901234567890","x":0.12345678901234567890}', false],
])("notices whether parsing %s loses an integer's digits", (text, loses) => {
  expect(parseArguments(text)).toEqual(loses ? text : JSON.parse(text));
  expect(roundedInteger(JSON.parse(text)) !== undefined).toBe(loses);
});
