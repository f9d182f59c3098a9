import { messageOf, onAbort, unlessAborted } from "@smolact/base";
import { decode, encodeData } from "@smolact/base/values";
import type { BlockOptions, CodeResult, HostFunction, Sandbox, SandboxGlobals, Tape } from "../executor";
import { artifactsAt } from "../files/disk-node";
import type { Mount } from "../files/mounts";
import { type Limits, limitError } from "../limits";
import { HostCalls } from "./host-calls";
import { type DoneMessage, type Guest, type GuestListener, type HostMessage, MAX_IMAGES } from "./messages";

const LOST =
  "The sandbox was restarted, so variables from earlier steps were lost. Tools and given variables remain.";

/** Where guests come from. */
export interface GuestLauncher {
  limits: Limits;
  mounts: Mount[];
  /** The limits of a block that was recorded under limits of its own. */
  limitsFor?(tape?: Tape): Limits | undefined;
  start(listener: GuestListener): Guest | Promise<Guest>;
  /** Frees what outlives a single guest, such as its container. */
  close?(): Promise<void>;
}

/** What the host keeps of a sandbox beside its guest. */
export interface HostState {
  /** The given variables, which a guest that starts afresh gets again. */
  variables: Record<string, unknown>;
  lostUnseen: boolean;
}

type Ending = DoneMessage & { logs: string; wrote: Set<string> };

/** The host's side of the protocol: a `Sandbox` over any guest, which is started afresh if it is lost. */
export class GuestSandbox implements Sandbox {
  #guest?: Guest;
  #listener?: GuestListener;
  #functions: Record<string, HostFunction> = {};
  #variables: Record<string, unknown> = {};
  #queue: Promise<unknown> = Promise.resolve();
  #abortStep?: (reason: unknown) => void;
  #lostUnseen = false;
  #closed = false;

  private constructor(private readonly launcher: GuestLauncher) {}

  static async open(launcher: GuestLauncher, globals: SandboxGlobals = {}): Promise<GuestSandbox> {
    const sandbox = new GuestSandbox(launcher);
    try {
      await sandbox.#prepare(globals);
    } catch (error) {
      await sandbox.close();
      throw error;
    }
    return sandbox;
  }

  run(code: string, options: BlockOptions = {}): Promise<CodeResult> {
    const result = this.#queue.then(() => this.#step(code, options));
    this.#queue = result.catch(() => {});
    return unlessAborted(result, options.signal);
  }

  /** Lets `work` see the sandbox between two blocks. */
  between<T>(work: (state: HostState) => Promise<T>): Promise<T> {
    const result = this.#queue.then(async () => {
      await this.#prepare({});
      return work({ variables: this.#variables, lostUnseen: this.#lostUnseen });
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Takes on the state that belongs to a guest which was started from an image. */
  adopt({ variables, lostUnseen }: HostState): void {
    this.#variables = variables;
    this.#lostUnseen = lostUnseen;
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#variables = {};
    this.#abortStep?.(new Error("The sandbox was closed."));
    await Promise.all([this.launcher.close?.(), this.#discardGuest()]);
  }

  async #step(code: string, options: BlockOptions): Promise<CodeResult> {
    if (typeof code !== "string") throw new TypeError(`The code must be a string, but it is ${typeof code}.`);
    options.signal?.throwIfAborted();
    const guest = await this.#prepare(options);
    if (code === "") return { logs: "", isFinalAnswer: false };
    const limits = this.#limits(options.tape);
    if (code.length > limits.maxSourceLength) {
      return { logs: "", isFinalAnswer: false, error: limitError("maxSourceLength", limits) };
    }
    const functions = Object.keys(this.#functions);
    const ending = await this.#exchange(guest, { type: "run", code, functions }, options);
    const result = resultOf(ending);
    const written = artifactsAt(ending.wrote, this.launcher.mounts);
    if (written.length > 0) result.artifacts = written;
    if (ending.lost) result.variablesLost = true;
    if (ending.images?.length) result.images = ending.images;
    if (this.#lostUnseen) result.logs = `[${LOST}]\n${result.logs}`.trimEnd();
    this.#lostUnseen = false;
    return result;
  }

  /** Makes sure that a guest runs and holds every variable given so far. */
  async #prepare({ functions, variables }: SandboxGlobals): Promise<Guest> {
    if (functions) this.#functions = functions;
    const fresh = !this.#guest;
    if (!this.#closed) {
      this.#guest ??= await this.launcher.start({
        receive: (message) => this.#listener?.receive(message),
        busy: (busy) => this.#listener?.busy(busy),
        wrote: (path) => this.#listener?.wrote(path),
        fail: (error) => this.#listener?.fail(error),
      });
    }
    const guest = this.#guest;
    if (this.#closed || !guest) {
      await this.#discardGuest();
      throw new Error("The sandbox was closed.");
    }
    const missing = fresh ? { ...this.#variables, ...variables } : variables;
    if (!missing) return guest;
    try {
      const { error } = await this.#exchange(guest, {
        type: "define",
        variables: this.#encodeVariables(missing),
      });
      if (error) throw new RangeError(`The variables do not fit into the sandbox. ${error.message}`);
    } catch (error) {
      if (fresh) await this.#discardGuest();
      throw error;
    }
    this.#variables = { ...this.#variables, ...variables };
    return guest;
  }

  #limits(tape?: Tape): Limits {
    return this.launcher.limitsFor?.(tape) ?? this.launcher.limits;
  }

  #encodeVariables(variables: Record<string, unknown>): string {
    try {
      return encodeData({ ...variables }, this.launcher.limits.maxValueBytes);
    } catch (cause) {
      const reason = messageOf(cause).replace(/^value\./, "");
      throw new TypeError(`The variables cannot enter the sandbox. ${reason}`, { cause });
    }
  }

