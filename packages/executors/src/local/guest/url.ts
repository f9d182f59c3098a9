import { URL_PARTS } from "../services";
import { ask } from "./host";

type Pair = [string, string];

/** How a URL and its `searchParams` keep each other up to date. */
let link: (params: URLSearchParams, onChange: () => void) => (query: string) => void;

export class URLSearchParams {
  #pairs: Pair[];
  #onChange?: () => void;

  static {
    link = (params, onChange) => {
      params.#onChange = onChange;
      return (query) => {
        params.#pairs = ask("parseQuery", query);
      };
    };
  }

  constructor(init: string | Iterable<Pair> | object = "") {
    if (typeof init !== "object" || init === null) this.#pairs = ask("parseQuery", `${init}`);
    else {
      const pairs = Symbol.iterator in init ? [...(init as Iterable<Pair>)] : Object.entries(init);
      this.#pairs = pairs.map(([name, value]) => [`${name}`, `${value}`]);
    }
  }

  get size(): number {
    return this.#pairs.length;
  }

  get [Symbol.toStringTag](): string {
    return "URLSearchParams";
  }

  get(name: string): string | null {
    return this.getAll(name)[0] ?? null;
  }

  getAll(name: string): string[] {
    return this.#pairs.filter(matching(name)).map((pair) => pair[1]);
  }

  has(name: string, value?: string): boolean {
    return this.#pairs.some(matching(name, value));
  }

  append(name: string, value: string): void {
    this.#update([...this.#pairs, [`${name}`, `${value}`]]);
  }

  set(name: string, value: string): void {
    const first = this.#pairs.findIndex(matching(name));
    const others = this.#pairs.filter((pair) => !matching(name)(pair));
    this.#update(others.toSpliced(first < 0 ? others.length : first, 0, [`${name}`, `${value}`]));
  }

  delete(name: string, value?: string): void {
    this.#update(this.#pairs.filter((pair) => !matching(name, value)(pair)));
  }

  sort(): void {
    this.#update(this.#pairs.toSorted(([a], [b]) => Number(a > b) - Number(a < b)));
  }

  forEach(callback: (value: string, name: string, params: this) => void): void {
    for (const [name, value] of this) callback(value, name, this);
  }

  keys(): IterableIterator<string> {
    return this.#pairs.map((pair) => pair[0]).values();
  }

  values(): IterableIterator<string> {
    return this.#pairs.map((pair) => pair[1]).values();
  }

  entries(): IterableIterator<Pair> {
    return this.#pairs.map((pair): Pair => [...pair]).values();
  }

  [Symbol.iterator](): IterableIterator<Pair> {
    return this.entries();
  }

  toString(): string {
    return ask("formatQuery", this.#pairs);
  }

  #update(pairs: Pair[]): void {
    this.#pairs = pairs;
    this.#onChange?.();
  }
}

function matching(name: string, value?: string): (pair: Pair) => boolean {
  return (pair) => pair[0] === `${name}` && (value === undefined || pair[1] === `${value}`);
}

/** Holds the parts that Node's own parser gave. */
export class URL {
  #parts: Record<string, string>;
  readonly #params = new URLSearchParams();
  readonly #setQuery = link(this.#params, () => this.#set("search", String(this.#params)));

  static {
    for (const part of URL_PARTS) {
      Object.defineProperty(URL.prototype, part, {
        enumerable: true,
        get(this: URL) {
          return this.#parts[part];
        },
        set(this: URL, value: unknown) {
          if (part !== "origin") this.#set(part, `${value}`);
        },
      });
    }
  }

  constructor(input: unknown, base?: unknown) {
    this.#parts = ask("url", `${input}`, base === undefined ? base : `${base}`);
    this.#setQuery(this.#parts.search ?? "");
  }

  static parse(input: unknown, base?: unknown): URL | null {
    try {
      return new URL(input, base);
    } catch {
      return null;
    }
  }

  static canParse(input: unknown, base?: unknown): boolean {
    return URL.parse(input, base) !== null;
  }

  get searchParams(): URLSearchParams {
    return this.#params;
  }

  get [Symbol.toStringTag](): string {
    return "URL";
  }

  toString(): string {
    return this.#parts.href as string;
  }

  toJSON(): string {
    return this.toString();
  }

  #set(part: string, value: string): void {
    this.#parts = ask("url", this.toString(), undefined, part, value);
    this.#setQuery(this.#parts.search ?? "");
  }
}
