/// <reference path="./text.d.ts" />
import { type ChildProcess, fork } from "node:child_process";
import { unlessAborted } from "@smolact/base";
import { findOwnFile } from "@smolact/base/node";
import type { JOBS } from "./main";

type Jobs = typeof JOBS;

const HEAP_MB = 1024;
/** A spec holds expressions, and no part of Vega may turn them into code. */
const FLAGS: Partial<Record<keyof Jobs, string[]>> = {
  drawChart: ["--disallow-code-generation-from-strings"],
};

/** In a bundle the program has no file, so Node reads it from standard input, and finds peers from the working folder. */
async function startProcess(flags: string[]): Promise<ChildProcess> {
  const file = findOwnFile("#tool-process", import.meta.url);
  const text = file ? undefined : (await import("#tool-process-text")).text;
  const child = fork(file ?? "-", {
    execArgv: [`--max-old-space-size=${HEAP_MB}`, ...flags],
    serialization: "advanced",
    stdio: [file ? "ignore" : "pipe", "ignore", "ignore", "ipc"],
  });
  // A process that ends before it has read its program is reported as it closes.
  child.stdin?.on("error", () => {}).end(text);
  return child;
}

/**
 * Does a job in a process of its own. A hostile page, a spreadsheet or a query can hold a thread for
 * minutes, in native code too, and only a process can always be ended.
 */
export async function isolated<Job extends keyof Jobs>(
  job: Job,
  args: Parameters<Jobs[Job]>,
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  signal?.throwIfAborted();
  const child = await startProcess(FLAGS[job] ?? []);
  const result = new Promise<Awaited<ReturnType<Jobs[Job]>>>((resolve, reject) => {
    child.on("error", reject);
    child.on("close", () =>
      reject(new Error(`The work needs more than ${HEAP_MB} MB of memory, or crashed.`)),
    );
    child.on("message", ({ value, error }: { value: never; error?: Error }) =>
      error ? reject(Object.assign(new Error(), error)) : resolve(value),
    );
    child.send([job, args]);
  });
  return unlessAborted(result, signal).finally(() => child.kill("SIGKILL"));
}
