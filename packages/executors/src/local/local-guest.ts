import { limitError } from "../protocol/limits";
import type { DoneMessage, Guest, GuestListener, HostMessage } from "../protocol/messages";
import { newTally } from "../protocol/tally";
import type { Settings } from "./settings";
import type { Tenant } from "./thread";
import { pool } from "./thread-pool";
import { monotonicMs, type Turn, type TurnResult } from "./turns";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A guest in the thread pool. It turns messages into turns, keeps the guest's timers, and keeps its time. */
export class LocalGuest implements Guest {
  readonly #tenant: Tenant;
  #inbox: Turn["inputs"] = [];
  #turn?: Promise<void>;
  #timer?: NodeJS.Timeout;
  #active = false;
  #lost = false;
  #timeLeftMs = 0;
  #callsInFlight = 0;

  constructor(
    private readonly settings: Settings,
    written: Float64Array,
    private readonly listener: GuestListener,
  ) {
    this.#tenant = {
      parked: {
        state: { settings, written, used: newTally(), operations: 0, steps: 0, openedAt: monotonicMs() },
      },
      print: (text) => this.#active && listener.receive({ type: "print", text }),
    };
  }

  send(message: HostMessage): void {
    if (message.type === "result") this.#callsInFlight--;
    else {
      this.#active = true;
      this.#callsInFlight = 0;
      this.#timeLeftMs = message.type === "run" ? this.settings.limits.timeoutMs : Number.POSITIVE_INFINITY;
    }
    this.#deliver(message);
  }

  async interrupt(): Promise<boolean> {
    this.#endStep();
    pool.interrupt(this.#tenant);
    await this.#turn;
    return !this.#lost;
  }

  async close(): Promise<void> {
    await this.interrupt();
    pool.release(this.#tenant);
  }

  #deliver(input: Turn["inputs"][number]): void {
    clearTimeout(this.#timer);
    this.#inbox.push(input);
    this.#turn ??= this.#takeTurns();
  }

  async #takeTurns(): Promise<void> {
    try {
      while (this.#inbox.length > 0) {
        const result = await pool.run(this.#tenant, {
          inputs: this.#inbox.splice(0),
          timeLeftMs: this.#timeLeftMs,
        });
        this.#lost = result === "stuck" || result?.done?.lost === true;
        if (!this.#active || !result) continue;
        if (result === "stuck") this.#finish({ ...this.#outOfTime(), lost: true });
        else this.#report(result);
      }
    } catch (error) {
      this.#lost = true;
      this.#endStep();
      this.listener.fail(error);
    }
    this.#turn = undefined;
  }

  #report({ prints, calls, done, ranMs, wakeInMs }: TurnResult): void {
    this.#timeLeftMs -= ranMs;
    this.#callsInFlight += calls.length;
    for (const text of prints) this.listener.receive({ type: "print", text });
    for (const call of calls) this.listener.receive(call);
    if (done) this.#finish(done);
    else if (this.#timeLeftMs <= 0) this.#finish(this.#outOfTime());
    else if (wakeInMs !== undefined && this.#inbox.length === 0) this.#sleep(wakeInMs);
  }

  /** Waiting for a timer alone is the code's own time, or `setInterval` could hold a step for ever. */
  #sleep(ms: number): void {
    if (this.#callsInFlight === 0) this.#timeLeftMs -= ms;
    if (this.#timeLeftMs <= 0) this.#finish(this.#outOfTime());
    else
      this.#timer = setTimeout(
        () => this.#deliver({ type: "wake" }),
        Math.min(Math.ceil(ms), LONGEST_TIMER_MS),
      );
  }

  #outOfTime(): DoneMessage {
    return { type: "done", error: limitError("timeoutMs", this.settings.limits) };
  }

  #finish(done: DoneMessage): void {
    this.#endStep();
    this.listener.receive(done);
  }

  #endStep(): void {
    this.#active = false;
    this.#inbox = [];
    clearTimeout(this.#timer);
  }
}
