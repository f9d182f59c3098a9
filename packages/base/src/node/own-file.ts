/** The path of a file that ships in the package, by its name in `imports`. A bundler leaves such files behind. */
export function findOwnFile(name: `#${string}`, from: string): string | undefined {
  try {
    // Bundlers try to follow a createRequire that is imported, and warn when they cannot.
    return process.getBuiltinModule("node:module").createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

/** As `findOwnFile`, for a file that has no stand-in. */
export function ownFile(name: `#${string}`, from: string): string {
  const path = findOwnFile(name, from);
  if (path) return path;
  throw new Error(
    'smolact cannot find its own files. If your app is bundled, mark "smolact" as external: --external:smolact for esbuild, serverExternalPackages for Next.js.',
  );
}
