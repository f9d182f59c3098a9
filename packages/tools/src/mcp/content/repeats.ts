import { isDeepStrictEqual } from "node:util";

/** Servers repeat the whole result, its one field, or each item of a list in that field. */
const MAX_DEPTH = 2;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Tells the parts of a result that only repeat its structured form, which servers add for older clients. */
export class Repeats {
  #pieces?: Set<string>;

  constructor(private readonly structured: unknown) {}

  /** Whether a text says all that the structured form does. */
  isWhole(text: string): boolean {
    const fields = Object.values(Object(this.structured));
    return isDeepStrictEqual(parsed(text), this.structured) || (fields.length === 1 && fields[0] === text);
  }

  /** `part` is a text, or another part as it came. */
  has(part: unknown): boolean {
    const value = typeof part === "string" ? parsed(part) : part;
    if (isDeepStrictEqual(value, this.structured)) return true;
    this.#pieces ??= this.#findPieces();
    return this.#pieces.has(JSON.stringify(part)) || this.#pieces.has(JSON.stringify(value));
  }

  #findPieces(): Set<string> {
    const pieces = new Set([JSON.stringify(this.structured)]);
    let level = [this.structured];
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      level = level.flatMap((each) => (typeof each === "object" && each ? Object.values(each) : []));
      for (const piece of level) pieces.add(JSON.stringify(piece));
    }
    return pieces;
  }
}
