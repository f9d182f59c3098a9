import type { Json } from "@smolact/base";
import { type Delta, ModelError, type ModelReply } from "@smolact/core";
import { parseArguments } from "../api/api-model";
import { cutStream, httpError } from "../api/failure";
import type { Body } from "../api/quirks";
import type { ChatReplay } from "./chat-request";

interface CallDelta {
  index?: number;
  id?: string;
  function?: { name?: string; arguments?: string | object };
  extra_content?: unknown;
}

type Part = { type: string; text?: string; thinking?: Part[] };
type Detail = { type?: string; index?: number; text?: string; summary?: string };

/** A chunk, with the fields that compatible servers add. */
interface ChatChunk {
  model?: string;
  choices?: {
    finish_reason?: string | null;
    delta?: {
      content?: string | Part[] | null;
      refusal?: string | null;
      reasoning?: string | null;
      reasoning_content?: string | null;
      reasoning_details?: Detail[];
      tool_calls?: CallDelta[];
    };
  }[];
  usage?: {
    prompt_tokens?: number;
    completion_tokens?: number;
    prompt_cache_hit_tokens?: number;
    prompt_tokens_details?: { cached_tokens?: number };
    completion_tokens_details?: { reasoning_tokens?: number };
  } | null;
}

type PartialCall = { index?: number; id: string; name: string; text: string; extra?: unknown };

function textOf(parts: Part[] = []): string {
  return parts.map((part) => (part.type === "text" ? part.text : "")).join("");
}

/** Without an index, or with the same one on every call, a new id or name is what starts a call. */
function addToCalls(calls: PartialCall[], { index, id, function: fn, extra_content }: CallDelta): void {
  let call = calls.findLast((each) => index === undefined || each.index === index);
  if (!call || (id ? call.id !== "" && id !== call.id : index === undefined && fn?.name && call.name)) {
    call = { index, id: "", name: "", text: "" };
    calls.push(call);
  }
  call.id ||= id ?? "";
  call.name ||= fn?.name ?? "";
  call.text +=
    typeof fn?.arguments === "object" && fn.arguments ? JSON.stringify(fn.arguments) : (fn?.arguments ?? "");
  call.extra ??= extra_content;
}

/** A streamed detail comes in pieces, and has to go back whole. */
function addToDetails(details: Detail[], detail: Detail): void {
  const last = details.at(-1);
  const field = detail.type === "reasoning.summary" ? "summary" : "text";
  if (
    !last ||
    last.type !== detail.type ||
    last.index !== detail.index ||
    detail.type === "reasoning.encrypted"
  ) {
    details.push({ ...detail });
    return;
  }
  const given = Object.fromEntries(Object.entries(detail).filter(([, value]) => value));
  Object.assign(last, given, { [field]: (last[field] ?? "") + (detail[field] ?? "") });
}

/**
 * The chunks of a reply. Some servers open the stream before they look at the request, and can then only
 * hang up on it. Asked without a stream, they say what is wrong.
 */
export async function* chunksOf(
  create: (body: Body) => Promise<unknown>,
  body: Body,
): AsyncGenerator<ChatChunk> {
  let empty = true;
  const stream = body.stream ? ((await create(body)) as AsyncIterable<ChatChunk>) : [];
  try {
    for await (const chunk of stream) {
      empty = false;
      yield chunk;
    }
  } catch (error) {
    if (!empty || Object(error).error) throw error;
  }
  if (!empty) return;
  const whole = (await create({ ...body, stream: false, stream_options: undefined })) as {
    choices?: { message: object }[];
  };
  if (Object(whole).error) throw httpError(undefined, Object(whole).error);
  yield { ...whole, choices: whole.choices?.map((choice) => ({ ...choice, delta: choice.message })) };
}

export async function readChat(
  chunks: AsyncIterable<ChatChunk>,
  origin: string,
  onDelta: (delta: Delta) => void,
): Promise<ModelReply> {
  const reply: ModelReply = { content: "" };
  const calls: PartialCall[] = [];
  const fields: ChatReplay["fields"] = {};
  let finish: string | undefined;
  let refusal = "";
  for await (const { choices, usage, model } of chunks) {
    const finish_reason = choices?.[0]?.finish_reason;
    const delta = choices?.[0]?.delta ?? {};
    const parts = Array.isArray(delta.content)
      ? delta.content
      : [{ type: "text", text: delta.content ?? "" }];
    const content = textOf(parts);
    const reasoning =
      delta.reasoning_content || delta.reasoning || parts.map((part) => textOf(part.thinking)).join("");
    reply.content += content;
    if (reasoning) reply.reasoning = (reply.reasoning ?? "") + reasoning;
    if (content || reasoning) onDelta({ ...(content && { content }), ...(reasoning && { reasoning }) });
    if (typeof delta.reasoning_content === "string")
      fields.reasoning_content = (fields.reasoning_content ?? "") + delta.reasoning_content;
    for (const detail of delta.reasoning_details ?? []) {
      fields.reasoning_details ??= [];
      addToDetails(fields.reasoning_details, detail);
    }
    for (const call of delta.tool_calls ?? []) addToCalls(calls, call);
    refusal += delta.refusal ?? "";
    finish = finish_reason || finish;
    if (model) reply.modelId = model;
    if (!usage) continue;
    reply.usage = {
      inputTokens: usage.prompt_tokens ?? 0,
      outputTokens: usage.completion_tokens ?? 0,
      cachedInputTokens: usage.prompt_tokens_details?.cached_tokens ?? usage.prompt_cache_hit_tokens,
      reasoningTokens: usage.completion_tokens_details?.reasoning_tokens,
    };
  }
  if (!finish || /error|abort|cancel|timeout|insufficient/i.test(finish)) throw cutStream();
  if (refusal || finish === "content_filter")
    throw new ModelError("refusal", `The model refused: ${refusal || "a content filter"}`);

  reply.finishReason = /length|max_tokens/i.test(finish)
    ? "length"
    : calls.length > 0
      ? "tool_calls"
      : "stop";
  if (calls.length > 0)
    reply.toolCalls = calls.map(({ id, name, text }) => ({ id, name, arguments: parseArguments(text) }));
  if (Object.keys(fields).length > 0 || calls.some((call) => call.extra)) {
    const replay: ChatReplay = { fields, calls: calls.map((call) => call.extra ?? null) };
    reply.providerData = { origin, data: replay as unknown as Json };
  }
  return reply;
}
