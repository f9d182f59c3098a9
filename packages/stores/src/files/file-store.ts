import { mkdir, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { type Json, messageOf } from "@smolact/base";
import { checkId, type HeldJournal, type RunStore, StoreError } from "@smolact/core";
import { absent, type FileLock, isLocked, lock } from "./file-lock";
import { JournalFile, PRIVATE } from "./journal-file";

const JOURNAL = /^(\w[\w.-]*)\.jsonl$/;
const NO_ROOM = ["ENOSPC", "EDQUOT", "EFBIG"];

const heldError = (id: string): StoreError =>
  new StoreError("held", `The run "${id}" is being driven by someone else.`);

/** Keeps each journal as a file of JSON Lines that only its owner can read. */
export class FileStore implements RunStore {
  readonly #folder: string;
  readonly #leaseMs: number;
  /** Absent with `cache: false`. */
  declare readCache?: RunStore["readCache"];
  /** Absent with `cache: false`. */
  declare writeCache?: RunStore["writeCache"];

  /** A process that has died here loses its lock at once. One that stalls, or died on another machine, loses it after `leaseMs`. */
  constructor(folder: string, { leaseMs = 30_000, cache }: { leaseMs?: number; cache?: boolean } = {}) {
    if (typeof folder !== "string" || !folder)
      throw new TypeError('FileStore needs a folder: new FileStore(".runs").');
    this.#folder = resolve(folder);
    this.#leaseMs = leaseMs;
    // A subclass may encrypt or move what it holds, and the cache would go around that.
    if (!(cache ?? this.hold === FileStore.prototype.hold)) return;
    this.readCache = async (id) => readFile(this.#pathOf(id, "cache")).catch(absent);
    this.writeCache = (id, bytes) => this.#writeCache(id, bytes);
  }

  async hold(id: string, { after }: { after?: string } = {}): Promise<HeldJournal> {
    const file = new JournalFile(this.#pathOf(id, "jsonl"));
    const fileLock = await this.#lock(id);
    const release = (): Promise<void> => file.close().finally(() => fileLock.release());
    const check = async (): Promise<void> => {
      if (!(await fileLock.isHeld()))
        throw new StoreError("lost", `Another process has taken over the run "${id}".`);
    };
    const appendNow = async (entries: Json[]): Promise<void> => {
      const [, isReplaced] = await Promise.all([check(), file.isReplaced()]);
      if (isReplaced) throw new StoreError("lost", `${file.path} was deleted or replaced while it was held.`);
      await file.append(entries);
      await check();
    };
    let appended = Promise.resolve();
    const append = (entries: Json[]): Promise<void> => {
      appended = appended.catch(() => {}).then(() => appendNow(entries));
      return appended;
    };
    try {
      // The last holder may yet wake up and write.
      if (fileLock.tookOver) await file.detach();
      return { ...(await file.read(after)), position: () => file.position, append, release };
    } catch (error) {
      await release();
      throw error;
    }
  }

  async read(id: string): Promise<Json[]> {
    try {
      checkId(id);
    } catch (error) {
      if (!(await this.#names()).includes(`${id}.jsonl`)) throw error;
      throw new StoreError("unreadable", `${this.#folder} has a stray file. ${messageOf(error)}`);
    }
    return (await new JournalFile(this.#pathOf(id, "jsonl")).read()).entries;
  }

  async list(): Promise<string[]> {
    return (await this.#names()).flatMap((name) => JOURNAL.exec(name)?.[1] ?? []).sort();
  }

  async strays(): Promise<string[]> {
    const others = (await this.#names()).filter((name) => !JOURNAL.test(name));
    // Hidden files are the system's, such as the "._" twins that macOS makes.
    return others.flatMap((name) => /^([^.].*)\.jsonl$/.exec(name)?.[1] ?? []).sort();
  }

  async delete(id: string): Promise<void> {
    const paths = [this.#pathOf(id, "jsonl"), this.#pathOf(id, "cache")];
    const fileLock = await this.#lock(id).catch(async (error) => {
      // To delete is how room is made, so it has to do without a lock that there is no room for.
      if (!NO_ROOM.includes(error.code)) throw error;
      if (await isLocked(this.#pathOf(id, "lock"), this.#leaseMs)) throw heldError(id);
      await Promise.all(paths.map((path) => rm(path, { force: true })));
      // With the room that this made, the lock of a holder that died can be cleared too.
      return this.#lock(id).then(
        (cleared) => cleared.release(),
        () => {},
      );
    });
    if (!fileLock) return;
    try {
      for (const path of paths) await rm(path, { force: true });
    } finally {
      await fileLock.release();
    }
  }

  async #writeCache(id: string, bytes: Uint8Array): Promise<void> {
    const path = this.#pathOf(id, "cache");
    // A file that is written over, or renamed over, is flushed at once by ext4. A new one is not.
    await rm(path, { force: true });
    let isWanted = false;
    try {
      await writeFile(path, bytes, { mode: PRIVATE }).catch(absent);
      // The run may have been deleted meanwhile.
      isWanted = Boolean(await stat(this.#pathOf(id, "jsonl")).catch(absent));
    } finally {
      if (!isWanted) await rm(path, { force: true });
    }
  }

  async #names(): Promise<string[]> {
    return (await readdir(this.#folder).catch(absent)) ?? [];
  }

  #pathOf(id: string, extension: "jsonl" | "cache" | "lock"): string {
    return join(this.#folder, `${checkId(id)}.${extension}`);
  }

  async #lock(id: string): Promise<FileLock> {
    await mkdir(this.#folder, { recursive: true, mode: 0o700 });
    const fileLock = await lock(this.#pathOf(id, "lock"), this.#leaseMs);
    if (!fileLock) throw heldError(id);
    return fileLock;
  }
}
