import { crc32 } from "node:zlib";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { anthropic } from "../packages/models/src/fixtures/dialects";
import { hello, KEY } from "../packages/models/src/fixtures/models";
import { provider } from "../packages/models/src/fixtures/provider";
import { LiteLLMModel } from "../packages/models/src/index";

// Each test gives dummy credentials, so that no SDK looks for others.
beforeEach(() => {
  for (const name of Object.keys(process.env))
    if (/^(AWS|GOOGLE|VERTEXAI|CLOUD_ML|ANTHROPIC)_/.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv("AWS_EC2_METADATA_DISABLED", "true")
    .stubEnv("METADATA_SERVER_DETECTION", "none")
    .stubEnv("AWS_CONFIG_FILE", "/dev/null")
    .stubEnv("AWS_SHARED_CREDENTIALS_FILE", "/dev/null")
    .stubEnv("ANTHROPIC_API_KEY", "dummy-of-anthropic")
    .stubEnv("ANTHROPIC_CUSTOM_HEADERS", "X-Gateway: dummy-of-anthropic");
});
afterEach(() => {
  vi.unstubAllEnvs();
});

function uint32(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

/** One message of AWS's binary event stream. */
function awsEvent(json) {
  const header = ([name, value]) =>
    Buffer.from([name.length, ...Buffer.from(name), 7, 0, value.length, ...Buffer.from(value)]);
  const headers = Buffer.concat(
    Object.entries({ ":message-type": "event", ":event-type": "chunk" }).map(header),
  );
  const payload = Buffer.from(JSON.stringify({ bytes: Buffer.from(json).toString("base64") }));
  const sealed = (...parts) => Buffer.concat([...parts, uint32(crc32(Buffer.concat(parts)))]);
  return sealed(
    sealed(uint32(16 + headers.length + payload.length), uint32(headers.length)),
    headers,
    payload,
  );
}

const vertex = {
  ...anthropic,
  path: /:streamRawPredict$/,
  check: (body) => anthropic.check(body, { "anthropic-version": body.anthropic_version }),
};
const bedrock = {
  ...vertex,
  path: /\/invoke-with-response-stream$/,
  contentType: "application/vnd.amazon.eventstream",
  error: (message) => ({ message }),
  frames: (turn, body) => anthropic.frames(turn, body).map((frame) => awsEvent(frame.split("data: ")[1])),
};
const modelId = "bedrock/us.anthropic.claude-x";

it.each([
  [undefined, /^AWS4-HMAC-SHA256 Credential=DUMMYID\/\d+\/eu-west-1\/bedrock\//],
  [KEY, new RegExp(`^Bearer ${KEY}$`)],
])("reaches Claude on Bedrock with apiKey %s", async (apiKey, authorization) => {
  vi.stubEnv("AWS_ACCESS_KEY_ID", "DUMMYID")
    .stubEnv("AWS_SECRET_ACCESS_KEY", "dummy")
    .stubEnv("AWS_REGION_NAME", "eu-west-1");
  const { url, requests } = await provider(bedrock, [{ text: "Grüße" }]);
  const model = new LiteLLMModel({ modelId, baseUrl: url, apiKey, prices: { input: 1, output: 1 } });
  expect(await model.generate(hello)).toMatchObject({ content: "Grüße", usage: { costUsd: 39e-6 } });
  expect(requests[0].url).toBe("/model/us.anthropic.claude-x/invoke-with-response-stream");
  expect(requests[0].headers.authorization).toMatch(authorization);
  expect(JSON.stringify(requests[0].headers)).not.toContain("dummy-of-anthropic");
});

it("gives Bedrock's errors their kind and request id", async () => {
  const turn = {
    status: 400,
    message: "Input is too long for requested model.",
    headers: { "x-amzn-requestid": "r1" },
  };
  const { url } = await provider(bedrock, [turn]);
  const reply = new LiteLLMModel({ modelId, baseUrl: url, apiKey: KEY }).generate(hello);
  await expect(reply).rejects.toMatchObject({ kind: "overflow", requestId: "r1" });
});

it("reaches Claude on Vertex AI with an access token", async () => {
  vi.stubEnv("VERTEXAI_PROJECT", "p").stubEnv("VERTEXAI_LOCATION", "us-east5");
  const { url, requests } = await provider(vertex, [{ text: "ok" }]);
  const model = new LiteLLMModel({ modelId: "vertex_ai/claude-x", baseUrl: url, apiKey: KEY });
  expect((await model.generate(hello)).content).toBe("ok");
  expect(requests[0].url).toBe(
    "/projects/p/locations/us-east5/publishers/anthropic/models/claude-x:streamRawPredict",
  );
  expect(requests[0].headers.authorization).toBe(`Bearer ${KEY}`);
  expect(JSON.stringify(requests[0].headers)).not.toContain("dummy-of-anthropic");
});

it.each([
  [{ modelId: "bedrock/amazon.nova-pro-v1:0" }, "use fromAiSdk"],
  [{ modelId: "vertex_ai/gemini-2.5-pro" }, "use fromAiSdk"],
  [{ modelId: "vertex_ai/claude-x" }, "Set VERTEXAI_LOCATION"],
  [{ modelId: "vertex_ai/claude-x", region: "global" }, "Set VERTEXAI_PROJECT"],
])("says what is wrong with %j", (options, advice) => {
  expect(() => new LiteLLMModel({ ...options, baseUrl: "http://127.0.0.1:1", apiKey: KEY })).toThrow(advice);
});
