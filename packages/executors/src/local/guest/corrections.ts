// A block that release 0.1.0 recorded has to compute what it did then, faults included, and in as many operations.
// So the guest's own code stays as it was, and a correction replaces a property, which can be put back.

interface Correction {
  target: object;
  key: PropertyKey;
  before?: PropertyDescriptor;
  after: PropertyDescriptor;
}

const { defineProperty, deleteProperty, getOwnPropertyDescriptor, ownKeys, setPrototypeOf } = Reflect;
const corrections: Correction[] = [];
let inForce = true;

/** A property's descriptor, which nothing on `Object.prototype` can add to. */
export function descriptorOf(target: object, key: PropertyKey): PropertyDescriptor | undefined {
  const descriptor = getOwnPropertyDescriptor(target, key);
  if (descriptor) setPrototypeOf(descriptor, null);
  return descriptor;
}

/** Whether two descriptors hold the same value or getter. */
export function holdSame(a?: PropertyDescriptor, b?: PropertyDescriptor): boolean {
  return a?.value === b?.value && a?.get === b?.get;
}

/** Gives `target` these members, for all blocks but those of old tapes. */
export function correct(target: object, members: object): void {
  for (const key of ownKeys(members)) {
    const before = descriptorOf(target, key);
    const after = descriptorOf(members, key) as PropertyDescriptor;
    after.enumerable = before?.enumerable ?? false;
    defineProperty(target, key, after);
    corrections.push({ target, key, before, after });
  }
}

/** Puts all corrections in force, or takes them back. What code has replaced stays as code left it. */
export function useCorrections(wanted: number): void {
  if (inForce === !!wanted) return;
  inForce = !inForce;
  // Code may have replaced the iterator of arrays. Two corrections of one property come off in the reverse order.
  for (let i = 0; i < corrections.length; i++) {
    const { target, key, before, after } = corrections[
      inForce ? i : corrections.length - 1 - i
    ] as Correction;
    const next = inForce ? after : before;
    if (!holdSame(descriptorOf(target, key), inForce ? before : after)) continue;
    if (next) defineProperty(target, key, next);
    else deleteProperty(target, key);
  }
}
