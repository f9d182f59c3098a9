import { onAbort, Pace, pause, requireCount, unlessAborted } from "@smolact/base";
import {
  checkPrices,
  type Delta,
  type Model,
  ModelError,
  type ModelReply,
  type ModelRequest,
  type Prices,
  withCost,
} from "@smolact/core";
import { requireKeyAllowed } from "./browser";
import { classify, type Failure, reasonOf, toModelError } from "./failure";
import { portable } from "./history";
import { Lessons, Negotiation } from "./negotiation";
import { patientFetch } from "./patient-fetch";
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
  /** With false, a reply comes in one piece. Default true. */
  stream?: boolean;
  /** Dollars for a million tokens, for `usage.costUsd` where the provider states no cost. */
  prices?: Prices;
  /** The provider's own fields, merged into each request. Its `tools` are added to the agent's. */
  extraBody?: Record<string, unknown>;
  headers?: Record<string, string>;
  fetch?: typeof fetch;
  /** Needed for an `apiKey` in a page, where every visitor can read it. */
  dangerouslyAllowBrowser?: boolean;
}

/** What an adapter gets for one attempt. */
export interface Attempt {
  signal: AbortSignal;
  onDelta(delta: Delta): void;
}

/** A provider that asks for a longer wait gets an error in its place, so that the app can decide. */
const LONGEST_WAIT_MS = 60_000;

export function environment(...names: string[]): string | undefined {
  return names.map((name) => globalThis.process?.env[name]?.trim()).find(Boolean);
}

function waitBefore(retries: number, { retryAfterMs }: Failure): number {
  if (retryAfterMs !== undefined) return Math.ceil(retryAfterMs * (1 + Math.random() / 10));
  return Math.ceil(Math.min(500 * 2 ** retries, 8000) * (0.5 + Math.random() / 2));
}

