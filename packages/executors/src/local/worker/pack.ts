import { ByteWriter } from "./byte-writer";

// Turns an encoded value into QuickJS's own binary form, which the engine reads many times faster than its guest decodes.
// It reads the text itself, as `encode` wrote it, since `JSON.parse` would build each row only to drop it.

/** The version of the form, and the checksum that stands for none. */
const HEADER = [29, 0xff, 0xff, 0xff, 0xff];
const TAG = {
  null: 1,
  undefined: 2,
  false: 3,
  true: 4,
  int: 5,
  float: 6,
  text: 7,
  object: 8,
  list: 9,
  date: 18,
  ref: 20,
};
const TEXT_ATOM = 1;
const [PLUS, MINUS, POINT, ZERO, NINE, EXPONENT] = [43, 45, 46, 48, 57, 101] as const;
const TAG_KEY = '"$":';
const TAGGED = /\{"\$":"(undefined|Number|Date|ref)"(?:,"v":"?([^"}]*)"?)?\}/y;
/** The engine keeps a key up to this number as a number. */
const MAX_INDEX_KEY = 2 ** 31 - 1;

/** The operations that the guest's `decode` takes, for text with no tags and for each part of other text. A test compares. */
const COST = {
  plain: 3,
  tagged: 15,
  list: 5,
  item: 7,
  nullItem: 8,
  object: 9,
  field: 5,
  undefined: 7,
  number: 11,
  date: 22,
  invalidDate: 21,
  ref: 12,
};

/** A value as the engine reads it. */
export interface Packed {
  parts: Uint8Array[];
  hasReferences: boolean;
  /** What decoding it in the guest would have counted. Tapes depend on that. */
  operations: number;
}

/** A key as it is written in the text, up to its value. */
interface Key {
  token: string;
  atom: number;
  /** The key that came after it the last time. In rows it mostly comes again. */
  next?: Key;
}

class Packer {
  readonly #body: ByteWriter;
  readonly #names: string[] = [];
  readonly #keys = new Map<string, Key>();
  #lastKey: Key = { token: "", atom: 0 };
  #at = 0;
  #hasReferences = false;
  #operations = COST.tagged;

  constructor(private readonly text: string) {
    this.#body = new ByteWriter(text.length);
  }

  run(): Packed | undefined {
    if (!this.#value()) return undefined;
    const head = new ByteWriter(1024);
    for (const byte of HEADER) head.byte(byte);
    head.unsigned(this.#names.length);
    for (const name of this.#names) {
      head.byte(TEXT_ATOM);
      head.text(name);
    }
    return {
      parts: [head.written, this.#body.written],
      hasReferences: this.#hasReferences,
      operations: this.text.includes(TAG_KEY) ? this.#operations : COST.plain,
    };
  }

  #value(): boolean {
    const first = this.text[this.#at];
    if (first === "[") return this.#list();
    if (first === "{") return this.#has(TAG_KEY, this.#at + 1) ? this.#tagged() : this.#record();
    if (first === '"') {
      this.#body.byte(TAG.text);
      this.#body.text(this.#string());
    } else if (first === "n") this.#word("null");
    else if (first === "t") this.#word("true");
    else if (first === "f") this.#word("false");
    else return this.#number();
    return true;
  }

  #word(word: "null" | "true" | "false"): void {
    this.#at += word.length;
    this.#body.byte(TAG[word]);
  }

  #string(): string {
    const { text } = this;
    const start = this.#at;
    let end = start + 1;
    let hasEscapes = false;
    for (; end < text.length && text[end] !== '"'; end++) {
      if (text[end] !== "\\") continue;
      hasEscapes = true;
      end++;
    }
    this.#at = end + 1;
    return hasEscapes ? JSON.parse(text.slice(start, end + 1)) : text.slice(start + 1, end);
  }

  #number(): boolean {
    const { text } = this;
    const start = this.#at;
    const isNegative = text.charCodeAt(start) === MINUS;
    let end = isNegative ? start + 1 : start;
    let whole = 0;
    let code = text.charCodeAt(end);
    for (; code >= ZERO && code <= NINE; code = text.charCodeAt(++end)) whole = whole * 10 + (code - ZERO);
    if (code !== POINT && code !== EXPONENT && whole < 2 ** 31) {
      this.#body.byte(TAG.int);
      this.#body.signed(isNegative ? -whole : whole);
    } else {
      while ((code >= MINUS && code <= NINE) || code === EXPONENT || code === PLUS)
        code = text.charCodeAt(++end);
      this.#float(Number(text.slice(start, end)));
    }
    this.#at = end;
    return end > start;
  }

