import type { Json } from "@smolact/base";
import type { Media } from "../media";
import type { JsonSchema, ToolSchema } from "../schemas/schema";
import type { Prices, Usage } from "./usage";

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

/** A piece of a native call, as it is written. */
export interface CallDelta {
  /** The call's place in its reply, from 0. */
  index: number;
  name: string;
  /** More of its arguments' JSON. */
  text: string;
}

/** A reply as far as it has come. */
export interface PartialReply {
  content: string;
  calls: { name: string; arguments: string }[];
}

/** Something that a model did on its own to get a reply. */
export interface ModelNotice {
  /** It tries again, it has `changed` the request since the server refused a part of it, or it has moved on to another model. */
  kind: "retry" | "changed" | "fallback";
  /** What was done and why, for a person. */
  message: string;
  /** How long it waits before a retry. */
  waitMs?: number;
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
  /** A `restart` in `onDelta` discards these pieces too. */
  onCallDelta?(delta: CallDelta): void;
  onNotice?(notice: ModelNotice): void;
}

/** What a model answers. */
export interface ModelReply {
  content: string;
  toolCalls?: ToolCall[];
  reasoning?: string;
  usage?: Usage;
  /** `"length"` means that the reply was cut off at the token limit. */
  finishReason?: "stop" | "length" | "tool_calls";
  /** Why the server refused or gave up its own model's reply. Nothing in it is acted on: the model is told, and tries again. */
  rejected?: string;
  /** The model that really answered, if the provider says. */
  modelId?: string;
  providerData?: ProviderData;
}

/** Anything that can reply to messages. A plain object will do. */
export interface Model {
  readonly modelId: string;
  /** Who serves it, for traces: `"openai"`, `"ollama"`. */
  readonly provider?: string;
  /** With these, a reply that states no cost gets one. */
  readonly prices?: Prices;
  generate(request: ModelRequest): Promise<ModelReply>;
}
