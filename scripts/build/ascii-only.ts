import type { Options } from "tsup";

type Plugin = NonNullable<Options["plugins"]>[number];

/** A character outside ASCII, with the backslashes before it. */
const WIDE = /(\\*)([\u0080-\uffff])/g;

function escaped(_match: string, backslashes: string, character: string): string {
  const code = character.charCodeAt(0).toString(16).padStart(4, "0");
  // An odd one escapes the character, which means nothing.
  return `${backslashes.slice(backslashes.length % 2)}\\u${code}`;
}

/**
 * Escapes what esbuild leaves outside ASCII, in regular expressions and comments. One such character makes Node decode
 * the whole file slowly, and keep it at two bytes a character.
 */
export function asciiOnly(): Plugin {
  return {
    name: "ascii-only",
    renderChunk: (code, { path }) =>
      path.endsWith(".js") ? { code: code.replace(WIDE, escaped) } : undefined,
  };
}
