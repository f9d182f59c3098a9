import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

// What a package's manifest says of its build for browsers: the `browser` condition, and the `browser` field.

/** Ends the id of a file that is loaded as part of a browser build. */
export const IN_BROWSER = "?browser";
/** Ends the id of a module that the browser build does without. */
export const LEFT_OUT = "?empty";

/** The path in a module's id. */
export function fileOf(id: string): string {
  return id.replace(/\?(browser|empty)$/, "");
}

interface Manifest {
  exports?: unknown;
  browser?: string | Record<string, string | false>;
}

function manifestOf(root: string): Manifest {
  return JSON.parse(readFileSync(join(root, "package.json"), "utf8").replace(/^\uFEFF/, ""));
}

function fileIn(root: string, path: string): string | undefined {
  try {
    return createRequire(join(root, "package.json")).resolve(join(root, path));
  } catch {
    return undefined;
  }
}

/** What the `browser` field puts in the place of a module's name or a file: a specifier, or false for nothing. */
export function replacementOf(root: string, nameOrFile: string): string | false | undefined {
  const { browser } = manifestOf(root);
  if (typeof browser === "string") return nameOrFile === fileIn(root, ".") ? join(root, browser) : undefined;
  for (const [key, value] of Object.entries(browser ?? {})) {
    if (key !== nameOrFile && !(/[./]/.test(key) && fileIn(root, key) === nameOrFile)) continue;
    return typeof value === "string" && value.startsWith(".") ? join(root, value) : value;
  }
  return undefined;
}

/** The file that a specifier leads to under the `browser` condition. */
export function exportedToBrowsers(specifier: string, from: string): string | undefined {
  try {
    const { moduleResolve }: typeof import("import-meta-resolve") = require("import-meta-resolve");
    const conditions = new Set(["browser", "import", "require"]);
    return fileURLToPath(moduleResolve(specifier, pathToFileURL(from), conditions));
  } catch {
    return undefined;
  }
}

/** The entry of the browser build of the package whose Node entry is `file`, if it has one. */
export function browserEntry(
  root: string,
  file: string,
  specifier: string,
  from: string,
): string | undefined {
  const { exports, browser } = manifestOf(root);
  if (JSON.stringify(exports ?? null).includes('"browser":')) return exportedToBrowsers(specifier, from);
  return browser ? file : undefined;
}
