import type { Json } from "@smolact/base";
import {
  type Message,
  type Model,
  ModelError,
  type ModelReply,
  type ModelRequest,
  type Usage,
} from "@smolact/core";
import {
  ApiModel,
  type ApiModelOptions,
  type Attempt,
  argumentsObject,
  parseArguments,
} from "../api/api-model";
import { cutStream, httpError } from "../api/failure";
import { type Body, type Quirk, refuses, without } from "../api/quirks";

/** A language model of the AI SDK, of specification v2, v3 or v4. */
export interface AiSdkModel {
  readonly specificationVersion: string;
  readonly provider: string;
  readonly modelId: string;
  doStream(options: never): PromiseLike<{ stream: unknown }>;
}

/** `extraBody` holds the SDK's own call options, such as `providerOptions`. */
type Options = Omit<ApiModelOptions, "modelId" | "baseUrl" | "apiKey" | "fetch">;
type Counts = Record<string, number | undefined>;

interface Part {
  type: string;
  id?: string;
  delta?: string;
  error?: unknown;
  toolCallId?: string;
  toolName?: string;
  input?: string;
  providerExecuted?: boolean;
  providerMetadata?: Json;
  finishReason?: string | { unified: string };
  usage?: {
    inputTokens?: number | Counts;
    outputTokens?: number | Counts;
    cachedInputTokens?: number;
    reasoningTokens?: number;
  };
}

type Reasoning = { type: "reasoning"; text: string; providerOptions?: Json };
type Replay = { reasoning: Reasoning[]; calls: Json[] };

const QUIRKS: readonly Quirk[] = Object.entries({
  temperature: "temperature",
  tool_choice: "toolChoice",
  response_format: "responseFormat",
}).map(([field, option]) => ({
  when: (error) => refuses(error, field),
  apply: (body) => without(body, option),
}));

function promptMessage(message: Message, version: string): Body {
  const { role, content: text } = message;
  const content: object[] = text ? [{ type: "text", text }] : [];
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
    case "user":
      for (const { mimeType, data } of message.media ?? []) {
        content.push({
          type: "file",
          mediaType: mimeType,
          data: version === "v4" ? { type: "data", data } : data,
        });
      }
      return { role, content };
    case "assistant": {
      const replay = message.providerData?.data as Replay | undefined;
      for (const [index, call] of (message.toolCalls ?? []).entries()) {
        const providerOptions = replay?.calls[index] ?? undefined;
        content.push({
          type: "tool-call",
          toolCallId: call.id,
          toolName: call.name,
          input: argumentsObject(call.arguments),
          providerOptions,
        });
      }
      return { role, content: [...(replay?.reasoning ?? []), ...content] };
    }
  }
}

function usageOf({ inputTokens = 0, outputTokens = 0, ...flat }: NonNullable<Part["usage"]> = {}): Usage {
  const input: Counts =
    typeof inputTokens === "number" ? { total: inputTokens, cacheRead: flat.cachedInputTokens } : inputTokens;
  const output: Counts =
    typeof outputTokens === "number"
      ? { total: outputTokens, reasoning: flat.reasoningTokens }
      : outputTokens;
  return {
    inputTokens: input.total ?? 0,
    outputTokens: output.total ?? 0,
    cachedInputTokens: input.cacheRead,
    reasoningTokens: output.reasoning,
  };
}

/** The SDK's errors hold the whole request, so only the status, the reply and its headers are taken. */
function translate(thrown: unknown): unknown {
  const { name, message, statusCode, responseBody, responseHeaders } = Object(thrown);
  if (name === "AI_LoadAPIKeyError") return new ModelError("auth", message);
  if (/^AI_(Unsupported|Invalid(Prompt|Argument)|LoadSetting)/.test(name))
    return new ModelError("request", message);
  if (statusCode >= 400)
    return httpError(statusCode, { message: message || responseBody, responseBody }, responseHeaders);
  return thrown instanceof Error ? thrown : httpError(undefined, thrown);
}

class AiSdkAdapter extends ApiModel {
  readonly #model: AiSdkModel;

  constructor(model: AiSdkModel, options: Options) {
    super(model.provider, { ...options, modelId: model.modelId });
    this.#model = model;
  }

