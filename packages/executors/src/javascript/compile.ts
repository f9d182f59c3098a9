import type { CodeError } from "../executor";
import type { Site } from "./marks";
import { parse } from "./parse";
import { enforcePolicy } from "./policy";
import { Refusal, withLine } from "./refusal";
import { rewrite } from "./rewrite";

/** Parses, gates and rewrites one block, or says why it will not run. With no list of imports it is for real Node, which has no gate. */
export function compile(
  source: string,
  authorizedImports?: readonly string[],
  corrected = true,
): { code: string; sites: Site[] } | { error: CodeError } {
  try {
    const { code, program } = parse(source);
    if (authorizedImports) enforcePolicy(program, authorizedImports);
    return rewrite(program, code, authorizedImports ? "quickjs" : "v8", corrected);
  } catch (error) {
    if (error instanceof RangeError)
      return { error: { kind: "limit", message: "The code is nested too deeply." } };
    if (!(error instanceof Refusal)) throw error;
    const { kind, message, line } = error;
    return { error: { kind, message: line ? withLine(message, source, line) : message } };
  }
}
