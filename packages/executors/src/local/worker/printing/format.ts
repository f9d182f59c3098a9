import { defineField, TYPED_ARRAYS } from "@smolact/base/values";
import type { ObjectDescription, Services, ValueDescription } from "../../services";
import { CUSTOM } from "./printer";
import { printer } from "./printer-node";

// Rather than imitate Node's formatting, this builds inert look-alikes of the guest's values for Node to format.

const FUNCTIONS: Record<string, () => object> = {
  Function: () => () => {},
  AsyncFunction: () => async () => {},
  GeneratorFunction: () => function* () {},
  AsyncGeneratorFunction: () => async function* () {},
  class: () => class {},
};

function named<T extends object>(value: T, name: unknown): T {
  return Object.defineProperty(value, "name", { value: name });
}

/** Node prints the true size of a collection, but only its first entries. */
function padded<T>(items: T[], size: number, filler: () => T): T[] {
  return [...items, ...Array.from({ length: size - items.length }, filler)];
}

function body({ kind, text = "", size = 0, tag }: ObjectDescription, items: () => unknown[]): object {
  if (Object.hasOwn(FUNCTIONS, kind)) {
    const fn = named((FUNCTIONS[kind] as () => object)(), text);
    return tag ? Object.setPrototypeOf(fn, named(class {}, tag)) : fn;
  }
  const View = TYPED_ARRAYS.get(kind) as Uint8ArrayConstructor | undefined;
  if (View) return Object.assign(new View(size), items());
  switch (kind) {
    case "Array":
      return new Array(size);
    case "Arguments":
      return (function (..._: unknown[]) {
        // biome-ignore lint/complexity/noArguments: the arguments object is the thing to be printed
        return arguments;
      })();
    case "Buffer":
      return printer.buffer(Object.assign(new Uint8Array(size), items()));
    case "ArrayBuffer":
      return Object.assign(new Uint8Array(size), items()).buffer;
    case "Date":
      return new Date(Number(text));
    case "RegExp":
      return new RegExp(text, tag);
    case "URL":
      return printer.url(text);
    case "URLSearchParams":
      return printer.query(text);
    case "Error":
      return Object.defineProperty(new Error(), "stack", { value: text });
    case "Map":
      return new Map(padded(pairs(items()), size, () => [{}, 0]));
    case "Set":
      return new Set(padded(items(), size, () => ({})));
    case "Map Entries":
      return printer.iterator(kind, pairs(items()));
    case "Map Iterator":
    case "Set Iterator":
      return printer.iterator(kind, items());
    case "WeakMap":
      return new WeakMap();
    case "WeakSet":
      return new WeakSet();
    case "boxed":
      return Object(items()[0]);
    case "Promise":
      return printer.promise(text, items()[0]);
    case "custom":
      return { [CUSTOM]: () => items()[0] };
    default:
      return {};
  }
}

function pairs(flat: unknown[]): [unknown, unknown][] {
  return flat.flatMap((key, index): [unknown, unknown][] => (index % 2 ? [] : [[key, flat[index + 1]]]));
}

function rebuildValue(description: ValueDescription, ancestors: object[] = []): unknown {
  if (typeof description !== "object" || description === null) return description;
  const { kind, text = "", name, tag, string, items = [], fields = [] } = description;
  if (kind === "undefined") return undefined;
  if (kind === "number") return Number(text);
  if (kind === "bigint") return BigInt(text);
  if (kind === "symbol") return Symbol(text);
  if (kind === "cycle") return ancestors[description.size ?? 0];

  const inner = (each: ValueDescription): unknown => rebuildValue(each, ancestors);
  // A Map or Set has to exist before its entries, which may lead back to it.
  const collection = kind === "Map" ? new Map() : kind === "Set" ? new Set() : undefined;
  ancestors.push(collection ?? {});
  let value = body(description, () => items.map(inner));
  if (collection) {
    for (const [key, item] of (value as Map<unknown, unknown>).entries()) {
      collection instanceof Map ? collection.set(key, item) : collection.add(key);
    }
    value = collection;
  }
  ancestors[ancestors.length - 1] = value;
  for (const [key, field] of fields) {
    const accessor = typeof field === "object" && field?.kind === "accessor" ? (field.text ?? "") : undefined;
    const property = inner(key) as PropertyKey;
    if (accessor === undefined)
      defineField(value, property, inner(field), !(kind === "Error" && /^(cause|errors)$/.test(String(key))));
    else {
      const [get, set] = ["get", "set"].map((half) => (accessor.includes(half) ? () => {} : undefined));
      Object.defineProperty(value, property, { get, set, enumerable: true });
    }
  }
  ancestors.pop();

  if (name === null) Object.setPrototypeOf(value, null);
  else if (name !== undefined && name !== value.constructor?.name) {
    const { prototype } = named(class {}, name);
    Object.setPrototypeOf(value, Object.setPrototypeOf(prototype, Object.getPrototypeOf(value)));
  }
  if (kind === "Object" && tag) defineField(value, Symbol.toStringTag, tag, false);
  if (string !== undefined && !Object.hasOwn(value, "toString"))
    defineField(value, "toString", () => string, false);
  return value;
}

export const format: Services["format"] = (style, descriptions, depth) => {
  const values = descriptions.map((description) => rebuildValue(description));
  if (style === "log") return printer.log(values);
  if (style === "dir") return printer.dir(values[0], depth);
  return printer.table(values[0], values[1] as string[] | undefined);
};
