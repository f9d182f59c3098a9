import { type FileHandle, mkdir, open, readdir, readFile, rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import { decodeText, type Json } from "@smolact/base";
import { writeAtomically } from "@smolact/base/node";
import { checkId, type HeldJournal, type RunStore, StoreError } from "@smolact/core";
import { absent, type FileLock, lock } from "./file-lock";

const PRIVATE = 0o600;

const linesOf = (entries: Json[]): string => entries.map((entry) => `${JSON.stringify(entry)}\n`).join("");

/** `tidy` says that lines can be added to the file as it is. */
async function load(path: string): Promise<{ entries: Json[]; tidy: boolean }> {
  const bytes = (await readFile(path).catch(absent)) ?? Buffer.alloc(0);
  // A crash may cut the last line inside a character, which must not make the rest look like another encoding.
  const isPlain = bytes[0] === 0x7b && bytes[1] !== 0;
  const lines = (isPlain ? bytes.toString() : decodeText(bytes).text).split(/\r\n?|\n/);
  const entries = lines.flatMap((line, index) => {
    try {
      return line.trim() ? [JSON.parse(line)] : [];
    } catch {
      if (index === lines.length - 1) return [];
      throw new StoreError("unreadable", `${path} is damaged: line ${index + 1} is not JSON.`);
    }
  });
  return { entries, tidy: bytes.length === 0 || (isPlain && lines.at(-1) === "") };
}

/** Keeps each journal as a file of JSON Lines that only its owner can read. */
export class FileStore implements RunStore {
  readonly #folder: string;
  readonly #leaseMs: number;

  /** A process that has died here loses its hold at once. One that stalls, or died on another machine, loses it after `leaseMs`. */
  constructor(folder: string, { leaseMs = 30_000 } = {}) {
    if (typeof folder !== "string" || !folder)
      throw new TypeError('FileStore needs a folder: new FileStore(".runs").');
    this.#folder = resolve(folder);
    this.#leaseMs = leaseMs;
  }

  async hold(id: string): Promise<HeldJournal> {
    const path = this.#pathOf(id);
    const fileLock = await this.#lock(id);
    let file: FileHandle | undefined;
    const release = (): Promise<void> => Promise.resolve(file?.close()).finally(() => fileLock.release());
    const check = async (): Promise<void> => {
      if (!(await fileLock.isHeld()))
        throw new StoreError("lost", `Another process has taken over the run "${id}".`);
    };
    try {
      // The last holder may yet wake up and write. It is left with a file that is no longer this one.
      const left = fileLock.tookOver && (await readFile(path).catch(() => undefined));
      if (left) await writeAtomically(path, left, PRIVATE);
      const { entries, tidy } = await load(path);
      const append = async (more: Json[]): Promise<void> => {
        await check();
        if (!file && !tidy) await writeAtomically(path, linesOf(entries), PRIVATE);
        const first = !file && entries.length === 0;
        file ??= await open(path, "a", PRIVATE);
        await file.appendFile(linesOf(more));
        await Promise.all([file.datasync(), first && this.#syncFolder()]);
        await check();
      };
      return { entries, append, release };
    } catch (error) {
      await release();
      throw error;
    }
  }

  async read(id: string): Promise<Json[]> {
    return (await load(this.#pathOf(id))).entries;
  }

  async list(): Promise<string[]> {
    const names = (await readdir(this.#folder).catch(absent)) ?? [];
    return names.flatMap((name) => /^(\w[\w.-]*)\.jsonl$/.exec(name)?.[1] ?? []).sort();
  }

  async delete(id: string): Promise<void> {
    const path = this.#pathOf(id);
    const fileLock = await this.#lock(id);
    await rm(path, { force: true }).finally(() => fileLock.release());
  }

  #pathOf(id: string): string {
    return join(this.#folder, `${checkId(id)}.jsonl`);
  }

  async #lock(id: string): Promise<FileLock> {
    await mkdir(this.#folder, { recursive: true, mode: 0o700 });
    const fileLock = await lock(join(this.#folder, `${id}.lock`), this.#leaseMs);
    if (!fileLock) throw new StoreError("held", `The run "${id}" is being driven by someone else.`);
    return fileLock;
  }

  /** A new file is durable only once its folder is. Windows neither needs nor allows this. */
  async #syncFolder(): Promise<void> {
    if (process.platform === "win32") return;
    const folder = await open(this.#folder, "r");
    await folder.sync().finally(() => folder.close());
  }
}
