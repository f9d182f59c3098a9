import type { Anthropic } from "@anthropic-ai/sdk";
import { type Attempt, parseArguments, roundedInteger } from "../api/api-model";
import { cutStream } from "../api/failure";
import type { Block } from "./request";

/** One response of the Messages API. */
export interface Turn {
  blocks: Block[];
  counts: Record<string, number>;
  /** The usage of the server's own summaries, which is billed but is not in `counts`. */
  compactions: Record<string, number>[];
  stopReason?: string | null;
  refusal?: string;
  rejected?: string;
  modelId?: string;
}

type Event = Anthropic.RawMessageStreamEvent;

/** Counts are cumulative, and a later event may leave one null. */
function count(turn: Turn, given: unknown): void {
  const usage = Object(given);
  for (const [name, value] of Object.entries(usage)) if (typeof value === "number") turn.counts[name] = value;
  const thinking = usage.output_tokens_details?.thinking_tokens;
  if (typeof thinking === "number") turn.counts.thinking_tokens = thinking;
  if (Array.isArray(usage.iterations))
    turn.compactions = usage.iterations.filter((each: Block) => each.type === "compaction");
}

function noteRefusal(turn: Turn, part: object): void {
  const {
    stop_reason: reason,
    stop_details: details,
    "amazon-bedrock-guardrailAction": guardrail,
  } = Object(part);
  turn.stopReason = reason ?? turn.stopReason;
  if (reason === "refusal") turn.refusal = details?.explanation ?? "";
  if (guardrail === "INTERVENED") turn.refusal = "A guardrail stopped the reply.";
}

/** A reply that was not streamed, as the events of one that was. */
export function eventsOf(message: Anthropic.Message): Event[] {
  if (!Array.isArray(message?.content)) throw cutStream();
  return [{ type: "message_start", message }, { type: "message_stop" }];
}

export async function readTurn(
  events: AsyncIterable<Event> | Event[],
  { onDelta, pieces }: Attempt,
): Promise<Turn> {
  const turn: Turn = { blocks: [], counts: {}, compactions: [] };
  const inputs: string[] = [];
  const start = (index: number, given: object): void => {
    const block = { ...given } as Block;
    turn.blocks[index] = block;
    if (block.text) onDelta({ content: block.text });
    if (block.thinking) onDelta({ reasoning: String(block.thinking) });
    if (block.type !== "tool_use") return;
    turn.rejected ??= roundedInteger(block.input);
    pieces.start(block, String(block.name));
  };
  let stopped = false;
  for await (const event of events) {
    noteRefusal(turn, event);
    if (event.type === "message_start") {
      const { model, usage, content } = event.message;
      turn.modelId = model;
      count(turn, usage);
      noteRefusal(turn, event.message);
      for (const [index, block] of (content ?? []).entries()) start(index, block);
    } else if (event.type === "content_block_start") start(event.index, event.content_block);
    else if (event.type === "content_block_delta") {
      const { delta, index } = event;
      const block = turn.blocks[index] as Block;
      if (delta.type === "input_json_delta") {
        inputs[index] = (inputs[index] ?? "") + delta.partial_json;
        pieces.add(block, delta.partial_json);
      }
      if (delta.type === "signature_delta") block.signature = delta.signature;
      if (delta.type === "text_delta") {
        block.text = (block.text ?? "") + delta.text;
        onDelta({ content: delta.text });
      }
      if (delta.type === "thinking_delta") {
        block.thinking = (block.thinking ?? "") + delta.thinking;
        onDelta({ reasoning: delta.thinking });
      }
    } else if (event.type === "message_delta") {
      noteRefusal(turn, event.delta);
      count(turn, event.usage);
    } else if (event.type === "message_stop") stopped = true;
  }
  if (!stopped) throw cutStream();
  turn.blocks = turn.blocks.flatMap((block, index) =>
    inputs[index] ? { ...block, input: parseArguments(inputs[index]) } : block,
  );
  return turn;
}
