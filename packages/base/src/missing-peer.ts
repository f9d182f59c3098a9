/**
 * For `import("peer").catch(missingPeer(…))`: says how to install an optional peer dependency. In just that
 * form, a bundler lets the import pass when the package is not installed.
 */
export function missingPeer(user: string, name: string): (cause: unknown) => never {
  return (cause) => {
    if (!/MODULE_NOT_FOUND/.test(String((cause as { code?: string }).code))) throw cause;
    throw new Error(`${user} needs the package "${name}". Run: npm install ${name}`, { cause });
  };
}
