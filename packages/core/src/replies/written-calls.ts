import { attempt, LiteralReader, Unreadable } from "../schemas/literals";
import { type Call, cleanName, type Known, namesTool, readBody } from "./call-body";
import { CALL_FORMS, CALL_MARK, CALL_WRAPPER, type CallForm } from "./call-forms";
import { isOnlyShown, isQuoted, looksAhead, ONLY_SHOWN } from "./quoting";
import { endOf, matchFrom, THINK_CLOSE, THINK_OPEN } from "./reasoning";

/** The calls in a text, and the words before the first of them. */
export interface Written {
  text: string;
  calls: Call[];
  /** The text may have been meant as a call, and is no answer. */
  unreadable?: boolean;
  /** Why, where more is known than that. */
  reason?: string;
}

interface Found {
  calls: Call[];
  start: number;
  end: number;
  isPlain?: boolean;
}

const MAX_CANDIDATES = 500;
const HEAD = new RegExp(
  [
    ...CALL_FORMS.map(({ head }, row) => `(?<form${row}>${head.source.replace("?<name>", `?<name${row}>`)})`),
    "^(?<invented>Observation:|<tool_response>)",
    `(?<thinking>^[ \\t]{0,8}${THINK_OPEN}|${THINK_OPEN}[ \\t]*$)`,
  ].join("|"),
  "gm",
);
const THOUGHT_END = new RegExp(`${THINK_CLOSE}|$`, "g");

const wordsOf = (text: string): string => text.replace(CALL_WRAPPER, "").trim();

/** The first position at which the markup of a call stands unquoted, or -1. */
function callMarkAt(text: string): number {
  for (const { index } of text.matchAll(CALL_MARK)) if (!isQuoted(text, index)) return index;
  return -1;
}

/** Whether the reply opens like `pay(to=` or `<pay>`: forms that models make up, and too loose to run. */
function opensWithTool(text: string, known: Known): boolean {
  const match = /^(?:([\w.-]+)\((?:\w+ ?=|[{"')])|<([\w.-]+)[\s/>])/.exec(text);
  return Boolean(match && known(match[1] ?? match[2] ?? ""));
}

/** Whether text of a form that prose has too, and that could not be read, was a call. */
function wasCall(written: string, form: CallForm, known: Known): boolean {
  if (form.body === "envelope") return namesTool(written, known);
  return Boolean(known(cleanName(/[\w.-]+/.exec(written)?.[0] ?? "", known)));
}

/** Every call that is not plainly quoted, up to a result that the model made up. */
function findCalls(text: string, known: Known): { found: Found[]; end: number } | Unreadable {
  const found: Found[] = [];
  let at = 0;
  for (let tried = 0; tried < MAX_CANDIDATES; tried++) {
    const head = matchFrom(HEAD, text, at);
    if (!head) return { found, end: text.length };
    const groups = head.groups ?? {};
    if (groups.invented && found.length > 0) return { found, end: head.index };
    at = endOf(head);
    if (groups.thinking) at = matchFrom(THOUGHT_END, text, at)?.index ?? at;
    const row = CALL_FORMS.findIndex((_, each) => groups[`form${each}`] !== undefined);
    const form = CALL_FORMS[row];
    if (!form) continue;

    const reader = new LiteralReader(text, at);
    const calls = attempt(() => readBody(text, reader, form, groups[`name${row}`] ?? "", known));
    const start = head.index;
    at = Math.max(reader.at, start + 1);
    if (isQuoted(text, start)) continue;
    const isCall = !form.isPlain || wasCall(text.slice(start, at), form, known);
    if (calls instanceof Unreadable) {
      if (isCall || found.length > 0) return calls;
    } else if (calls.length > 0 && (isCall || form.body === "envelope")) {
      found.push({ calls, start, end: at, isPlain: form.isPlain });
    } else if (!form.isPlain) return new Unreadable("A call has no name.", at);
  }
  if (found.length === 0) return { found, end: text.length };
  return new Unreadable(`A reply may hold ${MAX_CANDIDATES} calls at most.`, at);
}

/** Whether the call stands apart from the words around it, and none of them takes it back. */
function isMeant(text: string, { start, end, isPlain }: Found, from: number, to: number): boolean {
  const before = text.slice(from, start).replace(CALL_WRAPPER, "");
  const line = before.slice(before.lastIndexOf("\n") + 1).trim();
  const isMidSentence = /[\p{L}\p{N}(]$/u.test(line) && (isPlain || before.endsWith(" "));
  const after = wordsOf(text.slice(end, to));
  const endsWell = after === "" || (to < text.length && /^[,;]$/.test(after)) || looksAhead(after);
  const context = `${before}\n${after}`;
  return (
    !isMidSentence && endsWell && callMarkAt(after) < 0 && !isOnlyShown(context, before.length, before.length)
  );
}

/** Reads the calls that a model wrote as text. They run all or none, as the reply is sent back whole. */
export function writtenCalls(text: string, known: Known): Written {
  const result = findCalls(text, known);
  if (result instanceof Unreadable) return { text, calls: [], unreadable: true, reason: result.message };
  const { found, end } = result;
  const [first] = found;
  if (!first) return { text, calls: [], unreadable: callMarkAt(text) >= 0 || opensWithTool(text, known) };
  const calls = found.flatMap((each) => each.calls);
  const lead = wordsOf(text.slice(0, first.start));
  if (callMarkAt(lead) >= 0) return { text, calls: [], unreadable: true };
  const areMeant = found.every((each, n) =>
    isMeant(text, each, found[n - 1]?.end ?? 0, found[n + 1]?.start ?? end),
  );
  if (areMeant) return { text: lead, calls };
  const isData = found.every((each) => each.isPlain) && !calls.some((call) => known(call.name));
  return isData ? { text, calls: [] } : { text, calls: [], unreadable: true, reason: ONLY_SHOWN };
}

/** Whether a position lies in the arguments of a written call, where a block is a value and no action. */
export function isInsideCall(text: string, position: number): boolean {
  const result = findCalls(text.slice(0, position), () => undefined);
  return result instanceof Unreadable && result.position >= position;
}
