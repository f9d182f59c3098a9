/** The path of a file that ships in the package, by its name in `imports`. A bundler leaves such files behind. */
export function findOwnFile(name: `#${string}`, from: string): string | undefined {
  try {
    // Bundlers try to follow a createRequire that is imported, and warn when they cannot.
    return process.getBuiltinModule("node:module").createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}
