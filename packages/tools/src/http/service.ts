import { Pace, pause } from "@smolact/base";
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
  signal?: AbortSignal;
}

const RETRIES = 2;
const LONGEST_WAIT_MS = 10_000;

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
      throw new Error(`${this.profile.name} answered with something that is not JSON.`);
    }
  }

  async send(path: string, { query = {}, json, form, signal }: Exchange): Promise<Reply> {
    const url = new URL(this.#url + path);
    for (const [name, value] of Object.entries(query))
      if (value !== undefined) url.searchParams.set(name, String(value));
    const payload = json ? Response.json(json) : form && new Response(form);
    const headers = { ...this.profile.headers?.(this.#key), ...Object.fromEntries(payload?.headers ?? []) };
    const body = payload && new Uint8Array(await payload.arrayBuffer());
    for (let retries = 0; ; retries++) {
      await this.#pace.wait(signal);
      // The address is the operator's choice, not the model's.
      const reply = await request(url.href, {
        method: body ? "POST" : "GET",
        headers,
        body,
        signal,
        allowPrivate: [url.host],
      });
      if (reply.status < 300) return reply;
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
    const refused = status === 401 || status === 403;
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
