import type { CallPieces } from "../api/call-pieces";

/** A piece of a tool call in a stream. */
export interface CallDelta {
  index?: number | null;
  id?: string | null;
  function?: { name?: string | null; arguments?: string | object | null };
  extra_content?: unknown;
}

/** A call as the model wrote it. */
export interface WrittenCall {
  id: string;
  name: string;
  text: string;
  extra?: unknown;
}

/** The pieces of one JSON value, and whether a name announced it. */
type Value = { pieces: string[]; named: boolean };
type Draft = {
  index?: number;
  ids: Set<string>;
  name: string;
  timesNamed: number;
  values: Value[];
  extra?: unknown;
};

/** The text of a call's arguments, which some servers send as an object. */
export function argumentsText({ function: fn }: CallDelta): string {
  const given = fn?.arguments ?? "";
  return typeof given === "string" ? given : JSON.stringify(given);
}

function isWhole(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

/** The last piece is looked at first, so that a long value is not parsed again for each piece. */
function isClosed(value: Value | undefined): boolean {
  const last = value?.pieces.findLast((piece) => piece.trim());
  return !!value && !!last?.trimEnd().endsWith("}") && isWhole(value.pieces.join(""));
}

function addText(draft: Draft, text: string, named: boolean): void {
  const value = draft.values.at(-1);
  if (!text) return;
  if (value && !(text.trimStart().startsWith("{") && isClosed(value))) value.pieces.push(text);
  else draft.values.push({ pieces: [text], named });
}

/** Some servers send all the text so far in each piece, or all of it after its start. */
function textOf({ pieces }: Value): string {
  const joined = pieces.join("");
  const last = pieces.at(-1) ?? "";
  const earlier = pieces.slice(0, -1);
  if (isWhole(joined) || !isWhole(last)) return joined;
  // Where a value may begin, the last piece could be a nested object of a call that broke off.
  const couldBeNested = earlier.every((piece) => /[:[,]\s*$/.test(piece));
  return !couldBeNested && earlier.every((piece) => last.startsWith(piece)) ? last : joined;
}

const compact = (text: string): string => text.replace(/("(?:[^"\\]|\\.)*")|\s+/g, "$1");

/** One call, unless its name came again with other arguments. Rival arguments stay joined, and so never run. */
function callsOf({ ids, name, values, extra }: Draft): WrittenCall[] {
  const [id = ""] = ids;
  const texts: string[] = [];
  const seen = new Set<string>();
  for (const [at, value] of values.entries()) {
    const text = textOf(value);
    const key = values.length > 1 ? compact(text) : text;
    const isPlaceholder = key === "{}" && (at < values.length - 1 || texts.length > 0);
    if (isPlaceholder || seen.has(key)) continue;
    seen.add(key);
    texts.push(value.named ? text : (texts.pop() ?? "") + text);
  }
  const [first = "", ...others] = texts;
  return [{ id, name, text: first, extra }, ...others.map((text) => ({ id: "", name, text }))];
}

/** Puts streamed calls together. No one field can be trusted: servers reuse, change and omit both ids and indexes. */
export class StreamedCalls {
  readonly #drafts: Draft[] = [];

  /** `offered` are the tools' names, which tell a name in pieces from two names. */
  constructor(
    private readonly offered: string[],
    private readonly pieces?: CallPieces,
  ) {}

  add(delta: CallDelta): void {
    const name = delta.function?.name ?? "";
    const text = argumentsText(delta);
    let draft = this.#find(delta);
    if (!draft || this.#startsAnother(draft, delta)) {
      draft = { index: delta.index ?? undefined, ids: new Set(), name: "", timesNamed: 0, values: [] };
      this.#drafts.push(draft);
    }
    if (delta.id) draft.ids.add(delta.id);
    if (name) draft.timesNamed++;
    if (name !== draft.name) draft.name += name;
    draft.extra ??= delta.extra_content;
    addText(draft, text, name !== "");
    const named = draft.name ? draft : this.#drafts.findLast((each) => each.name);
    if (named) this.pieces?.start(named, named.name);
    this.pieces?.add(named, text);
  }

  finish(): WrittenCall[] {
    const drafts: Draft[] = [];
    for (const draft of this.#drafts) {
      const before = drafts.at(-1);
      // What never got a name is the rest of the call before it, under a wrong index.
      if (draft.name || !before) drafts.push(draft);
      else for (const piece of draft.values.flatMap((value) => value.pieces)) addText(before, piece, false);
    }
    const calls = drafts.filter((draft) => draft.name || draft.values.length > 0).flatMap(callsOf);
    const isSame = (a: WrittenCall, b: WrittenCall): boolean =>
      a.id !== "" && a.id === b.id && a.name === b.name && (!b.text || compact(a.text) === compact(b.text));
    return calls.filter((call, at) => !calls.slice(0, at).some((earlier) => isSame(earlier, call)));
  }

  #find({ id, index }: CallDelta): Draft | undefined {
    const withId = this.#drafts.filter((draft) => id && draft.ids.has(id));
    const isAtIndex = (draft: Draft): boolean => index == null || draft.index === index;
    return withId.findLast(isAtIndex) ?? withId.at(-1) ?? this.#drafts.findLast(isAtIndex);
  }

  #startsAnother(draft: Draft, delta: CallDelta): boolean {
    const { id, index } = delta;
    const name = delta.function?.name;
    if (!name || !draft.name) return false;
    if (name !== draft.name) {
      const isPiece = this.offered.some((each) => each.startsWith(draft.name + name));
      return !isPiece || draft.values.length > 0;
    }
    const text = argumentsText(delta).trimStart();
    if (text && !text.startsWith("{")) return false;
    if (index != null && index !== draft.index) return !text || isClosed(draft.values.at(-1));
    if (!isClosed(draft.values.at(-1))) return false;
    // Where each piece has a new id and the name, those alone start nothing.
    const announcesEachPiece = draft.ids.size > 1 && draft.timesNamed > 1;
    if (id) return !draft.ids.has(id) && (text !== "" || !announcesEachPiece);
    return index == null && draft.ids.size === 0 && text !== "";
  }
}
