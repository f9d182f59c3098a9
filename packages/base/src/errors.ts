import { inspect } from "./platform-node";

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message ?? error;
  return typeof message === "string" ? message : inspect(message);
}

/** Only plain fields such as `code` and `status` go along: an HTTP client's error holds its request, keys and all. */
export function failureOf(error: unknown): Error {
  const copy = new Error(messageOf(error).slice(0, 100_000));
  if (error instanceof Error) {
    const plain = Object.entries(error).filter(([, value]) => /^(string|number|boolean)$/.test(typeof value));
    Object.assign(copy, Object.fromEntries(plain), { name: error.name, message: copy.message });
  }
  return copy;
}
