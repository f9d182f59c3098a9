import type { Tape } from "../executor";
import { limitError } from "../limits";
import type { DoneMessage, Guest, GuestListener, HostMessage } from "../protocol/messages";
import { newStepUsage } from "../protocol/step-usage";
import { DivergedError } from "./diverged-error";
import type { Host, HostedSandbox } from "./host";
import { getHost } from "./host-node";
import type { LocalLimits, Settings } from "./settings";
import { TurnReplay } from "./turn-replay";
import { importKey, monotonicMs, type SavedGuest, type Turn, type TurnResult, type TurnTape } from "./turns";

const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** A replay may run on a slower machine than its recording did. */
const REPLAY_PATIENCE = 5;
/** Recorded results come at once. One that does not is missing from the record. */
const MISSING_RESULT_MS = 30_000;

/** A guest in the runtime's host. It turns messages into turns, keeps the guest's timers, and keeps its time. */
export class LocalGuest implements Guest {
  readonly #host: Host;
  readonly #sandbox: HostedSandbox;
  #inbox: Turn["inputs"] = [];
  #turns?: Promise<void>;
  #timer?: NodeJS.Timeout;
  #replay?: TurnReplay;
  #active = false;
  #lost = false;
  /** A recorded block was cut off in a turn, so the variables are not those that a replay would give. */
  #offTape = false;
  #timeLeftMs = 0;
  #callsInFlight = 0;

