import type { Inputs } from "@smolact/core";
import { BaseTool, type Call } from "../base-tool";
import type { ServiceOptions } from "../http/service";
import { listOf, objectOf, STRING } from "../schemas";

/** One hit, whatever the engine. */
export interface SearchResult {
  title: string;
  url: string;
  snippet: string;
  date?: string;
}

/** Options of a search tool. */
export interface SearchOptions extends ServiceOptions {
  /** Default 10. */
  maxResults?: number;
}

/** A hit as an engine gives it, with any part missing. */
export type Hit = { [Key in keyof SearchResult]?: string | null };

const MAX_QUERY = 400;
const MAX_SNIPPET = 1000;

/** What all search tools share: their input, and one shape of result. */
export abstract class SearchTool extends BaseTool<{ query: string }, SearchResult[]> {
  readonly description: string = "Searches the web. An empty list means that nothing was found.";
  readonly inputs: Inputs = { query: { type: "string", minLength: 1, maxLength: MAX_QUERY } };
  override readonly output = listOf(
    objectOf({ title: STRING, url: STRING, snippet: STRING, "date?": STRING }),
  );
  protected readonly maxResults: number;

  constructor(options: SearchOptions, name = "web_search") {
    super(name, options);
    this.maxResults = options.maxResults ?? 10;
  }

  protected abstract search(query: string, signal?: AbortSignal): Promise<Hit[]>;

  async execute({ query }: { query: string }, { signal }: Call = {}): Promise<SearchResult[]> {
    const tidy = (text?: string | null): string =>
      (text ?? "").replace(/\s+/g, " ").trim().slice(0, MAX_SNIPPET);
    const hits = (await this.search(query, signal)).filter((hit) => hit.url).slice(0, this.maxResults);
    return hits.map(({ title, url, snippet, date }) => ({
      title: tidy(title),
      url: url as string,
      snippet: tidy(snippet),
      ...(date && { date }),
    }));
  }
}
