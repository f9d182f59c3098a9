import { Service } from "../http/service";
import { type Hit, type SearchOptions, SearchTool } from "./search-tool";

/** A result's link goes through DuckDuckGo, with the real address in `uddg`. An advertisement's has none. */
function target(href: string | null | undefined): string | undefined {
  if (!href || !URL.canParse(href, "https://duckduckgo.com")) return undefined;
  const url = new URL(href, "https://duckduckgo.com");
  return /(^|\.)duckduckgo\.com$/.test(url.hostname) ? (url.searchParams.get("uddg") ?? undefined) : url.href;
}

/** `web_search` through DuckDuckGo. It needs no key, and is often blocked. */
export class DuckDuckGoSearchTool extends SearchTool {
  readonly #service: Service;

  constructor(options: SearchOptions = {}) {
    super(options);
    this.#service = new Service(
      { name: "DuckDuckGo", url: "https://html.duckduckgo.com", perMinute: 60 },
      options,
    );
  }

  protected async search(query: string, signal?: AbortSignal): Promise<Hit[]> {
    const { status, bytes } = await this.#service.send("/html/", {
      form: new URLSearchParams({ q: query }),
      signal,
    });
    const { document } = (await import("linkedom")).parseHTML(String(bytes));
    if (status === 202 || document.querySelector("[class*=anomaly-modal], #challenge-form")) {
      throw new Error(
        "DuckDuckGo has blocked this client for now, so nothing was searched. Use another source, or try much later.",
      );
    }
    const results = [...document.querySelectorAll(".result:not(.result--ad)")];
    if (results.length === 0 && !document.querySelector(".no-results, .results, #links")) {
      throw new Error("DuckDuckGo answered with a page that is not one of results, so nothing was searched.");
    }
    return results.map((result) => {
      const link = result.querySelector("a.result__a");
      return {
        title: link?.textContent,
        url: target(link?.getAttribute("href")),
        snippet: result.querySelector(".result__snippet")?.textContent,
      };
    });
  }
}
