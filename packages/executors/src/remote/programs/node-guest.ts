import { AsyncLocalStorage } from "node:async_hooks";
import { Console } from "node:console";
import { writeSync } from "node:fs";
import { Socket } from "node:net";
import { clearTimeout, setInterval } from "node:timers";
import { inspect, types } from "node:util";
import { decode, encode, ValueTooLargeError } from "@smolact/base/values";
import { compile } from "../../javascript/compile";
import { imageOf } from "../../javascript/image";
import { RUNTIME } from "../../javascript/marks";
import * as repl from "../../javascript/repl";
import type { DoneMessage } from "../../protocol/messages";
import { type FromContainer, lineReader, type ToContainer } from "../wire";
import { evaluate, importModule } from "./repl-mode";

// Runs steps on real Node. The supervisor gives it descriptor 3 for messages in, and 4 for messages out.

interface Step {
  file: string;
  calls: Map<number, { resolve(value: unknown): void; reject(error: unknown): void; site: Error }>;
  unhandled: Map<Promise<unknown>, unknown>;
  timers: Map<NodeJS.Timeout, number>;
  last?: { value: unknown };
  answered?: boolean;
  over?: boolean;
}

const { maxValueBytes, timeoutMs } = JSON.parse(process.argv.pop() as string) as Extract<
  ToContainer,
  { type: "start" }
>;
const input = new Socket({ fd: 3, readable: true, writable: false });
/** Tells the work of a step that has ended from that of the current one. */
const owner = new AsyncLocalStorage<Step>();
const sources = new Map<string, string>();
/** Thrown to get out of the code. The rewrite has every `catch` and `finally` throw it on. */
const STOP = Object.freeze(Object.create(null));
let step: Step = { file: "", calls: new Map(), unhandled: new Map(), timers: new Map(), over: true };
let unwinding = false;
let lastCallId = 0;

function send(message: FromContainer): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  for (let at = 0; at < bytes.length; ) at += writeSync(4, bytes, at);
}

const isStale = (): boolean => unwinding || (owner.getStore() ?? step).over === true;

function unwind(): never {
  unwinding = true;
  process.nextTick(() => {
    unwinding = false;
  });
  throw STOP;
}

function check(): void {
  if (isStale()) throw STOP;
}

function print(text: string): void {
  if (!isStale()) send({ type: "print", text });
}

function finish(done: Omit<DoneMessage, "type">): void {
  if (step.over) return;
  if (!done.isFinalAnswer) for (const text of repl.notesOnReusedNames()) send({ type: "print", text });
  step.over = true;
  for (const timer of step.timers.keys()) clearTimeout(timer);
  input.ref();
  send({ type: "done", ...done });
}

function fail(thrown: unknown, prefix = ""): void {
  if (thrown === STOP || owner.getStore()?.over) return;
  const known = types.isNativeError(thrown) || thrown instanceof Error;
  const text = known ? `${thrown.name}: ${thrown.message}` : `Uncaught ${inspect(thrown)}`;
  const message = repl.atFirstFrame(prefix + text, known ? String(thrown.stack) : "", step.file, (file) =>
    sources.get(file),
  );
  finish({ error: { kind: "runtime", message } });
}

function copyOut(value: unknown): string {
  try {
    return encode(value, maxValueBytes);
  } catch (error) {
    if (!(error instanceof ValueTooLargeError)) throw error;
    finish({ error: { kind: "limit", message: error.message } });
    return unwind();
  }
}

function finalAnswer(...args: unknown[]): never {
  const answer = repl.onlyAnswer(args);
  const give = (value: unknown): void => finish({ value: copyOut(value), isFinalAnswer: true });
  if (!step.answered && !isStale()) {
    if (repl.isThenable(answer)) Promise.resolve(answer).then(give).catch(fail);
    else give(answer);
    step.answered = true;
  }
  return unwind();
}

function callHost(name: string, value: unknown): Promise<unknown> {
  check();
  const site = new Error();
  const id = ++lastCallId;
  send({ type: "call", id, name, input: copyOut(value) });
  input.ref();
  return new Promise((resolve, reject) => step.calls.set(id, { resolve, reject, site }));
}

function image(source: unknown): unknown {
  check();
  if (repl.isThenable(source)) throw new TypeError(repl.AWAIT_IMAGE);
  const made = imageOf(source);
  copyOut(made);
  send(made);
  return made;
}

/** Once the code is at its end, neither a server that it left listening nor a timer that cannot fire in time holds the step. */
async function reachEnd(current: Step, value: unknown): Promise<void> {
  current.last ??= { value: types.isPromise(value) ? await value : value };
  for (const [timer, delay] of current.timers) if (delay >= timeoutMs) timer.unref();
  const handles: { listening?: boolean; unref(): void }[] =
    Reflect.get(process, "_getActiveHandles")?.() ?? [];
  for (const handle of handles) if (handle.listening) handle.unref();
}

