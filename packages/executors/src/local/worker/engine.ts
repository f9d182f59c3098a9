import { EvalFlags, JSException, JSValueHandle, QuickJS, type QuickJSOptions } from "quickjs-wasi";
import type { GuestApi, Natives } from "../services";
import type { BaseImage, MemoryImage } from "../turns";
import { makeBaseImage } from "./base-image";
import { provideDispose } from "./dispose";
import { freeSpans } from "./free-memory";
import { capture, reset, restore } from "./memory-image";
import { OPERATIONS_PER_CHECK, spend } from "./operation-counter";
import { pack } from "./pack";
import { unpack } from "./unpack";

/** Of the 1 MiB that the build sets aside. The stack lies lowest in memory, so to overrun it is to trap. */
const STACK_BYTES = 960 * 1024;
/** An instance up to this size is overwritten for the next sandbox, which is far quicker than making one. */
const REUSABLE_BYTES = 3 * 2 ** 20;
/** The same for a sandbox that needs as much memory itself. */
const REUSABLE_IF_NEEDED_BYTES = 32 * 2 ** 20;
const WASM_PAGE = 65_536;

type Argument = string | number | JSValueHandle;

/** What an engine is made of. Each host has its own way to come by them. */
export interface EngineParts {
  /** QuickJS as a compiled `WebAssembly.Module`, a type that Node's declarations lack. */
  wasm: object;
  /** The source of the guest, or the image that booting it gives. */
  guest: string | BaseImage;
  /** Less stack for code, where the thread's own would run out first. */
  stackBytes?: number;
}

/** Everything that reaches into the engine from outside. */
interface EngineHooks extends Pick<Natives, "request" | "collate" | "zoneOffset"> {
  clock(monotonic: boolean): number;
  /** Minutes west of UTC at this time. */
  zone(seconds: number): number;
  moduleSource(id: string): string;
  /** Asked after every 10,000 operations. */
  shouldInterrupt(): boolean;
  /** An error that code must not catch has been turned into a rejection. */
  swallowed(): void;
}

/** One QuickJS instance that sandboxes take turns in. Each starts from the same base image. */
export class Engine {
  #vm!: QuickJS;
  #base!: BaseImage;
  #options!: QuickJSOptions;
  #stackBytes = STACK_BYTES;
  #damaged = false;
  #frozen = false;
  /** Set while the engine parses a date. It asks for the zone only if the text names none. */
  #parsing?: { isLocal: boolean };
  #lastReturned?: JSValueHandle;

  constructor(private readonly hooks: EngineHooks) {}

  async start({ wasm, guest, stackBytes = STACK_BYTES }: EngineParts): Promise<void> {
    provideDispose();
    this.#stackBytes = stackBytes;
    this.#base = typeof guest === "string" ? await makeBaseImage(wasm, guest) : guest;
    this.#options = {
      wasm,
      wasi: (memory) => ({
        clock_time_get: (clock: number, _precision: bigint, at: number) => {
          const ms = this.hooks.clock(clock !== 0);
          const ns = BigInt(Math.floor(ms)) * 1_000_000n + BigInt(Math.floor((ms % 1) * 1e6));
          new DataView(memory.buffer).setBigUint64(at, ns, true);
          return 0;
        },
        random_get: () => 0,
        fd_write: () => 8,
      }),
      timezoneOffset: (seconds) => {
        if (!this.#parsing) return this.hooks.zone(seconds);
        this.#parsing.isLocal = true;
        return 0;
      },
      interruptHandler: () => this.hooks.shouldInterrupt(),
      onUnhandledRejection: (promise, reason, handled) => this.#trackRejection(promise, reason, handled),
    };
    await this.#instantiate();
  }

  get memoryBytes(): number {
    return this.#memory.byteLength;
  }

  get baseBytes(): number {
    return this.#base.memory.length;
  }

