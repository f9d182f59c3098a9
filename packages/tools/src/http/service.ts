import { messageOf, Pace, pause } from "@smolact/base";
import { cap } from "@smolact/core";
import type { BaseToolOptions } from "../base-tool";
import { type Reply, request } from "./request";

/** Options of a tool that calls a hosted API. */
export interface ServiceOptions extends BaseToolOptions {
  /** Default: the service's usual variable. */
  apiKey?: string;
  baseUrl?: string;
  /** Default: what the service's cheapest plan allows. */
  requestsPerMinute?: number;
}

interface Profile {
  name: string;
  url: string;
  perMinute: number;
  keyVariable?: string;
  headers?(key: string): Record<string, string>;
}

interface Exchange {
  query?: Record<string, string | number | undefined>;
  json?: object;
  form?: URLSearchParams | FormData;
  /** Default: POST with a body, else GET. */
  method?: string;
  /** The request starts work that is billed, so it is sent again only after a 429, which started none. */
  paid?: boolean;
  signal?: AbortSignal;
  /** Takes the place of `signal` while a request is under way. */
  replySignal?: AbortSignal;
}

/** A paid request failed in a way that leaves open whether its work has started. */
export class UnknownOutcome extends Error {
  constructor(cause: unknown) {
    const advice = "The work may have started and be billed, so the request was not repeated.";
    super(`${messageOf(cause)}\n${advice}`, { cause });
  }
}

const RETRIES = 2;
const LONGEST_WAIT_MS = 10_000;
/** Failures that come before anything is sent. */
const NOT_SENT = /: (ECONNREFUSED|ENOTFOUND|EAI_AGAIN)\.$/;

/** A hosted API: its key, its pace, and errors that a model can act on. */
export class Service {
  readonly #key: string;
  readonly #url: string;
  readonly #pace: Pace;

  constructor(
    private readonly profile: Profile,
    options: ServiceOptions,
  ) {
    const { keyVariable, name } = profile;
    this.#key = (options.apiKey ?? process.env[keyVariable ?? ""] ?? "").trim();
    this.#url = (options.baseUrl ?? profile.url).replace(/\/$/, "");
    this.#pace = new Pace(60_000 / (options.requestsPerMinute ?? profile.perMinute));
    if (keyVariable && !this.#key)
      throw new TypeError(`${name} needs an API key. Set ${keyVariable}, or pass apiKey.`);
  }

  /** For a service that wants its key in the query. */
  get key(): string {
    return this.#key;
  }

  async json<T>(path: string, exchange: Exchange): Promise<T> {
    const { bytes } = await this.send(path, exchange);
    try {
      return JSON.parse(String(bytes));
    } catch {
      const error = new Error(`${this.profile.name} answered with something that is not JSON.`);
      throw exchange.paid ? new UnknownOutcome(error) : error;
    }
  }

  async send(path: string, exchange: Exchange): Promise<Reply> {
    const { query = {}, json, form, method, paid, signal, replySignal = signal } = exchange;
    const url = new URL(this.#url + path);
    for (const [name, value] of Object.entries(query))
      if (value !== undefined) url.searchParams.set(name, String(value));
    const payload = json ? Response.json(json) : form && new Response(form);
    const headers = { ...this.profile.headers?.(this.#key), ...Object.fromEntries(payload?.headers ?? []) };
    const body = payload && new Uint8Array(await payload.arrayBuffer());
    for (let retries = 0; ; retries++) {
      await this.#pace.wait(signal);
      signal?.throwIfAborted();
      // The address is the operator's choice, not the model's.
      const reply = await request(url.href, {
        method: method ?? (body ? "POST" : "GET"),
        headers,
        body,
        signal: replySignal,
        allowPrivate: [url.host],
      }).catch((error) => {
        const isCallersAbort = signal?.aborted && error === signal.reason;
        throw paid && !isCallersAbort && !NOT_SENT.test(messageOf(error)) ? new UnknownOutcome(error) : error;
      });
      if (reply.status < 300) return reply;
      if (paid && reply.status >= 500)
        throw new UnknownOutcome(this.failure(reply.status, String(reply.bytes)));
      // Brave sends two numbers here, and the first is for the second.
      const asked =
        Number.parseFloat(String(reply.headers["retry-after"] ?? reply.headers["x-ratelimit-reset"])) * 1000;
      const wait = asked >= 0 ? asked : 500 * 2 ** retries;
      const passing = reply.status === 429 || (reply.status >= 502 && reply.status <= 504);
      if (!passing || retries === RETRIES || wait > LONGEST_WAIT_MS)
        throw this.failure(reply.status, String(reply.bytes));
      await pause(wait, signal);
    }
  }

  failure(status: number, said: string): Error {
    const detail = cap(this.#key ? said.replaceAll(this.#key, "[key]") : said, 300);
    const spent = [402, 432, 433].includes(status) || /credits|run out of searches/i.test(said);
    // Brave answers 422 both to a bad key and to a bad query.
    const refused = status === 401 || status === 403 || said.includes("SUBSCRIPTION_TOKEN_INVALID");
    const meaning = spent
      ? "has no credit left. Do not try again"
      : refused
        ? `${this.#key ? "refused the API key" : "has blocked this client"}. Do not try again`
        : status === 429
          ? "is limiting the rate of requests. Try again later, or do without"
          : "failed";
    return new Error(`${this.profile.name} ${meaning}. HTTP ${status}: ${detail}`);
  }
}
