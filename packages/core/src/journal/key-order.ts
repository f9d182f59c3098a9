// Code can see the order of an object's keys, and a store may change it, as jsonb does. So an entry says what it was.

import type { Json } from "@smolact/base";

type Fields = Record<string, Json>;
/** An object's number in `rearrange`, and its keys as places in their sorted list. It holds for later objects with those keys too. */
type Note = [object: number, ...places: number[]];

/** The fields of entries that can reach code, a tool or the caller. */
const DATA = ["answer", "args", "decision", "entry", "input", "reply", "result", "value"];

/** Copies an entry's data, with the keys that `arrange` gives. Objects are numbered in a way that no order of keys changes. */
function rearrange(
  entry: Fields,
  arrange: (object: Fields, sorted: string[], number: number) => string[],
): Fields {
  let count = 0;

  function copy(value: Json): Json {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(copy);
    const object = value as Fields;
    const sorted = Object.keys(object).sort();
    const keys = sorted.length > 1 ? arrange(object, sorted, count++) : sorted;
    const copies = new Map(sorted.map((key) => [key, copy(object[key] as Json)]));
    return Object.fromEntries(keys.map((key) => [key, copies.get(key) as Json]));
  }

  const whole = { ...entry };
  for (const field of DATA) if (field in entry) whole[field] = copy(entry[field] as Json);
  return whole;
}

/** An entry with the `order` of the keys in its data. A table needs one note for all of its rows. */
export function noteKeyOrder(entry: Json): Json {
  const order: Note[] = [];
  const latest = new Map<string, string[]>();
  rearrange(entry as Fields, (object, sorted, number) => {
    const keys = Object.keys(object);
    const shape = JSON.stringify(sorted);
    if (latest.get(shape)?.every((key, index) => key === keys[index])) return keys;
    latest.set(shape, keys);
    const places = new Map(sorted.map((key, place) => [key, place]));
    order.push([number, ...keys.map((key) => places.get(key) as number)]);
    return keys;
  });
  return order.length > 0 ? { ...(entry as Fields), order } : entry;
}

/** An entry with its keys as they were when it was written. */
export function inKeyOrder(entry: Json): Json {
  if (!Array.isArray(Object(entry).order)) return entry;
  const { order, ...rest } = entry as Fields;
  const notes = new Map((order as Note[]).map(([number, ...places]) => [number, places]));
  const latest = new Map<string, string[]>();
  return rearrange(rest, (object, sorted, number) => {
    const shape = JSON.stringify(sorted);
    const noted = notes.get(number)?.map((place) => sorted[place] as string);
    // A note that does not fit, as in an entry that was edited, must lose no key.
    if (noted && JSON.stringify(noted.toSorted()) === shape) latest.set(shape, noted);
    return latest.get(shape) ?? Object.keys(object);
  });
}