  /** Quicker than `startsWith` for a few characters. */
  #has(token: string, at: number): boolean {
    for (let i = 0; i < token.length; i++)
      if (this.text.charCodeAt(at + i) !== token.charCodeAt(i)) return false;
    return true;
  }

  #float(value: number): void {
    this.#body.byte(TAG.float);
    this.#body.float(value);
  }

  #tagged(): boolean {
    TAGGED.lastIndex = this.#at;
    const [whole, kind, payload] = TAGGED.exec(this.text) ?? [];
    if (!whole) return false;
    this.#at += whole.length;
    if (kind === "undefined") {
      this.#operations += COST.undefined;
      this.#body.byte(TAG.undefined);
    } else if (kind === "Number") {
      this.#operations += COST.number;
      this.#float(Number(payload));
    } else if (kind === "Date") {
      this.#operations += payload === "null" ? COST.invalidDate : COST.date;
      this.#body.byte(TAG.date);
      this.#float(Date.parse(String(payload)));
    } else {
      this.#operations += COST.ref;
      this.#hasReferences = true;
      this.#body.byte(TAG.ref);
      this.#body.unsigned(Number(payload));
    }
    return true;
  }

  /** Steps over the bracket or the comma before a member, or else over the end. */
  #hasMember(count: number, closing: string): boolean {
    if (count > 0) return this.text[this.#at++] === ",";
    const isEmpty = this.text[++this.#at] === closing;
    if (isEmpty) this.#at++;
    return !isEmpty;
  }

  #list(): boolean {
    this.#body.byte(TAG.list);
    const gap = this.#body.gap();
    let count = 0;
    for (; this.#hasMember(count, "]"); count++) {
      this.#operations += this.text[this.#at] === "n" ? COST.nullItem : COST.item;
      if (!this.#value()) return false;
    }
    this.#operations += COST.list;
    this.#body.fill(gap, count);
    return true;
  }

  #record(): boolean {
    this.#body.byte(TAG.object);
    const gap = this.#body.gap();
    let count = 0;
    for (; this.#hasMember(count, "}"); count++) {
      this.#body.unsigned(this.#key().atom);
      if (!this.#value()) return false;
    }
    this.#operations += COST.object + count * COST.field;
    this.#body.fill(gap, count);
    return true;
  }

  #key(): Key {
    const start = this.#at;
    let key = this.#lastKey.next;
    if (!key || !this.#has(key.token, start)) {
      const name = this.#string();
      key = this.#keys.get(name) ?? {
        token: this.text.slice(start, this.#at + 1),
        atom: this.#newAtom(name),
      };
      this.#keys.set(name, key);
      this.#lastKey.next = key;
    }
    this.#lastKey = key;
    this.#at = start + key.token.length;
    return key;
  }

  #newAtom(name: string): number {
    const isIndex = /^(0|[1-9]\d*)$/.test(name) && Number(name) <= MAX_INDEX_KEY;
    return isIndex ? Number(name) * 2 + 1 : this.#names.push(name) * 2;
  }
}

/** Gives nothing if the value has more than lists, records, dates, numbers, text, booleans, null and undefined. */
export function pack(encoded: string): Packed | undefined {
  return new Packer(encoded).run();
}
