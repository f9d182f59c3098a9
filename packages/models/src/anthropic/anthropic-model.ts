import type { Anthropic } from "@anthropic-ai/sdk";
import type { Json } from "@smolact/base";
import { type Delta, ModelError, type ModelReply, type ModelRequest } from "@smolact/core";
import { ApiModel, type ApiModelOptions, type Attempt, environment, parseArguments } from "../api/api-model";
import { cutStream } from "../api/failure";
import type { Quirk } from "../api/quirks";
import { ANTHROPIC_QUIRKS, type AnthropicBody, anthropicBody, type Block } from "./request";

/** Options of `AnthropicModel`. `maxTokens` defaults to 16,000. */
export interface AnthropicModelOptions extends ApiModelOptions {
  /** Anthropic's `thinking` field, such as `{ type: "adaptive" }`. By default the model decides. */
  thinking?: Record<string, unknown>;
  /** Prompt caching. Default true. */
  cache?: boolean;
  /** A client of `@anthropic-ai/sdk`, in the place of `baseUrl`, `apiKey` and `fetch`. */
  client?: { baseURL: string; messages: object };
}

interface Turn {
  blocks: Block[];
  counts: Record<string, number>;
  stopReason?: string | null;
  modelId?: string;
}

const ANTHROPIC = "https://api.anthropic.com";
const MAX_PAUSES = 10;

async function readTurn(
  events: AsyncIterable<Anthropic.RawMessageStreamEvent>,
  onDelta: (delta: Delta) => void,
): Promise<Turn> {
  const turn: Turn = { blocks: [], counts: {} };
  const inputs: string[] = [];
  // Counts are cumulative, and a later event may leave one null.
  const count = (usage: object): void => {
    for (const [name, value] of Object.entries(usage))
      if (typeof value === "number") turn.counts[name] = value;
    const thinking = Object(usage).output_tokens_details?.thinking_tokens;
    if (typeof thinking === "number") turn.counts.thinking_tokens = thinking;
  };
  let stopped = false;
  for await (const event of events) {
    if (event.type === "message_start") {
      turn.modelId = event.message.model;
      count(event.message.usage);
    } else if (event.type === "content_block_start")
      turn.blocks[event.index] = { ...event.content_block } as Block;
    else if (event.type === "content_block_delta") {
      const { delta, index } = event;
      const block = turn.blocks[index] as Block;
      if (delta.type === "input_json_delta") inputs[index] = (inputs[index] ?? "") + delta.partial_json;
      if (delta.type === "signature_delta") block.signature = delta.signature;
      if (delta.type === "text_delta") block.text += delta.text;
      if (delta.type === "thinking_delta") block.thinking += delta.thinking;
      onDelta(
        delta.type === "text_delta"
          ? { content: delta.text }
          : delta.type === "thinking_delta"
            ? { reasoning: delta.thinking }
            : {},
      );
    } else if (event.type === "message_delta") {
      turn.stopReason = event.delta.stop_reason;
      count(event.usage);
    } else if (event.type === "message_stop") stopped = true;
  }
  if (!stopped) throw cutStream();
  turn.blocks = turn.blocks.flatMap((block, index) =>
    inputs[index] ? { ...block, input: parseArguments(inputs[index]) } : block,
  );
  return turn;
}

/** Claude, through Anthropic's Messages API. */
export class AnthropicModel extends ApiModel<AnthropicBody> {
  readonly #options: AnthropicModelOptions;
  #client?: Promise<Anthropic>;

  constructor(options: AnthropicModelOptions) {
    const usual = environment("ANTHROPIC_BASE_URL") ?? ANTHROPIC;
    const baseUrl = (options.client?.baseURL ?? options.baseUrl ?? usual).replace(
      /\/v1(\/messages)?\/?$/,
      "",
    );
    // Anthropic's key goes to no other server unless it is passed on purpose.
    const trusted = !options.baseUrl || [usual, ANTHROPIC].includes(baseUrl);
    super("anthropic", {
      ...options,
      baseUrl,
      apiKey: options.apiKey ?? (trusted ? environment("ANTHROPIC_API_KEY") : undefined),
    });
    this.#options = this.options();
  }