  /** With `tidy`, or if the memory is large, what the allocator has freed is left out. */
  save(tidy = false): MemoryImage {
    const worthIt = tidy || this.memoryBytes > REUSABLE_BYTES;
    const free = worthIt ? freeSpans(new Int32Array(this.#memory), this.#base.runtimePtr) : [];
    return capture(this.#memory, this.#base.memory, this.#base.stackPointer, free);
  }

  /** Takes on a parked sandbox, or with no image a new one. */
  async load(image?: MemoryImage): Promise<void> {
    const needed = Math.min(image?.size ?? 0, REUSABLE_IF_NEEDED_BYTES);
    if (this.#damaged || this.memoryBytes > Math.max(REUSABLE_BYTES, needed)) {
      this.#vm.dispose();
      await this.#instantiate();
      this.#damaged = false;
    }
    // Before it grows, since new pages are empty and cost nothing until they are touched.
    reset(this.#memory, this.#base.memory, this.#base.stackPointer);
    const missing = (image?.size ?? 0) - this.memoryBytes;
    if (missing > 0) this.#exports.memory.grow(missing / WASM_PAGE);
    if (image) restore(this.#memory, image);
    this.freeze(false);
  }

  limitMemory(bytes: number): void {
    this.#exports.qjs_set_memory_limit(bytes);
  }

  /** The operations since the last check. */
  get uncounted(): number {
    return OPERATIONS_PER_CHECK - (new Int32Array(this.#memory)[this.#base.counter] as number);
  }

  /** Makes the moments of the checks in a step independent of all that ran before it. */
  restartCount(): void {
    new Int32Array(this.#memory)[this.#base.counter] = OPERATIONS_PER_CHECK;
  }

  /** Switches the guest's corrections, in operations that do not count. */
  useCorrections(edition: number): void {
    this.#callUncounted("useCorrections", edition);
  }

  /** Makes an encoded value without the guest, and counts what decoding it there would have. Gives nothing if it cannot. */
  make(encoded: string): JSValueHandle | undefined {
    // The guest's decoder runs whatever code has put in the place of a built-in.
    const packed = !this.#frozen && this.#callUncounted("areBuiltInsIntact") ? pack(encoded) : undefined;
    const value = packed && unpack(this.#vm, packed);
    if (value) spend(this.#memory, this.#base.counter, packed.operations, this.hooks.shouldInterrupt);
    return value;
  }

  /** While frozen, every call overflows the stack, so queued jobs fall through with none of their code run. */
  freeze(frozen: boolean): void {
    this.#frozen = frozen;
    this.#exports.qjs_set_max_stack_size(frozen ? 1 : this.#stackBytes);
  }

  /** The instance trapped, and its memory is in no known state. */
  markDamaged(): void {
    this.#damaged = true;
    this.#lastReturned = undefined;
  }

  /** Calls the guest. Throws `JSException` for what the guest throws. */
  call(method: keyof GuestApi, ...args: Argument[]): number {
    const vm = this.#vm;
    const guest = new JSValueHandle(vm, this.#base.guestPointer, true);
    const handles = args.map((arg) => {
      if (typeof arg === "string") return vm.newString(arg);
      return typeof arg === "number" ? vm.newNumber(arg) : arg.dup();
    });
    const target = guest.getProp(method);
    try {
      return vm.callFunction(target, guest, ...handles).consume((result) => result.toNumber());
    } finally {
      for (const handle of [target, ...handles]) handle.dispose();
    }
  }

  runScript(code: string, file: string): void {
    this.#vm.evalCode(code, file, EvalFlags.ASYNC).consume((script) => this.call("watch", script));
  }

  runJobs(): void {
    this.#vm.executePendingJobs();
  }

  isUncatchable(error: JSValueHandle): boolean {
    return this.#exports.qjs_is_uncatchable_error(error.ptr) !== 0;
  }

  /** The size of the heap once its garbage is collected. */
  liveBytes(): number {
    this.#vm.runGC();
    return this.#vm.getAllocatedSize();
  }

  /** No handle may outlive a turn, since the next turn may find another sandbox's heap here. */
  endTurn(): void {
    this.#lastReturned?.dispose();
    this.#lastReturned = undefined;
  }

  async #instantiate(): Promise<void> {
    this.#vm = await QuickJS.restore(this.#base, this.#options);
    for (const [name, native] of Object.entries(this.#natives())) this.#vm.registerHostCallback(name, native);
  }

  #callUncounted(...args: Parameters<Engine["call"]>): number {
    const left = OPERATIONS_PER_CHECK - this.uncounted;
    this.restartCount();
    try {
      return this.call(...args);
    } finally {
      new Int32Array(this.#memory)[this.#base.counter] = left;
    }
  }

  get #exports(): ReturnType<QuickJS["_getExports"]> {
    return this.#vm._getExports();
  }

  get #memory(): ArrayBuffer {
    return this.#exports.memory.buffer;
  }

  #natives(): Record<keyof Natives, (...args: JSValueHandle[]) => JSValueHandle> {
    const { hooks } = this;
    // The engine takes its own reference to a result only after the function has returned.
    const give = (result: JSValueHandle): JSValueHandle => {
      this.endTurn();
      this.#lastReturned = result;
      return result;
    };
    const vm = this.#vm;
    return {
      request: (service, args) =>
        give(vm.newString(hooks.request(String(service) as Parameters<Natives["request"]>[0], String(args)))),
      collate: (setup, a, b) => give(vm.newNumber(hooks.collate(String(setup), String(a), String(b)))),
      zoneOffset: (ms, isLocal) => give(vm.newNumber(hooks.zoneOffset(ms.toNumber(), isLocal.toNumber()))),
      parseDate: (parse, text) => give(vm.newNumber(this.#parseDate(parse, text))),
      loadModule: (id) => give(vm.evalCode(hooks.moduleSource(String(id)), "package")),
      promiseState: (promise) => give(vm.newNumber(promise.isPromise ? promise.promiseState : -1)),
      promiseResult: (promise) => give(new JSValueHandle(vm, this.#exports.qjs_promise_result(promise.ptr))),
    };
  }

  #parseDate(parse: JSValueHandle, text: JSValueHandle): number {
    const parsing = { isLocal: false };
    this.#parsing = parsing;
    try {
      const time = this.#vm.callFunction(parse, parse, text).consume((result) => result.toNumber());
      return parsing.isLocal && !Number.isNaN(time) ? time - this.hooks.zoneOffset(time, 1) : time;
    } finally {
      this.#parsing = undefined;
    }
  }

  #trackRejection(promise: JSValueHandle, reason: JSValueHandle, handled: boolean): void {
    if (this.#frozen) return;
    if (this.isUncatchable(reason)) return this.hooks.swallowed();
    try {
      this.call("trackRejection", promise, reason, Number(handled));
    } catch (error) {
      // With the stack or the heap full there is no room to take note, and the code has a larger fault to hear of.
      if (!(error instanceof JSException)) throw error;
      error.dispose();
    }
  }
}
