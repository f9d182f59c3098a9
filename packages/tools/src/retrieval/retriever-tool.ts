import { requireCount } from "@smolact/base";
import type { Inputs } from "@smolact/core";
import { BaseTool, type BaseToolOptions, type Call } from "../base-tool";
import { listOf, NUMBER, objectOf, STRING } from "../schemas";
import { split } from "./split";
import { words } from "./words";

/** A piece of a document. */
export interface Passage {
  text: string;
  source: string;
  score?: number;
}

type Search = (query: string, count: number, signal?: AbortSignal) => Passage[] | Promise<Passage[]>;

/** Options of `RetrieverTool`. Give `documents` or `search`. */
export interface RetrieverToolOptions extends BaseToolOptions {
  documents?: readonly { text: string; source: string }[];
  /** Ranks the documents by the likeness of these vectors, in the place of BM25. */
  embed?(texts: string[]): Promise<ArrayLike<number>[]>;
  /** Your own store, in the place of `documents`. */
  search?: Search;
  /** Tells the model what the documents are. */
  description?: string;
  /** In characters. Default 1,000. */
  chunkSize?: number;
  /** Default: 15% of `chunkSize`. */
  chunkOverlap?: number;
}

const EMBED_BATCH = 64;

async function byBm25(passages: Passage[]): Promise<Search> {
  const { default: MiniSearch } = await import("minisearch");
  const index = new MiniSearch({ fields: ["text"], tokenize: words });
  await index.addAllAsync(
    passages.map(({ text }, id) => ({ id, text })),
    { chunkSize: 500 },
  );
  return (query, count) =>
    index
      .search(query)
      .slice(0, count)
      .map(({ id, score }) => ({ ...(passages[id] as Passage), score: Number(score.toPrecision(3)) }));
}

async function byLikeness(
  passages: Passage[],
  embed: NonNullable<RetrieverToolOptions["embed"]>,
): Promise<Search> {
  async function unitVectors(texts: string[]): Promise<number[][]> {
    const vectors = await embed(texts);
    if (vectors.length !== texts.length)
      throw new RangeError(`embed gave ${vectors.length} vectors for ${texts.length} texts.`);
    return vectors.map((vector) => {
      const length = Math.hypot(...Array.from(vector)) || 1;
      return Array.from(vector, (value) => value / length);
    });
  }
  const vectors: number[][] = [];
  for (let at = 0; at < passages.length; at += EMBED_BATCH) {
    vectors.push(...(await unitVectors(passages.slice(at, at + EMBED_BATCH).map(({ text }) => text))));
  }
  return async (query, count) => {
    const [wanted = []] = await unitVectors([query]);
    const score = (index: number): number =>
      wanted.reduce((sum, value, at) => sum + value * (vectors[index]?.[at] ?? 0), 0);
    return passages
      .map((passage, index) => ({ ...passage, score: score(index) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, count);
  };
}

/** `retrieve`: the passages of your documents that best match a query, with their sources. */
export class RetrieverTool extends BaseTool<{ query: string; count?: number }, Passage[]> {
  readonly description: string;
  readonly inputs: Inputs = {
    query: { type: "string", minLength: 1, maxLength: 2000 },
    count: { type: "integer", minimum: 1, maximum: 50, default: 5 },
  };
  override readonly output = listOf(objectOf({ text: STRING, source: STRING, "score?": NUMBER }));
  readonly #index: () => Promise<Search>;
  #search?: Promise<Search>;

  constructor(options: RetrieverToolOptions) {
    super("retrieve", options ?? {}, 120_000);
    const {
      documents,
      embed,
      search,
      chunkSize = 1000,
      chunkOverlap = Math.floor(chunkSize * 0.15),
    } = options ?? {};
    if (!documents === !search || documents?.some((each) => typeof each?.text !== "string")) {
      throw new TypeError(
        "RetrieverTool needs either documents, each with its text and source, or a search function.",
      );
    }
    requireCount("chunkOverlap", chunkOverlap, 0);
    requireCount("chunkSize", chunkSize, chunkOverlap + 2);
    const advice = embed || search ? "" : " It matches words, so use those that the passage would have.";
    this.description = `${options.description ?? "Finds passages in the documents."}${advice}`;
    this.#index = async () => {
      const passages = (documents ?? []).flatMap(({ text, source }) =>
        split(text.replace(/\r\n?/g, "\n"), chunkSize, chunkOverlap).map((piece) => ({
          text: piece,
          source,
        })),
      );
      return search ?? (embed ? byLikeness(passages, embed) : byBm25(passages));
    };
  }

  override setup(): Promise<Search> {
    this.#search ??= this.#index().catch((error) => {
      this.#search = undefined;
      throw error;
    });
    return this.#search;
  }

  async execute(
    { query, count = 5 }: { query: string; count?: number },
    { signal }: Call = {},
  ): Promise<Passage[]> {
    return (await (await this.setup())(query, count, signal)).slice(0, count);
  }
}
