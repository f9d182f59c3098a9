import { onAbort, Pace, pause, requireCount, unlessAborted } from "@smolact/base";
import {
  type Delta,
  type Message,
  type Model,
  ModelError,
  type ModelReply,
  type ModelRequest,
} from "@smolact/core";
import { classify, type Failure, toModelError } from "./failure";
import type { Body, Quirk } from "./quirks";

/** Options of every model that is reached over HTTP. */
export interface ApiModelOptions {
  modelId: string;
  baseUrl?: string;
  apiKey?: string;
  temperature?: number;
  /** The most tokens in one reply, reasoning included. */
  maxTokens?: number;
  /** For one attempt, from the request to the end of the reply. Default 600,000. */
  timeoutMs?: number;
  /** After a rate limit, a server error or a dropped connection. Default 3. */
  maxRetries?: number;
  /** Spaces out the requests of all runs that share this model object. */
  requestsPerMinute?: number;
  /** The provider's own fields, added to each request. */
  extraBody?: Record<string, unknown>;
  headers?: Record<string, string>;
  fetch?: typeof fetch;
}

/** What an adapter gets for one attempt. */
export interface Attempt {
  signal: AbortSignal;
  onDelta(delta: Delta): void;
}

/** A provider that asks for a longer wait gets an error in its place, so that the app can decide. */
const LONGEST_WAIT_MS = 60_000;

export function environment(...names: string[]): string | undefined {
  return names.map((name) => process.env[name]?.trim()).find(Boolean);
}

/** Retries, rate limits, timeouts and errors, for every adapter. The SDKs' own retries are off. */
export abstract class ApiModel<B = Body> implements Model {
  readonly modelId: string;
  readonly #options: ApiModelOptions;
  readonly #learned = new Set<Quirk<B>>();
  readonly #pace?: Pace;

  constructor(
    readonly provider: string,
    options: ApiModelOptions,
  ) {
    const { modelId, baseUrl, apiKey, requestsPerMinute } = options;
    if (typeof modelId !== "string" || !modelId.trim()) throw new TypeError("A model needs a modelId.");
    if (baseUrl !== undefined && !(/^https?:\/\/[^@/]+(\/|$)/i.test(baseUrl) && URL.canParse(baseUrl))) {
      throw new TypeError("baseUrl must start with http:// or https://, and hold no user name or password.");
    }
    if (apiKey && /[^\x20-\x7e]/.test(apiKey.trim()))
      throw new TypeError("The API key holds a character that no key has.");
    if (requestsPerMinute !== undefined && !(requestsPerMinute > 0))
      throw new RangeError("requestsPerMinute must be above 0.");
    requireCount("maxRetries", options.maxRetries, 0);
    requireCount("timeoutMs", options.timeoutMs);
    requireCount("maxTokens", options.maxTokens);
    this.modelId = modelId;
    if (requestsPerMinute) this.#pace = new Pace(60_000 / requestsPerMinute);
    this.#options = { ...options, apiKey: apiKey?.trim() };
  }

  /** The request, as the provider's documents have it. */
  protected abstract body(request: ModelRequest): B;
  /** Sends it once, and reads the whole reply. */
  protected abstract send(body: B, attempt: Attempt): Promise<ModelReply>;
  /** The same list on every call. */
  protected abstract quirks(): readonly Quirk<B>[];

  /** A method and not a field, so that printing a model shows no key. */
  protected options(): ApiModelOptions {
    return this.#options;
  }

  /** Marks `providerData` as this model's. */
  protected get origin(): string {
    const { baseUrl } = this.#options;
    return `${this.provider} ${baseUrl ? new URL(baseUrl).host : ""} ${this.modelId}`;
  }

  async generate(request: ModelRequest): Promise<ModelReply> {
    const { signal, onDelta } = request;
    const { maxRetries = 3, apiKey, headers = {} } = this.#options;
    const own = (message: Message): Message => ({
      ...message,
      // Code that slices an emoji leaves half a character, which strict servers refuse as JSON.
      content: message.content.replace(/\p{Surrogate}/gu, "\ufffd"),
      ...(message.role === "assistant" &&
        message.providerData?.origin !== this.origin && { providerData: undefined }),
    });
    const original = this.body({ ...request, messages: request.messages.map(own) });
    const applied = new Set<Quirk<B>>();
    for (let retries = 0; ; ) {
      await this.#pace?.wait(signal);
      for (const quirk of this.#learned) applied.add(quirk);
      const body = [...applied].reduce((result, quirk) => quirk.apply(result), original);
      let streamed = false;
      try {
        const reply = await this.#attempt(body, signal, (delta) => {
          streamed = true;
          if (delta.content || delta.reasoning) onDelta?.(delta);
        });
        // Only a change that led to a reply is worth remembering.
        for (const quirk of applied) if (!quirk.once) this.#learned.add(quirk);
        return reply;
      } catch (thrown) {
        signal?.throwIfAborted();
        const failure = classify(thrown);
        const quirk = this.#quirkFor(failure, body, applied);
        const backoff = Math.min(500 * 2 ** retries, 8000) * (0.5 + Math.random() / 2);
        const wait =
          failure.retryAfterMs === undefined ? backoff : failure.retryAfterMs * (1 + Math.random() / 10);
        const worthWaiting = failure.retry && (failure.retryAfterMs ?? 0) <= LONGEST_WAIT_MS;
        if (quirk) applied.add(quirk);
        else if (worthWaiting && retries < maxRetries) {
          retries++;
          await pause(wait, signal);
        } else {
          const secrets = [apiKey ?? "", ...Object.values(headers).flatMap((value) => value.split(" "))];
          throw toModelError(
            failure,
            this.modelId,
            secrets.filter((secret) => secret.length > 7),
          );
        }
        if (streamed) onDelta?.({ restart: true });
      }
    }
  }

  #quirkFor({ kind, body: error }: Failure, body: B, applied: Set<Quirk<B>>): Quirk<B> | undefined {
    if (kind !== "request") return undefined;
    const changes = (quirk: Quirk<B>): boolean => JSON.stringify(quirk.apply(body)) !== JSON.stringify(body);
    return this.quirks().find((quirk) => !applied.has(quirk) && quirk.when(error) && changes(quirk));
  }

  async #attempt(body: B, outer: AbortSignal | undefined, onDelta: Attempt["onDelta"]): Promise<ModelReply> {
    const { timeoutMs = 600_000 } = this.#options;
    const controller = new AbortController();
    const { signal } = controller;
    const stopListening = onAbort(outer, () => controller.abort(outer?.reason));
    const expire = (): void =>
      controller.abort(new Error(`No whole reply came within timeoutMs (${timeoutMs} ms).`));
    const timer = setTimeout(expire, Math.min(timeoutMs, 2 ** 31 - 1));
    try {
      signal.throwIfAborted();
      return await unlessAborted(
        this.send(body, { signal, onDelta: (delta) => signal.aborted || onDelta(delta) }),
        signal,
      );
    } finally {
      clearTimeout(timer);
      stopListening();
    }
  }
}

/** For an adapter whose provider has no way to take this. */
export function unsupported(what: string): never {
  throw new ModelError("request", what);
}

/** A call's arguments as an object, or the text as it came if it is not JSON. */
export function parseArguments(text: string): unknown {
  try {
    return JSON.parse(text || "{}");
  } catch {
    return text;
  }
}

/** Providers take only an object as a past call's arguments. */
export function argumentsObject(value: unknown): object {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? value : { input: value };
}
