import { defineField, encode } from "@smolact/base/values";
import type { DoneMessage } from "../protocol/messages";
import { withLine } from "./refusal";

// The REPL behaviour that both JavaScript guests share, the one in QuickJS and the one on real Node.

/** A last expression is often a large table named in passing. Past this size only its preview leaves. */
const MAX_LAST_VALUE = 1_000_000;

export const NEVER_SETTLES =
  "The code awaits a promise that can never settle: no tool call or timer is left to wake it.";
export const ADD_AWAIT = "[A promise was printed: add await to get its value.]";
export const AWAIT_IMAGE = "image got a promise: add await to get its value.";
export const LOCKED: Omit<DoneMessage, "type"> = {
  error: { kind: "runtime", message: "An earlier step locked the name of a tool. Run the code again." },
  lost: true,
};

type CallHost = (name: string, input: unknown) => Promise<unknown>;

let reserved = new Map<string, unknown>();

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** A function declaration leaves a global that can be assigned to, but not redefined. */
export function setGlobal(name: string, value: unknown): void {
  if (Object.getOwnPropertyDescriptor(globalThis, name)?.configurable === false)
    Object.assign(globalThis, { [name]: value });
  else defineField(globalThis, name, value);
}

/** `final_answer("Total:", 5)` would lose the number. */
export function onlyAnswer(args: unknown[]): unknown {
  if (args.length > 1 && !isMapped(args))
    throw new TypeError("final_answer takes one value. Join the parts, or pass an object.");
  return args[0];
}

/** `items.map(search)` passes the item, its index and the list. */
function isMapped(args: unknown[]): boolean {
  return args.length === 3 && typeof args[1] === "number" && Array.isArray(args[2]);
}

function hostFunction(name: string, callHost: CallHost): unknown {
  const call = (...args: unknown[]): Promise<unknown> => {
    if (args.length > 1 && !isMapped(args))
      throw new TypeError(`${name} takes one object: ${name}({ key: value, … }).`);
    return callHost(name, args[0]);
  };
  return Object.defineProperty(call, "name", { value: name });
}

/** Gives the tools their names for a new step. Returns false if code has made that impossible. */
export function reserveNames(functions: string[], callHost: CallHost, finalAnswer: unknown): boolean {
  const previous = reserved;
  reserved = new Map(functions.map((name) => [name, previous.get(name) ?? hostFunction(name, callHost)]));
  reserved.set("final_answer", finalAnswer);
  try {
    for (const name of previous.keys()) if (!reserved.has(name)) Reflect.deleteProperty(globalThis, name);
    for (const [name, value] of reserved) setGlobal(name, value);
    return true;
  } catch {
    return false;
  }
}

export function notesOnReusedNames(): string[] {
  return [...reserved]
    .filter(([name, original]) => Reflect.get(globalThis, name) !== original)
    .map(
      ([name]) =>
        `[${name} is the name of a tool, and means the tool again in the next step. Use another name.]`,
    );
}

/** Gives nothing for what is not data, or too much of it. The preview still shows it. */
export function copyIfSmall(value: unknown, maxValueBytes: number): string | undefined {
  try {
    return encode(value, Math.min(MAX_LAST_VALUE, maxValueBytes));
  } catch {
    return undefined;
  }
}

/** Gives a tool's error the place where the tool was called. */
export function throwAt(error: Error, site: Error): Error {
  defineField(
    error,
    "stack",
    `${error.name}: ${error.message}${String(site.stack).replace(/^.*/, "")}`,
    false,
  );
  return error;
}

/** Puts a message at the innermost line of a stack that a step wrote. */
export function atFirstFrame(
  message: string,
  stack: string,
  currentFile: string,
  sourceOf: (file: string) => string | undefined,
): string {
  const [, file = "", line] = /^ {4}at (?:.*[ (])?(step-\d+):(\d+)(?::\d+)?\)?$/m.exec(stack) ?? [];
  const source = sourceOf(file);
  if (source === undefined) return message;
  return withLine(
    message,
    source,
    Number(line),
    file === currentFile ? undefined : `Line ${line} of an earlier step`,
  );
}

/** Where the rewrite sends assignments to a top-level `const`. */
export const constant = new Proxy(globalThis, {
  set() {
    throw new TypeError("Assignment to constant variable.");
  },
});

/** What a rewritten `import` declaration takes its names from. */
export function bindingsOf(specifier: string, namespace: object): object {
  return new Proxy(
    {},
    {
      get(_, name) {
        if (name === "*") return namespace;
        const holder = name in namespace ? namespace : Object(Reflect.get(namespace, "default"));
        if (name in holder) return holder[name];
        throw new ReferenceError(`"${specifier}" has no export named "${String(name)}".`);
      },
    },
  );
}

/** `JSON.stringify` writes a promise as `{}`, and still does. But it asks for `toJSON` first, which gives it away. */
export function watchPromisesInJson(onPromise: () => void): void {
  Object.defineProperty(Promise.prototype, "toJSON", {
    configurable: true,
    get: () => void onPromise(),
    set(value) {
      defineField(this, "toJSON", value);
    },
  });
}
