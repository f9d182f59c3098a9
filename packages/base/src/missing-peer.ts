/** Peers with native code, on which a bundler fails. The build hides their imports, so they always load from disk. */
export const NATIVE_PEERS: readonly string[] = [
  "@duckdb/node-api",
  "better-sqlite3",
  "dockerode",
  "node-llama-cpp",
];

/**
 * For `import("peer").catch(missingPeer(…))`: says how to install an optional peer dependency. In just that
 * form, esbuild lets the import pass when the package is not installed.
 */
export function missingPeer(user: string, name: string): (cause: unknown) => never {
  return (cause) => {
    if (!/MODULE_NOT_FOUND/.test(String((cause as { code?: string }).code))) throw cause;
    // Native peers always load from disk, and webpack leaves the others there too.
    const bundled =
      "If the app is bundled, install it before the build, and in the folder that it runs from.";
    throw new Error(`${user} needs the package "${name}". ${bundled} Run: npm install ${name}`, { cause });
  };
}
