import { createReadStream } from "node:fs";
import type { Sandbox, SandboxGlobals } from "../executor";
import { filesIn } from "../files/artifacts";
import { MountedFiles } from "../files/mounted-files";
import type { Mount } from "../files/mounts";
import type { Limits } from "../limits";
import { type GuestLauncher, GuestSandbox } from "../protocol/guest-sandbox";
import type { Guest, GuestListener } from "../protocol/messages";
import { type Container, type ContainerPlan, program } from "./container";
import { RemoteGuest } from "./remote-guest";
import { CHUNK, type FromContainer, lineReader, parseMessage, type ToContainer } from "./wire";

/** A string in V8 holds not much more. */
const LONGEST_LINE = 500_000_000;
const START_MS = 60_000;
const TICK_MS = 1000;
/** Of a container's copies of the mounts, so that a slip of a path does not send a whole disk. */
const MAX_UPLOAD_FILES = 10_000;

/** One container for the life of a sandbox. Guests come and go in it, and it is replaced only if it breaks. */
class RemoteLauncher implements GuestLauncher {
  readonly limits: Limits;
  readonly mounts: Mount[];
  readonly #files: MountedFiles;
  #container?: Promise<Container>;
  #destroyed: Promise<unknown> = Promise.resolve();
  #receive: (message: FromContainer | { type: "broken"; reason: string }) => void = () => {};

  constructor(private readonly plan: ContainerPlan) {
    this.limits = plan.limits;
    this.mounts = plan.mounts;
    this.#files = new MountedFiles(plan.mounts, plan.limits);
  }

  async start(listener: GuestListener): Promise<Guest> {
    const { language, limits, guestLimitsMemory } = this.plan;
    const source = await program(language, "guest");
    const fresh = !this.#container;
    const started = new Promise<void>((resolve, reject) => {
      this.#receive = (message) => {
        if (message.type === "started") resolve();
        if (message.type === "broken") reject(new Error(`The sandbox did not start: ${message.reason}`));
      };
    });
    // The container may break while the files are still on their way.
    started.catch(() => {});
    this.#container ??= this.#launch();
    let timer: NodeJS.Timeout | undefined;
    try {
      const container = await this.#container;
      const send = (message: ToContainer): void => container.write(`${JSON.stringify(message)}\n`);
      container.keepAlive?.(true);
      if (fresh) await this.#upload(send);
      const { maxValueBytes, timeoutMs, memoryMb } = limits;
      send({
        type: "start",
        source,
        maxValueBytes,
        timeoutMs,
        memoryMb: guestLimitsMemory ? memoryMb : undefined,
      });
      const inTransit = (): boolean => container.inTransit?.() ?? false;
      let waitedMs = 0;
      timer = setInterval(() => {
        if (!inTransit()) waitedMs += TICK_MS;
        if (waitedMs >= START_MS) this.#break("it does not answer.");
      }, TICK_MS);
      await started;
      container.keepAlive?.(false);
      const guest = new RemoteGuest(
        {
          send,
          inTransit,
          keepAlive: (alive) => container.keepAlive?.(alive),
          break: (reason) => this.#break(reason),
        },
        this.plan,
        this.#files,
        listener,
      );
      this.#receive = (message) => guest.receive(message);
      return guest;
    } catch (error) {
      await this.close();
      throw error;
    } finally {
      clearInterval(timer);
    }
  }

  async close(): Promise<void> {
    this.#break("it was closed.");
    await this.#destroyed;
  }

  #launch(): Promise<Container> {
    const onLine = (line: string | undefined): void => {
      if (this.#container !== container) return;
      const message = line === undefined ? undefined : parseMessage(line);
      if (message) this.#receive(message);
      else
        this.#break(
          line === undefined ? "it sent a message larger than the limit." : "it sent what is not a message.",
        );
    };
    const container = this.plan.start({
      // Escapes can make a value several times longer as JSON within JSON.
      output: lineReader(onLine, Math.min(this.limits.maxValueBytes * 3 + 8 * CHUNK, LONGEST_LINE)),
      ended: (detail) => {
        if (this.#container === container) this.#break(detail || "it ended.");
      },
    });
    return container;
  }

  #break(reason: string): void {
    const container = this.#container;
    if (!container) return;
    this.#container = undefined;
    this.#destroyed = Promise.allSettled([this.#destroyed, container.then((started) => started.destroy())]);
    this.#receive({ type: "broken", reason });
  }

  async #upload(send: (message: ToContainer) => void): Promise<void> {
    for (const mount of this.plan.uploads) {
      const files = filesIn(mount);
      const limit = mount.writable ? this.limits.maxWriteBytes : this.limits.maxValueBytes;
      if (files.length >= MAX_UPLOAD_FILES || files.reduce((sum, file) => sum + file.size, 0) > limit) {
        throw new RangeError(
          `The folder at ${mount.guestPath} is copied in, so it may hold at most ${limit} bytes and ${MAX_UPLOAD_FILES} files.`,
        );
      }
      for (const { path, hostPath } of files) {
        send({ type: "write", path, data: "", append: false });
        for await (const chunk of createReadStream(hostPath, { highWaterMark: CHUNK })) {
          send({ type: "write", path, data: chunk.toString("base64"), append: true });
        }
      }
    }
  }
}

/** Starts a container by this plan, and a guest in it. */
export function openRemote(plan: ContainerPlan, globals?: SandboxGlobals): Promise<Sandbox> {
  return GuestSandbox.open(new RemoteLauncher(plan), globals);
}
