/// <reference path="./text.d.ts" />
import { type ChildProcess, fork } from "node:child_process";
import { unlessAborted } from "@smolact/base";
import { findOwnFile } from "@smolact/base/node";
import type { JOBS } from "./main";

/** All that the process can do. */
export type Jobs = typeof JOBS;

const HEAP_MB = 1024;
/** A spec holds expressions, and no part of Vega may turn them into code. */
const FLAGS: Partial<Record<keyof Jobs, string[]>> = {
  drawChart: ["--disallow-code-generation-from-strings"],
};

/** In a bundle the program has no file, so Node reads it from standard input, and finds peers from the working folder. */
export async function startProcess(flags: string[] = [], env = process.env): Promise<ChildProcess> {
  const file = findOwnFile("#tool-process", import.meta.url);
  const text = file ? undefined : (await import("#tool-process-text")).text;
  const child = fork(file ?? "-", {
    execArgv: [`--max-old-space-size=${HEAP_MB}`, ...flags],
    env,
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
  const child = await startProcess(FLAGS[job]);
  const crashed = `The work needs more than ${HEAP_MB} MB of memory, or crashed.`;
  return ask(child, job, args, crashed, signal).finally(() => child.kill("SIGKILL"));
}

/** Has a process do one job. It rejects with `crashed` if the process ends first. */
export function ask<Job extends keyof Jobs>(
  child: ChildProcess,
  job: Job,
  args: Parameters<Jobs[Job]>,
  crashed: string,
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  const result = new Promise<Awaited<ReturnType<Jobs[Job]>>>((resolve, reject) => {
    const onClose = (): void => reject(new Error(crashed));
    child.on("error", reject).on("close", onClose);
    child.once("message", ({ value, error }: { value: never; error?: Error }) => {
      child.off("error", reject).off("close", onClose);
      if (error) reject(Object.assign(new Error(), error));
      else resolve(value);
    });
    child.send([job, args]);
  });
  return unlessAborted(result, signal);
}
