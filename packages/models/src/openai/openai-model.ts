import { lazily, requireOneOf } from "@smolact/base";
import { estimateTokens, ModelError, type ModelReply, type ModelRequest } from "@smolact/core";
import type { OpenAI } from "openai";
import { ApiModel, type ApiModelOptions, type Attempt, environment } from "../api/api-model";
import { keyIn, requireKeyAllowed } from "../api/browser";
import type { Body, Quirk } from "../api/quirks";
import { CHAT_QUIRKS, chatBody } from "./chat-request";
import { RESPONSES_QUIRKS, responsesBody } from "./responses";

const loadReaders = /* @__PURE__ */ lazily(() => import("./lazy"));

/** Options of `OpenAIModel`. */
export interface OpenAIModelOptions extends ApiModelOptions {
  /** Default: Responses on OpenAI's own endpoint, and Chat Completions on any other. */
  api?: "chat" | "responses";
  /** Such as `"low"` or `"high"`. */
  reasoningEffort?: string;
  /** Whether Chat Completions carry cache marks. Default: for Claude on OpenRouter. */
  cache?: boolean;
  /** A client of the `openai` package, in the place of `baseUrl`, `apiKey` and `fetch`. */
  client?: { baseURL: string; chat: object };
}

/** What sets one OpenAI-style service apart from another. */
export interface Service {
  provider: string;
  /** The variable to name when a key is needed and missing. */
  keyVariable?: string;
  /** The header that carries the key, if it is not `Authorization`. */
  keyHeader?: string;
  query?: Record<string, string>;
}

const OPENAI = "https://api.openai.com/v1";
const isOpenAI = (url: string): boolean => /^https:\/\/([\w-]+\.)?api\.openai\.com(\/|$)/.test(url);

const isOpenRouter = (url: string): boolean => /^https:\/\/([\w-]+\.)?openrouter\.ai(\/|$)/.test(url);

/** The SDK would send the headers of `OPENAI_CUSTOM_HEADERS` to any server. A null takes one out again. */
function withoutCustomHeaders(): Record<string, null> {
  const lines = environment("OPENAI_CUSTOM_HEADERS")?.split("\n") ?? [];
  const names = lines.filter((line) => line.includes(":")).map((line) => line.replace(/:.*/s, ""));
  return Object.fromEntries(names.map((name) => [name.trim().toLowerCase(), null]));
}

/** Any service that speaks one of OpenAI's two APIs. */
export class OpenAIStyleModel extends ApiModel {
  readonly #options: OpenAIModelOptions;
  readonly #service: Service;
  #client?: Promise<OpenAI>;

  constructor(options: OpenAIModelOptions, service: Service) {
    super(service.provider, options);
    // A service that needs a key also takes it from `headers`. Elsewhere they may be for a server of the app's own.
    if (service.keyVariable) requireKeyAllowed({ ...options, apiKey: keyIn(options.headers) });
    const url = options.client?.baseURL ?? options.baseUrl ?? "";
    const api = options.api ?? (isOpenAI(url) ? "responses" : "chat");
    requireOneOf("api", api, ["chat", "responses"]);
    const isRouted = service.provider === "openrouter" || isOpenRouter(url);
    const cache = options.cache ?? (isRouted && /claude/i.test(options.modelId));
    this.#options = { ...this.options(), api, cache };
    this.#service = service;
  }

  override async generate(request: ModelRequest): Promise<ModelReply> {
    const reply = await super.generate(request);
    const { content, toolCalls, reasoning = "" } = reply;
    // A request that the server refused is not billed, and an estimate would leave the run with no cost.
    if (reply.rejected && !content) return reply;
    // Some servers count no tokens in a stream.
    reply.usage ??= {
      inputTokens: estimateTokens(request.messages),
      outputTokens: estimateTokens([{ role: "assistant", content: reasoning + content, toolCalls }]),
      estimated: true,
    };
    return reply;
  }

  protected body(request: ModelRequest): Body {
    return this.#options.api === "chat"
      ? chatBody(request, this.#options)
      : responsesBody(request, this.#options);
  }

  protected quirks(): readonly Quirk[] {
    return this.#options.api === "chat" ? CHAT_QUIRKS : RESPONSES_QUIRKS;
  }

  protected override get origin(): string {
    return `${super.origin} ${this.#options.api}`;
  }

  protected async send(body: Body, attempt: Attempt): Promise<ModelReply> {
    const { signal, onDelta } = attempt;
    this.#client ??= this.#connect();
    const client = await this.#client;
    const { chunksOf, readChat, readResponses, replyOf } = await loadReaders();
    const options = { signal, maxRetries: 0, timeout: 2 ** 31 - 1, headers: this.#options.headers };
    if (this.#options.api === "chat") {
      const create = (fields: Body): Promise<unknown> =>
        client.chat.completions.create(fields as never, options);
      const tools = (body.tools ?? []) as { function?: { name: string } }[];
      const offered = tools.flatMap((tool) => tool.function?.name ?? []);
      return readChat(chunksOf(create, body), offered, this.origin, attempt);
    }
    const result: unknown = await client.responses.create(body as never, options);
    if (body.stream)
      return readResponses(
        result as AsyncIterable<OpenAI.Responses.ResponseStreamEvent>,
        this.origin,
        attempt,
      );
    const reply = replyOf(result as OpenAI.Responses.Response, this.origin);
    onDelta({ content: reply.content, reasoning: reply.reasoning });
    return reply;
  }

  async #connect(): Promise<OpenAI> {
    const { client, apiKey, baseUrl = OPENAI, headers } = this.#options;
    const { keyVariable, keyHeader, query } = this.#service;
    if (client) return client as OpenAI;
    if (keyVariable && !apiKey && !headers)
      throw new ModelError("auth", `No API key. Set ${keyVariable}, or pass apiKey.`);
    // The package's index would also bring its clients for Azure and Bedrock into a bundle.
    const { OpenAI } = await import("openai/client");
    const { adaptedFetch } = await loadReaders();
    const named = [environment("OPENAI_BASE_URL"), environment("OPENAI_API_BASE")];
    const isUsual = isOpenAI(baseUrl) || (this.provider === "openai" && named.includes(baseUrl));
    return new OpenAI({
      baseURL: baseUrl,
      apiKey: apiKey || "none",
      // The SDK would take these from the environment, and send them to any server.
      ...(!isOpenAI(baseUrl) && { organization: null, project: null }),
      defaultHeaders: {
        ...(!isUsual && { ...withoutCustomHeaders(), authorization: `Bearer ${apiKey}` }),
        ...((keyHeader || !apiKey) && { authorization: null }),
        ...(keyHeader && { [keyHeader]: apiKey }),
      },
      defaultQuery: query,
      fetch: adaptedFetch(this.#options.fetch ?? fetch),
      logLevel: "off",
      // A key in a page has been checked for already.
      dangerouslyAllowBrowser: true,
    });
  }
}

/** OpenAI, or any server that is compatible with it. */
export class OpenAIModel extends OpenAIStyleModel {
  constructor(options: OpenAIModelOptions) {
    const usual = environment("OPENAI_BASE_URL") ?? OPENAI;
    const baseUrl = options.client?.baseURL ?? options.baseUrl ?? usual;
    // OpenAI's key goes to no other server unless it is passed on purpose.
    const apiKey =
      options.apiKey ?? (baseUrl === usual || isOpenAI(baseUrl) ? environment("OPENAI_API_KEY") : undefined);
    super(
      { ...options, baseUrl, apiKey },
      { provider: "openai", keyVariable: isOpenAI(baseUrl) ? "OPENAI_API_KEY" : undefined },
    );
  }
}
