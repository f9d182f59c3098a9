import { encode, type Json } from "./encode";

/** Deeper values are left to `encode`, which has the limit. */
const MAX_DEPTH = 100;
// biome-ignore lint/suspicious/noShadowRestrictedNames: in a `for…in` V8 makes this free, and not `Object.hasOwn`
const { hasOwnProperty } = Object.prototype;

/** Gives what `toJson` gives, or nothing if the value is too large, holds an object twice, or has more than lists, records, dates and primitives. */
export function dataToJson(root: unknown, maxSize: number): Json | undefined {
  const seen = new Set<object>();
  let size = 0;

  function list(items: unknown[], depth: number): Json | undefined {
    size += items.length;
    if (size > maxSize) return undefined;
    const copy: Json[] = [];
    for (let i = 0; i < items.length; i++) {
      const json = i in items ? visit(items[i], depth) : undefined;
      if (json === undefined) return undefined;
      copy.push(json);
    }
    return copy;
  }

  function record(source: object, depth: number): Json | undefined {
    // This is far quicker than to add the fields one by one, and most of them need no change.
    const copy: Record<string, unknown> = { ...source };
    for (const key in copy) {
      if (key === "$" || key === "__proto__" || !hasOwnProperty.call(copy, key)) return undefined;
      size += key.length;
      const value = copy[key];
      const json = visit(value, depth);
      if (json === undefined) return undefined;
      if (json !== value) copy[key] = json;
    }
    return copy as Json;
  }

  function object(value: object, depth: number): Json | undefined {
    const count = seen.size;
    if (seen.add(value).size === count) return undefined;
    if (depth > MAX_DEPTH || size > maxSize) return undefined;
    if (Array.isArray(value)) return list(value, depth + 1);
    const prototype = Object.getPrototypeOf(value);
    if (prototype === Object.prototype) return record(value, depth + 1);
    if (prototype !== Date.prototype || Object.prototype.toString.call(value) !== "[object Date]")
      return undefined;
    return { $: "Date", v: Number.isNaN(Number(value)) ? null : Date.prototype.toISOString.call(value) };
  }

  function visit(value: unknown, depth: number): Json | undefined {
    size += typeof value === "string" ? value.length + 2 : 4;
    if (typeof value === "number") {
      if (Object.is(value, -0)) return { $: "Number", v: "-0" };
      return Number.isFinite(value) ? value : { $: "Number", v: String(value) };
    }
    if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
    if (value === undefined) return { $: "undefined" };
    return typeof value === "object" ? object(value, depth) : undefined;
  }

  const json = visit(root, 0);
  return size > maxSize ? undefined : json;
}

/** The same as `encode`, and quicker for rows. It is apart because tapes count the operations that `encode` takes in a sandbox. */
export function encodeData(value: unknown, maxSize = Number.POSITIVE_INFINITY): string {
  const json = dataToJson(value, maxSize);
  return json === undefined ? encode(value, maxSize) : JSON.stringify(json);
}
