// Which part of a reply that is still arriving is, as far as can be told, its answer.

import type { PartialReply } from "../model/model";
import { CALL_MARK } from "./call-forms";
import { THOUGHT } from "./prose-answer";
import { THINK_OPEN, withoutReasoning } from "./reasoning";

/** Where a call or reasoning may begin. What follows is held back until the reply is whole. */
const DOUBTFUL = new RegExp(
  [
    CALL_MARK.source,
    THINK_OPEN,
    THOUGHT.source,
    /<[|｜]|^[ \t]*(?:```\w*\s*)?(?:\{|\[\s*(?:\{|[\w.]+\())|^Action:/.source,
  ].join("|"),
  "m",
);
/** The end of a text, if that may grow into one of those. */
const UNFINISHED =
  /(?:[<◁[][^\s>▷\]]{0,40}|[`~]+\w{0,12}|(?<=^|\n)(?:A(?:c(?:t(?:i(?:on?)?)?)?)?|\**T(?:h(?:o(?:u(?:g(?:h(?:t\**)?)?)?)?)?)?|\*+)|[\ud800-\udbff])?\s*$/;
const ANSWER_SO_FAR = /^\s*\{\s*"answer"\s*:\s*"((?:[^"\\]+|\\u[\da-fA-F]{4}|\\[^u])*)/;
const TAIL = 64;

function withoutUnfinishedEnd(text: string): string {
  const tail = text.length > TAIL ? `.${text.slice(-TAIL)}` : text;
  return text.slice(0, text.length - (UNFINISHED.exec(tail)?.[0].length ?? 0)).trimEnd();
}

/** The words of a reply, up to the first thing that may be more than words. `stop` finds further such things. */
export function proseSoFar(content: string, stop?: RegExp): string {
  const text = withoutReasoning(content);
  const ends = [DOUBTFUL, stop].map((mark) => (mark ? text.search(mark) : -1)).filter((index) => index >= 0);
  return withoutUnfinishedEnd(text.slice(0, Math.min(text.length, ...ends)));
}

/** The text of a lone `final_answer` call. */
export function calledAnswerSoFar({ calls }: PartialReply): string {
  const [call, another] = calls;
  const [, escaped] = (call?.name === "final_answer" && !another && ANSWER_SO_FAR.exec(call.arguments)) || [];
  // "$name" stands for a value.
  if (!escaped || /^\$\w*$/.test(escaped)) return "";
  const inOneLine = escaped.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
  try {
    return JSON.parse(`"${inOneLine}"`).replace(/[\ud800-\udbff]$/, "");
  } catch {
    return "";
  }
}
