import { ADD_AWAIT } from "../../javascript/repl";
import { type DescribeOptions, describeValue } from "./describe-value";
import { tell } from "./host";

const MAX_DEPTH = 100;
const counts = new Map<string, number>();
const clocks = new Map<string, number>();
let indent = "";
let promise: "none" | "seen" | "explained" = "none";

export function beginPrinting(): void {
  indent = "";
  promise = "none";
}

export function onPromise(): void {
  if (promise === "none") promise = "seen";
}

function format(style: "log" | "table" | "dir", values: unknown[], options: DescribeOptions): string {
  const descriptions = values.map((value) => describeValue(value, { ...options, onPromise }));
  return tell("format", style, descriptions, options.depth);
}

function write(text: string): void {
  if (text.includes("[object Promise]")) onPromise();
  tell("print", indent ? indent + text.replaceAll("\n", `\n${indent}`) : text);
  if (promise !== "seen") return;
  promise = "explained";
  tell("print", ADD_AWAIT);
}

function log(...values: unknown[]): void {
  const [first] = values;
  if (typeof first === "string" && values.length === 1) return write(first);
  const template = typeof first === "string" ? first : "";
  const whole = /%[jo]/.test(template);
  write(format("log", values, { depth: whole ? MAX_DEPTH : 2, whole, strings: /%s/.test(template) }));
}

function group(...label: unknown[]): void {
  if (label.length > 0) log(...label);
  indent += "  ";
}

function timeLog(label = "default", ...rest: unknown[]): void {
  const started = clocks.get(label);
  if (started !== undefined) log("%s", `${label}: ${(performance.now() - started).toFixed(3)}ms`, ...rest);
}

/** A value as the REPL shows it. */
export function preview(value: unknown): string {
  const text = format("dir", [value], { depth: 2 });
  return promise === "seen" ? `${text}\n[This holds a promise: add await to get its value.]` : text;
}

export const console = {
  log,
  info: log,
  debug: log,
  warn: log,
  error: log,
  dirxml: log,
  group,
  groupCollapsed: group,
  timeLog,
  groupEnd(): void {
    indent = indent.slice(2);
  },
  trace(first?: unknown, ...rest: unknown[]): void {
    if (typeof first === "string") log(`Trace: ${first}`, ...rest);
    else log("Trace:", first ?? "", ...rest);
  },
  assert(condition: unknown, first?: unknown, ...rest: unknown[]): void {
    if (!condition) log(first === undefined ? "Assertion failed" : `Assertion failed: ${first}`, ...rest);
  },
  dir(value: unknown, { depth = 2 }: { depth?: number | null } = {}): void {
    write(format("dir", [value], { depth: Math.min(depth ?? MAX_DEPTH, MAX_DEPTH) }));
  },
  table(rows: unknown, columns?: string[]): void {
    write(format("table", [rows, columns], { depth: 3, whole: true }));
  },
  count(label = "default"): void {
    counts.set(label, (counts.get(label) ?? 0) + 1);
    write(`${label}: ${counts.get(label)}`);
  },
  countReset(label = "default"): void {
    counts.delete(label);
  },
  time(label = "default"): void {
    clocks.set(label, performance.now());
  },
  timeEnd(label = "default"): void {
    timeLog(label);
    clocks.delete(label);
  },
  clear(): void {},
};
