// A schema's patterns are compiled in Unicode mode, which refuses much that Python, Go and plain JavaScript take.

import { isPlainObject } from "@smolact/base";

const POSIX_CLASSES: Record<string, string> = {
  alnum: "A-Za-z0-9",
  alpha: "A-Za-z",
  blank: " \\t",
  digit: "0-9",
  lower: "a-z",
  punct: "!-\\/:-@\\[-`{-~",
  space: "\\s",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9A-Fa-f",
};
const RESPELT: Record<string, string> = {
  "\\A": "^",
  "\\Z": "$",
  "\\z": "$",
  "{": "\\{",
  "}": "\\}",
  "]": "\\]",
};

const ESCAPE = String.raw`\\(?:[pPux]\{[^}]*\}|k<\w+>|u\w{4}|x\w{2}|[^])`;
/** A class, an escape, the start of a named group, a named reference, a count, or one character. */
const TOKEN = new RegExp(
  String.raw`\[\^?\]?(?:\[:\w+:\]|\\[^]|[^\]\\])*\]|${ESCAPE}|\(\?P?<\w+>|\(\?P=\w+\)|\{(?:\d+,?\d*|,\d+)\}|[^]`,
  "gu",
);
const CLASS_TOKEN = new RegExp(String.raw`\[:\w+:\]|${ESCAPE}|[^]`, "gu");

function compiles(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, "u"));
  } catch {
    return false;
  }
}

const literal = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
const isSet = (token = ""): boolean => /^(\\[dswp]|\[:)/i.test(token);
const otherCase = (text: string): string =>
  text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase();

function respellEscape(token: string): string {
  if (/^\\[^\dA-Za-z]$/u.test(token)) return literal(token.slice(1));
  return token.replace(/^\\x\{/, "\\u{");
}

function respellClass(token: string, ignoreCase: boolean): string {
  const start = token.startsWith("[^") ? 2 : 1;
  const tokens = token.slice(start, -1).match(CLASS_TOKEN) ?? [];
  const members = tokens.map((member, index) => {
    const isHyphen =
      member === "-" &&
      (index === 0 || !tokens[index + 1] || isSet(tokens[index - 1]) || isSet(tokens[index + 1]));
    if (isHyphen || member === "]" || member === "[") return literal(member);
    if (member.startsWith("[:")) return POSIX_CLASSES[member.slice(2, -2)] ?? "\\p{unknown}";
    return respellEscape(member);
  });
  const body = members.join("");
  const letters = ignoreCase
    ? (body.replace(new RegExp(ESCAPE, "gu"), " ").match(/\p{L}(-\p{L})?/gu) ?? [])
    : [];
  return `${token.slice(0, start)}${body}${letters.map(otherCase).join("")}]`;
}

/** A pattern that means the same in Unicode mode. One that cannot be respelt stays as it is, and refuses every value. */
export function respellPattern(pattern: string): string {
  if (compiles(pattern)) return pattern;
  const [inline = "", flags = ""] = /^\(\?([isu]+)\)/.exec(pattern) ?? [];
  const ignoreCase = flags.includes("i");
  const respelt = pattern.slice(inline.length).replace(TOKEN, (token) => {
    if (Object.hasOwn(RESPELT, token)) return RESPELT[token] as string;
    if (token.startsWith("[") && token.length > 1) return respellClass(token, ignoreCase);
    if (token.startsWith("(?P=")) return `\\k<${token.slice(4, -1)}>`;
    if (token.startsWith("(?P<")) return token.replace("P", "");
    if (token.startsWith("{,")) return token.replace("{", "{0");
    if (token === "." && flags.includes("s")) return "[^]";
    if (ignoreCase && /^\p{L}$/u.test(token) && otherCase(token).length === 1)
      return `[${token}${otherCase(token)}]`;
    return respellEscape(token);
  });
  return compiles(respelt) ? respelt : pattern;
}

/** A copy of a schema with each of its patterns respelt. */
export function withUnicodePatterns(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(withUnicodePatterns);
  if (!isPlainObject(schema)) return schema;
  const inner = (map: object, name = (key: string): string => key): unknown =>
    Object.fromEntries(Object.entries(map).map(([key, each]) => [name(key), withUnicodePatterns(each)]));
  const keywords = Object.entries(schema).map(([keyword, value]) => {
    if (keyword === "pattern" && typeof value === "string") return [keyword, respellPattern(value)];
    if (/^(const|enum|default|examples)$/.test(keyword)) return [keyword, value];
    if (keyword === "patternProperties" && isPlainObject(value))
      return [keyword, inner(value, respellPattern)];
    if (/^(properties|\$defs|definitions)$/.test(keyword) && isPlainObject(value))
      return [keyword, inner(value)];
    return [keyword, withUnicodePatterns(value)];
  });
  return Object.fromEntries(keywords);
}
