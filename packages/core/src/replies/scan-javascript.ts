import { tokenizer, tokTypes } from "acorn";
import type { Syntax } from "./extract-code";

const OPENERS = [tokTypes.parenL, tokTypes.bracketL, tokTypes.braceL, tokTypes.dollarBraceL];
const CLOSERS = [tokTypes.parenR, tokTypes.bracketR, tokTypes.braceR];

/** Tokens are enough to tell code from the inside of a string or a comment, and serve TypeScript as well. */
export const scanJavaScript: Syntax["scan"] = (text, endsAt) => {
  let depth = 0;
  let inTemplate = false;
  let unfinished = false;
  try {
    for (const { type, start } of tokenizer(text, { ecmaVersion: "latest" })) {
      const wasInTemplate = inTemplate;
      inTemplate = type === tokTypes.template || type === tokTypes.invalidTemplate;
      // A template that only a fence closes was left open.
      if (wasInTemplate && text.startsWith("```", start) && text[start - 1] === "\n") return "broken";
      if (!inTemplate && !wasInTemplate && endsAt(start, depth)) return start;
      depth += Number(OPENERS.includes(type)) - Number(CLOSERS.includes(type));
      unfinished = /^(?!\+\+)[-+*/%=<&|?.,]/.test(type.label);
    }
  } catch {
    return "broken";
  }
  return depth > 0 || unfinished ? "broken" : "whole";
};
