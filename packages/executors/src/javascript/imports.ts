/** The modules of Node that the guest has its own version of, by their name without `node:`. */
export const GUEST_MODULES: readonly string[] = ["fs", "fs/promises", "path"];

/** Why an import is refused, or nothing if it is allowed. The gate and the loader both ask. */
export function refuseImport(specifier: string, authorized: readonly string[]): string | undefined {
  const name = specifier.replace(/^node:/, "");
  const isPath = /^[./#]|[:\\%]|(^|\/)\.\.?(\/|$)/.test(name);
  const allowed = authorized.some((entry) => {
    const prefix = entry.replace(/^node:|\/\*$/g, "");
    return prefix === "*" || name === prefix || name.startsWith(`${prefix}/`);
  });
  if (allowed && !isPath) return undefined;
  return `"${specifier}" may not be imported. Allowed: ${authorized.join(", ") || "none"}.`;
}

/** Before a package's name, asks for its browser build. */
export const BROWSER_BUILD = "browser:";
