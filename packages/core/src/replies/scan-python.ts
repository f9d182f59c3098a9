import type { Syntax } from "./extract-code";

const PIECE =
  /#.*|"""(?:[^\\]|\\[\s\S])*?"""|'''(?:[^\\]|\\[\s\S])*?'''|(?<open>"""|''')|"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'|\w+|\S/g;

/** Tells Python's code from the inside of its strings and comments. */
export const scanPython: Syntax["scan"] = (text, endsAt) => {
  let depth = 0;
  let last = "";
  for (const { 0: piece, index, groups } of text.matchAll(PIECE)) {
    if (endsAt(index, depth)) return index;
    if (groups?.open || piece === '"' || piece === "'") return "broken";
    depth += Number("([{".includes(piece)) - Number(")]}".includes(piece));
    if (!piece.startsWith("#")) last = piece;
  }
  return depth > 0 || /^[-+*/%=<>:,\\]$/.test(last) ? "broken" : "whole";
};
