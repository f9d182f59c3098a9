import type { ChildProcess } from "node:child_process";
import type { Readable } from "node:stream";
import { tooLargeReply } from "./error-replies";
import { LineLimit } from "./line-limit";
import type { Sdk, Transport } from "./sdk";
import type { ProgramServer } from "./server";

const KEPT_STDERR = 1000;
const DRAIN_MS = 1000;

/** Takes the place of the SDKs' `ReadBuffer`, which ends the program when one message is too large. */
class MessageBuffer {
  readonly #lines: LineLimit;
  #messages: object[] = [];

  constructor(private readonly maxBytes: number) {
    this.#lines = new LineLimit(maxBytes);
  }

  append(chunk: Uint8Array): void {
    for (const line of this.#lines.push(chunk)) {
      if (typeof line === "string") this.#parse(line);
      else if (line.repliesTo !== undefined)
        this.#messages.push(tooLargeReply(line.repliesTo, this.maxBytes));
    }
  }

  readMessage(): object | null {
    return this.#messages.shift() ?? null;
  }

  clear(): void {
    this.#messages = [];
  }

  #parse(line: string): void {
    try {
      const message = JSON.parse(line);
      if (message?.jsonrpc) this.#messages.push(message);
    } catch {
      // Many servers log to their standard output.
    }
  }
}

/**
 * A server's program. The SDK starts and ends it, as it knows how on every system. Two of its private fields are used.
 * Should they go, a large reply would end the session and the exit code would not be known, and the rest would hold.
 */
export class Program {
  readonly transport: Transport;
  #stderr = "";
  #exit = "";

  constructor(sdk: Sdk, server: ProgramServer, maxBytes: number) {
    const transport = new sdk.Stdio({ ...server, stderr: "pipe", maxBufferSize: maxBytes });
    const inside = transport as { stderr?: Readable; _readBuffer?: MessageBuffer; _process?: ChildProcess };
    inside._readBuffer = new MessageBuffer(maxBytes);
    inside.stderr?.setEncoding("utf8").on("data", (text) => {
      this.#stderr = (this.#stderr + text).slice(-KEPT_STDERR);
    });
    const start = transport.start.bind(transport);
    transport.start = async () => {
      await start();
      if (inside._process) this.#watch(inside._process);
    };
    this.transport = transport;
  }

  get hasExited(): boolean {
    return this.#exit !== "";
  }

  /** How the program ended, if it has, and the last that it wrote to standard error. */
  get lastWords(): string {
    const written = this.#stderr.trim();
    return `${this.#exit} ${written && `It last wrote: ${written}`}`.trim();
  }

  #watch(child: ChildProcess): void {
    child.once("exit", (code, signal) => {
      this.#exit = signal ? `Its program was ended by ${signal}.` : `Its program exited with code ${code}.`;
      // The SDKs wait for its output to end, which a child of its own, such as a browser, may keep open.
      setTimeout(() => {
        child.stdout?.destroy();
        child.stderr?.destroy();
      }, DRAIN_MS).unref();
    });
  }
}
