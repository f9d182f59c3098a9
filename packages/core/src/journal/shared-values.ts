// A large value is stored once, in an entry of its own. The entries that hold it name it by its hash.

import { type Json, sha256, toBase64 } from "@smolact/base";
import { inKeyOrder } from "./key-order";

type Key = string | number;
type Holder = Record<Key, Json>;
/** A hash, and the way to its place in an entry. */
type Reference = [hash: string, ...path: Key[]];

/** In characters. Anything smaller stays in its entry. */
const MIN_SIZE = 2048;
/** A list or an object counts as one value if it has more members than this, or is `LARGE`. Others are mere structure. */
const MANY_MEMBERS = 16;
const LARGE = 65_536;

function findLargeValues(entry: Json): Key[][] {
  const found: { path: Key[]; size: number }[] = [];
  const path: Key[] = [];

  function visit(value: Json): number {
    if (typeof value === "string" && value.length >= MIN_SIZE)
      found.push({ path: [...path], size: value.length });
    if (typeof value === "string") return value.length + 2;
    if (typeof value !== "object" || value === null) return 4;
    const first = found.length;
    const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
    let size = 2;
    for (const key of keys) {
      path.push(key);
      size += visit((value as Holder)[key] as Json) + (typeof key === "string" ? key.length : 1);
      path.pop();
    }
    if (path.length === 0 || size < (keys.length > MANY_MEMBERS ? MIN_SIZE : LARGE)) return size;
    // If it is mostly made of large parts, those are what will turn up again.
    const inParts = found.slice(first).reduce((sum, part) => sum + part.size, 0);
    if (inParts < size / 2) found.splice(first, found.length, { path: [...path], size });
    return size;
  }

  visit(entry);
  return found.map((value) => value.path);
}

function placeOf(entry: Json, path: Key[]): [holder: Holder, key: Key] {
  let holder = entry as Holder;
  for (const [index, key] of path.entries()) {
    if (!Object.hasOwn(holder, key)) throw new RangeError("An entry has no place for its shared value.");
    if (index < path.length - 1) holder = holder[key] as Holder;
  }
  return [holder, path.at(-1) as Key];
}

/** Takes the large values out of these entries, and puts one entry ahead for each whose hash is not yet `known`. */
export function shareValues(entries: Json[], known: Set<string>): Json[] {
  const written: Json[] = [];
  for (const entry of entries) {
    const shared: Reference[] = [];
    // A decision stays whole, for those who only look for the first.
    for (const path of Object(entry).type === "decision" ? [] : findLargeValues(entry)) {
      const [holder, key] = placeOf(entry, path);
      const value = holder[key] as Json;
      const hash = toBase64(sha256().update(JSON.stringify(value)).digest().subarray(0, 18));
      if (!known.has(hash)) written.push({ type: "value", hash, value });
      known.add(hash);
      holder[key] = null;
      shared.push([hash, ...path]);
    }
    written.push(shared.length > 0 ? { ...(entry as Holder), shared } : entry);
  }
  return written;
}

/** The shared values among these entries, by hash. */
export function valuesIn(entries: Json[]): Map<string, Json> {
  const values = new Map<string, Json>();
  for (const entry of entries) {
    if (Object(entry).type !== "value") continue;
    const { hash, value } = Object(inKeyOrder(entry));
    values.set(hash, value);
  }
  return values;
}

/** Whether these entries name a value that they do not hold. */
export function lacksValues(entries: Json[]): boolean {
  const values = valuesIn(entries);
  return entries.some((entry) => Object(entry).shared?.some(([hash]: Reference) => !values.has(hash)));
}

/** An entry with its shared values back in their places. */
export function withValues(entry: Json, values: Map<string, Json>): Json {
  const { shared, ...rest } = entry as Holder;
  if (!shared) return entry;
  // A store may hand out the very objects that it keeps.
  const whole = structuredClone(rest);
  for (const [hash, ...path] of shared as Reference[]) {
    if (!values.has(hash)) throw new RangeError(`The shared value ${hash} is missing.`);
    const [holder, key] = placeOf(whole, path);
    holder[key] = values.get(hash) as Json;
  }
  return whole;
}