  constructor(
    private readonly settings: Settings,
    private readonly written: Float64Array,
    private readonly listener: GuestListener,
    saved?: SavedGuest,
  ) {
    this.#host = getHost(settings.pool);
    this.#sandbox = {
      parked: {
        state: {
          settings,
          written,
          used: newStepUsage(),
          recordedFiles: { bytes: 0, contents: new Set() },
          operations: 0,
          steps: saved?.steps ?? 0,
          openedAt: monotonicMs() - (saved?.elapsedMs ?? 0),
          imports: new Map(saved?.imports.map((each) => [importKey(each), each])),
        },
        image: saved?.image,
      },
      print: (text) => this.#active && listener.receive({ type: "print", text }),
      flush: async (reads) =>
        this.#active ? this.#replay?.record(reads) : Promise.reject(new Error("The step is over.")),
    };
  }

  send(message: HostMessage, tape?: Tape): void {
    if (this.#putOff(message)) return this.listener.receive({ type: "done" });
    if (message.type === "result") this.#callsInFlight--;
    else {
      this.#replay = tape && new TurnReplay(tape, this.settings, this.written);
      this.#active = true;
      this.#callsInFlight = 0;
      this.#timeLeftMs = message.type === "run" ? this.#limits.timeoutMs : Number.POSITIVE_INFINITY;
    }
    this.#deliver(message);
  }

  async interrupt(): Promise<boolean> {
    this.#endStep();
    this.#host.interrupt(this.#sandbox);
    await this.#turns;
    return !this.#lost;
  }

  async close(): Promise<void> {
    await this.interrupt();
    this.#host.release(this.#sandbox);
  }

  /** Between two steps. Gives nothing if the memory takes more than `maxBytes`, or is not what its tapes say. */
  async save(maxBytes: number): Promise<SavedGuest | undefined> {
    if (this.#offTape) return undefined;
    return (await this.#between({ saveWithin: maxBytes }))?.saved;
  }

  /** Whether the modules that it has asked for are as they were. */
  async importsAreUnchanged(): Promise<boolean> {
    if (this.#sandbox.parked?.state.imports.size === 0) return true;
    const result = await this.#between({ checkImports: true });
    return result !== undefined && !result.diverged && !result.done;
  }

  get #limits(): LocalLimits {
    return (this.#replay?.pinned ?? this.settings).limits;
  }

  /**
   * A new sandbox with no variables is spared a trip to a thread and back. Its `define` still runs later, since
   * tapes of release 0.1.0 count its operations. Returns whether the message was put off.
   */
  #putOff(message: HostMessage): boolean {
    const { parked } = this.#sandbox;
    const isNew = parked && !parked.image && !parked.firstTurn;
    if (!isNew || !this.#host.hasStarted || message.type !== "define" || message.variables !== "{}")
      return false;
    parked.firstTurn = { inputs: [message], timeLeftMs: Number.POSITIVE_INFINITY };
    return true;
  }

  /** Takes a turn in which no code runs. */
  async #between(job: Pick<Turn, "saveWithin" | "checkImports">): Promise<TurnResult | undefined> {
    await this.#turns;
    const turn = this.#host.run(this.#sandbox, { inputs: [], timeLeftMs: 0, ...job });
    const over = (): void => {
      this.#turns = undefined;
    };
    this.#turns = turn.then(over, over);
    const result = await turn;
    return result === "stuck" ? undefined : result;
  }

  #deliver(input: Turn["inputs"][number]): void {
    clearTimeout(this.#timer);
    this.#inbox.push(input);
    this.#turns ??= this.#takeTurns();
  }

  #nextTurn(): Turn | undefined {
    const replay = this.#replay;
    if (!this.#active || replay?.over) return undefined;
    const timeLeftMs = this.#timeLeftMs * (replay?.playing ? REPLAY_PATIENCE : 1);
    if (!replay) return this.#inbox.length > 0 ? { inputs: this.#inbox.splice(0), timeLeftMs } : undefined;
    const next = replay.next(this.#inbox);
    return next && { timeLeftMs, ...next };
  }

  async #takeTurns(): Promise<void> {
    this.listener.busy(true);
    // Results that come in the same moment share a turn.
    await undefined;
    try {
      for (let turn = this.#nextTurn(); turn; turn = this.#nextTurn()) {
        const result = await this.#host.run(this.#sandbox, turn);
        this.#lost = result === "stuck" || result?.done?.lost === true;
        if (!this.#active && result && turn.tape) this.#offTape = true;
        if (!this.#active || !result) continue;
        if (result === "stuck" && turn.tape?.whole)
          throw new DivergedError("The code ran out of time, which it had not.");
        if (result === "stuck") this.#finish({ ...this.#outOfTime(), lost: true });
        else this.#report(result, turn.tape);
      }
      if (this.#active && this.#replay?.over) this.#finish({ type: "done" });
      if (this.#active && this.#replay?.playing)
        this.#timer = setTimeout(() => this.#fail(new DivergedError()), MISSING_RESULT_MS);
    } catch (error) {
      this.#fail(error);
    }
    this.#turns = undefined;
    if (this.#active) this.listener.busy(false);
  }

  #report(result: TurnResult, tape?: TurnTape): void {
    const { prints, calls, done, ranMs, wakeInMs } = result;
    this.#replay?.ended(result);
    if (!tape?.whole) this.#timeLeftMs -= ranMs;
    // The rest of a block has the time that its recording had left.
    else if (tape.pinned && !this.#replay?.playing)
      this.#timeLeftMs = Math.min(this.#timeLeftMs, tape.past.timeLeft?.at(-2) ?? Number.POSITIVE_INFINITY);
    this.#callsInFlight += calls.length;
    for (const path of result.wrote ?? []) this.listener.wrote(path);
    for (const text of prints) this.listener.receive({ type: "print", text });
    for (const image of result.images ?? []) this.listener.receive(image);
    for (const call of calls) this.listener.receive(call);
    if (done) this.#finish(done);
    else if (this.#timeLeftMs <= 0) this.#finish(this.#outOfTime());
    else if (wakeInMs !== undefined && this.#inbox.length === 0 && !this.#replay?.playing)
      this.#sleep(wakeInMs);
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
    return { type: "done", error: limitError("timeoutMs", this.#limits) };
  }

  #finish(done: DoneMessage): void {
    this.#endStep();
    this.listener.receive(done);
  }

  #fail(error: unknown): void {
    this.#lost = true;
    this.#endStep();
    this.listener.fail(error);
  }

  #endStep(): void {
    this.#active = false;
    this.#inbox = [];
    clearTimeout(this.#timer);
  }
}
