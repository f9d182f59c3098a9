import type { Media, Message, ModelRequest } from "@smolact/core";
import { type ApiModelOptions, argumentsObject } from "../api/api-model";
import { withExtraBody } from "../api/extra-body";
import { type Body, droppable, type Quirk, refuses, SAMPLING, without } from "../api/quirks";
import { isStaleReasoning } from "../api/stale-reasoning";
import { responseFormat } from "./strict-schema";

/** The fields of a reply that its server wants to see again. */
export interface ChatReplay {
  fields: { reasoning?: string; reasoning_content?: string; reasoning_details?: object[] };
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

/** Claude caches only up to a mark. One goes on the system prompt, and one on the newest message. */
function withCacheMarks(messages: ChatMessage[]): ChatMessage[] {
  const marked = [
    messages.findLast(({ role }) => role === "system"),
    messages.findLast(({ content }) => content),
  ];
  return messages.map((message) => {
    if (!marked.includes(message) || !message.content) return message;
    const parts = Array.isArray(message.content)
      ? message.content
      : [{ type: "text", text: message.content }];
    const last = { ...parts.at(-1), cache_control: { type: "ephemeral" } };
    return { ...message, content: [...parts.slice(0, -1), last] };
  });
}

export function chatBody(
  request: ModelRequest,
  options: ApiModelOptions & { reasoningEffort?: string; cache?: boolean },
): Body {
  const { tools = [], toolChoice, responseSchema } = request;
  const { stream, cache, extraBody } = options;
  const messages = request.messages.map(chatMessage);
  const body = {
    model: options.modelId,
    messages: cache && !extraBody?.cache_control ? withCacheMarks(messages) : messages,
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
  };
  return withExtraBody(body, extraBody);
}

function eachMessage(
  change: (message: ChatMessage, before?: ChatMessage) => ChatMessage | ChatMessage[],
): Quirk["apply"] {
  return (body) => ({
    ...body,
    messages: (body.messages as ChatMessage[]).flatMap((each, at, all) => change(each, all[at - 1])),
  });
}

/** Gemini's placeholder for the signature of a call that it did not make. */
const NO_SIGNATURE = { google: { thought_signature: "skip_thought_signature_validator" } };

/** Whether an error says that this model takes tools only with its reasoning off. */
export const refusesToolsWithReasoning = (error: string): boolean =>
  /tools.*reasoning_effort|reasoning_effort.*tools/is.test(error) && /none|responses/i.test(error);

export const CHAT_QUIRKS: readonly Quirk[] = [
  {
    when: (error) => refuses(error, "max_tokens"),
    apply: (body) => ({
      ...without(body, "max_tokens"),
      max_completion_tokens: body.max_tokens ?? body.max_completion_tokens,
    }),
  },
  {
    when: refusesToolsWithReasoning,
    // An effort that the user chose is never turned off.
    apply: (body) => (body.tools && !body.reasoning_effort ? { ...body, reasoning_effort: "none" } : body),
  },
  {
    when: (error) => refuses(error, "reasoning_effort") && !refusesToolsWithReasoning(error),
    apply: (body) => without(body, "reasoning_effort"),
  },
  {
    when: isStaleReasoning,
    apply: eachMessage((message) => ({
      ...without(message, "reasoning_details"),
      tool_calls: message.tool_calls?.map((call) => ({
        ...call,
        extra_content: call.extra_content && NO_SIGNATURE,
      })),
    })),
    once: true,
  },
  {
    when: (error) => /reasoning_content.*must be passed back|missing `?reasoning_content/i.test(error),
    apply: eachMessage((message) =>
      message.role === "assistant" ? { reasoning_content: "", ...message } : message,
    ),
  },
  ...["reasoning_content", "reasoning", "reasoning_details"].map((field) => ({
    when: (error: string) => refuses(error, field),
    apply: eachMessage((message) => without(message, field)),
  })),
  {
    when: (error) => /missing a `?thought_signature/.test(error),
    apply: eachMessage((message) => {
      if (message.tool_calls?.some((call) => call.extra_content)) return message;
      return {
        ...message,
        tool_calls: message.tool_calls?.map((call) => ({ ...call, extra_content: NO_SIGNATURE })),
      };
    }),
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
  ...droppable<Body>("tool_choice", "stream_options", "parallel_tool_calls", ...SAMPLING),
];
