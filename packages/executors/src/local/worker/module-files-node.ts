import { readFileSync, statSync } from "node:fs";
import { parse } from "acorn";
import { loadSucrase } from "../../javascript/sucrase-node";
import { digest } from "../reads";
import { fileOf } from "./browser-builds-node";

/** A module's file as this thread last read it. */
class ModuleFile {
  #digest?: string;
  #source?: string;
  #specifiers?: string[];

  constructor(
    private readonly path: string,
    readonly version: string,
    readonly text: string,
  ) {}

  get digest(): string {
    this.#digest ??= digest(this.text);
    return this.#digest;
  }

  get specifiers(): string[] {
    this.#specifiers ??= specifiersIn(this.text);
    return this.#specifiers;
  }

  /** Its code as a CommonJS function, so that `require` and `import` share one loader and one cache. */
  get source(): string {
    if (this.#source) return this.#source;
    let text = this.text.replace(/^\uFEFF?(#!.*)?/, "");
    if (this.path.endsWith(".json")) text = `module.exports = JSON.parse(${JSON.stringify(text)})`;
    else if (isModule(this.path, text)) {
      text = loadSucrase().transform(text, { transforms: ["imports"], disableESTransforms: true }).code;
    }
    this.#source = `(function (exports, require, module, global, process) { return function () {${text}\n}.call(exports) })`;
    return this.#source;
  }
}

const MAX_CACHED_CHARACTERS = 16_000_000;
const files = new Map<string, ModuleFile>();
let cachedCharacters = 0;

function isModule(file: string, text: string): boolean {
  if (file.endsWith(".cjs") || !/\b(import|export)\b/.test(text)) return false;
  try {
    return parse(text, { ecmaVersion: "latest", sourceType: "module" }).body.some(({ type }) =>
      /^(Im|Ex)port/.test(type),
    );
  } catch {
    return false;
  }
}

/** The modules that code names outright. One that is only in a comment or a string counts too. */
export function specifiersIn(code: string): string[] {
  const found = code.matchAll(/\b(?:require|import|from)\s*(?:\(\s*)?["'`]([^"'`\s]+)["'`]/g);
  return [...new Set(Array.from(found, (match) => match[1] as string))];
}

/** Reads a file, unless it is as it was. A package can be upgraded under a running process. */
export function moduleFile(id: string): ModuleFile {
  const path = fileOf(id);
  const { ino, size, ctimeMs } = statSync(path);
  const version = `${ino} ${size} ${ctimeMs}`;
  const cached = files.get(path);
  if (cached?.version === version) return cached;
  const file = new ModuleFile(path, version, readFileSync(path, "utf8"));
  cachedCharacters += file.text.length;
  if (cachedCharacters > MAX_CACHED_CHARACTERS) {
    files.clear();
    cachedCharacters = file.text.length;
  }
  files.set(path, file);
  return file;
}
