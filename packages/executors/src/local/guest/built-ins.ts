import { descriptorOf, holdSame } from "./corrections";

// The guest shares its built-ins with the code. This file has to work whatever was done to them, so it uses
// only counted loops, and functions that it took at boot.

interface Original {
  name: string;
  target: object;
  keys: PropertyKey[];
  descriptors: (PropertyDescriptor | undefined)[];
}

const { defineProperty, deleteProperty, ownKeys } = Reflect;
const originals: Original[] = [];

function remember(name: string, target: object): void {
  const keys = ownKeys(target);
  originals.push({ name, target, keys, descriptors: keys.map((key) => descriptorOf(target, key)) });
}

/** Takes note of the built-ins that the guest itself stands on. */
export function rememberBuiltIns(): void {
  for (const type of [Object, Array, String, Function, Map, Set, WeakMap, Promise, RegExp, Error])
    remember(`${type.name}.prototype`, type.prototype);
  for (const [name, target] of Object.entries({ Object, Array, JSON, Reflect })) remember(name, target);
  remember("ArrayIterator", Object.getPrototypeOf([].values()));
  remember("MapIterator", Object.getPrototypeOf(new Map().values()));
}

function restore({ name, target, keys, descriptors }: Original): string {
  let restored = "";
  const known: Record<PropertyKey, unknown> = { __proto__: null };
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i] as PropertyKey;
    const original = descriptors[i] as PropertyDescriptor;
    known[key] = true;
    if (!holdSame(descriptorOf(target, key), original) && defineProperty(target, key, original))
      restored += `, ${name}.${String(key)}`;
  }
  const present = ownKeys(target);
  for (let i = 0; i < present.length; i++) {
    const key = present[i] as PropertyKey;
    // An added method such as `sum` is in nobody's way, unless every object has it or the language looks for it.
    const isInTheWay = target === Object.prototype || key === "toJSON" || key === "then";
    if (!known[key] && isInTheWay && deleteProperty(target, key)) restored += `, ${name}.${String(key)}`;
  }
  return restored;
}

/** Undoes what code did to those built-ins. Gives the names that it put back, or "". */
export function restoreBuiltIns(): string {
  let restored = "";
  for (let i = 0; i < originals.length; i++) restored += restore(originals[i] as Original);
  return restored.slice(", ".length);
}

/** Gives 1 if code has neither changed those built-ins nor added to them. */
export function areBuiltInsIntact(): number {
  for (let i = 0; i < originals.length; i++) {
    const { target, keys, descriptors } = originals[i] as Original;
    if (ownKeys(target).length !== keys.length) return 0;
    for (let k = 0; k < keys.length; k++)
      if (!holdSame(descriptorOf(target, keys[k] as PropertyKey), descriptors[k])) return 0;
  }
  return 1;
}