  protected body(request: ModelRequest): AnthropicBody {
    const {
      modelId: model,
      maxTokens = 16_000,
      temperature,
      thinking,
      cache = true,
      extraBody,
    } = this.#options;
    return anthropicBody(
      request,
      { model, max_tokens: maxTokens, stream: true, temperature, thinking, ...extraBody },
      cache,
    );
  }

  protected quirks(): readonly Quirk<AnthropicBody>[] {
    return ANTHROPIC_QUIRKS;
  }

  protected async send(
    { prefix, ...body }: AnthropicBody,
    { signal, onDelta }: Attempt,
  ): Promise<ModelReply> {
    this.#client ??= this.#connect();
    const client = await this.#client;
    const options = { signal, maxRetries: 0, timeout: 2 ** 31 - 1, headers: this.#options.headers };
    const turns: Turn[] = [];
    const blocks: Block[] = [];
    // A server-side tool can pause a turn, which goes on when it is sent back.
    do {
      const messages =
        blocks.length > 0 ? [...body.messages, { role: "assistant", content: blocks }] : body.messages;
      const events = await client.messages.create(
        { ...body, messages } as unknown as Anthropic.MessageCreateParamsStreaming,
        options,
      );
      const turn = await readTurn(events, onDelta);
      turns.push(turn);
      blocks.push(...turn.blocks);
    } while (turns.at(-1)?.stopReason === "pause_turn" && turns.length < MAX_PAUSES);

    const { stopReason, modelId } = turns.at(-1) as Turn;
    if (stopReason === "refusal")
      throw new ModelError("refusal", "The model refused to answer. Rephrase the task.");
    if (stopReason === "model_context_window_exceeded")
      throw new ModelError("overflow", "The reply filled the context window.");
    const total = (name: string): number => turns.reduce((sum, turn) => sum + (turn.counts[name] ?? 0), 0);
    const toolCalls = blocks.flatMap(({ type, id, name, input }) =>
      type === "tool_use" ? [{ id: String(id), name: String(name), arguments: input }] : [],
    );
    const reasoning = blocks.map((block) => block.thinking ?? "").join("");
    const opaque = blocks.some(({ type }) => type !== "text" && type !== "tool_use");
    return {
      content: blocks.map((block) => block.text ?? "").join(""),
      ...(toolCalls.length > 0 && { toolCalls }),
      ...(reasoning && { reasoning }),
      ...(opaque &&
        stopReason !== "max_tokens" && {
          providerData: { origin: this.origin, data: { prefix, blocks } as Json },
        }),
      finishReason:
        stopReason === "max_tokens" || stopReason === "pause_turn"
          ? "length"
          : toolCalls.length > 0
            ? "tool_calls"
            : "stop",
      modelId,
      usage: {
        inputTokens:
          total("input_tokens") + total("cache_creation_input_tokens") + total("cache_read_input_tokens"),
        outputTokens: total("output_tokens"),
        cachedInputTokens: total("cache_read_input_tokens"),
        reasoningTokens: total("thinking_tokens") || undefined,
      },
    };
  }

  async #connect(): Promise<Anthropic> {
    const { client, apiKey, baseUrl, fetch } = this.#options;
    if (client) return client as Anthropic;
    if (!apiKey && baseUrl === ANTHROPIC)
      throw new ModelError("auth", "No API key. Set ANTHROPIC_API_KEY, or pass apiKey.");
    const { Anthropic } = await import("@anthropic-ai/sdk");
    // With no key at all, the SDK would look for credentials of its own.
    return new Anthropic({
      baseURL: baseUrl,
      apiKey: apiKey || "none",
      fetch,
      openTelemetry: false,
      logLevel: "off",
    });
  }
}