  protected body({ messages, tools = [], toolChoice, responseSchema }: ModelRequest): Body {
    const { temperature, maxTokens, headers, extraBody } = this.options();
    const functions = tools.map(({ parameters, ...tool }) => ({
      type: "function",
      ...tool,
      inputSchema: parameters,
    }));
    const prompt: Body[] = [];
    for (const message of messages.map((each) => promptMessage(each, this.#model.specificationVersion))) {
      // Providers expect all the results of one reply in one message.
      const last = prompt.at(-1);
      if (message.role === "tool" && last?.role === "tool")
        last.content = [last.content, message.content].flat();
      else prompt.push(message);
    }
    return {
      prompt,
      temperature,
      maxOutputTokens: maxTokens,
      headers,
      ...(tools.length > 0 && { tools: functions, toolChoice: toolChoice && { type: toolChoice } }),
      responseFormat: responseSchema && { type: "json", schema: responseSchema },
      ...extraBody,
    };
  }

  protected quirks(): readonly Quirk[] {
    return QUIRKS;
  }

  protected async send(body: Body, attempt: Attempt): Promise<ModelReply> {
    try {
      const { stream } = await this.#model.doStream({ ...body, abortSignal: attempt.signal } as never);
      return await this.#read(stream as AsyncIterable<Part>, attempt);
    } catch (error) {
      throw translate(error);
    }
  }

  async #read(parts: AsyncIterable<Part>, { onDelta }: Attempt): Promise<ModelReply> {
    const thoughts = new Map<string | undefined, Reasoning>();
    const calls: Part[] = [];
    let content = "";
    let finish: Part | undefined;
    for await (const part of parts) {
      const { type, id, delta = "", providerMetadata } = part;
      if (type === "error") throw part.error;
      if (type === "finish") finish = part;
      if (type === "tool-call" && !part.providerExecuted) calls.push(part);
      if (type === "text-delta") {
        content += delta;
        onDelta({ content: delta });
      } else if (/^reasoning-(start|delta|end)$/.test(type)) {
        const before = thoughts.get(id);
        thoughts.set(id, {
          type: "reasoning",
          text: (before?.text ?? "") + delta,
          providerOptions: providerMetadata ?? before?.providerOptions,
        });
        onDelta({ reasoning: delta });
      }
    }
    const reason =
      typeof finish?.finishReason === "object" ? finish.finishReason.unified : finish?.finishReason;
    const usage = usageOf(finish?.usage);
    if (reason === "content-filter") throw new ModelError("refusal", "The model refused: a content filter.");
    // A stream that just stops is given a finish with no reason and no counts.
    if (!reason || /error|interrupted/.test(reason) || (/other|unknown/.test(reason) && !usage.outputTokens))
      throw cutStream();
    const reasoning = [...thoughts.values()];
    const replay: Replay = { reasoning, calls: calls.map((call) => call.providerMetadata ?? null) };
    const toolCalls = calls.map((call) => ({
      id: call.toolCallId ?? "",
      name: call.toolName ?? "",
      arguments: parseArguments(call.input ?? ""),
    }));
    return {
      content,
      ...(calls.length > 0 && { toolCalls }),
      ...(reasoning.length > 0 && { reasoning: reasoning.map((each) => each.text).join("") }),
      ...((reasoning.length > 0 || replay.calls.some(Boolean)) && {
        providerData: { origin: this.origin, data: JSON.parse(JSON.stringify(replay)) },
      }),
      finishReason: reason === "length" ? "length" : calls.length > 0 ? "tool_calls" : "stop",
      usage,
    };
  }
}

/** Any provider of the AI SDK as a model: `fromAiSdk(bedrock("…"))`. The `ai` package itself is not needed. */
export function fromAiSdk(model: AiSdkModel, options: Options = {}): Model {
  if (typeof model?.doStream !== "function" || !/^v[234]$/.test(model.specificationVersion)) {
    throw new TypeError(
      'fromAiSdk takes a provider\'s language model of AI SDK 5 or later, such as bedrock("…").',
    );
  }
  return new AiSdkAdapter(model, options);
}
