import type { Json } from "@smolact/base";
import { type Delta, type Message, ModelError, type ModelReply, type ModelRequest } from "@smolact/core";
import type { Response, ResponseOutputItem, ResponseStreamEvent } from "openai/resources/responses/responses";
import { type ApiModelOptions, argumentsObject, parseArguments, unsupported } from "../api/api-model";
import { cutStream, httpError } from "../api/failure";
import { type Body, droppable, type Quirk, SAMPLING } from "../api/quirks";
import { dataUrl } from "./chat-request";
import { responseFormat } from "./strict-schema";

type Assistant = Extract<Message, { role: "assistant" }>;

function textOf(item: ResponseOutputItem): string {
  return item.type === "message"
    ? item.content.map((part) => (part.type === "output_text" ? part.text : "")).join("")
    : "";
}

/** The model's own items in their order, with the text and calls that history has, which the agent may have trimmed. */
function assistantItems({ content, toolCalls = [], providerData }: Assistant): object[] {
  const own = (providerData?.data ?? []) as unknown as ResponseOutputItem[];
  const calls = toolCalls.map((call) => ({
    type: "function_call",
    call_id: call.id,
    name: call.name,
    arguments: JSON.stringify(argumentsObject(call.arguments)),
  }));
  const unchanged = own.map(textOf).join("").trim() === content.trim();
  let text = unchanged ? "" : content;
  const items = own.flatMap((item): object[] => {
    if (item.type === "function_call") return calls.splice(0, 1).map((call) => ({ ...call, id: item.id }));
    if (item.type !== "message" || unchanged) return [item];
    const trimmed = text ? [{ ...item, content: [{ type: "output_text", text, annotations: [] }] }] : [];
    text = "";
    return trimmed;
  });
  return [...items, ...(text ? [{ role: "assistant", content: text }] : []), ...calls];
}

function inputItems(message: Message): object[] {
  if (message.role === "assistant") return assistantItems(message);
  if (message.role === "tool")
    return [{ type: "function_call_output", call_id: message.toolCallId, output: message.content }];
  if (message.role === "system" || !message.media?.length)
    return [{ role: message.role, content: message.content }];
  const images = message.media.map((media) =>
    media.type === "image"
      ? { type: "input_image", image_url: dataUrl(media), detail: "auto" }
      : unsupported('The Responses API takes no audio. Use an audio model with api: "chat".'),
  );
  return [{ role: "user", content: [{ type: "input_text", text: message.content }, ...images] }];
}

export function responsesBody(
  request: ModelRequest,
  options: ApiModelOptions & { reasoningEffort?: string },
): Body {
  const { messages, tools = [], toolChoice, responseSchema } = request;
  return {
    model: options.modelId,
    input: messages.flatMap(inputItems),
    stream: true,
    // History is the app's own, so nothing needs to be left with the provider.
    store: false,
    include: ["reasoning.encrypted_content"],
    temperature: options.temperature,
    max_output_tokens: options.maxTokens,
    reasoning: options.reasoningEffort && { effort: options.reasoningEffort },
    ...(tools.length > 0 && {
      tools: tools.map((tool) => ({ type: "function", ...tool, strict: false })),
      tool_choice: toolChoice,
    }),
    text: responseSchema && { format: { type: "json_schema", ...responseFormat(responseSchema) } },
    ...options.extraBody,
  };
}

export const RESPONSES_QUIRKS: readonly Quirk[] = droppable<Body>(
  "tool_choice",
  "include",
  "reasoning",
  ...SAMPLING,
);

function replyOf(
  { usage, model, incomplete_details: incomplete }: Response,
  items: ResponseOutputItem[],
  origin: string,
): ModelReply {
  const refusal = items
    .flatMap((item) => (item.type === "message" ? item.content : []))
    .find((part) => part.type === "refusal");
  if (refusal || incomplete?.reason === "content_filter") {
    throw new ModelError("refusal", `The model refused: ${refusal?.refusal ?? "a content filter"}`);
  }
  const toolCalls = items.flatMap((item) =>
    item.type === "function_call"
      ? [{ id: item.call_id, name: item.name, arguments: parseArguments(item.arguments) }]
      : [],
  );
  const reasoning = items.flatMap((item) =>
    item.type === "reasoning" ? [...item.summary, ...(item.content ?? [])] : [],
  );
  // Reasoning is refused on its way back if nothing follows it, or if it was neither stored nor encrypted.
  const replayable =
    items.at(-1)?.type !== "reasoning" &&
    items.every((item) => item.type !== "reasoning" || item.encrypted_content);
  return {
    content: items.map(textOf).join(""),
    ...(toolCalls.length > 0 && { toolCalls }),
    ...(reasoning.length > 0 && { reasoning: reasoning.map((part) => part.text).join("\n") }),
    ...(replayable && { providerData: { origin, data: items as unknown as Json } }),
    finishReason: incomplete ? "length" : toolCalls.length > 0 ? "tool_calls" : "stop",
    modelId: model,
    usage: {
      inputTokens: usage?.input_tokens ?? 0,
      outputTokens: usage?.output_tokens ?? 0,
      cachedInputTokens: usage?.input_tokens_details?.cached_tokens,
      reasoningTokens: usage?.output_tokens_details?.reasoning_tokens,
    },
  };
}

export async function readResponses(
  events: AsyncIterable<ResponseStreamEvent>,
  origin: string,
  onDelta: (delta: Delta) => void,
): Promise<ModelReply> {
  const items: ResponseOutputItem[] = [];
  let end: Response | undefined;
  for await (const event of events) {
    if (event.type === "response.output_text.delta") onDelta({ content: event.delta });
    else if (
      event.type === "response.reasoning_summary_text.delta" ||
      event.type === "response.reasoning_text.delta"
    ) {
      onDelta({ reasoning: event.delta });
    } else if (event.type === "response.output_item.done") items.push(event.item);
    else if (event.type === "response.completed" || event.type === "response.incomplete")
      end = event.response;
    else if (event.type === "response.failed")
      throw httpError(undefined, event.response.error ?? "The response failed.");
    else if (event.type === "error") throw httpError(undefined, event);
  }
  if (!end) throw cutStream();
  return replyOf(end, items.length > 0 ? items : (end.output ?? []), origin);
}
