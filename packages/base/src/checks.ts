/** Refuses an option that is not a whole number. It may be absent, or infinite. */
export function requireCount(name: string, value: number | undefined, least = 1): void {
  if (value === undefined || value === Number.POSITIVE_INFINITY) return;
  if (Number.isInteger(value) && value >= least) return;
  throw new RangeError(`${name} must be a whole number of ${least} or more, but it is ${String(value)}.`);
}

/** Refuses an option that is not one of its choices. */
export function requireOneOf(name: string, value: string, allowed: string[]): void {
  if (!allowed.includes(value))
    throw new RangeError(`${name} is "${value}", but must be one of: ${allowed.join(", ")}.`);
}

/** Whether a value is an object of fields, and no list, date or map. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}
