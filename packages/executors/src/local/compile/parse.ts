import { createRequire } from "node:module";
import { type Options, type Program, parse as parseJavaScript } from "acorn";
import { Refusal } from "./refusal";

const OPTIONS: Options = {
  ecmaVersion: 2025,
  sourceType: "script",
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  preserveParens: true,
  locations: true,
};

/** Most code is JavaScript, so the TypeScript stripper loads only when it is needed. */
export function loadSucrase(): typeof import("sucrase") {
  return createRequire(import.meta.url)("sucrase");
}

function refusalOf(error: unknown): Refusal {
  const { message, loc } = error as SyntaxError & { loc?: { line: number } };
  if (error instanceof RangeError || /stack space/.test(message)) {
    return new Refusal("limit", "The code is nested too deeply to be parsed.");
  }
  return new Refusal("syntax", `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`, loc?.line);
}

/** Parses JavaScript, or TypeScript with its types erased. `code` is what the tree describes, line for line as written. */
export function parse(source: string): { code: string; program: Program } {
  let asJavaScript: Refusal;
  try {
    return { code: source, program: parseJavaScript(source, OPTIONS) };
  } catch (error) {
    asJavaScript = refusalOf(error);
  }
  try {
    const { code } = loadSucrase().transform(source, {
      transforms: ["typescript"],
      disableESTransforms: true,
      keepUnusedImports: true,
    });
    return { code, program: parseJavaScript(code, OPTIONS) };
  } catch (error) {
    // The parser that read further is the one that understood the language.
    const asTypeScript = refusalOf(error);
    throw (asTypeScript.line ?? 0) > (asJavaScript.line ?? Number.POSITIVE_INFINITY)
      ? asTypeScript
      : asJavaScript;
  }
}
