import { JSException } from "quickjs-wasi";
import type { CodeError } from "../../executor";
import { compile } from "../../javascript/compile";
import { imageOf } from "../../javascript/image";
import { limitError } from "../../limits";
import { type DoneMessage, type ImageMessage, MAX_IMAGES } from "../../protocol/messages";
import { countCall, countPrint, newStepUsage } from "../../protocol/step-usage";
import type { Reads } from "../reads";
import type { Services } from "../services";
import { EDITION } from "../setup";
import type { Parked, SandboxState, ThreadReply, Turn, TurnResult, TurnTape } from "../turns";
import { Bridge, type StepServices } from "./bridge";
import { type Control, TimeBudget } from "./control";
import { type Delivery, deliver, type Receiver, useEdition } from "./deliver";
import { Engine } from "./engine";
import { checkNamedModules } from "./named-modules-node";
import { OPERATIONS_PER_CHECK } from "./operation-counter";
import { Recorder } from "./recorder";
import { callOrRepair } from "./repair";

/** The most that parsing before a step, or clearing up after it, may take. */
const HOUSEKEEPING_MS = 10_000;
/** This many prints a turn are posted at once, so that they outlive a thread that is ended. */
const LIVE_PRINTS = 100;

/** Runs the turns of this thread's sandbox, inside its limits. */
export class Interpreter implements StepServices {
  readonly engine: Engine;
  readonly #bridge = new Bridge(this);
  state!: SandboxState;
  settings!: StepServices["settings"];
  #result!: TurnResult;
  readonly #time: TimeBudget;
  #tape?: TurnTape;
  /** Goes into the first entry of a new block. */
  #named?: Reads["named"];
  #livePrints = 0;
  #unwinding = false;
  #outOfMemory = false;

  constructor(
    private readonly control: Control,
    private readonly post: (reply: ThreadReply) => void,
  ) {
    this.#time = new TimeBudget(control);
    this.engine = new Engine({
      request: (service, args) => this.#request(service, args),
      clock: (monotonic) => this.#bridge.clock(monotonic),
      zone: (seconds) => this.#bridge.zone(seconds),
      zoneOffset: (ms, isLocal) => this.#bridge.zoneOffset(ms, isLocal),
      moduleSource: (id) => this.#bridge.moduleSource(id),
      collate: (setup, a, b) => this.#bridge.collate(setup, a, b),
      shouldInterrupt: () => this.#shouldInterrupt(),
      swallowed: () => this.#uncatchable(),
    });
  }

  load({ state, image }: Parked): Promise<void> {
    this.state = state;
    return this.engine.load(image);
  }