function run(source: string, functions: string[]): void {
  const current: Step = {
    file: `step-${sources.size + 1}`,
    calls: new Map(),
    unhandled: new Map(),
    timers: new Map(),
  };
  step = current;
  sources.set(current.file, source);
  const compiled = compile(source);
  if (!repl.reserveNames(functions, callHost, finalAnswer)) return finish(repl.LOCKED);
  if ("error" in compiled) return finish(compiled);
  owner.run(current, () =>
    evaluate(compiled.code, current.file)
      .then(({ value }) => reachEnd(current, value))
      .catch((error) => current.answered || fail(error)),
  );
}

/** Node's own sign that no work is left. */
function idle(): void {
  const { last, unhandled, answered } = step;
  if (unhandled.size > 0) fail([...unhandled.values()][0], "Unhandled rejection: ");
  else if (!last || answered) finish({ error: { kind: "runtime", message: repl.NEVER_SETTLES } });
  else
    finish(
      last.value === undefined
        ? {}
        : { value: repl.copyIfSmall(last.value, maxValueBytes), preview: inspect(last.value) },
    );
}

function receive(line = ""): void {
  const message: ToContainer = JSON.parse(line);
  if (message.type === "run") run(message.code, message.functions);
  else if (message.type === "interrupt") finish({});
  else if (message.type === "define") {
    for (const [name, value] of Object.entries(decode(message.variables) as object))
      repl.setGlobal(name, value);
    send({ type: "done" });
  } else if (message.type === "result") {
    const call = step.calls.get(message.id);
    step.calls.delete(message.id);
    if (message.ok) call?.resolve(decode(message.value));
    else call?.reject(repl.throwAt(decode(message.value) as Error, call.site));
  }
  if (!step.over && step.calls.size === 0) input.unref();
}

let promiseInJson = false;

function write(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
  const text = typeof chunk === "string" ? chunk : Buffer.from(chunk).toString();
  print(text.replace(/\n$/, ""));
  if (promiseInJson || /Promise \{|\[object Promise\]/.test(text)) print(repl.ADD_AWAIT);
  promiseInJson = false;
  (rest.find((each) => typeof each === "function") as (() => void) | undefined)?.();
  return true;
}

function installGlobals(): void {
  repl.watchPromisesInJson(() => {
    promiseInJson = true;
  });
  for (const stream of [process.stdout, process.stderr]) stream.write = write;
  const console = new Console({ stdout: process.stdout, colorMode: false });
  Object.assign(globalThis, { console, print: console.log, image });
  for (const name of ["setTimeout", "setInterval"] as const) {
    const original = globalThis[name] as (
      callback: () => void,
      delay?: number,
      ...rest: unknown[]
    ) => NodeJS.Timeout;
    const tracked: typeof original = (callback, delay = 0, ...rest) => {
      check();
      const timer = original(callback, delay, ...rest);
      step.timers.set(timer, name === "setTimeout" ? delay : 0);
      return timer;
    };
    Reflect.set(
      globalThis,
      name,
      Object.defineProperties(tracked, Object.getOwnPropertyDescriptors(original)),
    );
  }
  // `const crypto = require("crypto")` becomes an assignment, which a global with no setter would ignore.
  for (const [name, { get, set, configurable }] of Object.entries(
    Object.getOwnPropertyDescriptors(globalThis),
  )) {
    if (get && !set && configurable)
      Object.defineProperty(globalThis, name, { get, set: (value) => repl.setGlobal(name, value) });
  }
  const leave = (value: unknown): never => {
    reachEnd(step, value).catch(fail);
    return unwind();
  };
  const bindings = async (specifier: string): Promise<object> => ({
    names: repl.bindingsOf(specifier, await importModule(specifier)),
  });
  Object.defineProperty(globalThis, RUNTIME, {
    value: { constant: repl.constant, check, leave, bindings, import: importModule },
  });
}

installGlobals();
process.on("beforeExit", idle);
process.on("uncaughtException", (error) => fail(error));
process.on(
  "unhandledRejection",
  (reason, promise) => reason === STOP || owner.getStore()?.over || step.unhandled.set(promise, reason),
);
process.on("rejectionHandled", (promise) => step.unhandled.delete(promise));
setInterval(() => !step.over && step.calls.size > 0 && send({ type: "waiting" }), 250).unref();
input.setEncoding("utf8").on("data", lineReader(receive));
input.on("close", () => process.exit());
send({ type: "started" });
