import { defineField, TYPED_ARRAYS } from "@smolact/base/values";
import type { ObjectDescription, ValueDescription } from "../services";
import { natives } from "./host";

/** Node shows 100 entries, and looks at one more to align them. */
const SHOWN = 101;
const CUSTOM = Symbol.for("nodejs.util.inspect.custom");

export interface DescribeOptions {
  depth: number;
  /** Keep every entry, for `%j` and tables. */
  whole?: boolean;
  /** Also note what `toString` says, for `%s`. */
  strings?: boolean;
  onPromise?(): void;
}

function primitive(value: unknown): ValueDescription {
  if (typeof value === "number") {
    if (Object.is(value, -0)) return { kind: "number", text: "-0" };
    return Number.isFinite(value) ? value : { kind: "number", text: String(value) };
  }
  if (typeof value === "symbol") return { kind: "symbol", text: value.description };
  if (value === undefined || typeof value === "bigint") return { kind: typeof value, text: String(value) };
  return value as ValueDescription;
}

function className(value: object): string | null {
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    const name = Object.getOwnPropertyDescriptor(at, "constructor")?.value?.name;
    if (typeof name === "string" && name) return name;
  }
  return null;
}

function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

/** To see what an iterator holds is to use it up, so it is given the same items again. */
function peek(iterator: IterableIterator<unknown>): unknown[] {
  const items = [...iterator];
  const again = items.values();
  defineField(iterator, "next", () => again.next(), false);
  return items;
}

/** What makes this kind of object special. `items` are still raw values. */
function outline(value: object, limit: number): Omit<ObjectDescription, "items"> & { items?: unknown[] } {
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (typeof value === "function") {
    const text = typeof value.name === "string" ? value.name : "";
    if (!/^class[\s{]/.test(Function.prototype.toString.call(value))) return { kind: tag, text };
    return { kind: "class", text, tag: Object.getPrototypeOf(value).name };
  }
  const name = className(value);
  if (Array.isArray(value)) return { kind: "Array", name, size: value.length };
  if (ArrayBuffer.isView(value) && TYPED_ARRAYS.has(tag)) {
    const view = value as Uint8Array;
    return { kind: name === "Buffer" ? name : tag, name, size: view.length, items: take(view, limit) };
  }
  if (value instanceof ArrayBuffer)
    return { kind: tag, size: value.byteLength, items: take(new Uint8Array(value), limit) };
  if (value instanceof Map) return { kind: "Map", name, size: value.size, items: take(value, limit).flat() };
  if (value instanceof Set) return { kind: "Set", name, size: value.size, items: take(value, limit) };
  if (value instanceof Date) return { kind: "Date", name, text: String(value.getTime()) };
  if (value instanceof RegExp) return { kind: "RegExp", text: value.source, tag: value.flags };
  if (value instanceof Error) {
    const frames = typeof value.stack === "string" ? (/\n {4}at [\s\S]*/.exec(value.stack)?.[0] ?? "") : "";
    return { kind: "Error", name, text: Error.prototype.toString.call(value) + frames };
  }
  const state = ["pending", "fulfilled", "rejected"][natives.promiseState(value)];
  if (state)
    return { kind: "Promise", text: state, items: state === "pending" ? [] : [natives.promiseResult(value)] };
  if (/^(Number|String|Boolean|BigInt|Symbol)$/.test(tag)) return { kind: "boxed", items: [value.valueOf()] };
  if (/^URL(SearchParams)?$/.test(tag)) return { kind: tag, text: String(value) };
  if (/^(WeakMap|WeakSet|Arguments)$/.test(tag)) return { kind: tag };
  if (/^(Map|Set) Iterator$/.test(tag)) {
    const items = peek(value as IterableIterator<unknown>);
    const entries =
      tag === "Map Iterator" &&
      items.length > 0 &&
      items.every((item) => Array.isArray(item) && item.length === 2);
    return entries ? { kind: "Map Entries", items: items.flat() } : { kind: tag, items };
  }
  const own = Reflect.get(value, Symbol.toStringTag);
  return {
    kind: "Object",
    name: name === "Iterator" ? "Object" : name,
    tag: typeof own === "string" ? own : undefined,
  };
}

function keysOf(value: object, kind: string, limit: number): PropertyKey[] {
  if (ArrayBuffer.isView(value) || kind === "boxed") return [];
  if (Array.isArray(value) && value.length > limit) {
    const first = Array.from({ length: limit }, (_, index) => String(index));
    if (first.every((index) => index in value)) return first;
  }
  const keys = Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
  if (kind !== "Error") return keys;
  const hidden = ["cause", "errors"].filter((key) => Object.hasOwn(value, key));
  return [...new Set([...keys, ...hidden])].filter((key) => !/^(name|message|stack)$/.test(String(key)));
}

/** Draws as much of a value as Node would print of it. */
export function describeValue(
  value: unknown,
  options: DescribeOptions,
  ancestors: object[] = [],
): ValueDescription {
  if (value === null || (typeof value !== "object" && typeof value !== "function")) return primitive(value);
  if (ancestors.includes(value)) return { kind: "cycle", size: ancestors.indexOf(value) };
  // One level too deep, Node shows only a name, but still tells an empty object from one that is not.
  const tooDeep = ancestors.length > options.depth;
  const limit = tooDeep ? 1 : options.whole ? Number.POSITIVE_INFINITY : SHOWN;
  const custom = Reflect.get(value, CUSTOM);
  const shown =
    typeof custom === "function" ? custom.call(value, options.depth - ancestors.length, {}, String) : value;
  const { items, ...shape } = shown === value ? outline(value, limit) : { kind: "custom", items: [shown] };
  const result: ObjectDescription = shape;
  if (result.kind === "Promise") options.onPromise?.();
  if (options.strings && ancestors.length === 0 && result.kind === "Object" && result.name) {
    if (value.toString !== Object.prototype.toString) result.string = String(value);
  }

  const inner = (item: unknown): ValueDescription =>
    describeValue(tooDeep && Object(item) === item ? null : item, options, ancestors);
  ancestors.push(value);
  result.items = items?.map(inner);
  const keys = result.kind === "custom" ? [] : keysOf(value, result.kind, limit);
  result.fields = keys.slice(0, tooDeep ? 1 : undefined).map((key) => {
    const { get, set, value: field } = Object.getOwnPropertyDescriptor(value, key) ?? {};
    const accessor = `${get ? "get" : ""}${set ? "set" : ""}`;
    return [primitive(key), accessor ? { kind: "accessor", text: accessor } : inner(field)];
  });
  ancestors.pop();
  return result;
}
