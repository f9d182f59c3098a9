import { posix } from "node:path";
import { messageOf } from "@smolact/base";
import type { CodeError } from "../executor";
import type { MountedFiles } from "../files/mounted-files";
import { limitError } from "../limits";
import type { DoneMessage, Guest, GuestListener, HostMessage } from "../protocol/messages";
import { countCall, countPrint, newStepUsage } from "../protocol/step-usage";
import type { ContainerPlan } from "./container";
import type { FromContainer, ToContainer } from "./wire";

interface Connection {
  send(message: ToContainer): void;
  inTransit(): boolean;
  keepAlive(alive: boolean): void;
  /** Gives the container up. */
  break(reason: string): void;
}

const TICK_MS = 50;
/** How long a guest that waits for a tool may stay silent before it is taken to be computing. */
const SILENCE_MS = 1000;
/** How long a guest has to end its step when asked. After that it is replaced. */
const INTERRUPT_MS = 500;
/** For taking variables in, and for handing files over. */
const TRANSFER_MS = 120_000;
/** SIGKILL from the kernel's memory limit, and SIGABRT from V8's. */
const OUT_OF_MEMORY = [137, 134];

/** A guest in a container. It cannot be trusted to keep to any limit, so all are enforced here. */
export class RemoteGuest implements Guest {
  #phase: "idle" | "running" | "stopping" | "collecting" = "idle";
  #usage = newStepUsage();
  #timeLeftMs = 0;
  #heardAt = 0;
  #clock?: NodeJS.Timeout;
  #ending: DoneMessage = { type: "done" };
  #lost = false;
  /** Set while the host has stopped listening, and waits only for the step to be over. */
  #onStopped?: (survived: boolean) => void;
  #stopped?: Promise<boolean>;

  constructor(
    private readonly connection: Connection,
    private readonly plan: ContainerPlan,
    private readonly files: MountedFiles,
    private readonly listener: GuestListener,
  ) {}

  send(message: HostMessage): void {
    if (message.type === "result") {
      this.#usage.inFlight--;
      this.listener.busy(true);
      if (this.#phase === "running") this.connection.send(message);
      return;
    }
    if (this.#lost)
      return this.listener.receive({
        type: "done",
        lost: true,
        error: { kind: "runtime", message: "Nothing was run." },
      });
    this.#usage = newStepUsage();
    this.#enter("running", message.type === "run" ? this.plan.limits.timeoutMs : TRANSFER_MS);
    this.connection.keepAlive(true);
    this.connection.send(message);
  }

  interrupt(): Promise<boolean> {
    if (this.#phase === "idle") return Promise.resolve(!this.#lost);
    this.#stopped ??= new Promise((resolve) => {
      this.#onStopped = resolve;
    });
    this.#stop({ kind: "limit", message: "The step was interrupted." });
    return this.#stopped;
  }

  /** The next guest's start, or the end of the container, is what kills this one. */
  async close(): Promise<void> {
    this.#lost = true;
    this.#finish();
  }

  receive(message: FromContainer | { type: "broken"; reason: string }): void {
    const { limits } = this.plan;
    if (message.type === "broken" || message.type === "exit") return this.#lose(message);
    if (message.type === "done" && /running|stopping/.test(this.#phase)) {
      this.#lost ||= message.lost === true;
      return this.#collect(this.#phase === "running" ? message : this.#ending);
    }
    if (this.#phase === "collecting" && message.type === "file") return this.#save(message);
    if (this.#phase === "collecting" && message.type === "collected") return this.#finish();
    if (this.#phase !== "running") return;
    if (message.type === "waiting" || message.type === "call") this.#heardAt = performance.now();
    if (message.type === "waiting") this.listener.busy(false);
    if (message.type === "image") this.listener.receive(message);
    if (message.type === "print") {
      const { kept, error } = countPrint(this.#usage, message.text, limits);
      this.listener.receive({ type: "print", text: kept });
      if (error) this.#stop(error);
    } else if (message.type === "call") {
      const error = countCall(this.#usage, limits);
      if (error) this.#stop(error);
      else this.listener.receive(message);
    }
  }

  #enter(phase: "running" | "stopping" | "collecting", timeMs: number): void {
    this.#phase = phase;
    this.#timeLeftMs = timeMs;
    // Ticks are counted, and not time, so a stall of this process is not blamed on the guest.
    this.#clock ??= setInterval(() => this.#tick(), TICK_MS);
  }

  #tick(): void {
    if (this.connection.inTransit()) return;
    const waiting =
      this.#phase === "running" && this.#usage.inFlight > 0 && performance.now() - this.#heardAt < SILENCE_MS;
    if (!waiting) this.#timeLeftMs -= TICK_MS;
    if (this.#timeLeftMs >= 0) return;
    if (this.#phase === "running") this.#stop(limitError("timeoutMs", this.plan.limits));
    else if (this.#phase === "collecting") this.connection.break("it did not hand over its files in time.");
    else {
      this.#lost = true;
      this.connection.send({ type: "kill" });
      this.#collect(this.#ending);
    }
  }

  #stop(error: CodeError): void {
    if (this.#phase !== "running") return;
    this.#ending = { type: "done", error };
    this.#enter("stopping", INTERRUPT_MS);
    this.connection.send({ type: "interrupt" });
  }

  #lose(cause: { type: "broken"; reason: string } | { type: "exit"; code: number }): void {
    this.#lost = true;
    if (this.#phase === "running") {
      const message =
        cause.type === "broken"
          ? `The sandbox broke: ${cause.reason}`
          : `The code ended its own process, with exit code ${cause.code}.`;
      const outOfMemory = cause.type === "exit" && OUT_OF_MEMORY.includes(cause.code);
      this.#ending = {
        type: "done",
        error: outOfMemory ? limitError("memoryMb", this.plan.limits) : { kind: "runtime", message },
      };
    }
    if (cause.type === "broken") this.#finish();
    else if (/running|stopping/.test(this.#phase)) this.#collect(this.#ending);
  }

  #collect(ending: DoneMessage): void {
    const folders = this.plan.mounts.filter((mount) => mount.writable).map((mount) => mount.guestPath);
    this.#ending = ending;
    this.#enter("collecting", TRANSFER_MS);
    if (folders.length > 0) this.connection.send({ type: "collect", folders });
    else this.#finish();
  }

  /** The host writes the file itself, under the rules of a local mount, so no link or stray path gets through. */
  #save({ path, data, append }: Extract<FromContainer, { type: "file" }>): void {
    try {
      if (!append) this.files.perform("mkdir", [posix.dirname(path), true]);
      this.files.perform("write", [path, Buffer.from(data, "base64"), append ? "a" : "w"]);
      this.listener.wrote(path);
    } catch (error) {
      this.#ending = {
        type: "done",
        error: { kind: "limit", message: `A file could not be saved. ${messageOf(error)}` },
      };
    }
  }

  #finish(): void {
    if (this.#phase === "idle") return;
    const onStopped = this.#onStopped;
    this.#phase = "idle";
    clearInterval(this.#clock);
    this.#clock = this.#onStopped = this.#stopped = undefined;
    this.connection.keepAlive(false);
    if (onStopped) onStopped(!this.#lost);
    else this.listener.receive({ ...this.#ending, lost: this.#lost });
  }
}
