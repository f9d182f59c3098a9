import { createAnthropic } from "@ai-sdk/anthropic";
import { createGoogleGenerativeAI } from "@ai-sdk/google";
import { createOpenAI } from "@ai-sdk/openai";
import { CodeAgent, ToolCallingAgent, tool } from "@smolact/core";
import { describe, expect, it, vi } from "vitest";
import { responseEvents, said, wire } from "../fixtures/wire";
import { fromAiSdk } from "./from-ai-sdk";

const hello = { messages: [{ role: "user", content: "Hi" }] };

async function connect(create, modelId, answer, options = {}) {
  const { url, requests } = await wire(answer);
  const model = fromAiSdk(create({ baseURL: url, apiKey: "dummy" })(modelId), { maxRetries: 0, ...options });
  const execute = vi.fn(() => "sent");
  return { model, requests, execute, tools: [tool({ name: "mail", description: "Mails.", execute })] };
}

describe("@ai-sdk/openai", () => {
  const block = "```js\nawait mail()\n```";
  const thought = { type: "reasoning", id: "rs_1", summary: [], encrypted_content: "SEALED" };
  const last = responseEvents(said("```js\nfinal_answer(1)\n```"));
  const idsOf = ({ input }) => input.flatMap(({ id }) => id ?? []);

  it.each([
    ["with the items that followed it", block, ["rs_1", "msg_commentary", "msg_final_answer"]],
    ["not at all once its text was trimmed", `${block}\nObservation: 6`, []],
  ])("runs a repeated block once, and sends reasoning back %s", async (_, text, ids) => {
    const first = responseEvents(thought, said(text, "commentary"), said(text));
    const { model, tools, requests, execute } = await connect(createOpenAI, "gpt-5", (_, n) =>
      n ? last : first,
    );
    expect((await new CodeAgent({ model, tools }).run("Go.")).output).toBe(1);
    expect(execute).toHaveBeenCalledOnce();
    expect(idsOf(requests[1].body)).toEqual(ids);
  });

  it("goes on when the server no longer has the reasoning", async () => {
    const { model, tools } = await connect(createOpenAI, "gpt-5", (body, n) => {
      if (idsOf(body).length > 0) return { error: { message: "Item with id 'rs_1' not found." } };
      return n ? last : responseEvents(thought, said(block));
    });
    expect((await new CodeAgent({ model, tools }).run("Go.")).output).toBe(1);
  });

  it("says when the package leaves out a setting, and applies prices", async () => {
    const options = { temperature: 0.2, prices: { input: 1e5, output: 2e5 } };
    const { model } = await connect(createOpenAI, "gpt-5", () => last, options);
    const onNotice = vi.fn();
    expect((await model.generate({ ...hello, onNotice })).usage.costUsd).toBe(2);
    expect(onNotice.mock.calls).toEqual([
      [{ kind: "changed", message: expect.stringContaining("temperature") }],
    ]);
  });
});

describe("@ai-sdk/google", () => {
  const usageMetadata = { promptTokenCount: 10, candidatesTokenCount: 5, thoughtsTokenCount: 50 };
  const turn = (parts, finishReason = "STOP") => ({
    candidates: [{ content: { parts }, finishReason }],
    usageMetadata,
  });
  const gemini = (answer, options) => connect(createGoogleGenerativeAI, "gemini-3-pro", answer, options);

  it.each([true, false])("sends back the signatures of text and calls, with stream: %s", async (stream) => {
    const parts = [
      { text: "Mailing.", thoughtSignature: "one" },
      { functionCall: { name: "mail", args: {} }, thoughtSignature: "two" },
    ];
    const reply = (n) => turn(n ? [{ text: "ok" }] : parts);
    const { model, tools, requests } = await gemini((_, n) => (stream ? [reply(n)] : reply(n)), { stream });
    expect(await new ToolCallingAgent({ model, tools }).run("Go.")).toMatchObject({
      output: "ok",
      usage: { outputTokens: 110, reasoningTokens: 100 },
    });
    expect(requests[1].body.contents[1].parts).toMatchObject(parts);
  });

  it("tells the model of its malformed call", async () => {
    const { model, requests } = await gemini((_, n) => [
      n ? turn([{ text: "ok" }]) : turn([], "MALFORMED_FUNCTION_CALL"),
    ]);
    expect((await new ToolCallingAgent({ model }).run("Go.")).output).toBe("ok");
    expect(JSON.stringify(requests[1].body)).toContain("MALFORMED_FUNCTION_CALL");
  });

  it.each(["RECITATION", "IMAGE_PROHIBITED_CONTENT", "LANGUAGE"])(
    "takes %s for a refusal",
    async (reason) => {
      const { model } = await gemini(() => [turn([{ text: "The" }], reason)]);
      await expect(model.generate(hello)).rejects.toMatchObject({ kind: "refusal" });
    },
  );
});

it("caches Claude through @ai-sdk/anthropic, and counts what was written", async () => {
  const usage = {
    input_tokens: 7,
    output_tokens: 1,
    cache_creation_input_tokens: 300,
    cache_read_input_tokens: 50,
  };
  const reply = { type: "message", content: [{ type: "text", text: "ok" }], stop_reason: "end_turn", usage };
  const { model, requests } = await connect(createAnthropic, "claude-sonnet-4-5", () => reply, {
    stream: false,
  });
  const result = await new ToolCallingAgent({ model }).run("Go.");
  expect(result.usage).toMatchObject({ inputTokens: 357, cachedInputTokens: 50, cacheWriteTokens: 300 });
  const { system, messages } = requests[0].body;
  expect([system[0], messages[0].content[0]]).toMatchObject(
    Array(2).fill({ cache_control: { type: "ephemeral" } }),
  );
});