  run({ inputs, timeLeftMs, tape }: Turn): TurnResult {
    const result: TurnResult = { prints: [], calls: [], ranMs: 0, memoryBytes: 0 };
    this.#result = result;
    this.#tape = tape;
    this.#named = undefined;
    this.settings = tape?.pinned ? { ...this.state.settings, ...tape.pinned } : this.state.settings;
    this.engine.limitMemory(this.settings.limits.memoryMb * 2 ** 20);
    this.#bridge.beginTurn(
      tape &&
        new Recorder(tape, { flush: (reads) => this.#flush(reads), diverged: (why) => this.diverged(why) }),
    );
    this.#livePrints = 0;
    this.#outOfMemory = false;
    let started = this.#time.begin(timeLeftMs);
    try {
      for (const input of inputs) {
        if (result.done) break;
        if (input.type === "run") started = this.#begin(input.code, input.functions, timeLeftMs);
        else this.#deliver(input);
        this.#runJobs();
      }
      if (!result.done) this.#guarded(() => this.#idle());
      this.#bridge.recorder?.end();
      if (result.done) this.#cleanUp(result.done);
      this.engine.endTurn();
    } catch (error) {
      this.engine.markDamaged();
      const message = `The engine stopped: ${(error as Error).message}.`;
      result.done = { type: "done", error: { kind: "limit", message }, ...result.done, lost: true };
    }
    this.control.setDeadline(0);
    if (result.done?.error?.kind === "limit") result.calls = [];
    result.reads = tape && { ...this.#bridge.recorder?.take(), named: this.#named };
    const ranMs = this.#time.usedSince(started);
    return { ...result, ranMs, memoryBytes: this.engine.memoryBytes };
  }

  print(text: string): void {
    const { kept, error } = countPrint(this.state.used, text, this.settings.limits);
    this.#livePrints++;
    if (this.#livePrints <= LIVE_PRINTS) this.post({ type: "print", text: kept });
    else if (this.#result.prints.length === 0) this.#result.prints.push(kept);
    else this.#result.prints[0] += `\n${kept}`;
    if (error) this.#stop(error);
  }

  image(source: unknown): ImageMessage {
    const image = imageOf(source);
    this.#result.images ??= [];
    // One more tells the host that there were too many.
    if (this.#result.images.length <= MAX_IMAGES) this.#result.images.push(image);
    return image;
  }

  wrote(path: string): void {
    this.#result.wrote = (this.#result.wrote ?? new Set()).add(path);
  }

  call(id: number, name: string, input: string): void {
    const error = countCall(this.state.used, this.settings.limits);
    if (error) this.#stop(error);
    else this.#result.calls.push({ type: "call", id, name, input });
  }

  finish(done: Omit<DoneMessage, "type">): void {
    this.#result.done ??= { ...done, type: "done" };
  }

  diverged(reason: string): void {
    // On a tape of release 0.1.0, a turn that ran out of time may get a little further before it is stopped.
    if (this.#tape?.pinned || this.#tape?.stopAt === undefined) this.#result.diverged ??= reason;
    this.#stop(limitError("timeoutMs", this.settings.limits));
  }

  unwind(): void {
    this.#unwinding = true;
  }

  get #stopping(): boolean {
    return this.#unwinding || this.#result.done !== undefined;
  }

  /** Code that has to stop gets no answer. The guest calls `finish` when it is about to return anyway. */
  #request(service: keyof Services, args: string): string {
    const answer = this.#stopping ? "" : this.#bridge.request(service, args);
    return this.#stopping && service !== "finish" ? "" : answer;
  }

  /** Returns the time at which the code itself started. */
  #begin(source: string, functions: string[], timeLeftMs: number): number {
    const { state } = this;
    state.used = newStepUsage();
    state.operations = 0;
    this.#time.allow(HOUSEKEEPING_MS);
    const edition = this.#tape ? (this.#tape.pinned?.edition ?? 0) : EDITION;
    const compiled = compile(source, this.settings.authorizedImports, edition > 0);
    state.recordedFiles = { bytes: 0, contents: new Set() };
    const { named, change } = checkNamedModules(source, this.settings, this.#tape);
    this.#named = named;
    if (change) this.diverged(change);
    const started = this.#time.allow(timeLeftMs);
    if (change) return started;
    if ("error" in compiled) {
      this.#stop(compiled.error);
      return started;
    }
    const file = `step-${++state.steps}`;
    const { maxValueBytes } = this.settings.limits;
    this.#guarded(() => {
      useEdition(this, edition);
      if (this.#tape?.pinned) {
        this.#call("forgetOldSources");
        this.engine.restartCount();
      }
      this.#call(
        "begin",
        file,
        source,
        JSON.stringify(compiled.sites),
        JSON.stringify(functions),
        maxValueBytes,
      );
      this.engine.runScript(compiled.code, file);
    });
    return started;
  }

  /** An old block fails as it did, with no repair. */
  #call(...args: Parameters<Engine["call"]>): number {
    return callOrRepair(this.engine, args, () => Boolean(this.state.edition) && !this.#stopping);
  }

  #deliver(input: Delivery): void {
    if (input.type === "result") this.state.used.inFlight--;
    if (input.type === "define") this.state.operations = Number.NEGATIVE_INFINITY;
    const guest: Receiver = {
      engine: this.engine,
      state: this.state,
      isOldBlock: Boolean(this.#tape && !this.#tape.pinned),
      call: (...args) => this.#call(...args),
    };
    this.#guarded(() => deliver(guest, input));
  }

  #runJobs(): void {
    while (!this.#result.done && !this.#guarded(() => this.engine.runJobs()));
  }

  #idle(): void {
    const wakeInMs = this.#call(
      "idle",
      this.#bridge.reading("timeLeft", () => this.#time.leftMs),
    );
    if (wakeInMs >= 0) this.#result.wakeInMs = wakeInMs;
  }

  /** Enters the engine, and deals with what it throws. Returns whether it threw nothing. */
  #guarded(enter: () => void, failing = false): boolean {
    try {
      enter();
      return true;
    } catch (error) {
      if (!(error instanceof JSException)) throw error;
      const unwound = this.#unwinding;
      this.#unwinding = false;
      if (this.#result.done || unwound) this.engine.freeze(this.#result.done !== undefined);
      else if (this.engine.isUncatchable(error.handle)) this.#uncatchable();
      // If even reporting fails, the code has broken what the guest itself stands on.
      else if (failing)
        this.finish({ error: { kind: "runtime", message: `${error.name}: ${error.message}` }, lost: true });
      else this.#guarded(() => this.#call("fail", error.handle), true);
      error.dispose();
      return false;
    } finally {
      if (this.#unwinding) this.engine.freeze(false);
      this.#unwinding = false;
    }
  }

  /** Interrupts have their cause on record, so any other error of this kind is the heap's. */
  #uncatchable(): void {
    if (this.#stopping) return;
    this.#outOfMemory = true;
    this.#result.fullAt = this.state.operations + this.engine.uncounted;
    this.#stop(limitError("memoryMb", this.settings.limits));
  }

  #shouldInterrupt(): boolean {
    const { settings } = this;
    this.state.operations += OPERATIONS_PER_CHECK;
    this.#time.count(OPERATIONS_PER_CHECK);
    if (this.control.isInterrupted()) this.#stop({ kind: "limit", message: "The step was interrupted." });
    else if (
      this.#time.isSpent ||
      this.state.operations >= (this.#tape?.stopAt ?? Number.POSITIVE_INFINITY)
    ) {
      if (!this.#result.done) this.#result.stopAt = this.state.operations;
      this.#stop(limitError("timeoutMs", settings.limits));
    } else if (this.state.operations > settings.limits.maxOperations + OPERATIONS_PER_CHECK) {
      const message = `The code passed the limit of ${settings.limits.maxOperations} operations. Look for an endless loop.`;
      this.#stop({ kind: "limit", message });
    }
    // A Promise executor turns an interrupt into a rejection and carries on. Frozen, it gets no further.
    if (this.#stopping) this.engine.freeze(true);
    return this.#stopping;
  }

  /** The wait for the store is not the code's own time. */
  #flush(reads: Reads): boolean {
    const timeLeftMs = this.#time.leftMs;
    this.#time.allow(Number.POSITIVE_INFINITY);
    const durable = this.control.flush({ ...reads, named: this.#named });
    this.#named = undefined;
    this.#time.allow(timeLeftMs);
    if (!durable) this.#stop({ kind: "limit", message: "The step was interrupted." });
    return !this.#result.done;
  }

  #stop(error: CodeError): void {
    this.finish({ error });
  }

  /** Drops the jobs that the step left behind. */
  #cleanUp(done: DoneMessage): void {
    this.#time.allow(HOUSEKEEPING_MS);
    this.engine.freeze(true);
    while (!this.#guarded(() => this.engine.runJobs()));
    this.engine.freeze(false);
    // Variables that fill the heap would fail every later step as well.
    const limit = this.settings.limits.memoryMb * 2 ** 20;
    if (this.#outOfMemory && this.engine.liveBytes() > 0.75 * limit) done.lost = true;
  }
}
