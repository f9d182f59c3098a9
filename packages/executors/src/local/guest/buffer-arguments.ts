import { Buffer } from "./buffer";

// How the methods of Node's Buffer take and refuse their arguments.

const ENCODINGS = /^(utf-?8|utf-?16le|ucs-?2|latin1|binary|ascii|base64(url)?|hex)$/i;

export function isEncoding(name: unknown): name is string {
  return typeof name === "string" && ENCODINGS.test(name);
}

/** Whether this encoding takes two bytes for each unit of a string. */
export function isWide(encoding: unknown): boolean {
  return /16|ucs/i.test(String(encoding));
}

export function wrongType(name: string, expected: string): Error {
  const error = new TypeError(`The "${name}" argument must be ${expected}.`);
  return Object.assign(error, { code: "ERR_INVALID_ARG_TYPE" });
}

export function outOfRange(name: string, range: string, value: unknown): Error {
  const error = new RangeError(
    `The value of "${name}" is out of range. It must be ${range}. Received ${value}`,
  );
  return Object.assign(error, { code: "ERR_OUT_OF_RANGE" });
}

export function checkBytes(name: string, value: unknown): Uint8Array {
  if (value instanceof Uint8Array) return value;
  throw wrongType(name, "a Buffer or a Uint8Array");
}

/** A whole number from 0 to `max`. */
export function checkIndex(name: string, value: unknown, max = Number.MAX_SAFE_INTEGER): number {
  if (typeof value !== "number") throw wrongType(name, "a number");
  if (Number.isInteger(value) && value >= 0 && value <= max) return value;
  throw outOfRange(name, `an integer >= 0 and <= ${max}`, value);
}

/** What is to be searched for, or filled in, as bytes. */
export function patternOf(value: unknown, encoding: unknown): Uint8Array {
  if (typeof value === "number") return Uint8Array.of(value);
  if (typeof value === "string") return Buffer.from(value, encoding as string);
  return checkBytes("value", value);
}
