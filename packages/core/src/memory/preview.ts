import { inspect, isPlainObject } from "@smolact/base";
import { isMedia } from "../media";
import { propertyName } from "../schemas/declaration";

const MAX_DEPTH = 4;
const MAX_KEYS = 30;
const MAX_TOTAL = 6000;

function clip(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

function first<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

/** The type of these values, which are samples from one place in the data. */
function shapeOf(samples: unknown[], depth = 0): string {
  const inner = (values: unknown[]): string =>
    depth < MAX_DEPTH ? shapeOf(values.slice(0, 20), depth + 1) : "…";
  const objects = samples.filter(isPlainObject);
  const arrays = samples.filter(Array.isArray);
  const others = samples.filter((value) => !isPlainObject(value) && !Array.isArray(value));
  const types = others.map((value) => {
    if (value instanceof Map)
      return `Map<${inner(first(value.keys(), 5))}, ${inner(first(value.values(), 5))}>`;
    if (value instanceof Set) return `Set<${inner(first(value, 5))}>`;
    return value === null ? "null" : typeof value === "object" ? value.constructor.name : typeof value;
  });
  if (arrays.length > 0) types.push(`Array<${inner(arrays.flatMap((array) => array.slice(0, 20)))}>`);
  const keys = [...new Set(objects.flatMap((object) => Object.keys(object).slice(0, 200)))];
  if (keys.length >= 200) types.push(`Record<string, ${inner(keys.map((key) => objects[0]?.[key]))}>`);
  else if (objects.length > 0) {
    const fields = keys
      .slice(0, MAX_KEYS)
      .map((key) => `${clip(propertyName(key), 60)}: ${inner(objects.map((object) => object[key]))}`);
    if (keys.length > MAX_KEYS) fields.push(`… ${keys.length - MAX_KEYS} more`);
    types.push(`{ ${fields.join("; ")} }`);
  }
  return clip([...new Set(types)].join(" | ") || "unknown", 600);
}

function sizeOf(value: unknown): string {
  if (typeof value === "string") return `${value.length} characters: `;
  if (Array.isArray(value) || value instanceof Uint8Array) return `${value.length} items: `;
  return "";
}

/** The start of a value. Unlike `inspect` alone, it does not list a million keys. */
export function previewOf(value: unknown, limit = 400): string {
  const sample = (item: unknown, depth: number): unknown => {
    if (depth > MAX_DEPTH) return item;
    if (isMedia(item)) return { ...item, data: "…" };
    const inner = (each: unknown): unknown => sample(each, depth + 1);
    if (Array.isArray(item)) return Object.assign(item.slice(0, 5).map(inner), { length: item.length });
    if (!isPlainObject(item)) return item;
    const keys = Object.keys(item).slice(0, MAX_KEYS);
    return Object.fromEntries(keys.map((key) => [key, inner(item[key])]));
  };
  const limits = { depth: MAX_DEPTH, maxArrayLength: 5, maxStringLength: limit };
  return clip(inspect(sample(value, 0), { ...limits, breakLength: Infinity, compact: true }), limit);
}

/** Variables as the model is told of them: their shape and their start, whatever their size. */
export function describeVariables(variables: Record<string, unknown>): string {
  let text = "";
  for (const [name, value] of Object.entries(variables)) {
    if (text.length > MAX_TOTAL) text += `${name}\n`;
    else text += `${name}: ${shapeOf([value])} // ${sizeOf(value)}${previewOf(value)}\n`;
  }
  return text.trimEnd();
}
