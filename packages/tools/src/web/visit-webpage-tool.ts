import type { Inputs } from "@smolact/core";
import { BaseTool, type BaseToolOptions, type Call, pageOf } from "../base-tool";
import { type NetworkOptions, request } from "../http/request";
import { isolated } from "../process/isolated";
import { NUMBER, objectOf, STRING } from "../schemas";
import { continuedTable } from "./continued-table";
import { readReply } from "./read-reply";

interface Document {
  url: string;
  title: string;
  text: string;
  note?: string;
}

interface Input {
  url: string;
  page?: number;
  /** Also give what is around the main content, and what the page hides. */
  whole?: boolean;
}

type Page = Omit<Document, "text"> & ReturnType<typeof pageOf>;

const KEPT_DOCUMENTS = 8;

/** `visit_webpage`: a page's main content as Markdown, a part at a time. It reads text, JSON and PDF too. */
export class VisitWebpageTool extends BaseTool<Input, Page> {
  readonly description = "Reads a web page, a PDF or a text at a URL. A long one comes in pages.";
  readonly inputs: Inputs = {
    url: { type: "string" },
    page: { type: "integer", default: 1 },
    whole: { type: "boolean", required: false },
  };
  override readonly output = objectOf({
    url: STRING,
    title: STRING,
    content: STRING,
    page: NUMBER,
    pages: NUMBER,
    "note?": STRING,
  });
  /** Later pages come from the document as it was when its first page was read. */
  readonly #recent = new Map<string, Document>();

  /** `pageLength` is in characters, by default 15,000. */
  constructor(private readonly options: BaseToolOptions & NetworkOptions & { pageLength?: number } = {}) {
    super("visit_webpage", options);
  }

  async execute({ url, page = 1, whole = false }: Input, { signal }: Call = {}): Promise<Page> {
    const key = `${whole} ${url}`;
    const document = (page > 1 && this.#recent.get(key)) || (await this.#load(url, whole, signal));
    this.#recent.set(key, document);
    if (this.#recent.size > KEPT_DOCUMENTS) this.#recent.delete([...this.#recent.keys()][0] as string);
    const length = this.options.pageLength ?? 15_000;
    const part = pageOf(document.text, page, length);
    const notes = [document.note, continuedTable(document.text, (page - 1) * length)];
    const note = notes.filter(Boolean).join(" ");
    return { url: document.url, title: document.title, ...part, ...(note && { note }) };
  }

  async #load(address: string, whole: boolean, signal?: AbortSignal): Promise<Document> {
    const { allowPrivate, maxBytes } = this.options;
    const reply = await request(address, { allowPrivate, maxBytes, signal });
    const { url, status } = reply;
    if (status >= 400) throw new Error(`${url} answered HTTP ${status}. Try another source.`);
    const { isHtml, ...content } = await readReply(reply, address, signal);
    return isHtml
      ? { url, ...(await isolated("htmlToMarkdown", [content.text, url, { whole }], signal)) }
      : { url, ...content };
  }
}
