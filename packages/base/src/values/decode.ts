import { fromBase64, TYPED_ARRAYS } from "./bytes";
import type { Json } from "./encode";

const ERRORS = new Map<string, ErrorConstructor>(
  [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError].map((type) => [
    type.name,
    type as ErrorConstructor,
  ]),
);

/** Defines rather than assigns, so that a key named `__proto__` stays data. */
export function defineField(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  // With a prototype, a `get` that sandboxed code gave to every object would spoil the descriptor.
  const descriptor = { __proto__: null, value, enumerable, writable: true, configurable: true };
  Object.defineProperty(target, key, descriptor);
}

function text(json: Json | undefined): string {
  if (typeof json !== "string") throw new TypeError("Malformed value: expected text.");
  return json;
}

function list(json: Json | undefined): Json[] {
  if (!Array.isArray(json)) throw new TypeError("Malformed value: expected a list.");
  return json;
}

/** The kinds that hold no other value. */
function leaf(kind: string, payload: Json | undefined): object {
  if (kind === "Date") return new Date(payload === null ? Number.NaN : text(payload));
  if (kind === "RegExp") return new RegExp(text(list(payload)[0]), text(list(payload)[1]));
  if (kind === "URL") return new URL(text(payload));
  if (kind === "ArrayBuffer") return fromBase64(text(payload));
  if (kind === "Buffer" && typeof Buffer === "function") return Buffer.from(fromBase64(text(payload)));
  const View = kind === "DataView" ? DataView : TYPED_ARRAYS.get(kind === "Buffer" ? "Uint8Array" : kind);
  if (!View) throw new TypeError(`Malformed value: unknown kind "${kind.slice(0, 40)}".`);
  return new View(fromBase64(text(payload)));
}

/** The reverse of `toJson`. The input may come from a sandbox, so none of it is trusted. */
export function fromJson(root: Json): unknown {
  const objects: object[] = [];

  function keep<T extends object>(value: T): T {
    objects.push(value);
    return value;
  }

  function fill(target: object, pairs: Json | undefined, hidden?: RegExp): object {
    for (const pair of list(pairs)) {
      const key = text(list(pair)[0]);
      defineField(target, key, visit(list(pair)[1]), !hidden?.test(key));
    }
    return target;
  }

  function tagged(kind: string, payload: Json | undefined): unknown {
    switch (kind) {
      case "undefined":
        return undefined;
      case "Number":
        return Number(text(payload));
      case "BigInt":
        return BigInt(text(payload));
      case "ref":
        if (typeof payload === "number" && objects[payload]) return objects[payload];
        throw new TypeError("Malformed value: a reference to nothing.");
      case "Object":
        return fill(keep({}), payload);
      case "Map": {
        const map = keep(new Map());
        for (const pair of list(payload)) map.set(visit(list(pair)[0]), visit(list(pair)[1]));
        return map;
      }
      case "Set": {
        const set = keep(new Set());
        for (const item of list(payload)) set.add(visit(item));
        return set;
      }
      case "Error": {
        const [name, message, fields] = list(payload);
        const error = keep(new (ERRORS.get(text(name)) ?? Error)(text(message)));
        if (error.name !== name) defineField(error, "name", name, false);
        return fill(error, fields, /^(cause|errors)$/);
      }
      default:
        return keep(leaf(kind, payload));
    }
  }

  function visit(json: Json | undefined): unknown {
    if (typeof json !== "object" || json === null) return json;
    if (Array.isArray(json)) {
      const items = keep<unknown[]>([]);
      for (let i = 0; i < json.length; i++) {
        const item = json[i];
        if ((item as { $?: Json } | null)?.$ === "hole") items.length++;
        else items[i] = visit(item);
      }
      return items;
    }
    if (json.$ !== undefined) return tagged(text(json.$), json.v);
    const copy = keep<Record<string, unknown>>({});
    for (const key of Object.keys(json)) {
      if (key === "__proto__") defineField(copy, key, visit(json[key]));
      else copy[key] = visit(json[key]);
    }
    return copy;
  }

  return visit(root);
}

/** The reverse of `encode`. Plain data, which is most data, needs only the native parser. */
export function decode(encoded: string): unknown {
  const json: Json = JSON.parse(encoded);
  return encoded.includes('"$":') ? fromJson(json) : json;
}
