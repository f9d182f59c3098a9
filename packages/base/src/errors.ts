import { inspect } from "./platform-node";

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message ?? error;
  return typeof message === "string" ? message : inspect(message);
}

/** Under Jest, the errors of Node's own modules come from another realm, and are no instances of `Error`. */
function isError(value: unknown): value is Error {
  return (
    value instanceof Error || /^\[object (Error|DOMException)\]$/.test(Object.prototype.toString.call(value))
  );
}

/** Only plain fields such as `code` and `status` go along: an HTTP client's error holds its request, keys and all. */
export function failureOf(error: unknown): Error {
  const copy = new Error(messageOf(error).slice(0, 100_000));
  if (isError(error)) {
    const plain = Object.entries(error).filter(([, value]) => /^(string|number|boolean)$/.test(typeof value));
    Object.assign(copy, Object.fromEntries(plain), { name: error.name, message: copy.message });
  }
  return copy;
}
