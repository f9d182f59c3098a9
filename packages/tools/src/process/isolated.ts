import { fork } from "node:child_process";
import { unlessAborted } from "@smolact/base";
import { ownFile } from "@smolact/base/node";
import type { JOBS } from "./main";

type Jobs = typeof JOBS;

const HEAP_MB = 1024;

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
  const child = fork(ownFile("#tool-process", import.meta.url), {
    execArgv: [`--max-old-space-size=${HEAP_MB}`],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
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
