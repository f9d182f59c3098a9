import { AsyncLocalStorage } from "node:async_hooks";
import { format } from "node:util";
import { type ToolContext, warnCaller } from "@smolact/core";

const MAX_LENGTH = 8000;

/** What one call has logged. */
class Log {
  isOpen = true;
  #kept = "";
  #length = 0;

  add(text: string): void {
    this.#kept += text.slice(0, MAX_LENGTH - this.#kept.length);
    this.#length += text.length;
  }

  get text(): string {
    if (this.#length <= MAX_LENGTH) return this.#kept.trimEnd();
    // Half a surrogate pair is not valid text, and some providers refuse it.
    const head = this.#kept.replace(/[\ud800-\udbff]$/, "");
    return `${head}\n[… ${this.#length - head.length} characters cut]`;
  }
}

let logs: AsyncLocalStorage<Log> | undefined;

/** Calls run side by side, so the async context tells whose output it is. All other output passes through. */
function intercept(): AsyncLocalStorage<Log> {
  const storage = new AsyncLocalStorage<Log>();
  // On Bun and Deno the console does not write through the streams.
  for (const method of ["log", "info", "debug", "warn", "error"] as const) {
    const print = console[method].bind(console);
    console[method] = (...values: unknown[]): void => {
      const log = storage.getStore();
      if (log?.isOpen) log.add(`${format(...values)}\n`);
      else print(...values);
    };
  }
  for (const stream of [process.stdout, process.stderr]) {
    const { write } = stream;
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      const log = storage.getStore();
      if (!log?.isOpen) return Reflect.apply(write, stream, [chunk, ...rest]);
      log.add(Buffer.from(chunk).toString());
      const done = rest.at(-1);
      if (typeof done === "function") process.nextTick(done);
      return true;
    };
  }
  return storage;
}

/** Runs a call of a tool, and has the model told what it logged, beside its result or its error. */
export async function tellingLogs<T>(
  name: string,
  context: ToolContext | undefined,
  execute: () => T | Promise<T>,
): Promise<T> {
  // Called by hand, it has no agent to tell.
  if (!context?.signal) return execute();
  logs ??= intercept();
  const log = new Log();
  const tell = (): void => {
    if (!log.isOpen) return;
    log.isOpen = false;
    const { text } = log;
    if (!text) return;
    warnCaller(context.signal, `${name} logged:\n${text}`);
  };
  context.signal.addEventListener("abort", tell);
  try {
    return await logs.run(log, execute);
  } finally {
    context.signal.removeEventListener("abort", tell);
    tell();
  }
}
