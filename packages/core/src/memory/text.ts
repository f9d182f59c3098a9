import { inspect } from "@smolact/base";
import { isMedia, type Media } from "../media";

/** Shortens a text to `limit` characters, keeping its head and its tail. */
export function cap(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const note = (count: number): string => `\n[… ${count} characters cut …]\n`;
  const half = Math.max(0, Math.floor((limit - note(text.length).length) / 2));
  // Half a surrogate pair is not valid text, and some providers refuse it.
  const head = text.slice(0, half).replace(/[\ud800-\udbff]$/, "");
  const tail = text.slice(text.length - half).replace(/^[\udc00-\udfff]/, "");
  return head + note(text.length - head.length - tail.length) + tail;
}

/** A value as text for a model: text as it is, anything else as JSON. */
export function textOf(value: unknown, nameMedia = (media: Media): string => `[${media.mimeType}]`): string {
  if (typeof value === "string" || typeof value === "bigint" || Number.isFinite(value)) return String(value);
  if (isMedia(value)) return nameMedia(value);
  try {
    const json = JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
      if (typeof item === "bigint") return String(item);
      if (typeof item !== "object") return item;
      const original = this[key];
      if (ArrayBuffer.isView(original))
        return original instanceof Uint8Array ? `[${original.length} bytes]` : inspect(original);
      if (item instanceof Map || item instanceof Set) return [...item];
      if (item instanceof Error) return String(item);
      return isMedia(item) ? nameMedia(item) : item;
    });
    return json ?? String(value);
  } catch {
    return inspect(value, { depth: 6 });
  }
}
