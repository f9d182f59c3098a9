/** The first of these variables that is set and not blank. A runtime with no environment has none. */
export function environment(...names: string[]): string | undefined {
  return names.map((name) => globalThis.process?.env?.[name]?.trim()).find(Boolean);
}

/** A random UUID, also on a page over plain HTTP, which lacks `crypto.randomUUID`. */
export function randomId(): string {
  if (typeof crypto.randomUUID === "function") return crypto.randomUUID();
  const hex = toHex(crypto.getRandomValues(new Uint8Array(16)));
  return hex.replace(/(.{8})(.{4}).(.{3}).(.{3})/, "$1-$2-4$3-8$4-");
}

/** Bytes as lower-case hexadecimal digits. */
export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The error for something that only Node, Bun and Deno can do. */
export function needsNode(what: string, instead = ""): Error {
  return new Error(
    `${what} needs Node, Bun or Deno, and this is smolact's build for browsers and Workers. ${instead}`.trim(),
  );
}
