import type { CodeError } from "./executor";

/** Limits that every executor has. Passing one ends the step with a `limit` error, but past `maxWriteBytes` only the write fails. */
export interface Limits {
  /** The code's own running time in one step, timers included and tools not. Default 30,000. */
  timeoutMs: number;
  /** Default 512. */
  memoryMb: number;
  /** Characters of code in one step. Default 1,000,000. */
  maxSourceLength: number;
  /** Characters printed in one step. Default 1,000,000. */
  maxOutputLength: number;
  /** Size of one value that enters or leaves. Default 100,000,000. */
  maxValueBytes: number;
  /** Tool calls in one step. Default 1,000. */
  maxToolCalls: number;
  /** Tool calls in flight at once. Default 256. */
  maxParallelToolCalls: number;
  /** Bytes that one sandbox may write to its mounts. Each new file or folder counts 4,096. Default 100,000,000. */
  maxWriteBytes: number;
}

export const DEFAULT_LIMITS: Limits = {
  timeoutMs: 30_000,
  memoryMb: 512,
  maxSourceLength: 1_000_000,
  maxOutputLength: 1_000_000,
  maxValueBytes: 100_000_000,
  maxToolCalls: 1000,
  maxParallelToolCalls: 256,
  maxWriteBytes: 100_000_000,
};

const MESSAGES: Record<keyof Limits, (limit: number) => string> = {
  timeoutMs: (n) =>
    `The code ran past the time limit of ${n} ms. Look for an endless loop or timer, or do less.`,
  memoryMb: (n) => `The code ran out of memory: the limit is ${n} MB. Keep less data at once.`,
  maxSourceLength: (n) => `The code is longer than the limit of ${n} characters.`,
  maxOutputLength: (n) => `The code printed more than the output limit of ${n} characters. Print a summary.`,
  maxValueBytes: (n) => `A value is larger than the limit of ${n} bytes for entering or leaving the sandbox.`,
  maxWriteBytes: (n) => `The files written pass the quota of ${n} bytes.`,
  maxToolCalls: (n) => `The code passed the limit of ${n} tool calls in one step.`,
  maxParallelToolCalls: (n) =>
    `The code passed the limit of ${n} tool calls in flight. Call in smaller batches.`,
};

export function limitError(name: keyof Limits, limits: Limits): CodeError {
  return { kind: "limit", message: MESSAGES[name](limits[name]) };
}

/** Fills in defaults, and refuses a limit that is not a positive number. */
export function resolveLimits<T extends { [K in keyof T]: number }>(defaults: T, options: Partial<T>): T {
  const limits = { ...defaults };
  for (const name of Object.keys(defaults) as (keyof T & string)[]) {
    const value = options[name] ?? defaults[name];
    if (typeof value !== "number" || !(value > 0)) {
      throw new RangeError(`${name} must be a number above 0, but it is ${String(value)}.`);
    }
    limits[name] = value;
  }
  return limits;
}
