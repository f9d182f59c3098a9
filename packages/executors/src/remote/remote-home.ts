import { createReadStream } from "node:fs";
import { filesIn } from "../files/artifacts";
import { MountedFiles } from "../files/mounted-files";
import type { Mount } from "../files/mounts";
import type { GuestHome } from "../protocol/guest-sandbox";
import type { Limits } from "../protocol/limits";
import type { Guest, GuestListener } from "../protocol/messages";
import { type Box, type BoxPlan, program } from "./box";
import { RemoteGuest } from "./remote-guest";
import { CHUNK, type FromBox, lineReader, parseMessage, type ToBox } from "./wire";

/** A string in V8 holds not much more. */
const LONGEST_LINE = 500_000_000;
const START_MS = 60_000;
/** Of a box's copies of the mounts, so that a slip of a path does not send a whole disk. */
const MAX_UPLOAD_FILES = 10_000;

/** One box for the life of a sandbox. Guests come and go in it, and it is replaced only if it breaks. */
export class RemoteHome implements GuestHome {
  readonly limits: Limits;
  readonly mounts: Mount[];
  readonly #files: MountedFiles;
  #box?: Promise<Box>;
  #destroyed: Promise<unknown> = Promise.resolve();
  #receive: (message: FromBox | { type: "broken"; reason: string }) => void = () => {};

  constructor(private readonly plan: BoxPlan) {
    this.limits = plan.limits;
    this.mounts = plan.mounts;
    this.#files = new MountedFiles(plan.mounts, plan.limits);
  }

  async start(listener: GuestListener): Promise<Guest> {
    const { language, limits, guestLimitsMemory } = this.plan;
    const fresh = !this.#box;
    const started = new Promise<void>((resolve, reject) => {
      this.#receive = (message) => {
        if (message.type === "started") resolve();
        if (message.type === "broken") reject(new Error(`The sandbox did not start: ${message.reason}`));
      };
    });
    // The box may break while the files are still on their way.
    started.catch(() => {});
    this.#box ??= this.#launch();
    let timer: NodeJS.Timeout | undefined;
    try {
      const box = await this.#box;
      const send = (message: ToBox): void => box.write(`${JSON.stringify(message)}\n`);
      box.hold?.(true);
      if (fresh) await this.#upload(send);
      const { maxValueBytes, timeoutMs, memoryMb } = limits;
      const source = program(language, "guest");
      send({
        type: "start",
        source,
        maxValueBytes,
        timeoutMs,
        memoryMb: guestLimitsMemory ? memoryMb : undefined,
      });
      timer = setTimeout(() => this.#break("it does not answer."), START_MS);
      await started;
      box.hold?.(false);
      const guest = new RemoteGuest(
        { send, hold: (held) => box.hold?.(held), break: (reason) => this.#break(reason) },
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
      clearTimeout(timer);
    }
  }

  async close(): Promise<void> {
    this.#break("it was closed.");
    await this.#destroyed;
  }

  #launch(): Promise<Box> {
    const onLine = (line: string | undefined): void => {
      if (this.#box !== box) return;
      const message = line === undefined ? undefined : parseMessage(line);
      if (message) this.#receive(message);
      else
        this.#break(
          line === undefined ? "it sent a message larger than the limit." : "it sent what is not a message.",
        );
    };
    const box = this.plan.start({
      // Escapes can make a value several times longer as JSON within JSON.
      output: lineReader(onLine, Math.min(this.limits.maxValueBytes * 3 + 8 * CHUNK, LONGEST_LINE)),
      ended: (detail) => this.#box === box && this.#break(detail || "it ended."),
    });
    return box;
  }

  #break(reason: string): void {
    const box = this.#box;
    if (!box) return;
    this.#box = undefined;
    this.#destroyed = Promise.allSettled([this.#destroyed, box.then((started) => started.destroy())]);
    this.#receive({ type: "broken", reason });
  }

  async #upload(send: (message: ToBox) => void): Promise<void> {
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
