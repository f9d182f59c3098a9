// Custom tools run in this process. What they print must not end up in the answer, which a program may be reading.

import childProcess from "node:child_process";
import { Console } from "node:console";
import { syncBuiltinESMExports } from "node:module";
import { isPlainObject } from "@smolact/base";

const STDERR = 2;

/** Standard output itself, whether or not it has been diverted. */
export const realStdout = { write: process.stdout.write.bind(process.stdout) };

let isInstalled = false;
let isStreamDiverted = false;

function withoutInheritedStdout(options: unknown): unknown {
  if (!isPlainObject(options)) return options;
  const stdio = options.stdio === "inherit" ? ["inherit", "inherit", "inherit"] : options.stdio;
  if (!Array.isArray(stdio)) return options;
  const isOurs = (target: unknown, index: number): boolean =>
    target === 1 || target === process.stdout || (target === "inherit" && index === 1);
  return { ...options, stdio: stdio.map((target, index) => (isOurs(target, index) ? STDERR : target)) };
}

function divertPrograms(): void {
  for (const name of ["spawn", "spawnSync", "execSync", "execFileSync"] as const) {
    const start = childProcess[name];
    const diverted = (...args: unknown[]): unknown =>
      Reflect.apply(start, childProcess, args.map(withoutInheritedStdout));
    Object.assign(childProcess, { [name]: diverted });
  }
  syncBuiltinESMExports();
}

/** Sends the console, `process.stdout` and the programs that would inherit it to standard error, for good. */
export function divertStdout(): void {
  isStreamDiverted = true;
  if (isInstalled) return;
  isInstalled = true;
  Object.assign(console, new Console(process.stderr));
  process.stdout.write = (...args: unknown[]): boolean => {
    const stream = isStreamDiverted ? process.stderr : realStdout;
    const hasRoom = Reflect.apply(stream.write, stream, args);
    // Whoever waited for room would wait for the wrong stream's "drain".
    return isStreamDiverted || hasRoom;
  };
  divertPrograms();
}

/** For a protocol that is spoken on `process.stdout`. The console and programs stay diverted. */
export function releaseStdoutStream(): void {
  isStreamDiverted = false;
}
