import { type ChildProcess, spawn } from "node:child_process";
import * as fs from "node:fs";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { CHUNK, type FromContainer, lineReader, type ToContainer } from "../wire";

// The first process of a container. It runs none of the code, so it is always free to notice that the host is
// gone. The guest has pipes of its own for the protocol, and what it writes to standard output is only text.

/** Reads the guest's source from the pipe, since it is too long for an argument. */
const bootstrap = (length: number): string =>
  `(()=>{const b=Buffer.alloc(${length});for(let n=0;n<b.length;)n+=require("fs").readSync(3,b,n,b.length-n)||process.exit();eval(String(b))})()`;

let guest: ChildProcess | undefined;
let running = false;
/** The version of each file that the host has. */
const known = new Map<string, string>();

function send(message: FromContainer): void {
  process.stdout.write(`${JSON.stringify(message)}\n`);
}

function kill(): void {
  const pid = guest?.pid;
  guest = undefined;
  try {
    if (pid) process.kill(-pid, "SIGKILL");
  } catch {
    // It had ended already.
  }
}

function start({ source, ...settings }: Extract<ToContainer, { type: "start" }>): void {
  kill();
  const heap = settings.memoryMb ? [`--max-old-space-size=${settings.memoryMb}`] : [];
  const args = [
    ...heap,
    "--no-warnings",
    "-e",
    bootstrap(Buffer.byteLength(source)),
    JSON.stringify(settings),
  ];
  const child = spawn(process.execPath, args, {
    stdio: ["ignore", "pipe", "pipe", "pipe", "pipe"],
    detached: true,
  });
  guest = child;
  const [, stdout, stderr, input, output] = child.stdio as unknown as [
    null,
    Readable,
    Readable,
    Writable,
    Readable,
  ];
  const current = (): boolean => guest === child;
  // The kernel should pick the guest when memory runs out.
  fs.writeFile(`/proc/${child.pid}/oom_score_adj`, "1000", () => {});
  input.on("error", () => {}).write(source);
  for (const stream of [stdout, stderr]) {
    stream
      .setEncoding("utf8")
      .on(
        "data",
        (text: string) => current() && running && send({ type: "print", text: text.replace(/\n$/, "") }),
      );
  }
  const relay = (line = ""): void => {
    const write = (): unknown => current() && process.stdout.write(`${line}\n`);
    if (!line.startsWith('{"type":"done"')) return void write();
    // Text that the code's children wrote before the end is still in the other pipes.
    setImmediate(() =>
      setImmediate(() => {
        running = false;
        write();
      }),
    );
  };
  output.setEncoding("utf8").on("data", lineReader(relay));
  child.on("exit", (code, signal) =>
    setTimeout(
      () => current() && send({ type: "exit", code: code ?? 128 + constants.signals[signal ?? "SIGKILL"] }),
      10,
    ),
  );
}

function version(path: string): string {
  const { size, ctimeMs } = fs.lstatSync(path);
  return `${size} ${ctimeMs}`;
}

function collect(folder: string): void {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    try {
      if (entry.isDirectory()) collect(path);
      if (!entry.isFile() || known.get(path) === version(path)) continue;
      known.set(path, version(path));
      const bytes = fs.readFileSync(path);
      for (let at = 0; at === 0 || at < bytes.length; at += CHUNK) {
        send({ type: "file", path, data: bytes.toString("base64", at, at + CHUNK), append: at > 0 });
      }
    } catch {
      // The code has removed it or locked it meanwhile.
    }
  }
}

function receive(line = ""): void {
  const message: ToContainer = JSON.parse(line);
  if (message.type === "start") start(message);
  else if (message.type === "kill") kill();
  else if (message.type === "write") {
    fs.mkdirSync(dirname(message.path), { recursive: true });
    fs.writeFileSync(message.path, message.data, { encoding: "base64", flag: message.append ? "a" : "w" });
    known.set(message.path, version(message.path));
  } else if (message.type === "collect") {
    for (const folder of message.folders) if (fs.existsSync(folder)) collect(folder);
    send({ type: "collected" });
  } else {
    running ||= message.type === "run";
    (guest?.stdio[3] as Writable | undefined)?.write(`${line}\n`);
  }
}

// This signal would open a debugger, through which the code could stop this process.
process.on("SIGUSR1", () => {});
process.on("exit", kill);
process.stdin.setEncoding("utf8").on("data", lineReader(receive));
process.stdin.on("close", () => process.exit());
