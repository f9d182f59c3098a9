import { isPlainObject } from "@smolact/base";
import type { Body } from "./quirks";

/** Lists in which the adapter's own entries have to stay. */
const ADDITIVE = ["tools", "include"];

function nameOf(entry: unknown): unknown {
  const { name, function: inner } = Object(entry);
  return name ?? inner?.name ?? entry;
}

function merged(field: string, own: unknown, extra: unknown): unknown {
  if (isPlainObject(own) && isPlainObject(extra)) {
    // The fields of one `type` are refused in another.
    const isOtherType = "type" in own && "type" in extra && own.type !== extra.type;
    return isOtherType ? extra : withExtraBody(own, extra);
  }
  if (!ADDITIVE.includes(field) || !Array.isArray(own) || !Array.isArray(extra)) return extra;
  const names = new Set(extra.map(nameOf));
  return [...own.filter((entry) => !names.has(nameOf(entry))), ...extra];
}

/** A body with the user's fields. Objects are merged, `tools` and `include` are added to, and all else is replaced. */
export function withExtraBody<B extends Body>(body: B, extra: Body = {}): B {
  const fields = Object.entries(extra).map(([field, value]) => [field, merged(field, body[field], value)]);
  return { ...body, ...Object.fromEntries(fields) };
}
