import { ANSWER_WRAPPERS, END_TOKENS, REASONING_FORMS } from "./reasoning-forms";

const anyOf = (patterns: RegExp[]): string => `(?:${patterns.map(({ source }) => source).join("|")})`;
const TAGGED = REASONING_FORMS.filter((form) => form.alone !== false);

/** The source of a pattern for any tag that opens reasoning. */
export const THINK_OPEN = anyOf(TAGGED.map((form) => form.open));
/** The source of a pattern for any tag that ends reasoning. */
export const THINK_CLOSE = anyOf(TAGGED.map((form) => form.alone || form.close));

const TURN_START = /\s*(?:<\|(?:start|begin)\|>assistant\s*)?/y;
const SPANS = REASONING_FORMS.map(({ open, close }) => ({
  open: new RegExp(open.source, "y"),
  // Models mix up the plain tags, and open with one name and close with another.
  isPrompted: open.test("<think>") || open.test("<thinking>"),
  close: new RegExp(
    `(?<![\`"'])(?:${close.source})|(?:${close.source})(?![\`"'])|(?:${close.source})(?=\`\`\`)`,
    "g",
  ),
}));
const PLAIN_CLOSER = /(?<![`"'])<\/(?:think|thinking|thought|reasoning)>/g;
const ANY_CLOSER = new RegExp(THINK_CLOSE, "g");
const LANDMARK = new RegExp(
  [
    `(?<open>${THINK_OPEN})`,
    `(?<close>${THINK_CLOSE})`,
    /^[ \t]{0,8}(?<fence>`{3,}|~{3,})/.source,
    /(?<value><(?:｜DSML｜)?parameter[= ]|<arg_value>)/.source,
    /`[^`\n]+`|(?<=["'] ?: ?)"(?:[^"\\]|\\[\s\S])*"|(?<![\\\w])"(?:[^"\\\n]|\\.)*"|(?<=[=:] ?)'[^'\n]*'/
      .source,
    /<\|"\|>[\s\S]*?<\|"\|>/.source,
  ].join("|"),
  "gm",
);
const FENCE_LINE = /^[ \t]{0,8}(?:`{3,}|~{3,})(?<label>\w)?/gm;
const VALUE_END = /<\/(?:(?:｜DSML｜)?parameter|arg_value)>|$/g;

/** Runs a sticky or global pattern from a position. */
export function matchFrom(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** The position after a match. */
export const endOf = (match: RegExpExecArray): number => match.index + match[0].length;

/** Where the reasoning that the text itself opens with ends: 0 if there is none, and -1 while it is open. */
export function openedReasoningEnd(text: string): number {
  for (let end = 0; ; ) {
    const start = end + (matchFrom(TURN_START, text, end)?.[0].length ?? 0);
    const span = SPANS.find(({ open }) => matchFrom(open, text, start));
    if (!span) return end;
    const body = span.open.lastIndex;
    const closer =
      matchFrom(span.close, text, body) ?? (span.isPrompted ? matchFrom(PLAIN_CLOSER, text, body) : null);
    if (!closer) return -1;
    end = endOf(closer);
  }
}

/** Where reasoning ends whose opener the chat template wrote, or 0. A tag in code, a string or a sentence is text. */
function loneCloserEnd(text: string): number {
  if (!matchFrom(ANY_CLOSER, text, 0)) return 0;
  let isPaired = false;
  for (let at = 0, mark = matchFrom(LANDMARK, text, 0); mark; mark = matchFrom(LANDMARK, text, at)) {
    const { open, close, fence, value } = mark.groups ?? {};
    at = endOf(mark);
    if (value) at = matchFrom(VALUE_END, text, at)?.index ?? at;
    if (fence) {
      // A fence that no bare fence closes is a draft that was given up.
      const next = matchFrom(FENCE_LINE, text, at);
      if (next && !next.groups?.label) at = endOf(next);
    }
    if (open) isPaired = true;
    if (!close) continue;
    const isInSentence =
      /[^\s] +$/.test(text.slice(Math.max(0, mark.index - 9), mark.index)) &&
      !matchFrom(/[ \t\r]*$/my, text, at);
    if (!isPaired && !isInSentence) return at;
    isPaired = false;
  }
  return 0;
}

/** Removes the tokens around an answer. */
export function unwrap(answer: string, afterReasoning: boolean): string {
  let text = answer.slice(matchFrom(TURN_START, answer, 0)?.[0].length).trimEnd();
  const endToken = (): string | undefined => END_TOKENS.find((token) => text.endsWith(token));
  for (let token = endToken(); token; token = endToken()) text = text.slice(0, -token.length).trimEnd();
  const wrapper = ANSWER_WRAPPERS.find(
    (each) => each.open.test(text) && (afterReasoning || !each.afterReasoning),
  );
  if (!wrapper) return text;
  const inner = text.replace(wrapper.open, "");
  if (wrapper.close && inner.endsWith(wrapper.close)) return inner.slice(0, -wrapper.close.length).trim();
  return wrapper.close && inner.includes(wrapper.close) ? text : inner.trim();
}

/** A reply without the reasoning at its start, and without the tokens around its answer. */
export function withoutReasoning(reply: string): string {
  const end = openedReasoningEnd(reply) || loneCloserEnd(reply);
  return end < 0 ? "" : unwrap(reply.slice(end), end > 0);
}
