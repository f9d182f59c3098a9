import { isOnlyShown } from "./quoting";
import { THINK_CLOSE, THINK_OPEN } from "./reasoning";
import { isInsideCall } from "./written-calls";

const OPEN_THOUGHT = new RegExp(
  `(?:^[ \\t]{0,8}${THINK_OPEN}|${THINK_OPEN}[ \\t]*$)|(?<close>${THINK_CLOSE})`,
  "gm",
);
const LATER_CLOSER = new RegExp(`^${THINK_CLOSE}|${THINK_CLOSE}[ \\t\\r]*$`, "m");

/** Whether a fenced block of a reply is meant to run, is a call's argument, or may be a draft or a quotation. */
export function judgeBlock(text: string, start: number, end: number): "meant" | "argument" | "shown" {
  if (isInsideCall(text, start)) return "argument";
  const before = text.slice(0, start);
  const lastTag = [...before.matchAll(OPEN_THOUGHT)].at(-1);
  const isDraft = (lastTag && !lastTag.groups?.close) || LATER_CLOSER.test(text.slice(end));
  const isInFence = (before.match(/^(?:```|~~~)/gm)?.length ?? 0) % 2 === 1;
  return isDraft || isInFence || isOnlyShown(text, start, end) ? "shown" : "meant";
}
