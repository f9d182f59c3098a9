import type { Message, ModelRequest } from "@smolact/core";
import type { ResponseOutputItem } from "openai/resources/responses/responses";
import { type ApiModelOptions, argumentsObject, unsupported } from "../api/api-model";
import { withExtraBody } from "../api/extra-body";
import { type Body, droppable, type Quirk, SAMPLING, without } from "../api/quirks";
import { isStaleReasoning } from "../api/stale-reasoning";
import { dataUrl } from "./chat-request";
import { spokenText } from "./endings";
import { responseFormat } from "./strict-schema";

type Assistant = Extract<Message, { role: "assistant" }>;

/** The text of an item, if it is a message. */
export function textOf(item: ResponseOutputItem): string {
  return item.type === "message"
    ? item.content.map((part) => (part.type === "output_text" ? part.text : "")).join("")
    : "";
}

/** What the model said in these items. */
export function contentOf(items: ResponseOutputItem[]): string {
  const messages = items.filter((item) => item.type === "message");
  return spokenText(messages.map((item) => ({ text: textOf(item), phase: item.phase })));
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
  const unchanged = contentOf(own).trim() === content.trim();
  const spoken = own.findLast((item) => textOf(item).trim());
  const items = own.flatMap((item): object[] => {
    if (item.type === "function_call") return calls.splice(0, 1).map((call) => ({ ...call, id: item.id }));
    if (item.type !== "message" || unchanged) return [item];
    // The other messages stay, though empty, since a reasoning item needs the item that followed it.
    const text = item === spoken ? content : "";
    return [{ ...item, content: [{ type: "output_text", text, annotations: [] }] }];
  });
  const text = unchanged || spoken ? [] : [{ role: "assistant", content }];
  return [...items, ...text, ...calls];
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
  const body = {
    model: options.modelId,
    input: messages.flatMap(inputItems),
    stream: options.stream,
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
  };
  return withExtraBody(body, options.extraBody);
}

export const RESPONSES_QUIRKS: readonly Quirk[] = [
  {
    when: isStaleReasoning,
    // An item's id ties it to the reasoning before it.
    apply: (body) => ({
      ...body,
      input: (body.input as Body[])
        .filter(({ type }) => type !== "reasoning")
        .map((item) => without(item, "id")),
    }),
    once: true,
  },
  {
    // An account may be refused summaries, which is no reason to lose the effort.
    when: (error) => /reasoning\.summary|reasoning summaries/.test(error),
    apply: (body) =>
      body.reasoning ? { ...body, reasoning: without(body.reasoning as Body, "summary") } : body,
  },
  ...droppable<Body>("tool_choice", "include", "reasoning", ...SAMPLING),
];
