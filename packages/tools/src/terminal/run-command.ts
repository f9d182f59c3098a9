import { spawn, spawnSync } from "node:child_process";
import { onAbort } from "@smolact/base";

export interface CommandOptions {
  cwd?: string;
  env: NodeJS.ProcessEnv;
  shell: string;
  timeoutMs: number;
  maxOutputLength: number;
  signal: AbortSignal;
  onOutput(text: string): void;
}

/** `output` has both streams, in the order in which they came. */
export interface CommandResult {
  exitCode: number | null;
  output: string;
  note?: string;
}

const WINDOWS = process.platform === "win32";
/** A process that has left the group can hold the pipes open for ever. */
const DRAIN_MS = 200;
/** Listeners hear this many characters of one command. */
const MAX_LIVE = 1_000_000;

function endGroup(pid?: number): void {
  if (!pid) return;
  try {
    if (WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    else process.kill(-pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

/** Runs a command in a process group of its own, which ends with it. */
export function runCommand(command: string, options: CommandOptions): Promise<CommandResult> {
  const { cwd, env, shell, timeoutMs, maxOutputLength, signal, onOutput } = options;
  signal.throwIfAborted();
  const child = spawn(command, { cwd, env, shell, detached: !WINDOWS, stdio: ["ignore", "pipe", "pipe"] });
  const half = Math.ceil(maxOutputLength / 2);
  let [head, tail, length, timedOut] = ["", "", 0, false];
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      const room = half - head.length;
      head += text.slice(0, room);
      tail = (tail + text.slice(room)).slice(-half);
      if (length < MAX_LIVE) onOutput(text);
      length += text.length;
    });
  }

  const end = (): void => endGroup(child.pid);
  const timeOut = (): void => {
    timedOut = true;
    end();
  };
  const timer = setTimeout(timeOut, Math.min(timeoutMs, 2 ** 31 - 1));
  const stopListening = onAbort(signal, end);
  process.on("exit", end);
  child.on("exit", () => {
    clearTimeout(timer);
    if (!WINDOWS) end();
    setTimeout(() => [child.stdout.destroy(), child.stderr.destroy()], DRAIN_MS).unref();
  });
  return new Promise<CommandResult>((resolve, reject) => {
    child.on("error", reject).on("close", (exitCode, killedBy) => {
      const cut = length - head.length - tail.length;
      const kept = cut > 0 ? `${head}\n[… ${cut} characters cut …]\n${tail}` : head + tail;
      const output = Buffer.from(kept).toString();
      const note = timedOut
        ? `It was ended at the time limit of ${timeoutMs} ms.`
        : killedBy && `It was ended by ${killedBy}.`;
      resolve({ exitCode, output, ...(note && { note }) });
    });
  }).finally(() => {
    clearTimeout(timer);
    stopListening();
    process.off("exit", end);
  });
}
