import type { Json } from "@smolact/base";
import type { Message } from "@smolact/core";
import { argumentsObject } from "../api/api-model";
import type { Body } from "../api/quirks";
import { spokenText } from "../openai/endings";

/** Each provider's own fields, under its name. */
export type Metadata = Record<string, Record<string, Json | undefined>>;

/** A part of a reply as it goes back. A call's name and input are taken from history. */
export interface ReplayPart {
  type: "reasoning" | "text" | "tool-call";
  text?: string;
  providerOptions?: Metadata;
}

/** A reply's parts in their order. Stored runs may have the reasoning and the calls' metadata apart. */
type Replay = { parts: ReplayPart[] } | { reasoning: ReplayPart[]; calls: (Metadata | null)[] };
type Assistant = Extract<Message, { role: "assistant" }>;

const CACHE_MARK = { cacheControl: { type: "ephemeral" } };
/** How each provider that serves Claude is told to cache up to a message. Each reads only its own. */
const CACHE_MARKS = {
  anthropic: CACHE_MARK,
  openrouter: CACHE_MARK,
  bedrock: { cachePoint: { type: "default" } },
};

function field(part: ReplayPart, name: string): string | undefined {
  const values = Object.values(part.providerOptions ?? {}).map((fields) => fields?.[name]);
  return values.find((value) => typeof value === "string");
}

/** A part with an item id is a whole item of the Responses API, and may go back as a mere reference. */
const isItem = (part: ReplayPart): boolean => field(part, "itemId") !== undefined;

/** The text of a reply's parts. */
export function contentOf(parts: ReplayPart[]): string {
  const texts = parts.filter((part) => part.type === "text");
  if (!texts.some(isItem)) return texts.map((part) => part.text).join("");
  return spokenText(texts.map((part) => ({ text: part.text ?? "", phase: field(part, "phase") })));
}

function ownParts({ providerData }: Assistant): ReplayPart[] {
  const replay = (providerData?.data ?? { parts: [] }) as unknown as Replay;
  if ("parts" in replay) return replay.parts;
  const calls = replay.calls.map(
    (each): ReplayPart => ({ type: "tool-call", providerOptions: each ?? undefined }),
  );
  return [...replay.reasoning, ...calls];
}

function assistantParts(message: Assistant): object[] {
  const { content, toolCalls = [] } = message;
  const own = ownParts(message);
  const metadata = own.filter((part) => part.type === "tool-call").map((part) => part.providerOptions);
  const calls = toolCalls.map((call, index) => ({
    type: "tool-call",
    toolCallId: call.id,
    toolName: call.name,
    input: argumentsObject(call.arguments),
    providerOptions: metadata[index],
  }));
  if (contentOf(own).trim() === content.trim() && own.at(-1)?.type !== "reasoning") {
    const parts = own.flatMap((part): object[] => (part.type === "tool-call" ? calls.splice(0, 1) : [part]));
    return [...parts, ...calls];
  }
  // A reference would bring back the text that the agent trimmed, and a reasoning item cannot go without it.
  const kept = own.filter((part) => !isItem(part));
  const providerOptions = kept.findLast((part) => part.type === "text")?.providerOptions;
  const text = content ? [{ type: "text", text: content, providerOptions }] : [];
  return [...kept.filter((part) => part.type === "reasoning"), ...text, ...calls];
}

function promptMessage(message: Message, version: string): Body {
  const { role, content: text } = message;
  switch (message.role) {
    case "system":
      return { role, content: text };
    case "tool": {
      const output = { type: message.isError ? "error-text" : "text", value: text };
      return {
        role,
        content: [{ type: "tool-result", toolCallId: message.toolCallId, toolName: message.name, output }],
      };
    }
    case "user": {
      const files = (message.media ?? []).map(({ mimeType, data }) => ({
        type: "file",
        mediaType: mimeType,
        data: version === "v4" ? { type: "data", data } : data,
      }));
      return { role, content: [...(text ? [{ type: "text", text }] : []), ...files] };
    }
    case "assistant":
      return { role, content: assistantParts(message) };
  }
}

/** Messages as the SDK's prompt. With `cache`, the system prompt and the newest message are marked. */
export function promptOf(messages: Message[], version: string, cache: boolean): Body[] {
  const prompt: Body[] = [];
  for (const message of messages.map((each) => promptMessage(each, version))) {
    // Providers expect all the results of one reply in one message.
    const last = prompt.at(-1);
    if (message.role === "tool" && last?.role === "tool")
      last.content = [last.content, message.content].flat();
    else prompt.push(message);
  }
  const marked = cache ? [prompt.findLast(({ role }) => role === "system"), prompt.at(-1)] : [];
  for (const message of marked) if (message) message.providerOptions = CACHE_MARKS;
  return prompt;
}

/** A prompt with no reasoning, signatures or item ids. */
export function withoutReplay(prompt: Body[]): Body[] {
  return prompt.map((message) => {
    if (message.role !== "assistant") return message;
    const content = (message.content as ReplayPart[])
      .filter((part) => part.type !== "reasoning" && part.text !== "")
      .map((part) => ({ ...part, providerOptions: undefined }));
    return { ...message, content };
  });
}
