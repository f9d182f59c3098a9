import type { Delta, ModelReply } from "@smolact/core";
import { parseArguments, roundedInteger } from "../api/api-model";
import { cutStream } from "../api/failure";
import { endingOf, unspokenCode } from "../openai/endings";
import { contentOf, type Metadata, type ReplayPart } from "./prompt";
import { type SdkUsage, usageOf } from "./usage";

type Warning = { type: string; feature?: string; setting?: string; details?: string };

/** A reply, with the settings that the provider's package left out of its request. */
export type SdkReply = ModelReply & { ignored?: string[] };

/** A part of the SDK's stream. */
export interface Part {
  type: string;
  id?: string;
  delta?: string;
  text?: string;
  error?: unknown;
  toolCallId?: string;
  toolName?: string;
  input?: string;
  providerExecuted?: boolean;
  providerMetadata?: Metadata;
  finishReason?: string | { unified: string; raw?: string };
  usage?: SdkUsage;
  warnings?: Warning[];
}

/** The result of `doGenerate`, as the stream that would have brought it. */
export function partsOf({ content, ...finish }: Omit<Part, "type"> & { content: Part[] }): Part[] {
  const parts = content.map((part, index) =>
    part.type === "text" || part.type === "reasoning"
      ? { ...part, type: `${part.type}-delta`, id: String(index), delta: part.text }
      : part,
  );
  return [...parts, { ...finish, type: "finish" }];
}

/** A block's metadata comes in pieces: an id at its start, a signature at its end. */
function addMetadata(part: ReplayPart, metadata: Metadata = {}): void {
  for (const [provider, fields] of Object.entries(metadata)) {
    const given = Object.entries(fields ?? {}).filter(([, value]) => value != null);
    part.providerOptions ??= {};
    part.providerOptions[provider] = { ...part.providerOptions[provider], ...Object.fromEntries(given) };
  }
}

function endOf(finish: Part | undefined, hasCalls: boolean, counted: boolean): Partial<ModelReply> {
  const given = finish?.finishReason;
  const { unified, raw } = typeof given === "object" ? given : { unified: given, raw: undefined };
  const ending = endingOf([unified, raw], hasCalls);
  if (ending.rejected) {
    const details = Object.values(finish?.providerMetadata ?? {}).map((fields) => fields?.finishMessage);
    return { ...ending, rejected: [ending.rejected, ...details].filter(Boolean).join(": ") };
  }
  // A stream that just stops is given a finish with no reason and no counts.
  if (!unified || (/other|unknown/.test(unified) && !counted)) throw cutStream();
  return ending;
}

/** Some packages, such as Google's, parse the arguments and write them out again, which rounds long integers. */
function roundedByPackage({ input = "" }: Part): string | undefined {
  const value = parseArguments(input);
  const mayBeRewritten = typeof value !== "string" && JSON.stringify(value) === input;
  return mayBeRewritten ? roundedInteger(value) : undefined;
}

/** Reads the SDK's stream to its end. */
export async function readParts(
  stream: AsyncIterable<Part> | Part[],
  origin: string,
  onDelta: (delta: Delta) => void,
): Promise<SdkReply> {
  const all: ReplayPart[] = [];
  const open = new Map<string, ReplayPart>();
  const calls: Part[] = [];
  const ignored: string[] = [];
  let finish: Part | undefined;
  let hasShown = false;
  for await (const part of stream) {
    const { type, id, delta = "", providerMetadata } = part;
    if (type === "error") throw part.error;
    if (type === "finish") finish = part;
    for (const warning of part.warnings ?? [])
      if (warning.type.startsWith("unsupported"))
        ignored.push(warning.feature ?? warning.setting ?? "a tool");
    if (type === "tool-call" && !part.providerExecuted) {
      const isRepeat = (call: Part): boolean =>
        call.toolCallId === part.toolCallId && call.toolName === part.toolName && call.input === part.input;
      if (part.toolCallId && calls.some(isRepeat)) continue;
      calls.push(part);
      all.push({ type, providerOptions: providerMetadata });
    }
    const [, kind, stage] = /^(text|reasoning)-(start|delta|end)$/.exec(type) ?? [];
    if (kind !== "text" && kind !== "reasoning") continue;
    let block = open.get(`${kind} ${id}`);
    if (!block || stage === "start") {
      block = { type: kind, text: "" };
      open.set(`${kind} ${id}`, block);
      all.push(block);
    }
    block.text += delta;
    addMetadata(block, providerMetadata);
    // Commentary is held back, as a final message would take its place.
    const isCommentary = Object.values(block.providerOptions ?? {}).some(
      ({ phase }) => phase === "commentary",
    );
    if (kind === "reasoning") onDelta({ reasoning: delta });
    else if (delta && !isCommentary) {
      hasShown = true;
      onDelta({ content: delta });
    }
  }
  const usage = usageOf(finish?.usage, finish?.providerMetadata);
  const ending = endOf(finish, calls.length > 0, !!usage?.outputTokens);
  if (ending.rejected) return { content: "", ...ending, usage };
  const parts = all.filter((part) => part.type !== "text" || part.text?.trim() || part.providerOptions);
  const reasoning = parts.filter((part) => part.type === "reasoning");
  const toolCalls = calls.map((call) => ({
    id: call.toolCallId ?? "",
    name: call.toolName ?? "",
    arguments: parseArguments(call.input ?? ""),
  }));
  const content = contentOf(all);
  if (!hasShown && content) onDelta({ content });
  const texts = all.flatMap((part) => (part.type === "text" ? (part.text ?? "") : []));
  const rejected =
    calls.length > 0 ? calls.map(roundedByPackage).find(Boolean) : unspokenCode(texts, content);
  return {
    content,
    ...(rejected && { rejected }),
    ...(calls.length > 0 && { toolCalls }),
    ...(reasoning.length > 0 && { reasoning: reasoning.map((part) => part.text).join("") }),
    ...((reasoning.length > 0 || parts.some((part) => part.providerOptions)) && {
      providerData: { origin, data: JSON.parse(JSON.stringify({ parts })) },
    }),
    ...ending,
    usage,
    ignored,
  };
}
