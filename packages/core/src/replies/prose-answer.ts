// Tells a reply in words from a failed attempt at code. To ask again costs a step; to take code for the answer ends the task undone.

import { THINK_OPEN, withoutReasoning } from "./reasoning";

/** A line that a model writes to itself. */
export const THOUGHT = /^\**Thought\**:/m;

/** The start of a statement, in JavaScript or Python, as no sentence has it. */
export const STATEMENT = new RegExp(
  `^[ \\t]{0,16}(?:${[
    /(?:const|let|var) (?:[\w$]+ ?=|[[{])/,
    /(?:[\w$.]+ ?= ?)?await [\w$.]+\(/,
    /(?:return )?(?:console\.\w+|print)\(/,
    /(?:for|while|if) ?\(.*\{[ \t]*$/,
    /(?:async )?(?:function|def) [\w$]+\(/,
    /\{\s*["']?(?:thought|code)["']?\s*:\s*["'].*\(/,
  ]
    .map(({ source }) => source)
    .join("|")})`,
  "m",
);

const FENCE = /^[ \t]*(`{3,}|~{3,})[ \t]?([\w+#-]*)/;
const RUNNABLE = /^(?:js|javascript|ts|typescript|py|python)$/i;
const CALLED = /^[ \t]*(?:[\w$.]+ ?= ?)?([\w$]+)\(/gm;
const CALLED_ANYWHERE = /(?<![\w$.])([\w$]+)\(/g;
const REASONING_LINE = new RegExp(`^[ \\t]{0,8}${THINK_OPEN}`, "m");

/** The lines outside fences, those in blocks that are labelled as a language that could run, and whether a block lacks its end. */
function splitAtFences(text: string): { outside: string; runnable: string; isOpen: boolean } {
  const outside: string[] = [];
  const runnable: string[] = [];
  let open: { fence: string; label: string } | undefined;
  for (const line of text.split("\n")) {
    const [marker = "", fence = "", label = ""] = FENCE.exec(line) ?? [];
    if (!open) {
      if (fence && !line.includes(fence, marker.length)) open = { fence, label };
      else outside.push(line);
    } else if (!label && fence.startsWith(open.fence)) open = undefined;
    else if (RUNNABLE.test(open.label)) runnable.push(line);
  }
  return { outside: outside.join("\n"), runnable: runnable.join("\n"), isOpen: open !== undefined };
}

/** Whether a reply in which no code was found to run is a thought, or code that is broken, unfenced or in the wrong language. */
export function isMeantToAct(text: string, isTool: (name: string) => boolean, onlyShown = false): boolean {
  const callsTool = (code: string, call: RegExp): boolean =>
    [...code.matchAll(call)].some(([, name = ""]) => isTool(name));
  if (/\bfinal_answer\(/.test(text)) return true;
  const { outside, runnable, isOpen } = splitAtFences(text);
  if (isOpen || THOUGHT.test(outside) || STATEMENT.test(outside)) return true;
  return callsTool(outside, CALLED) || (!onlyShown && callsTool(runnable, CALLED_ANYWHERE));
}

/** A reply's words. `text` is the reply without the reasoning in its middle, but also without what precedes a tag that it only mentions. */
export function wordsOf(content: string, text: string): string {
  const words = withoutReasoning(content);
  return REASONING_LINE.test(words) ? text : words;
}
