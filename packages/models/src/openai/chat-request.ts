import { createHash } from "node:crypto";
import type { Media, Message, ModelRequest } from "@smolact/core";
import { type ApiModelOptions, argumentsObject } from "../api/api-model";
import { type Body, droppable, type Quirk, refuses, SAMPLING, without } from "../api/quirks";
import { responseFormat } from "./strict-schema";

/** The fields of a reply that its server wants to see again. */
export interface ChatReplay {
  fields: { reasoning_content?: string; reasoning_details?: object[] };
  /** Each call's `extra_content`, in order. */
  calls: unknown[];
}

interface ChatMessage extends Body {
  role: string;
  tool_call_id?: string;
  tool_calls?: { id: string; extra_content?: unknown }[];
}

export const dataUrl = ({ mimeType, data }: Media): string => `data:${mimeType};base64,${data}`;
const audioInput = ({ mimeType, data }: Media): object => ({
  type: "input_audio",
  input_audio: { data, format: mimeType.replace(/^audio\/(x-)?/, "").replace("mpeg", "mp3") },
});

function chatMessage(message: Message): ChatMessage {
  const { role, content } = message;
  if (message.role === "tool") return { role, content, tool_call_id: message.toolCallId };
  if (message.role === "user" && message.media?.length) {
    const parts = message.media.map((media) =>
      media.type === "image" ? { type: "image_url", image_url: { url: dataUrl(media) } } : audioInput(media),
    );
    return { role, content: [{ type: "text", text: content }, ...parts] };
  }
  if (message.role !== "assistant") return { role, content };
  const replay = message.providerData?.data as unknown as ChatReplay | undefined;
  const calls = message.toolCalls?.map((call, index) => ({
    id: call.id,
    type: "function",
    function: { name: call.name, arguments: JSON.stringify(argumentsObject(call.arguments)) },
    extra_content: replay?.calls[index] ?? undefined,
  }));
  return { role, content, ...replay?.fields, tool_calls: calls?.length ? calls : undefined };
}

export function chatBody(
  request: ModelRequest,
  options: ApiModelOptions & { reasoningEffort?: string },
): Body {
  const { messages, tools = [], toolChoice, responseSchema } = request;
  const stream = options.extraBody?.stream !== false;
  return {
    model: options.modelId,
    messages: messages.map(chatMessage),
    stream,
    stream_options: stream ? { include_usage: true } : undefined,
    temperature: options.temperature,
    max_tokens: options.maxTokens,
    reasoning_effort: options.reasoningEffort,
    ...(tools.length > 0 && {
      tools: tools.map((tool) => ({ type: "function", function: tool })),
      tool_choice: toolChoice,
    }),
    response_format: responseSchema && { type: "json_schema", json_schema: responseFormat(responseSchema) },
    ...options.extraBody,
  };
}

function eachMessage(
  change: (message: ChatMessage, before?: ChatMessage) => ChatMessage | ChatMessage[],
): Quirk["apply"] {
  return (body) => ({
    ...body,
    messages: (body.messages as ChatMessage[]).flatMap((each, at, all) => change(each, all[at - 1])),
  });
}

/** Nine letters and digits suit every server that has a rule for ids. */
const shortId = (id: string): string =>
  /^[a-z\d]{9}$/i.test(id) ? id : createHash("sha256").update(id).digest("hex").slice(0, 9);

export const CHAT_QUIRKS: readonly Quirk[] = [
  {
    when: (error) => refuses(error, "max_tokens"),
    apply: (body) => ({
      ...without(body, "max_tokens"),
      max_completion_tokens: body.max_tokens ?? body.max_completion_tokens,
    }),
  },
  {
    when: (error) => /tools/i.test(error) && /reasoning_effort/.test(error) && /none/.test(error),
    apply: (body) => (body.tools ? { ...body, reasoning_effort: "none" } : body),
  },
  {
    when: (error) => /reasoning_content.*must be passed back|missing `?reasoning_content/i.test(error),
    apply: eachMessage((message) =>
      message.role === "assistant" ? { reasoning_content: "", ...message } : message,
    ),
  },
  {
    when: (error) => refuses(error, "reasoning_content"),
    apply: eachMessage((message) => without(message, "reasoning_content")),
  },
  {
    // Gemini's placeholder for the signature of a call that another model made.
    when: (error) => /missing a `?thought_signature/.test(error),
    apply: eachMessage((message) => {
      const placeholder = { google: { thought_signature: "skip_thought_signature_validator" } };
      if (message.tool_calls?.some((call) => call.extra_content)) return message;
      return {
        ...message,
        tool_calls: message.tool_calls?.map((call) => ({ ...call, extra_content: placeholder })),
      };
    }),
  },
  {
    when: (error) => /tool call id.*length of 9|(tool_calls\[\d+\]\.id|tool_call_id).*too long/i.test(error),
    apply: eachMessage((message) => ({
      ...message,
      tool_call_id: message.tool_call_id && shortId(message.tool_call_id),
      tool_calls: message.tool_calls?.map((call) => ({ ...call, id: shortId(call.id) })),
    })),
  },
  {
    when: (error) => /role 'user' after role 'tool'/.test(error),
    apply: eachMessage((message, before) =>
      message.role === "user" && before?.role === "tool"
        ? [{ role: "assistant", content: "Noted." }, message]
        : message,
    ),
  },
  {
    when: (error) => /response_format|json_schema/.test(error),
    apply: (body) => without(body, "response_format"),
  },
  ...droppable<Body>("tool_choice", "stream_options", "reasoning_effort", "parallel_tool_calls", ...SAMPLING),
];
