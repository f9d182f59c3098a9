import { cap, type Inputs, textOf } from "@smolact/core";
import { BaseTool, type Call } from "../base-tool";
import { Service, type ServiceOptions } from "../http/service";
import { listOf, objectOf, STRING } from "../schemas";
import { completeRun } from "./exa-run";
import { type Hit, type SearchOptions, SearchTool } from "./search-tool";

type ExaHit = Hit & { id?: string; highlights?: string[]; text?: string; publishedDate?: string };

const MAX_TEXT = 50_000;

function exa(options: ServiceOptions): Service {
  return new Service(
    {
      name: "Exa",
      url: "https://api.exa.ai",
      perMinute: 600,
      keyVariable: "EXA_API_KEY",
      headers: (key) => ({ "x-api-key": key }),
    },
    options,
  );
}

/** `web_search` through Exa. Its key is `EXA_API_KEY`. */
export class ExaSearchTool extends SearchTool {
  readonly #service: Service;
  readonly #searchType?: string;

  /** `searchType` is the `type` of Exa's API, such as `"fast"`. By default, Exa chooses. */
  constructor(options: SearchOptions & { searchType?: string } = {}) {
    super(options);
    this.#searchType = options.searchType;
    this.#service = exa(options);
  }

  protected async search(query: string, signal?: AbortSignal): Promise<Hit[]> {
    const json = {
      query,
      type: this.#searchType,
      numResults: this.maxResults,
      contents: { highlights: true },
    };
    const { results = [] } = await this.#service.json<{ results?: ExaHit[] }>("/search", { json, signal });
    return results.map((hit) => ({
      ...hit,
      snippet: hit.highlights?.join(" … ") ?? hit.text,
      date: hit.publishedDate,
    }));
  }
}

type Contents = { url: string; title?: string; text?: string; error?: string }[];

/** `exa_contents`: the text of pages, from Exa's index. */
export class ExaContentsTool extends BaseTool<{ urls: string[] }, Contents> {
  readonly description = "Gives the text of up to 20 web pages. One that could not be read has an error.";
  readonly inputs: Inputs = { urls: { type: "array", items: STRING, minItems: 1, maxItems: 20 } };
  override readonly output = listOf(
    objectOf({ url: STRING, "title?": STRING, "text?": STRING, "error?": STRING }),
  );
  readonly #service: Service;

  constructor(options: ServiceOptions = {}) {
    super("exa_contents", options, 60_000);
    this.#service = exa(options);
  }

  async execute({ urls }: { urls: string[] }, { signal }: Call = {}): Promise<Contents> {
    type Reply = { results?: ExaHit[]; statuses?: { id: string; status: string; error?: unknown }[] };
    const { results = [], statuses = [] } = await this.#service.json<Reply>("/contents", {
      json: { urls, text: true },
      signal,
    });
    return [
      ...results.map(({ url, title, text = "" }) => ({
        url: url ?? "",
        title: title ?? "",
        text: cap(text, MAX_TEXT),
      })),
      ...statuses.flatMap(({ id, status, error }) =>
        status === "success" ? [] : [{ url: id, error: textOf(error ?? status) }],
      ),
    ];
  }
}

interface Research {
  text: string;
  /** The sources of its claims. */
  grounding?: unknown;
}

/** `exa_research`: hands a question to Exa's research agent. It takes minutes and costs more than a search. */
export class ExaResearchTool extends BaseTool<{ query: string }, Research> {
  readonly description =
    "Researches a question on the web in depth, and reports with sources. It takes minutes.";
  readonly inputs: Inputs = { query: { type: "string", minLength: 1 } };
  override readonly output = objectOf({ text: STRING, "grounding?": {} });
  override readonly idempotent = false;
  readonly #service: Service;
  readonly #effort?: string;

  constructor(options: ServiceOptions & { effort?: string } = {}) {
    super("exa_research", options, 600_000);
    this.#service = exa(options);
    this.#effort = options.effort;
  }

  async execute(
    { query }: { query: string },
    { signal = AbortSignal.timeout(this.timeoutMs) }: Call = {},
  ): Promise<Research> {
    const run = await completeRun(this.#service, { query, effort: this.#effort }, signal);
    if (run.status !== "completed")
      throw new Error(`Exa's research ended as ${run.status}. ${cap(textOf(run.error ?? ""), 300)}`);
    return { text: cap(run.output?.text ?? "", MAX_TEXT), grounding: run.output?.grounding };
  }
}
