import type { Json } from "@smolact/base";
import { type Delta, type Message, ModelError, type ModelReply, type ModelRequest } from "@smolact/core";
import type { Response, ResponseOutputItem, ResponseStreamEvent } from "openai/resources/responses/responses";
import { type ApiModelOptions, argumentsObject, parseArguments, unsupported } from "../api/api-model";
import { withExtraBody } from "../api/extra-body";
import { cutStream, httpError } from "../api/failure";
import { type Body, droppable, type Quirk, SAMPLING, without } from "../api/quirks";
import { isStaleReasoning } from "../api/stale-reasoning";
import { dataUrl } from "./chat-request";
import { endingOf, spokenText, unspokenCode } from "./endings";
import { responseFormat } from "./strict-schema";
import { readUsage } from "./usage";

type Assistant = Extract<Message, { role: "assistant" }>;

function textOf(item: ResponseOutputItem): string {
  return item.type === "message"
    ? item.content.map((part) => (part.type === "output_text" ? part.text : "")).join("")
    : "";
}

function contentOf(items: ResponseOutputItem[]): string {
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

/** The reply in a finished response. */
export function replyOf(response: Response, origin: string): ModelReply {
  const { usage, model, status, error, incomplete_details: incomplete } = response;
  if (error || status === "failed") throw httpError(undefined, error ?? "The response failed.");
  if (!response.output || (status && !/^(completed|incomplete)$/.test(status))) throw cutStream();
  const items = response.output;
  const refusal = items
    .flatMap((item) => (item.type === "message" ? item.content : []))
    .find((part) => part.type === "refusal");
  if (refusal) throw new ModelError("refusal", `The model refused: ${refusal.refusal}`);
  const toolCalls = items.flatMap((item) =>
    item.type === "function_call"
      ? [{ id: item.call_id, name: item.name, arguments: parseArguments(item.arguments) }]
      : [],
  );
  const reasoning = items.flatMap((item) =>
    item.type === "reasoning" ? [...(item.summary ?? []), ...(item.content ?? [])] : [],
  );
  // Reasoning is refused on its way back if nothing follows it, or if it was neither stored nor encrypted.
  const replayable =
    items.at(-1)?.type !== "reasoning" &&
    items.every((item) => item.type !== "reasoning" || item.encrypted_content);
  // Whatever its reason, an incomplete response is no whole reply.
  const reasons = incomplete || status === "incomplete" ? [incomplete?.reason, "length"] : [];
  const content = contentOf(items);
  const rejected = toolCalls.length === 0 && unspokenCode(items.map(textOf), content);
  return {
    content,
    ...(rejected && { rejected }),
    ...(toolCalls.length > 0 && { toolCalls }),
    ...(reasoning.length > 0 && { reasoning: reasoning.map((part) => part.text).join("\n") }),
    ...(replayable && { providerData: { origin, data: items as unknown as Json } }),
    ...endingOf(reasons, toolCalls.length > 0),
    modelId: model,
    usage: readUsage(usage),
  };
}

/** Reads a streamed response to its end. */
export async function readResponses(
  events: AsyncIterable<ResponseStreamEvent>,
  origin: string,
  onDelta: (delta: Delta) => void,
): Promise<ModelReply> {
  const done = new Map<string, ResponseOutputItem>();
  let announced = 0;
  let text = "";
  let isCommentary = false;
  let hasShown = false;
  let end: Response | undefined;
  for await (const event of events) {
    switch (event.type) {
      case "response.output_text.delta":
        text += event.delta;
        // Commentary is held back, as a final message would take its place.
        if (isCommentary) break;
        hasShown = true;
        onDelta({ content: event.delta });
        break;
      case "response.reasoning_summary_text.delta":
      case "response.reasoning_text.delta":
        onDelta({ reasoning: event.delta });
        break;
      case "response.output_item.added":
        if (event.item.type === "function_call") announced++;
        if (event.item.type === "message") isCommentary = event.item.phase === "commentary";
        break;
      case "response.output_item.done":
        // By its text, since gateways both repeat items and give different items one id.
        done.set(JSON.stringify(event.item), event.item);
        break;
      case "response.completed":
        end = event.response;
        break;
      case "response.incomplete":
        end = { ...event.response, status: "incomplete" };
        break;
      case "response.failed":
        throw httpError(undefined, event.response.error ?? "The response failed.");
      case "error":
        throw httpError(undefined, event);
    }
  }
  if (!end) throw cutStream();
  // Gateways leave items out of the stream, or out of its last event, or send nothing but text.
  const output = done.size >= (end.output?.length ?? 0) ? [...done.values()] : end.output;
  const reply = replyOf({ ...end, output }, origin);
  if (announced > 0 && !reply.toolCalls && reply.finishReason !== "length") throw cutStream();
  const content = output.some((item) => item.type === "message") ? reply.content : text;
  if (!hasShown && content) onDelta({ content });
  return { ...reply, content };
}
