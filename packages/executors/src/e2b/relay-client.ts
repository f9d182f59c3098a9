import { StringDecoder } from "node:string_decoder";
import { pause } from "@smolact/base";
import type { ContainerEvents } from "../remote/container";
import { HEARTBEAT_MS, WINDOW } from "../remote/relay-protocol";
import { lineReader } from "../remote/wire";

/** One connection to the output of a process. */
export interface OutputStream {
  /** Resolves with its complaint when the process ends, and rejects when the stream is cut. */
  ended: Promise<string>;
  disconnect(): void;
}

/** A relay's process, behind a network that may fail. */
export interface RelayProcess {
  /** The first call starts the process. */
  listen(onOutput: (text: string) => void): Promise<OutputStream>;
  send(bytes: Uint8Array): Promise<void>;
  /** Whether this failure means that there is no process to go back to. */
  isGone(error: unknown): Promise<boolean>;
  explain(error: unknown): string;
}

/** Bytes of standard input in one request. */
const BATCH = 1_000_000;
const RETRY_MS = 30_000;
/** A stream that misses this many heartbeats is taken to be cut. */
const MISSED_BEATS = 5;
/** Far more than a relay puts into a frame. */
const LONGEST_FRAME = 1_000_000;

/** The host's end of relay-protocol.ts: all text arrives once and in order, or the end is reported. */
export class RelayClient {
  readonly #decoder = new StringDecoder("utf8");
  readonly #closing = new AbortController();
  readonly #unsent: string[] = [];
  #queue = Promise.resolve();
  #stream?: OutputStream;
  #watchdog?: NodeJS.Timeout;
  #missedBeats = 0;
  #sent = 0;
  #received = 0;
  /** Writes and reconnections that are under way. */
  #transfers = 0;

  constructor(
    private readonly relay: RelayProcess,
    private readonly events: ContainerEvents,
  ) {}

  /** Whether the guest may be waiting for the network, or the host for a stream that is cut. */
  get inTransit(): boolean {
    return this.#transfers > 0;
  }

  async start(): Promise<void> {
    await this.#listen();
    this.#watchdog = setInterval(() => {
      if (++this.#missedBeats > MISSED_BEATS) this.#reconnect(this.#stream);
    }, HEARTBEAT_MS).unref();
  }

  write(text: string): void {
    if (this.#unsent.push(text) > 1) return;
    this.#transfer(() =>
      this.#inOrder(async () => {
        const bytes = Buffer.from(this.#unsent.splice(0).join(""));
        for (let at = 0; at < bytes.length; at += BATCH) await this.#send(bytes.subarray(at, at + BATCH));
      }),
    );
  }

  close(): void {
    this.#closing.abort();
    clearInterval(this.#watchdog);
    this.#stream?.disconnect();
    this.#stream = undefined;
  }

  async #listen(): Promise<void> {
    const read = lineReader((line) => this.#receive(line), LONGEST_FRAME);
    const stream = await this.relay.listen((text) => {
      this.#missedBeats = 0;
      read(text);
    });
    stream.ended.then(
      (complaint) => this.#stream === stream && this.#end(complaint),
      () => this.#reconnect(stream),
    );
    this.#stream = stream;
    this.#missedBeats = 0;
    if (this.#closing.signal.aborted) this.close();
  }

  #reconnect(cut: OutputStream | undefined): void {
    if (!cut || cut !== this.#stream) return;
    this.#stream = undefined;
    cut.disconnect();
    this.#transfer(async () => {
      await this.#retry(() => this.#listen());
      await this.#inOrder(() => this.#send(Buffer.alloc(0), true));
    });
  }

  #receive(line = ""): void {
    const head = `#${this.#received} `;
    if (!line.startsWith(head)) return;
    this.#received++;
    // Every write confirms frames too. This is no transfer, or code could stop its clock by printing.
    if (this.#received % (WINDOW / 4) === 0) this.#inOrder(() => this.#send(Buffer.alloc(0)));
    this.events.output(this.#decoder.write(Buffer.from(line.slice(head.length), "base64")));
  }

  #send(bytes: Uint8Array, resend = false): Promise<void> {
    const header = `${this.#sent++} ${this.#received} ${Number(resend)} ${bytes.length}\n`;
    const frame = Buffer.concat([Buffer.from(header), bytes]);
    return this.#retry(() => this.relay.send(frame));
  }

  /** Each frame is a request of its own, and requests can overtake each other. */
  #inOrder(work: () => Promise<void>): Promise<void> {
    this.#queue = this.#queue.then(work).catch((error) => this.#giveUp(error));
    return this.#queue;
  }

  #transfer(work: () => Promise<void>): void {
    this.#transfers++;
    work()
      .catch((error) => this.#giveUp(error))
      .finally(() => this.#transfers--);
  }

  async #retry(attempt: () => Promise<void>): Promise<void> {
    const { signal } = this.#closing;
    let deadline: number | undefined;
    for (let delayMs = 50; ; delayMs = Math.min(delayMs * 2, 2000)) {
      signal.throwIfAborted();
      try {
        return await attempt();
      } catch (error) {
        deadline ??= Date.now() + RETRY_MS;
        if (signal.aborted || Date.now() > deadline || (await this.relay.isGone(error))) throw error;
      }
      await pause(delayMs, signal);
    }
  }

  #giveUp(error: unknown): void {
    this.#end(
      `the connection to E2B was lost for good (${this.relay.explain(error)}). It is not known how far the code got.`,
    );
  }

  #end(detail: string): void {
    if (this.#closing.signal.aborted) return;
    this.close();
    this.events.ended(detail);
  }
}
