import { sha256, toHex } from "@smolact/base";
import type { Message, ModelRequest } from "@smolact/core";
import { argumentsObject, unsupported } from "../api/api-model";
import { withExtraBody } from "../api/extra-body";
import { type Body, droppable, type Quirk, without } from "../api/quirks";

export type Block = { type: string; text?: string } & Body;

export interface Turn {
  role: "user" | "assistant";
  content: Block[];
}

/** A reply's own blocks, and a hash of all that came before them, to which their signatures are bound. */
interface AnthropicReplay {
  prefix: string;
  blocks: Block[];
}

/** `prefix` stays with us, for the reply. */
export type AnthropicBody = Body & { messages: Turn[]; prefix: string };

export const DEFAULT_MAX_TOKENS = 16_000;
const EMPTY: Block = { type: "text", text: "(empty)" };
const CACHED = { cache_control: { type: "ephemeral" } };
const isThinking = (block: Block): boolean => block.type.endsWith("thinking");
const textBlocks = (text: string): Block[] => (text.trim() ? [{ type: "text", text }] : []);
const safeId = (id: string): string => id.replace(/[^\w-]/g, "_");

function assistantBlocks(message: Extract<Message, { role: "assistant" }>, prefix: string): Block[] {
  const calls: Block[] = (message.toolCalls ?? []).map((call) => ({
    type: "tool_use",
    id: safeId(call.id),
    name: call.name,
    input: argumentsObject(call.arguments),
  }));
  const replay = message.providerData?.data as unknown as AnthropicReplay | undefined;
  // After compaction or a change of tools the prefix differs, and the thinking would be refused.
  const own = replay?.prefix === prefix ? replay.blocks : [];
  const unchanged =
    own
      .map((block) => block.text ?? "")
      .join("")
      .trim() === message.content.trim();
  let text = unchanged ? [] : textBlocks(message.content);
  const blocks = own.flatMap((block) => {
    if (block.type === "tool_use") return calls.splice(0, 1);
    if (block.type !== "text") return [block];
    const kept = unchanged ? textBlocks(block.text ?? "") : text;
    text = [];
    return kept;
  });
  return [...blocks, ...text, ...calls];
}

function userBlocks(message: Exclude<Message, { role: "assistant" }>): Block[] {
  if (message.role === "tool") {
    return [
      {
        type: "tool_result",
        tool_use_id: safeId(message.toolCallId),
        // An error with no content is refused.
        content: message.isError && !message.content.trim() ? [EMPTY] : textBlocks(message.content),
        is_error: message.isError,
      },
    ];
  }
  const images = (message.role === "user" ? (message.media ?? []) : []).map(({ type, mimeType, data }) =>
    type === "image"
      ? { type, source: { type: "base64", media_type: mimeType, data } }
      : unsupported("Anthropic's models take no audio."),
  );
  return [...images, ...textBlocks(message.content)];
}

export function anthropicBody(
  request: ModelRequest,
  fields: Body,
  cache: boolean,
  extraBody?: Body,
): AnthropicBody {
  const system = textBlocks(
    request.messages.flatMap(({ role, content }) => (role === "system" ? [content] : [])).join("\n\n"),
  );
  const tools =
    request.tools?.map(({ name, description, parameters }) => ({
      name,
      description,
      input_schema: parameters,
    })) ?? [];
  const hash = sha256().update(JSON.stringify([system, tools]));
  const prefix = (): string => toHex(hash.digest()).slice(0, 32);
  const messages: Turn[] = [];
  for (const message of request.messages) {
    if (message.role === "system") continue;
    const role = message.role === "assistant" ? "assistant" : "user";
    const content = message.role === "assistant" ? assistantBlocks(message, prefix()) : userBlocks(message);
    if (content.length === 0) content.push(EMPTY);
    hash.update(JSON.stringify(content));
    if (messages.at(-1)?.role === role) messages.at(-1)?.content.push(...content);
    else messages.push({ role, content });
  }
  // One mark for what all runs share, and one for this run so far.
  for (const blocks of cache ? [system, messages.at(-1)?.content ?? []] : []) {
    const last = blocks.at(-1);
    if (last && !isThinking(last)) blocks[blocks.length - 1] = { ...last, ...CACHED };
  }
  const choice = request.toolChoice && {
    type: request.toolChoice === "required" ? "any" : request.toolChoice,
  };
  const format = request.responseSchema && {
    format: { type: "json_schema", schema: request.responseSchema },
  };
  const body = {
    ...(system.length > 0 && { system }),
    ...(tools.length > 0 && { tools, tool_choice: choice }),
    ...fields,
    output_config: format,
  };
  return { ...withExtraBody(body, extraBody), messages, prefix: prefix() };
}

function withoutThinking(turn: Turn): Turn {
  const content = turn.content.filter((block) => !isThinking(block));
  return { ...turn, content: content.length > 0 ? content : [EMPTY] };
}

export const ANTHROPIC_QUIRKS: readonly Quirk<AnthropicBody>[] = [
  {
    when: (error) =>
      /bound to a different conversation|Invalid `(signature|data)`|thinking` blocks .*cannot be modified/.test(
        error,
      ),
    apply: (body) => ({ ...body, prefix: "", messages: body.messages.map(withoutThinking) }),
    once: true,
  },
  {
    // With a thinking budget, a loop of calls that has lost its thinking can only go on without any.
    when: (error) => /Expected `thinking` or `redacted_thinking`/.test(error),
    apply: (body) => ({
      ...without(body, "thinking"),
      prefix: "",
      messages: body.messages.map(withoutThinking),
    }),
    once: true,
  },
  // Older models allow less than our default.
  ...[8192, 4096].map((limit) => ({
    when: (error: string) => error.includes(`max_tokens: ${DEFAULT_MAX_TOKENS} > ${limit},`),
    apply: (body: AnthropicBody) => ({ ...body, max_tokens: limit }),
  })),
  {
    when: (error) => /tool_choice/.test(error),
    apply: (body) =>
      /any|tool/.test(String(Object(body.tool_choice).type)) ? without(body, "tool_choice") : body,
  },
  {
    when: (error) => /output_config\.format|output format|structured outputs/i.test(error),
    apply: (body) => ({
      ...body,
      output_config: body.output_config && without(body.output_config, "format"),
    }),
  },
  ...["temperature", "top_p", "top_k"].map((field) => ({
    when: (error: string) => error.includes(field) && !/range|less than|greater than/.test(error),
    apply: (body: AnthropicBody) => without(body, field),
  })),
  ...droppable<AnthropicBody>("stop_sequences"),
];
