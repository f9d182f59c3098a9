import type { Inputs } from "@smolact/core";
import { BaseTool, type Call, pageOf } from "../base-tool";
import { Service, type ServiceOptions } from "../http/service";
import { listOf, NUMBER, objectOf, STRING } from "../schemas";

/** Options of `WikipediaSearchTool`. */
export interface WikipediaOptions extends Omit<ServiceOptions, "apiKey"> {
  /** Default `"en"`. */
  language?: string;
  /** An e-mail address or a URL for the User-Agent. With one Wikipedia allows 200 requests a minute, and without 10. */
  contact?: string;
}

type Article = { title: string; url: string; otherTitles: string[] } & ReturnType<typeof pageOf>;

interface Found {
  error?: { info?: string };
  query?: { search?: { title: string }[]; pages?: { title: string; extract?: string }[] };
}

/** `wikipedia_search`: the article that best matches a query. */
export class WikipediaSearchTool extends BaseTool<{ query: string; page?: number }, Article> {
  readonly description =
    "Gives the Wikipedia article that best matches a query, in pages, and the titles of other matches.";
  readonly inputs: Inputs = {
    query: { type: "string", minLength: 1, maxLength: 300 },
    page: { type: "integer", default: 1 },
  };
  override readonly output = objectOf({
    title: STRING,
    url: STRING,
    content: STRING,
    page: NUMBER,
    pages: NUMBER,
    otherTitles: listOf(STRING),
  });
  readonly #service: Service;
  readonly #site: string;

  constructor({ language = "en", contact, ...options }: WikipediaOptions = {}) {
    super("wikipedia_search", options, 60_000);
    if (!/^[a-z-]{2,12}$/.test(language))
      throw new RangeError(`language must be a code such as "de", but it is "${language}".`);
    this.#site = `https://${language}.wikipedia.org`;
    const headers = (): Record<string, string> => ({
      "user-agent": contact ? `smolact (${contact})` : "smolact",
    });
    this.#service = new Service(
      { name: "Wikipedia", url: this.#site, perMinute: contact ? 200 : 10, headers },
      options,
    );
  }

  async execute(
    { query, page = 1 }: { query: string; page?: number },
    { signal }: Call = {},
  ): Promise<Article> {
    // One request finds the titles and extracts the first, since a client with no contact gets so few.
    const search = { list: "search", srsearch: query, srlimit: 6, srprop: "" };
    const extract = {
      generator: "search",
      gsrsearch: query,
      gsrlimit: 1,
      prop: "extracts",
      explaintext: 1,
      redirects: 1,
    };
    const found = await this.#service.json<Found>("/w/api.php", {
      query: { action: "query", format: "json", formatversion: 2, ...search, ...extract },
      signal,
    });
    if (found.error) throw this.#service.failure(200, found.error.info ?? "");
    const { title, extract: text } = found.query?.pages?.[0] ?? {};
    if (!title || text === undefined)
      throw new Error(`Wikipedia has no article on "${query}". Try fewer or other words.`);
    const otherTitles = (found.query?.search ?? [])
      .map((hit) => hit.title)
      .filter((other) => other !== title);
    return {
      title,
      url: `${this.#site}/wiki/${encodeURIComponent(title.replaceAll(" ", "_"))}`,
      ...pageOf(text, page, 15_000),
      otherTitles,
    };
  }
}
