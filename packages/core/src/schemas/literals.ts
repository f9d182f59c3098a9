/** Why text is no value, and how far it was read. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly position: number,
  ) {
    super(message);
  }
}

const MAX_DEPTH = 200;
const SPACE = /\s*(?:\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$))?/y;
const QUOTE = /"""|'''|["'“]|<\|"\|>|<escape>/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\w.])/y;
const WORD = /[\p{L}\p{N}_$-]+/uy;
const WORDS: Record<string, unknown> = {
  true: true,
  false: false,
  null: null,
  True: true,
  False: false,
  None: null,
};
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };

/**
 * Reads JSON, and the literals of JavaScript, Python and Gemma that models write in its place. Only
 * punctuation is forgiven: every value and every end is the model's own. An integer that a double would
 * change is read as a bigint.
 */
export class LiteralReader {
  constructor(
    private readonly text: string,
    public at = 0,
  ) {}

  /** Passes over a sticky pattern, if it comes next. */
  take(pattern: RegExp): string | undefined {
    while (this.#match(SPACE));
    return this.#match(pattern);
  }

  fail(reason = "The arguments are not valid JSON."): never {
    const brokeOff = this.at >= this.text.length;
    throw new Unreadable(
      brokeOff ? "The arguments are not valid JSON: they break off before their end." : reason,
      this.at,
    );
  }

  value(depth = 0): unknown {
    if (depth > MAX_DEPTH) this.fail(`The arguments are nested more than ${MAX_DEPTH} deep.`);
    if (this.take(/\{/y)) return this.members(/:/y, /\}/y, depth);
    if (this.take(/\[/y)) return this.items(/\]/y, () => this.value(depth + 1));
    const quote = this.take(QUOTE);
    if (quote) return this.#string(quote);
    const digits = this.take(NUMBER);
    if (digits) return this.#number(digits);
    const word = this.take(WORD) ?? "";
    return Object.hasOwn(WORDS, word) ? WORDS[word] : this.fail();
  }

  /** Reads up to the closer. A line break will do for a comma. */
  items<T>(closer: RegExp, item: () => T): T[] {
    const items: T[] = [];
    while (!this.take(closer)) {
      items.push(item());
      const endsLine = this.#match(/[ \t\r]*\n/y);
      if (this.take(/,/y) || endsLine) continue;
      return this.take(closer) ? items : this.fail();
    }
    return items;
  }

  /** Reads keys and their values up to the closer. */
  members(separator: RegExp, closer: RegExp, depth = 0): Record<string, unknown> {
    const members = new Map<string, unknown>();
    this.items(closer, () => {
      const quote = this.take(QUOTE);
      const key = quote ? this.#string(quote) : this.take(WORD);
      if (key === undefined || !this.take(separator)) this.fail();
      if (members.has(key)) this.fail(`The key ${JSON.stringify(key)} is given twice.`);
      members.set(key, this.value(depth + 1));
    });
    return Object.fromEntries(members);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  #number(digits: string): number | bigint {
    const number = Number(digits);
    if (/^-?\d+$/.test(digits) && !Number.isSafeInteger(number)) {
      const survives = String(number) === digits && BigInt(number) === BigInt(digits);
      if (!survives && digits.length < 1000) return BigInt(digits);
    }
    return Number.isFinite(number) ? number : this.fail("A number is too large. Send it as a string.");
  }

  #string(quote: string): string {
    const closer = quote === "“" ? "”" : quote;
    const isRaw = quote.startsWith("<");
    const start = this.at;
    while (!this.text.startsWith(closer, this.at)) {
      if (this.at >= this.text.length) this.fail();
      this.at += !isRaw && this.text[this.at] === "\\" ? 2 : 1;
    }
    const written = this.text.slice(start, this.at);
    this.at += closer.length;
    return isRaw ? written : this.#unescape(written);
  }

  #unescape(written: string): string {
    let hasStray = false;
    let hasControl = false;
    const text = written.replace(/\\(u[\da-fA-F]{4}|[\s\S])/g, (whole, code: string) => {
      if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
      if ("\"'\\/".includes(code)) return code;
      if (/[xU0\n]/.test(code) || ESCAPES[code]) hasControl = true;
      if (!ESCAPES[code]) hasStray = true;
      return ESCAPES[code] ?? whole;
    });
    // `\d+` can mean only itself, but in `C:\data\new` there is no telling what `\n` means.
    return hasStray && hasControl ? this.fail("A string has a stray backslash. Write each as \\\\.") : text;
  }
}

/** The one value that the text is, with or without a fence around it. Throws `Unreadable`. */
export function parseLiteral(text: string): unknown {
  const reader = new LiteralReader(text);
  reader.take(/```\w*/y);
  const value = reader.value();
  reader.take(/```/y);
  reader.take(/<\|\w+\|>|<\/tool_call>/y);
  if (reader.take(/$/y) === undefined)
    reader.fail("The arguments are not valid JSON: more follows their end. Send one object for each call.");
  return value;
}

/** What `read` gives, or why it could not. */
export function attempt<T>(read: () => T): T | Unreadable {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}
