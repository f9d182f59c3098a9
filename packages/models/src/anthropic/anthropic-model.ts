import type { Anthropic } from "@anthropic-ai/sdk";
import { type Json, lazily } from "@smolact/base";
import { ModelError, type ModelReply, type ModelRequest } from "@smolact/core";
import { ApiModel, type ApiModelOptions, type Attempt, environment } from "../api/api-model";
import { isInBrowser } from "../api/browser";
import type { Quirk } from "../api/quirks";
import {
  ANTHROPIC_QUIRKS,
  type AnthropicBody,
  anthropicBody,
  type Block,
  DEFAULT_MAX_TOKENS,
} from "./request";
import type { Turn } from "./turn";

const loadReader = /* @__PURE__ */ lazily(() => import("./turn"));

/** Options of `AnthropicModel`. `maxTokens` defaults to 16,000. */
export interface AnthropicModelOptions extends ApiModelOptions {
  /** Anthropic's `thinking` field, such as `{ type: "adaptive" }`. By default the model decides. */
  thinking?: Record<string, unknown>;
  /** Prompt caching. Default true. */
  cache?: boolean;
  /** A client of `@anthropic-ai/sdk`, in the place of `baseUrl`, `apiKey` and `fetch`. */
  client?: { baseURL: string; messages: object };
}

/** What sets one host of the Messages API apart from another. */
export interface Host {
  provider: string;
  /** Its SDK can sign requests with no `apiKey`. */
  hasOwnCredentials?: boolean;
  /** Gives a client of the SDK, whose type stays out of our declarations. */
  connect(options: ApiModelOptions): Promise<object>;
}

const ANTHROPIC = "https://api.anthropic.com";
const MAX_PAUSES = 10;

/** The SDK adds ANTHROPIC_CUSTOM_HEADERS to the requests of every client, and has no option against that. */
export function withoutEnvironmentHeaders(client: object): object {
  Reflect.get(client, "_options").defaultHeaders = undefined;
  return client;
}

/** Any host of Anthropic's Messages API. */
export class MessagesModel extends ApiModel<AnthropicBody> {
  readonly #options: AnthropicModelOptions;
  readonly #host: Host;
  #client?: Promise<object>;

  constructor(options: AnthropicModelOptions, host: Host) {
    super(host.provider, options);
    this.#options = this.options();
    this.#host = host;
  }

  protected body(request: ModelRequest): AnthropicBody {
    const {
      modelId: model,
      maxTokens,
      temperature,
      thinking,
      stream,
      cache = true,
      extraBody,
    } = this.#options;
    // The limit includes the thinking, and has to be above its budget.
    const budget = Number(Object(extraBody?.thinking ?? thinking).budget_tokens ?? 0);
    const usual = budget < DEFAULT_MAX_TOKENS ? DEFAULT_MAX_TOKENS : budget + DEFAULT_MAX_TOKENS;
    const fields = { model, max_tokens: maxTokens ?? usual, stream, temperature, thinking };
    return anthropicBody(request, fields, cache, extraBody);
  }

  protected override sendsNoKey(): boolean {
    return !this.#host.hasOwnCredentials && super.sendsNoKey();
  }

  protected quirks(): readonly Quirk<AnthropicBody>[] {
    return ANTHROPIC_QUIRKS;
  }

  protected async send({ prefix, ...body }: AnthropicBody, attempt: Attempt): Promise<ModelReply> {
    const { signal } = attempt;
    this.#client ??= this.#host.connect(this.#options);
    const client = (await this.#client) as Anthropic;
    const { eventsOf, readTurn } = await loadReader();
    const options = { signal, maxRetries: 0, timeout: 2 ** 31 - 1, headers: this.#options.headers };
    const turns: Turn[] = [];
    const blocks: Block[] = [];
    // A server-side tool can pause a turn, which goes on when it is sent back.
    do {
      const messages =
        blocks.length > 0 ? [...body.messages, { role: "assistant", content: blocks }] : body.messages;
      const fields = { ...body, messages } as unknown as Anthropic.MessageCreateParams;
      const response = await client.messages.create(fields, options);
      const events = body.stream
        ? (response as AsyncIterable<Anthropic.RawMessageStreamEvent>)
        : eventsOf(response as Anthropic.Message);
      const turn = await readTurn(events, attempt);
      turns.push(turn);
      blocks.push(...turn.blocks);
    } while (turns.at(-1)?.stopReason === "pause_turn" && turns.length < MAX_PAUSES);

    const { stopReason, modelId, refusal, rejected } = turns.at(-1) as Turn;
    if (refusal !== undefined)
      throw new ModelError(
        "refusal",
        `The model refused to answer. ${refusal && `${refusal} `}Rephrase the task.`,
      );
    if (stopReason === "model_context_window_exceeded")
      throw new ModelError("overflow", "The reply filled the context window.");
    const billed = turns.flatMap((turn) => [turn.counts, ...turn.compactions]);
    const total = (name: string): number => billed.reduce((sum, counts) => sum + (counts[name] ?? 0), 0);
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
      ...(rejected && { rejected }),
      modelId,
      usage: {
        inputTokens:
          total("input_tokens") + total("cache_creation_input_tokens") + total("cache_read_input_tokens"),
        outputTokens: total("output_tokens"),
        cachedInputTokens: total("cache_read_input_tokens"),
        cacheWriteTokens: total("cache_creation_input_tokens") || undefined,
        reasoningTokens: total("thinking_tokens") || undefined,
        // A gateway such as OpenRouter states it.
        ...(turns.every(({ counts }) => "cost" in counts) && { costUsd: total("cost") }),
      },
    };
  }
}

/** Claude, through Anthropic's Messages API. */
export class AnthropicModel extends MessagesModel {
  constructor(options: AnthropicModelOptions) {
    const asBase = (url: string): string => url.replace(/(\/v1(\/messages)?)?\/?$/, "");
    const usual = asBase(environment("ANTHROPIC_BASE_URL") ?? ANTHROPIC);
    const baseUrl = asBase(options.client?.baseURL ?? options.baseUrl ?? usual);
    // What the environment holds for Anthropic goes to no other server unless it is passed on purpose.
    const trusted = [usual, ANTHROPIC].includes(baseUrl);
    const key = options.apiKey ?? (trusted ? environment("ANTHROPIC_API_KEY") : undefined);
    const token = trusted && key === undefined ? environment("ANTHROPIC_AUTH_TOKEN") : undefined;

    async function connect({ apiKey, fetch }: ApiModelOptions): Promise<object> {
      if (options.client) return options.client;
      if (!apiKey && baseUrl === ANTHROPIC)
        throw new ModelError("auth", "No API key. Set ANTHROPIC_API_KEY, or pass apiKey.");
      const { Anthropic } = await import("@anthropic-ai/sdk");
      // With no key at all, the SDK would look for credentials of its own.
      const credential = token ? { authToken: token } : { apiKey: apiKey || "none" };
      const client = new Anthropic({
        baseURL: baseUrl,
        ...credential,
        fetch,
        openTelemetry: false,
        logLevel: "off",
        // A key in a page has been checked for already. This also sends the header without which Anthropic refuses one.
        dangerouslyAllowBrowser: isInBrowser() || "document" in globalThis,
      });
      return trusted ? client : withoutEnvironmentHeaders(client);
    }
    super({ ...options, baseUrl, apiKey: key ?? token }, { provider: "anthropic", connect });
  }
}
