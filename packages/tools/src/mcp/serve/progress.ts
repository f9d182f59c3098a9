import type { AgentEvent } from "@smolact/core";

/** Clients give up on a call that is silent for long, and one call of a model or a tool may be. */
const HEARTBEAT_MS = 1000;
/** Code can call tools thousands of times a second. */
const MIN_GAP_MS = 100;

/** Tells a client that its call is still being worked on. Of a run it says only the step and the tool's name. */
export class Progress {
  #count = 0;
  #step = "";
  #message = "Working";
  #sentAt = Number.NEGATIVE_INFINITY;
  #timer?: ReturnType<typeof setTimeout>;
  #isOver = false;

  constructor(private readonly send: (progress: number, message: string) => Promise<void>) {
    this.#sendIn(HEARTBEAT_MS);
  }

  hear(event: AgentEvent): void {
    if (event.type === "step_start" && event.path.length === 0) {
      this.#step = `Step ${event.number}`;
      this.#say(this.#step);
    }
    if (event.type === "tool_call") this.#say(`${this.#step}: ${[...event.path, event.tool].join(" > ")}`);
  }

  stop(): void {
    this.#isOver = true;
    clearTimeout(this.#timer);
  }

  #say(message: string): void {
    if (this.#isOver) return;
    this.#message = message;
    const wait = this.#sentAt + MIN_GAP_MS - performance.now();
    if (wait > 0) this.#sendIn(wait);
    else this.#sendNow();
  }

  #sendIn(ms: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#sendNow(), ms);
  }

  #sendNow(): void {
    this.#sentAt = performance.now();
    this.#count++;
    // A client that has gone ends the call by other means.
    this.send(this.#count, this.#message).catch(() => {});
    this.#sendIn(HEARTBEAT_MS);
  }
}
