import { spawn } from "node:child_process";
import { HEARTBEAT_MS, WINDOW } from "../relay-protocol";

// Runs the command in its arguments, and carries its input and output as relay-protocol.ts describes.

const [command = "", ...args] = process.argv.slice(1);
const child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
/** Frames that the host may not have. The first has the number `confirmed`. */
const kept: string[] = [];
let confirmed = 0;
let expected = 0;
let input = Buffer.alloc(0);

function confirm(received: number, resend: boolean): void {
  kept.splice(0, received - confirmed);
  confirmed = received;
  if (resend) for (const frame of kept) process.stdout.write(frame);
  if (kept.length < WINDOW) child.stdout.resume();
}

function receive(chunk: Buffer): void {
  input = Buffer.concat([input, chunk]);
  for (let end = input.indexOf("\n"); end >= 0; end = input.indexOf("\n")) {
    const header = input.toString("latin1", 0, end);
    const [number, received = 0, resend, length = 0] = header.split(" ").map(Number);
    if (input.length < end + 1 + length) return;
    const bytes = input.subarray(end + 1, end + 1 + length);
    input = input.subarray(end + 1 + length);
    if (number !== expected) continue;
    expected++;
    confirm(received, resend === 1);
    child.stdin.write(bytes);
  }
}

child.stdout.on("data", (chunk: Buffer) => {
  const frame = `#${confirmed + kept.length} ${chunk.toString("base64")}\n`;
  process.stdout.write(frame);
  if (kept.push(frame) >= WINDOW) child.stdout.pause();
});
child.stdin.on("error", () => {});
child.on("exit", (code) => process.exit(code ?? 1));
setInterval(() => process.stdout.write("\n"), HEARTBEAT_MS);
// This signal would open a debugger.
process.on("SIGUSR1", () => {});
process.stdin.on("data", receive);
process.stdin.on("close", () => process.exit());
