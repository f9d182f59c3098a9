import type { CodeError } from "../../executor";
import type { Path } from "../../javascript/operands";
import { correct, descriptorOf } from "./corrections";
import { describeValue } from "./describe-value";
import { explain, reporting } from "./errors";
import { natives, tell } from "./host";
import { api } from "./step";

const SHOWN = 200;
const ABOUT_A_VALUE = /is not (iterable|a function|a constructor)$|^Cannot (read|set|destructure|convert)/;
const NOT_THERE = /^Cannot (read|set|convert)/;

let currentSource = "";
/** The start of the step's last tool result, as it crossed. */
let lastResult = "";

function cut(text: string): string {
  return text.length > SHOWN ? `${text.slice(0, SHOWN)}…` : text;
}

function brief(value: unknown): string {
  if (natives.promiseState(value) >= 0) return "a promise: add await";
  if (typeof value === "string") {
    const advice = /^\s*[[{]/.test(value) ? ". If it is JSON, use JSON.parse" : "";
    return `the string ${cut(JSON.stringify(value.slice(0, SHOWN)))}${advice}`;
  }
  const depth = Array.isArray(value) ? 1 : 0;
  return cut(tell("format", "dir", [describeValue(value, { depth })], depth).replace(/\s*\n\s*/g, " "));
}

/** Reads a property without running a getter, which could count, change something or call a tool. */
function dataAt(holder: unknown, key: string): unknown {
  for (let at = Object(holder); at; at = Object.getPrototypeOf(at)) {
    const descriptor = descriptorOf(at, key);
    if (descriptor?.get) throw new TypeError(`${key} has a getter.`);
    if (descriptor) return descriptor.value;
  }
  return undefined;
}

/** Follows a path up to the last value that is there, since that is the one to look at. */
function follow([name = "", ...keys]: Path): { text: string; value: unknown; isMissing: boolean } {
  let text = name;
  let value = dataAt(globalThis, name);
  for (const key of keys) {
    const next = dataAt(value, key);
    if (next === undefined || next === null) return { text, value, isMissing: true };
    text += /^\d+$/.test(key) ? `[${key}]` : `.${key}`;
    value = next;
  }
  return { text, value, isMissing: value === undefined || value === null };
}

function whatItWas(error: TypeError, line: number): string | undefined {
  const found = tell("operands", currentSource, line, error.message).map(follow);
  const operand = found.find(({ isMissing }) => isMissing || !NOT_THERE.test(error.message));
  if (operand) return `${operand.text} is ${brief(operand.value)}`;
  // A local variable is gone by now, but most values of the wrong shape come from a tool.
  return lastResult ? `The last tool result was ${cut(lastResult)}` : undefined;
}

function explainWithOperand(thrown: unknown, prefix: string): CodeError {
  const error = explain(thrown, prefix);
  const line = /^Line (\d+):/.exec(error.message)?.[1];
  if (!line || !(thrown instanceof TypeError) || !ABOUT_A_VALUE.test(thrown.message)) return error;
  try {
    const note = whatItWas(thrown, Number(line));
    return note ? { ...error, message: `${error.message}\n${note}` } : error;
  } catch {
    // A value that cannot be shown must not hide the error.
    return error;
  }
}

/** Makes an uncaught `TypeError` show the value that it is about. */
export function showOperands(): void {
  const { begin, settle } = api;
  correct(reporting, { explain: explainWithOperand });
  correct(api, {
    begin(file, source, sites, functions, maxValueBytes) {
      currentSource = source;
      lastResult = "";
      begin(file, source, sites, functions, maxValueBytes);
    },
    settle(id, ok, value, isMade, made) {
      if (ok) lastResult = value.slice(0, SHOWN + 1);
      settle(id, ok, value, isMade, made);
    },
  } satisfies Partial<typeof api>);
}
