import type { CodeError } from "../../executor";
import type { Site } from "../../javascript/marks";
import { atFirstFrame } from "../../javascript/repl";
import { preview } from "./console";

interface Frame {
  getFileName(): string | null;
  getFunctionName(): string | null;
  getLineNumber(): number;
  getColumnNumber(): number;
}

const NO_NETWORK = "There is no network here. Use one of your tools.";
const INSTEAD = new Map([
  ["fetch", NO_NETWORK],
  ["XMLHttpRequest", NO_NETWORK],
  ["WebSocket", NO_NETWORK],
  [
    "process",
    "There is no process here. Print with console.log, end with final_answer, and get data from tools.",
  ],
  ["window", "This is not a browser. Use globalThis."],
  ["document", "This is not a browser. Read HTML as text."],
  ["__dirname", "Use the absolute path of a mounted folder."],
  ["module", "Nothing needs exporting. Top-level names persist, and final_answer gives the result."],
  ["finalAnswer", "Did you mean final_answer?"],
]);

const steps = new Map<string, { source: string; sites: string | Site[] }>();
const forbiddenErrors = new WeakMap<object, true>();
let currentFile = "";

export function rememberSource(file: string, source: string, sites: string): void {
  steps.set(file, { source, sites });
  currentFile = file;
}

/** Sources serve to word the errors of functions that earlier steps made. This many characters are kept for that. */
const KEPT_SOURCE = 16_000;
const ENTRY_COST = 200;
const MAY_DEFINE = /=>|Error|\b(function|class)\b|\)\s*\{/;
const MAY_NAME = /\b(function|class)\b|[=:]\s*(async\s*)?(\([^()]*\)|\w+)\s*=>/;

/** The sources of earlier steps. */
export const sources = {
  forgetOld(): void {
    let excess = -KEPT_SOURCE;
    for (const [file, { source }] of steps) {
      if (MAY_DEFINE.test(source)) excess += source.length + ENTRY_COST;
      else steps.delete(file);
    }
    // A callback is seldom called after its step, so steps that name no function go first.
    for (const sparing of [true, false]) {
      for (const [file, { source }] of steps) {
        if (excess <= 0) return;
        if (sparing && MAY_NAME.test(source)) continue;
        excess -= source.length + ENTRY_COST;
        steps.delete(file);
      }
    }
  },
};

export function forbidden<T extends Error>(error: T): T {
  forbiddenErrors.set(error, true);
  return error;
}

/** The frame's line as written, and the first site from there on. `exact` means that the frame stands on its mark. */
function locate(frame: Frame): { line: number; text?: string; site?: Site; exact: boolean } | undefined {
  const step = steps.get(frame.getFileName() ?? "");
  if (!step) return undefined;
  if (typeof step.sites === "string") step.sites = JSON.parse(step.sites) as Site[];
  const line = frame.getLineNumber();
  const column = frame.getColumnNumber();
  const site = step.sites.find((each) => each[0] > line || (each[0] === line && each[1] >= column));
  const exact = site?.[0] === line && site[1] === column;
  return { line: exact ? site[3] : line, text: site?.[2], site, exact };
}

/** QuickJS's terse messages, in the words of V8 and with the thing named. */
function reword(message: string, frames: Frame[]): string {
  const inNative = frames[0]?.getFileName() === null || frames[0]?.getLineNumber() === -1;
  const frame = frames[inNative ? 1 : 0];
  const { text, site, exact } = (frame && locate(frame)) ?? {};
  if (text && /^not a (function|constructor)$/.test(message)) {
    return inNative ? `${text} was given something that is ${message}` : `${text} is ${message}`;
  }
  if (text && exact && !inNative) {
    const operand = (site as Site)[4];
    if (/^value is not iterable|'Symbol.iterator'/.test(message)) return `${operand} is not iterable`;
    if (message.startsWith("Cannot convert undefined"))
      return `Cannot destructure ${operand}, as it is undefined or null`;
  }
  const access = /^cannot (read|set) property ('.*') of (null|undefined)$/.exec(message);
  if (access)
    return `Cannot ${access[1]} properties of ${access[3]} (${access[1] === "set" ? "setting" : "reading"} ${access[2]})`;
  const advice = INSTEAD.get(/^(\S+) is not defined$/.exec(message)?.[1] ?? "");
  return advice ? `${message}. ${advice}` : message;
}

/** The engine calls this as each error is made, so code that catches one sees the better message too. */
export function prepareStackTrace(error: Error, frames: Frame[]): string {
  const message: unknown = Object.getOwnPropertyDescriptor(error, "message")?.value;
  if (typeof message === "string" && (error instanceof TypeError || error instanceof ReferenceError)) {
    Reflect.set(error, "message", reword(message, frames));
  }
  let stack = typeof message === "string" && message ? `${error.name}: ${error.message}` : String(error.name);
  for (let i = 0, shown = 0; i < frames.length && shown < 10; i++) {
    const frame = frames[i] as Frame;
    const line = locate(frame)?.line;
    const name = frame.getFunctionName();
    if (!line) continue;
    shown++;
    stack += `\n    at ${name && name !== "<eval>" ? name : "<anonymous>"} (${frame.getFileName()}:${line})`;
  }
  return stack;
}

/** What the model is told about something that its code threw. */
export function explain(thrown: unknown, prefix: string): CodeError {
  if (!(thrown instanceof Error)) return { kind: "runtime", message: `${prefix}Uncaught ${preview(thrown)}` };
  const isForbidden = forbiddenErrors.has(thrown);
  const stack = String(thrown.stack);
  const unparsed = thrown instanceof SyntaxError && !stack.includes("(step-");
  const kind = isForbidden ? "forbidden" : unparsed ? "syntax" : "runtime";
  let message = `${prefix}${thrown.name}: ${String(thrown.message).slice(0, 100_000)}`;
  if (/^Maximum call stack/.test(thrown.message)) message += ". Look for endless recursion, or use a loop.";
  return { kind, message: atFirstFrame(message, stack, currentFile, (file) => steps.get(file)?.source) };
}

/** Holds `explain` where a correction can replace it. */
export const reporting = { explain };
