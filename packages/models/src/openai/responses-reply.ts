import type { Json } from "@smolact/base";
import { ModelError, type ModelReply } from "@smolact/core";
import type { Response, ResponseOutputItem, ResponseStreamEvent } from "openai/resources/responses/responses";
import { type Attempt, parseArguments } from "../api/api-model";
import { cutStream, httpError } from "../api/failure";
import { endingOf, unspokenCode } from "./endings";
import { contentOf, textOf } from "./responses";
import { readUsage } from "./usage";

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
  { onDelta, pieces }: Attempt,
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
        if (event.item.type === "function_call") {
          announced++;
          pieces.start(event.output_index ?? event.item.id, event.item.name ?? "");
        }
        if (event.item.type === "message") isCommentary = event.item.phase === "commentary";
        break;
      case "response.function_call_arguments.delta":
        pieces.add(event.output_index ?? event.item_id, event.delta);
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
