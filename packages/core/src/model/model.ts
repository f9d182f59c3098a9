import type { Json } from "@smolact/base";
import type { Media } from "../media";
import type { JsonSchema, ToolSchema } from "../schemas/schema";

/** Token counts. Cached tokens are part of the input, and reasoning tokens part of the output. */
export interface Usage {
  inputTokens: number;
  outputTokens: number;
  cachedInputTokens?: number;
  reasoningTokens?: number;
  /** The server gave no counts, so these are judged from the length of the text. */
  estimated?: boolean;
}

/** A model's request to call a tool. `arguments` is an object, or the raw text if that was not JSON. */
export interface ToolCall {
  id: string;
  name: string;
  arguments: unknown;
}

/** What a provider wants back with its own reply, such as signed reasoning. No other provider gets it. */
export interface ProviderData {
  origin: string;
  data: Json;
}

/** One message of a conversation. */
export type Message =
  | { role: "system"; content: string }
  | { role: "user"; content: string; media?: Media[] }
  | { role: "assistant"; content: string; toolCalls?: ToolCall[]; providerData?: ProviderData }
  | { role: "tool"; content: string; toolCallId: string; name: string; isError?: boolean };

/** A piece of a reply, as it is written. */
export interface Delta {
  content?: string;
  reasoning?: string;
  /** The reply broke off and starts again. Discard the pieces so far. */
  restart?: boolean;
}

/** What a model is asked. */
export interface ModelRequest {
  messages: Message[];
  tools?: ToolSchema[];
  /** A wish that a model may ignore. Default `"auto"`. */
  toolChoice?: "auto" | "none" | "required";
  /** The reply's `content` should be JSON of this shape. */
  responseSchema?: JsonSchema;
  /** The reply should end in a code block with this label. For models that can enforce a grammar. */
  codeFence?: string;
  signal?: AbortSignal;
  onDelta?(delta: Delta): void;
}

/** What a model answers. */
export interface ModelReply {
  content: string;
  toolCalls?: ToolCall[];
  reasoning?: string;
  usage?: Usage;
  /** `"length"` means that the reply was cut off at the token limit. */
  finishReason?: "stop" | "length" | "tool_calls";
  /** The model that really answered, if the provider says. */
  modelId?: string;
  providerData?: ProviderData;
}

/** Anything that can reply to messages. A plain object will do. */
export interface Model {
  readonly modelId: string;
  /** Who serves it, for traces: `"openai"`, `"ollama"`. */
  readonly provider?: string;
  generate(request: ModelRequest): Promise<ModelReply>;
}

export function addUsage(total: Usage, more: Usage | undefined): void {
  if (more?.estimated) total.estimated = true;
  for (const key of ["inputTokens", "outputTokens", "cachedInputTokens", "reasoningTokens"] as const) {
    if (more?.[key]) total[key] = (total[key] ?? 0) + more[key];
  }
}