  /** Sends one message and serves the guest until it is done. */
  async #exchange(
    guest: Guest,
    first: HostMessage,
    { signal, tape, onBusy }: BlockOptions = {},
  ): Promise<Ending> {
    const calls = new HostCalls(this.#functions, this.#limits(tape).maxValueBytes);
    const lines: string[] = [];
    const wrote = new Set<string>();
    const images: NonNullable<CodeResult["images"]> = [];
    let stopListening = (): void => {};
    let guestIsDone = false;
    try {
      const done = await new Promise<DoneMessage>((resolve, reject) => {
        const listener: GuestListener = {
          fail: reject,
          wrote: (path) => wrote.add(path),
          busy: (busy) => onBusy?.(busy),
          receive: (message) => {
            if (message.type === "print") return void lines.push(message.text);
            if (message.type === "image") {
              if (images.length <= MAX_IMAGES)
                images.push({ mimeType: message.mimeType, data: message.data });
              return;
            }
            if (message.type === "done") {
              guestIsDone = true;
              this.#listener = undefined;
              return resolve(message);
            }
            calls.serve(message, (answer) => {
              if (this.#listener !== listener) return;
              if (!("kind" in answer)) guest.send(answer);
              // Recorded results come at once, so this one must not end a replay before the turns that preceded it.
              else if (!tape?.closed || !this.launcher.limitsFor?.(tape))
                resolve({ type: "done", error: answer });
            });
          },
        };
        this.#listener = listener;
        this.#abortStep = (reason) => {
          calls.cancel(reason);
          reject(reason);
        };
        stopListening = onAbort(signal, () => this.#abortStep?.(signal?.reason));
        if (!signal?.aborted) guest.send(first, tape);
      });
      this.#listener = undefined;
      const lost = done.lost || (!guestIsDone && !(await guest.interrupt()));
      if (lost) await this.#discardGuest();
      if (done.error?.kind !== "limit" && !tape?.closed) {
        const unfinished = await calls.linger(onBusy);
        if (unfinished.length > 0)
          lines.push(`[Cancelled, as the step ended first: ${unfinished.join(", ")}]`);
      }
      if (images.splice(MAX_IMAGES).length > 0)
        lines.push(`[Only the first ${MAX_IMAGES} images of a step are shown.]`);
      return { images, ...done, lost, wrote, logs: lines.join("\n") };
    } catch (error) {
      this.#listener = undefined;
      if (!this.#closed && !(await guest.interrupt())) {
        this.#lostUnseen = true;
        await this.#discardGuest();
      }
      throw error;
    } finally {
      stopListening();
      this.#abortStep = undefined;
      calls.cancel();
    }
  }

  async #discardGuest(): Promise<void> {
    const guest = this.#guest;
    this.#guest = undefined;
    await guest?.close();
  }
}

function resultOf({ logs, value, preview, isFinalAnswer, error, lost }: Ending): CodeResult {
  if (error) {
    return {
      logs,
      isFinalAnswer: false,
      error: lost ? { ...error, message: `${error.message} ${LOST}` } : error,
    };
  }
  const result: CodeResult = {
    logs: lost ? `${logs}\n[${LOST}]`.trim() : logs,
    isFinalAnswer: isFinalAnswer === true,
  };
  if (preview !== undefined) result.preview = preview;
  try {
    if (value !== undefined) result.value = decode(value);
  } catch (cause) {
    const message = `The value cannot leave the sandbox. ${messageOf(cause)}`;
    return { logs, isFinalAnswer: false, error: { kind: "runtime", message } };
  }
  return result;
}
