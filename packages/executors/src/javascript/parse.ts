import { type Options, type Program, parse as parseJavaScript } from "acorn";
import { Refusal } from "./refusal";
import { loadSucrase } from "./sucrase-node";

const OPTIONS: Options = {
  ecmaVersion: 2025,
  sourceType: "script",
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  preserveParens: true,
  locations: true,
};

function refusalOf(error: unknown): Refusal {
  const { message, loc } = error as SyntaxError & { loc?: { line: number } };
  if (error instanceof RangeError || /stack space/.test(message)) {
    return new Refusal("limit", "The code is nested too deeply to be parsed.");
  }
  return new Refusal("syntax", `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`, loc?.line);
}

/** `code` is what the tree describes, line for line as written. */
interface Parsed {
  code: string;
  program: Program;
}

function attempt(makeCode: () => string): Parsed | Refusal {
  try {
    const code = makeCode();
    return { code, program: parseJavaScript(code, OPTIONS) };
  } catch (error) {
    return refusalOf(error);
  }
}

function parseEither(source: string): Parsed | Refusal {
  const asJavaScript = attempt(() => source);
  // `new Set<string>(list)` is valid JavaScript too, as two comparisons that nobody means.
  if (!(asJavaScript instanceof Refusal) && !/\w<[^\n()=&]{1,200}>\(/.test(source)) return asJavaScript;
  const asTypeScript = attempt(
    () =>
      loadSucrase().transform(source, {
        transforms: ["typescript"],
        disableESTransforms: true,
        keepUnusedImports: true,
      }).code,
  );
  if (!(asTypeScript instanceof Refusal)) return asTypeScript;
  // The parser that read further is the one that understood the language.
  const further =
    asJavaScript instanceof Refusal &&
    (asTypeScript.line ?? 0) > (asJavaScript.line ?? Number.POSITIVE_INFINITY);
  return further ? asTypeScript : asJavaScript;
}

/** Parses JavaScript, or TypeScript with its types erased. As in a REPL, `{ a, b }` at the end is an object. */
export function parse(source: string): Parsed {
  const parsed = parseEither(source);
  const last = parsed instanceof Refusal ? undefined : parsed.program.body.at(-1);
  const text = parsed instanceof Refusal ? source : parsed.code;
  const start = last ? last.start : text.lastIndexOf("\n{") + 1;
  if ((!last || last.type === "BlockStatement") && /^\{\s*[\w"'.]/.test(text.slice(start, start + 100))) {
    const asObject = attempt(
      () => `${text.slice(0, start)};(${text.slice(start).trimEnd().replace(/;$/, "")}\n)`,
    );
    if (!(asObject instanceof Refusal)) return asObject;
  }
  if (parsed instanceof Refusal) throw parsed;
  return parsed;
}