/** Retries, rate limits, timeouts and errors, for every adapter. The SDKs' own retries are off. */
export abstract class ApiModel<B = Body> implements Model {
  readonly modelId: string;
  readonly prices?: Prices;
  readonly #options: ApiModelOptions;
  readonly #lessons = new Lessons<B>();
  /** The runs, known by their signals, that have been told what their requests lack. */
  readonly #told = new WeakSet<AbortSignal>();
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
    checkPrices(options.prices);
    requireKeyAllowed(options);
    if (options.stream !== undefined && typeof options.stream !== "boolean")
      throw new TypeError("stream must be true or false.");
    this.modelId = modelId;
    this.prices = options.prices;
    if (requestsPerMinute) this.#pace = new Pace(60_000 / requestsPerMinute);
    this.#options = {
      ...options,
      apiKey: apiKey?.trim(),
      stream: options.stream ?? options.extraBody?.stream !== false,
      fetch: options.fetch ?? patientFetch,
    };
  }

  /** The request, as the provider's documents have it. */
  protected abstract body(request: ModelRequest): B;
  /** Sends it once, and reads the whole reply. */
  protected abstract send(body: B, attempt: Attempt): Promise<ModelReply>;
  /** The same list on every call. */
  protected abstract quirks(): readonly Quirk<B>[];

  /** A method and not a field, so that printing a model shows no key. `stream` and `fetch` are filled in. */
  protected options(): ApiModelOptions {
    return this.#options;
  }

  /** Marks `providerData` as this model's. */
  protected get origin(): string {
    const { baseUrl } = this.#options;
    return `${this.provider} ${baseUrl ? new URL(baseUrl).host : ""} ${this.modelId}`;
  }

  async generate(request: ModelRequest): Promise<ModelReply> {
    const { signal, onDelta, onNotice } = request;
    const { maxRetries = 3 } = this.#options;
    const negotiation = new Negotiation(portable(request, this.origin), this.#lessons, (each) =>
      this.body(each),
    );
    for (let attempts = 0, retries = 0; ; attempts++) {
      await this.#pace?.wait(signal);
      let body: B | undefined;
      let streamed = false;
      try {
        body = negotiation.body();
        if (attempts === 0) this.#remind(negotiation, request);
        const reply = await this.#attempt(body, signal, (delta) => {
          streamed = true;
          if (delta.content || delta.reasoning) onDelta?.(delta);
        });
        negotiation.succeed();
        return reply.usage ? { ...reply, usage: withCost(reply.usage, this.prices) } : reply;
      } catch (thrown) {
        signal?.throwIfAborted();
        if (body === undefined && !(thrown instanceof ModelError)) throw thrown;
        const failure = classify(thrown);
        const reason = reasonOf(failure, this.#secrets());
        if (failure.rejected) return { content: "", rejected: reason };
        const change = negotiation.concede(failure, this.quirks());
        const worthWaiting = failure.retry && (failure.retryAfterMs ?? 0) <= LONGEST_WAIT_MS;
        if (change) {
          if (signal) this.#told.add(signal);
          onNotice?.({ kind: "changed", message: `${this.modelId}: ${change}, after: ${reason}` });
        } else if (worthWaiting && retries < maxRetries) {
          const waitMs = waitBefore(retries, failure);
          retries++;
          const message = `${this.modelId}: retry ${retries} of ${maxRetries}, after: ${reason}`;
          onNotice?.({ kind: "retry", message, waitMs });
          await pause(waitMs, signal);
        } else if (body === undefined) throw thrown;
        else throw toModelError(failure, this.modelId, reason, this.sendsNoKey());
        if (streamed) onDelta?.({ restart: true });
      }
    }
  }

  /** What one run has taught the model holds for later runs too, so each of them is told once. */
  #remind(negotiation: Negotiation<B>, { signal, onNotice }: ModelRequest): void {
    if (!onNotice || (signal && this.#told.has(signal))) return;
    const losses = negotiation.losses();
    if (losses.length === 0) return;
    if (signal) this.#told.add(signal);
    onNotice({
      kind: "changed",
      message: `${this.modelId}: ${losses.join(" and ")}, after an earlier refusal.`,
    });
  }

  #secrets(): string[] {
    const { apiKey = "", headers = {} } = this.#options;
    const words = [apiKey, ...Object.values(headers).flatMap((value) => String(value).split(" "))];
    return words.filter((word) => word.length > 7);
  }

  /** A client, or a model with no URL of ours, has a key that we do not see. */
  protected sendsNoKey(): boolean {
    const { apiKey, baseUrl, headers = {}, fetch } = this.#options;
    const inHeaders = Object.keys(headers).some((name) => /auth|key|token/i.test(name));
    const isOurs = baseUrl !== undefined && fetch === patientFetch && !Object(this.#options).client;
    return isOurs && !apiKey && !inHeaders;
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

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|\d[\d.eE+-]*/g;

function countStrings(json: string): number {
  return json.match(STRING_OR_NUMBER)?.filter((token) => token.startsWith('"')).length ?? 0;
}

function losesDigits(token: string): boolean {
  return /^\d{16,}$/.test(token) && Number(token).toLocaleString("en-US", { useGrouping: false }) !== token;
}

/** A call's arguments as an object, or the text as it came if it is not JSON or a double would round an integer in it. */
export function parseArguments(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text || "{}");
    // Of two equal keys, parsing keeps one.
    const losesKeys = countStrings(text) !== countStrings(JSON.stringify(value));
    return losesKeys || text.match(STRING_OR_NUMBER)?.some(losesDigits) ? text : value;
  } catch {
    return text;
  }
}

/** For arguments that came already parsed: why they cannot be trusted, if an integer in them may have been rounded. */
export function roundedInteger(values: unknown): string | undefined {
  const isSuspect = (token: string): boolean =>
    /^\d{14,}[1-9]0*(\.|$)|^\d\.\d{14,}e\+/.test(token) && Number(token) > Number.MAX_SAFE_INTEGER;
  return JSON.stringify(values)?.match(STRING_OR_NUMBER)?.some(isSuspect)
    ? "An integer in the call has too many digits to arrive unchanged. Send it as a string."
    : undefined;
}

/** Providers take only an object as a past call's arguments. */
export function argumentsObject(value: unknown): object {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? value : { input: value };
}
