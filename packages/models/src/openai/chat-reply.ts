import type { Json } from "@smolact/base";
import { ModelError, type ModelReply } from "@smolact/core";
import { type Attempt, parseArguments, roundedInteger } from "../api/api-model";
import { cutStream, httpError } from "../api/failure";
import type { Body } from "../api/quirks";
import type { ChatReplay } from "./chat-request";
import { endingOf } from "./endings";
import { argumentsText, type CallDelta, StreamedCalls, type WrittenCall } from "./streamed-calls";
import { sawDone } from "./transport";
import { readUsage } from "./usage";

type Part = { type: string; text?: string; thinking?: Part[] };
type Detail = { type?: string; index?: number; text?: string; summary?: string };

/** A chunk, with the fields that compatible servers add. */
interface ChatChunk {
  model?: string;
  choices?: {
    index?: number;
    finish_reason?: string | null;
    native_finish_reason?: string | null;
    error?: unknown;
    usage?: unknown;
    delta?: {
      content?: string | Part[] | null;
      refusal?: string | null;
      reasoning?: string | null;
      reasoning_content?: string | null;
      reasoning_details?: Detail[];
      tool_calls?: CallDelta[];
    };
  }[];
  usage?: unknown;
  x_groq?: { usage?: unknown };
  /** Ours: the reply came in one piece. */
  whole?: boolean;
  /** Ours: the server marked the end of its stream. */
  done?: boolean;
}

type Pending = Promise<unknown> & { asResponse?(): Promise<Response> };

function textOf(parts: Part[] = []): string {
  return parts.map((part) => (part.type === "text" ? part.text : "")).join("");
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
export async function* chunksOf(create: (body: Body) => Pending, body: Body): AsyncGenerator<ChatChunk> {
  if (body.stream) {
    const pending = create(body);
    const stream = (await pending) as AsyncIterable<ChatChunk>;
    let last: ChatChunk | undefined;
    try {
      for await (last of stream) yield last;
    } catch (error) {
      if (last || Object(error).error) throw error;
    }
    if (last) {
      const response = await pending.asResponse?.();
      // The user's own client hides `[DONE]`. There the closing chunk of usage has to do.
      yield { done: (response && sawDone.get(response)) ?? (!!last.usage && !last.choices?.length) };
      return;
    }
  }
  const whole = (await create({ ...body, stream: false, stream_options: undefined })) as {
    choices?: { message: object }[];
  };
  if (Object(whole).error) throw httpError(undefined, Object(whole).error);
  const choices = whole.choices?.map((choice) => ({ ...choice, delta: choice.message }));
  yield { ...whole, choices, whole: true, done: true };
}

function wholeCall(call: CallDelta): WrittenCall {
  const name = call.function?.name ?? "";
  return { id: call.id ?? "", name, text: argumentsText(call), extra: call.extra_content };
}

/** Reads a reply to its end. `offered` are the names of the request's tools. */
export async function readChat(
  chunks: AsyncIterable<ChatChunk>,
  offered: string[],
  origin: string,
  { onDelta, pieces }: Attempt,
): Promise<ModelReply> {
  const reply: ModelReply = { content: "" };
  const streamed = new StreamedCalls(offered, pieces);
  const calls: WrittenCall[] = [];
  const fields: ChatReplay["fields"] = {};
  const reasons: string[] = [];
  let refusal = "";
  let done = false;
  for await (const chunk of chunks) {
    const choice = chunk.choices?.find((each) => !each.index);
    if (choice?.error) throw httpError(undefined, choice.error);
    const delta = choice?.delta ?? {};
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
    if (delta.reasoning) fields.reasoning = (fields.reasoning ?? "") + delta.reasoning;
    for (const detail of delta.reasoning_details ?? []) {
      fields.reasoning_details ??= [];
      addToDetails(fields.reasoning_details, detail);
    }
    for (const call of delta.tool_calls ?? []) {
      const given = call.function?.arguments;
      const rounded = typeof given === "object" && roundedInteger(given);
      if (rounded) reply.rejected = rounded;
      if (chunk.whole) calls.push(wholeCall(call));
      else streamed.add(call);
    }
    refusal += delta.refusal ?? "";
    for (const reason of [choice?.finish_reason, choice?.native_finish_reason])
      if (reason) reasons.push(reason);
    done ||= chunk.done === true;
    if (chunk.model) reply.modelId = chunk.model;
    reply.usage = readUsage(chunk.usage ?? choice?.usage ?? chunk.x_groq?.usage) ?? reply.usage;
  }
  calls.push(...streamed.finish());
  // With no finish reason, a call that has no arguments yet may have been cut short by a gateway.
  const looksWhole = calls.length > 0 ? reply.usage || calls.every((call) => call.text) : reply.content;
  if (reasons.length === 0 && !(done && (looksWhole || refusal))) throw cutStream();
  if (refusal) throw new ModelError("refusal", `The model refused: ${refusal}`);
  Object.assign(reply, endingOf(reasons, calls.length > 0));
  if (reply.rejected) return reply;

  if (calls.length > 0)
    reply.toolCalls = calls.map(({ id, name, text }) => ({ id, name, arguments: parseArguments(text) }));
  // The details hold the same reasoning, with its signatures.
  if (fields.reasoning_details) delete fields.reasoning;
  if (Object.keys(fields).length > 0 || calls.some((call) => call.extra)) {
    const replay: ChatReplay = { fields, calls: calls.map((call) => call.extra ?? null) };
    reply.providerData = { origin, data: replay as unknown as Json };
  }
  return reply;
}
