import { TYPED_ARRAYS, toBase64 } from "./bytes";

/** Plain JSON. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A value is larger, or nested deeper, than may be copied. */
export class ValueTooLargeError extends RangeError {}

const MAX_DEPTH = 500;

interface EncodeOptions {
  /** Roughly the length of the JSON text. */
  maxSize?: number;
  /** Write a value that appears twice in full both times, for readers. Cycles still become references. */
  unshare?: boolean;
  /** Copy a class instance's own fields even if it has `toJSON`, as `structuredClone` does. */
  ignoreToJson?: boolean;
}

/**
 * Turns a value into plain JSON. What JSON lacks becomes `{ "$": kind, "v": payload }`, and an object
 * met before becomes a reference to its position in the order of first visits.
 * Runs on both sides of the boundary, so it uses nothing but the language.
 */
export function toJson(root: unknown, options: EncodeOptions = {}): Json {
  // The walk below costs more to set up than many values take to copy.
  if (typeof root === "boolean" || (Number.isFinite(root) && root !== 0)) return root as Json;
  const { maxSize = Number.POSITIVE_INFINITY, unshare, ignoreToJson } = options;
  const positions = new Map<object, number>();
  const path: (string | number)[] = [];
  let visited = 0;
  let size = 0;

  function spend(amount: number): void {
    size += amount;
    if (size > maxSize)
      throw new ValueTooLargeError(`The value is larger than the limit of ${maxSize} bytes.`);
  }

  function refuse(what: string, advice: string): never {
    const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
    throw new TypeError(`value${place} is ${what}, which cannot be copied. ${advice}`);
  }

  function bytes(buffer: ArrayBufferLike, offset: number, length: number): string {
    spend(length);
    return toBase64(new Uint8Array(buffer, offset, length));
  }

  function child(key: string | number, value: unknown): Json {
    if (path.push(key) > MAX_DEPTH) {
      throw new ValueTooLargeError(`The value is nested deeper than the limit of ${MAX_DEPTH} levels.`);
    }
    const json = visit(value);
    path.pop();
    return json;
  }

  function fields(value: object, keys: string[]): Json {
    const source = value as Record<string, unknown>;
    if (keys.includes("$") || keys.includes("__proto__")) {
      spend(keys.join().length);
      return { $: "Object", v: keys.map((key) => [key, child(key, source[key])]) };
    }
    const copy: Record<string, Json> = {};
    for (const key of keys) {
      spend(key.length);
      copy[key] = child(key, source[key]);
    }
    return copy;
  }

  function list(items: unknown[]): Json[] {
    const copy: Json[] = [];
    spend(items.length);
    for (let i = 0; i < items.length; i++) copy[i] = i in items ? child(i, items[i]) : { $: "hole" };
    return copy;
  }

  function error(value: Error): Json {
    const extra = ["cause", "errors"].filter((key) => Object.hasOwn(value, key));
    const keys = [...new Set([...Object.keys(value), ...extra])].filter(
      (key) => !/^(name|message|stack)$/.test(key),
    );
    const head = [visit(String(value.name)), visit(String(value.message))];
    return { $: "Error", v: [...head, keys.map((key) => [key, child(key, Reflect.get(value, key))])] };
  }

  function object(value: object): Json {
    if (Array.isArray(value)) return list(value);
    if (Object.getPrototypeOf(value) === Object.prototype) return fields(value, Object.keys(value));
    const kind = Object.prototype.toString.call(value).slice(8, -1);
    if (ArrayBuffer.isView(value) && (kind === "DataView" || TYPED_ARRAYS.has(kind))) {
      const name = value.constructor.name === "Buffer" ? "Buffer" : kind;
      return { $: name, v: bytes(value.buffer, value.byteOffset, value.byteLength) };
    }
    if (kind === "Error" || value instanceof Error) return error(value as Error);
    switch (kind) {
      case "Date":
        return { $: kind, v: Number.isNaN(Number(value)) ? null : Date.prototype.toISOString.call(value) };
      case "RegExp":
        return { $: kind, v: [visit((value as RegExp).source), (value as RegExp).flags] };
      case "URL":
        return { $: kind, v: visit(String(value)) };
      case "Map":
        return { $: kind, v: [...(value as Map<unknown, unknown>)].map(list) };
      case "Set":
        return { $: kind, v: list([...(value as Set<unknown>)]) };
      case "ArrayBuffer":
        return { $: kind, v: bytes(value as ArrayBuffer, 0, (value as ArrayBuffer).byteLength) };
      case "Promise":
        return refuse("a promise", "Add await.");
    }
    if (/Iterator|Generator/.test(kind)) refuse("an iterator", "Spread it into an array.");
    if (kind.startsWith("Weak")) refuse(`a ${kind}`, "Use plain data.");
    return fields(value, Object.keys(value));
  }

  function visit(value: unknown, converted = false): Json {
    spend(typeof value === "string" ? value.length + 2 : 4);
    switch (typeof value) {
      case "string":
      case "boolean":
        return value;
      case "number":
        if (value === 0 && 1 / value < 0) return { $: "Number", v: "-0" };
        return Number.isFinite(value) ? value : { $: "Number", v: String(value) };
      case "undefined":
        return { $: "undefined" };
      case "bigint":
        return { $: "BigInt", v: visit(String(value)) };
      case "function":
      case "symbol":
        return refuse(`a ${typeof value}`, "Use plain data.");
    }
    if (value === null) return null;
    const item = value as object;
    const position = positions.get(item);
    if (position !== undefined) return { $: "ref", v: position };
    const replacement = converted ? item : dataOf(item, ignoreToJson);
    if (replacement !== item) return visit(replacement, true);
    positions.set(item, visited++);
    const json = object(item);
    if (unshare) positions.delete(item);
    return json;
  }

  return visit(root);
}

/** The primitive in a box, or what an instance of a library's class (a dayjs date, a decimal) calls its data. */
function dataOf(value: object, ignoreToJson?: boolean): unknown {
  if (Object.getPrototypeOf(value) === Object.prototype || Array.isArray(value)) return value;
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (/^(Number|String|Boolean|BigInt)$/.test(kind)) return value.valueOf();
  if (ignoreToJson || /^(Date|URL|Error|Uint8Array|Promise)$/.test(kind)) return value;
  return "toJSON" in value && typeof value.toJSON === "function" ? value.toJSON() : value;
}

/** A value as the text that crosses a sandbox's boundary. */
export function encode(value: unknown, maxSize?: number): string {
  return JSON.stringify(toJson(value, { maxSize }));
}
