import { decode, encode, ValueTooLargeError } from "@smolact/base/values";
import {
  copyIfSmall,
  isThenable,
  LOCKED,
  NEVER_SETTLES,
  notesOnReusedNames,
  onlyAnswer,
  reserveNames,
  setGlobal,
  throwAt,
} from "../../javascript/repl";
import type { DoneMessage } from "../../protocol/messages";
import type { GuestApi } from "../services";
import { areBuiltInsIntact } from "./built-ins";
import { beginPrinting, preview } from "./console";
import { useCorrections } from "./corrections";
import { rememberSource, reporting, sources } from "./errors";
import { halt, natives, tell } from "./host";
import { forgetUnfinishedModules } from "./modules";
import { recovery, repair } from "./repair";
import { clearTimers, fireTimer, nextTimer } from "./timers";

interface Call {
  resolve(value: unknown): void;
  reject(error: unknown): void;
  site: Error;
}

type Reader = (text: string, made: unknown) => unknown;

interface Step {
  maxValueBytes: number;
  calls: Map<number, Call>;
  unhandled: Map<object, unknown>;
  /** Set once the script has reached its end. */
  last?: { value: unknown };
  /** Set by the first call of final_answer. */
  answered?: boolean;
}

/** A table, since a branch would count as one more operation. */
const READERS: [Reader, Reader] = [decode, (_text, made) => made];

let step: Step;
let lastCallId = 0;

function finish(done: Omit<DoneMessage, "type">): void {
  if (!done.isFinalAnswer) for (const note of notesOnReusedNames()) tell("print", note);
  tell("finish", done);
}

function fail(error: unknown, prefix = ""): void {
  finish({ error: reporting.explain(error, prefix) });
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

function final_answer(...args: unknown[]): never {
  const answer = onlyAnswer(args);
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

function callHost(name: string, input: unknown): Promise<unknown> {
  const site = new Error();
  const id = ++lastCallId;
  tell("call", id, name, copyOut(input));
  return new Promise((resolve, reject) => step.calls.set(id, { resolve, reject, site }));
}

function endWithLastValue(value: unknown): void {
  finish(
    value === undefined ? {} : { value: copyIfSmall(value, step.maxValueBytes), preview: preview(value) },
  );
}

export const api: GuestApi = {
  define(variables, isMade, made) {
    for (const [name, value] of Object.entries(READERS[isMade](variables, made) as object))
      setGlobal(name, value);
    tell("finish", {});
  },

  begin(file, source, sites, functions, maxValueBytes) {
    step = { maxValueBytes, calls: new Map(), unhandled: new Map() };
    clearTimers();
    forgetUnfinishedModules();
    beginPrinting();
    rememberSource(file, source, sites);
    if (reserveNames(JSON.parse(functions), callHost, final_answer)) return;
    if (recovery.repair() && reserveNames(JSON.parse(functions), callHost, final_answer)) return;
    tell("finish", LOCKED);
    halt();
  },

  watch(script) {
    script.then(({ value }) => reachEnd(value), failUnlessAnswered);
  },

  settle(id, ok, value, isMade, made) {
    const call = step.calls.get(id);
    step.calls.delete(id);
    if (ok) call?.resolve(READERS[isMade](value, made));
    else call?.reject(throwAt(decode(value) as Error, call.site));
  },

  areBuiltInsIntact,
  repair,
  useCorrections,
  forgetOldSources: sources.forgetOld,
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
