import { requireOneOf } from "@smolact/base";
import { Service } from "../http/service";
import { type Hit, type SearchOptions, SearchTool } from "./search-tool";

/** `web_search` through Brave. Its key is `BRAVE_API_KEY`. */
export class BraveSearchTool extends SearchTool {
  readonly #service: Service;

  constructor(options: SearchOptions = {}) {
    super(options);
    const headers = (key: string): Record<string, string> => ({
      "x-subscription-token": key,
      accept: "application/json",
    });
    this.#service = new Service(
      {
        name: "Brave",
        url: "https://api.search.brave.com",
        perMinute: 60,
        keyVariable: "BRAVE_API_KEY",
        headers,
      },
      options,
    );
  }

  protected async search(q: string, signal?: AbortSignal): Promise<Hit[]> {
    if (q.trim().split(/\s+/).length > 50) throw new RangeError("A query has at most 50 words.");
    const query = { q, count: Math.min(this.maxResults, 20), text_decorations: "false" };
    const { web } = await this.#service.json<{
      web?: { results: (Hit & { description?: string; page_age?: string })[] };
    }>("/res/v1/web/search", { query, signal });
    return (web?.results ?? []).map((hit) => ({ ...hit, snippet: hit.description, date: hit.page_age }));
  }
}

type GoogleReply = Partial<Record<"organic" | "organic_results", (Hit & { link?: string })[]>> & {
  error?: string;
};

/** `web_search` on Google, through Serper (`SERPER_API_KEY`, the default) or SerpAPI (`SERPAPI_API_KEY`). */
export class GoogleSearchTool extends SearchTool {
  readonly #service: Service;
  readonly #viaSerper: boolean;

  constructor({ provider = "serper", ...options }: SearchOptions & { provider?: "serper" | "serpapi" } = {}) {
    super(options);
    requireOneOf("provider", provider, ["serper", "serpapi"]);
    this.#viaSerper = provider === "serper";
    const profile = this.#viaSerper
      ? {
          name: "Serper",
          url: "https://google.serper.dev",
          keyVariable: "SERPER_API_KEY",
          headers: (key: string) => ({ "x-api-key": key }),
        }
      : { name: "SerpAPI", url: "https://serpapi.com", keyVariable: "SERPAPI_API_KEY" };
    this.#service = new Service({ ...profile, perMinute: 300 }, options);
  }

  protected async search(q: string, signal?: AbortSignal): Promise<Hit[]> {
    const service = this.#service;
    const reply = this.#viaSerper
      ? await service.json<GoogleReply>("/search", { json: { q, num: this.maxResults }, signal })
      : await service.json<GoogleReply>("/search.json", {
          query: { engine: "google", q, api_key: service.key },
          signal,
        });
    if (reply.error && !reply.error.includes("hasn't returned any results"))
      throw service.failure(200, reply.error);
    return (reply.organic ?? reply.organic_results ?? []).map((hit) => ({ ...hit, url: hit.link }));
  }
}

/** `web_search` through Tavily. Its key is `TAVILY_API_KEY`. */
export class TavilySearchTool extends SearchTool {
  readonly #service: Service;

  constructor(options: SearchOptions = {}) {
    super(options);
    const headers = (key: string): Record<string, string> => ({ authorization: `Bearer ${key}` });
    this.#service = new Service(
      {
        name: "Tavily",
        url: "https://api.tavily.com",
        perMinute: 100,
        keyVariable: "TAVILY_API_KEY",
        headers,
      },
      options,
    );
  }

  protected async search(query: string, signal?: AbortSignal): Promise<Hit[]> {
    const json = { query, max_results: Math.min(this.maxResults, 20) };
    const { results = [] } = await this.#service.json<{ results?: (Hit & { content?: string })[] }>(
      "/search",
      { json, signal },
    );
    return results.map((hit) => ({ ...hit, snippet: hit.content }));
  }
}
