import { join } from "node:path";
import { findOwnFile } from "@smolact/base/node";

/** Looks from where the tools' process will: beside its file, or in a bundled app from the working folder. */
export function isInstalled(name: string): boolean {
  const from = findOwnFile("#tool-process", import.meta.url) ?? join(process.cwd(), "app.js");
  try {
    process.getBuiltinModule("node:module").createRequire(from).resolve(name);
    return true;
  } catch (error) {
    // A package that is only an ES module is there, though it cannot be required.
    return (error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND";
  }
}

/** Throws one error with the command that installs all that are missing. It loads none of them. */
export function requirePeers(user: string, names: readonly string[]): void {
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length > 0)
    throw new Error(`${user} needs packages that are not installed. Run: npm install ${missing.join(" ")}`);
}
