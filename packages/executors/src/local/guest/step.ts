import type { CodeError } from "../../executor";
import { decode, defineField } from "../../values/decode";
import { encode, ValueTooLargeError } from "../../values/encode";
import type { GuestApi } from "../services";
import { beginPrinting, preview } from "./console";
import { explain, rememberSource, throwAt } from "./errors";
import { halt, natives, tell } from "./host";
import { forgetUnfinishedModules } from "./modules";
import { clearTimers, fireTimer, nextTimer } from "./timers";

/** A last expression is often a large table named in passing. Past this size only its preview leaves. */
const MAX_LAST_VALUE = 1_000_000;
const NEVER_SETTLES =
  "The code awaits a promise that can never settle: no tool call or timer is left to wake it.";

interface Call {
  resolve(value: unknown): void;
  reject(error: unknown): void;
  site: Error;
}

interface Step {
  maxValueBytes: number;
  calls: Map<number, Call>;
  unhandled: Map<object, unknown>;
  /** Set once the script has reached its end. */
  last?: { value: unknown };
  /** Set by the first call of final_answer. */
  answered?: boolean;
}

let step: Step;
let lastCallId = 0;
let reserved = new Map<string, unknown>();

function finish(done: {
  value?: string;
  preview?: string;
  isFinalAnswer?: boolean;
  error?: CodeError;
}): void {
  for (const [name, original] of done.isFinalAnswer ? [] : reserved) {
    if (Reflect.get(globalThis, name) === original) continue;
    tell(
      "print",
      `[${name} is the name of a tool, and means the tool again in the next step. Use another name.]`,
    );
  }
  tell("finish", done);
}

function fail(error: unknown, prefix = ""): void {
  finish({ error: explain(error, prefix) });
}

function copyOut(value: unknown): string {
  try {
    return encode(value, step.maxValueBytes);
  } catch (error) {
    if (!(error instanceof ValueTooLargeError)) throw error;
    finish({ error: { kind: "limit", message: error.message } });
    return halt();
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

function final_answer(answer: unknown): never {
  const give = (value: unknown): void => finish({ value: copyOut(value), isFinalAnswer: true });
  if (!step.answered) {
    if (isThenable(answer)) Promise.resolve(answer).then(give).catch(fail);
    else give(answer);
    step.answered = true;
  }
  tell("unwind");
  return halt();
}

/** A `return` at the top level. */
export function leave(value: unknown): never {
  reachEnd(value);
  tell("unwind");
  return halt();
}

/** A promise as the last expression is awaited: `main()` is how models end a block. */
function reachEnd(value: unknown): void {
  const current = step;
  if (natives.promiseState(value) < 0) current.last = { value };
  else
    (value as Promise<unknown>).then(
      (settled) => Object.assign(current, { last: { value: settled } }),
      failUnlessAnswered,
    );
}

function failUnlessAnswered(error: unknown): void {
  if (!step.answered) fail(error);
}

function hostFunction(name: string): unknown {
  const call = (...args: unknown[]): Promise<unknown> => {
    const site = new Error();
    // `items.map(search)` passes the item, its index and the list.
    const mapped = args.length === 3 && typeof args[1] === "number" && Array.isArray(args[2]);
    if (args.length > 1 && !mapped)
      throw new TypeError(`${name} takes one object: ${name}({ key: value, … }).`);
    const id = ++lastCallId;
    tell("call", id, name, copyOut(args[0]));
    return new Promise((resolve, reject) => step.calls.set(id, { resolve, reject, site }));
  };
  return Object.defineProperty(call, "name", { value: name });
}

/** A function declaration leaves a global that can be assigned to, but not redefined. */
function setGlobal(name: string, value: unknown): void {
  if (Object.getOwnPropertyDescriptor(globalThis, name)?.configurable === false)
    Object.assign(globalThis, { [name]: value });
  else defineField(globalThis, name, value);
}

function endWithLastValue(value: unknown): void {
  if (value === undefined) return finish({});
  let copy: string | undefined;
  try {
    copy = encode(value, Math.min(MAX_LAST_VALUE, step.maxValueBytes));
  } catch {
    // It is not data, or too much of it. The preview still shows it.
  }
  finish({ value: copy, preview: preview(value) });
}

export const api: GuestApi = {
  define(variables) {
    for (const [name, value] of Object.entries(decode(variables) as object)) setGlobal(name, value);
    tell("finish", {});
  },

  begin(file, source, sites, functions, maxValueBytes) {
    step = { maxValueBytes, calls: new Map(), unhandled: new Map() };
    clearTimers();
    forgetUnfinishedModules();
    beginPrinting();
    rememberSource(file, source, sites);
    const previous = reserved;
    reserved = new Map();
    for (const name of JSON.parse(functions) as string[])
      reserved.set(name, previous.get(name) ?? hostFunction(name));
    reserved.set("final_answer", final_answer);
    try {
      for (const name of previous.keys()) if (!reserved.has(name)) Reflect.deleteProperty(globalThis, name);
      for (const [name, value] of reserved) setGlobal(name, value);
    } catch {
      const message = "An earlier step locked the name of a tool. Run the code again.";
      tell("finish", { error: { kind: "runtime", message }, lost: true });
      halt();
    }
  },

  watch(script) {
    script.then(({ value }) => reachEnd(value), failUnlessAnswered);
  },

  settle(id, ok, value) {
    const call = step.calls.get(id);
    step.calls.delete(id);
    if (ok) call?.resolve(decode(value));
    else call?.reject(throwAt(decode(value) as Error, call.site));
  },

  wake: fireTimer,
  fail,

  trackRejection(promise, reason, handled) {
    if (handled) step.unhandled.delete(promise);
    else step.unhandled.set(promise, reason);
  },

  idle(timeLeftMs) {
    const timer = nextTimer();
    if (step.calls.size > 0) return timer?.inMs ?? -1;
    // The loser of a Promise.race against a long timeout is no reason to fail a step that has reached its end.
    const leftOver = step.last && timer && !timer.repeats && timer.inMs > Math.max(timeLeftMs, 1000);
    if (timer && !leftOver && (timer.holds || !step.last)) return timer.inMs;
    if (leftOver) tell("print", "[A timer was dropped, as it was not due within the time limit.]");
    const [reason] = step.unhandled.values();
    if (step.unhandled.size > 0) fail(reason, "Unhandled rejection: ");
    else if (step.last && !step.answered) endWithLastValue(step.last.value);
    else finish({ error: { kind: "runtime", message: NEVER_SETTLES } });
    return -1;
  },
};
