// A block that release 0.1.0 recorded has to compute what it did then, faults included, and in as many operations.
// So the guest's own code stays as it was, and a correction replaces a property, which can be put back.

interface Correction {
  target: object;
  key: PropertyKey;
  before?: PropertyDescriptor;
  after: PropertyDescriptor;
  /** The first edition of the guest that has it. */
  edition: number;
}

const { defineProperty, deleteProperty, getOwnPropertyDescriptor, ownKeys, setPrototypeOf } = Reflect;
const corrections: Correction[] = [];
let inForce = Number.POSITIVE_INFINITY;

/** A property's descriptor, which nothing on `Object.prototype` can add to. */
export function descriptorOf(target: object, key: PropertyKey): PropertyDescriptor | undefined {
  const descriptor = getOwnPropertyDescriptor(target, key);
  if (descriptor) setPrototypeOf(descriptor, null);
  return descriptor;
}

/** Whether two descriptors hold the same value or getter. */
export function holdSame(a?: PropertyDescriptor, b?: PropertyDescriptor): boolean {
  return !a === !b && a?.value === b?.value && a?.get === b?.get;
}

/** Gives `target` these members, for all blocks but those recorded before this edition. */
export function correct(target: object, members: object, edition = 1): void {
  for (const key of ownKeys(members)) {
    const before = descriptorOf(target, key);
    const after = descriptorOf(members, key) as PropertyDescriptor;
    after.enumerable = before?.enumerable ?? false;
    defineProperty(target, key, after);
    corrections.push({ target, key, before, after, edition });
  }
}

/** Puts the corrections up to an edition in force, and takes back the rest. What code has replaced stays as code left it. */
export function useCorrections(wanted: number): void {
  const rising = wanted > inForce;
  // Code may have replaced the iterator of arrays. Two corrections of one property come off in the reverse order.
  for (let i = 0; i < corrections.length; i++) {
    const { target, key, before, after, edition } = corrections[
      rising ? i : corrections.length - 1 - i
    ] as Correction;
    if (edition <= inForce === edition <= wanted) continue;
    const next = rising ? after : before;
    if (!holdSame(descriptorOf(target, key), rising ? before : after)) continue;
    if (next) defineProperty(target, key, next);
    else deleteProperty(target, key);
  }
  inForce = wanted;
}
