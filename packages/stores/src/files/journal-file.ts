import type { BigIntStats } from "node:fs";
import { type FileHandle, open, rm, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { type Json, sha256 } from "@smolact/base";
import { writeAtomically } from "@smolact/base/node";
import { StoreError } from "@smolact/core";
import { absent } from "./file-lock";
import { chunksOf, JsonLines } from "./json-lines";

/** Only its owner can read a file of this mode. */
export const PRIVATE = 0o600;
const SAMPLE_BYTES = 4096;
const WRITE_CHARACTERS = 1 << 20;

/** Many small entries make one write, and many large ones never make one string. */
function* textOf(entries: Json[]): Generator<string> {
  let text = "";
  for (const entry of entries) {
    text += `${JSON.stringify(entry)}\n`;
    if (text.length < WRITE_CHARACTERS) continue;
    yield text;
    text = "";
  }
  if (text) yield text;
}

/** Tells a file's first `length` bytes from those of another file, at a cost that does not grow with them. */
async function fingerprint(file: FileHandle, stats: BigIntStats, length: number): Promise<string> {
  const hash = sha256().update(`${stats.ino} ${stats.birthtimeNs} ${length}`);
  for await (const chunk of chunksOf(file, 0, Math.min(length, SAMPLE_BYTES))) hash.update(chunk);
  for await (const chunk of chunksOf(file, Math.max(SAMPLE_BYTES, length - SAMPLE_BYTES), length))
    hash.update(chunk);
  return Buffer.from(hash.digest()).toString("base64url");
}

/** The offset that a position names in this file, or 0 if it is not one of this file's. */
async function offsetOf(file: FileHandle, stats: BigIntStats, position: string): Promise<number> {
  const [, digits, modified, print] = /^(\d{1,15}):(-?\d+):(.+)$/.exec(position) ?? [];
  const length = Number(digits);
  const isRewritten = length === Number(stats.size) && modified !== String(stats.mtimeNs);
  if (!print || length > stats.size || isRewritten) return 0;
  return print === (await fingerprint(file, stats, length)) ? length : 0;
}

/** A new file is durable only once its folder is. Windows neither needs nor allows this. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === "win32") return;
  const folder = await open(path, "r");
  await folder.sync().finally(() => folder.close());
}

/** The file of one journal. Only the holder of its lock may change it. */
export class JournalFile {
  /** Names the end of what was read and appended. It is empty where there is no clean end to go on from. */
  position = "";
  #tidy = true;
  #stats?: BigIntStats;
  #writer?: FileHandle;

  constructor(readonly path: string) {}

  /** The entries, or only those `after` a position if it is one of this file's. */
  async read(after = ""): Promise<{ entries: Json[]; partial: boolean }> {
    const file = await this.#openToRead();
    if (!file) return { entries: [], partial: false };
    try {
      const stats = await file.stat({ bigint: true });
      const start = await offsetOf(file, stats, after);
      const lines = new JsonLines(this.path);
      const batches: Json[][] = [];
      try {
        for await (const batch of lines.read(chunksOf(file, start, Number(stats.size)))) batches.push(batch);
      } catch (error) {
        // Only from the top can the damaged line be given its number.
        if (start > 0) return await this.read();
        throw error;
      }
      this.#tidy = lines.tidy;
      await this.#markEnd(file, stats);
      return { entries: batches.flat(), partial: start > 0 };
    } finally {
      await file.close();
    }
  }

  /** Puts a copy in the file's place, so that whoever still has it open writes to one that is no longer the journal. */
  detach(): Promise<void> {
    return this.#rewrite((chunks) => chunks);
  }

  /** Whether the file that was read has since been deleted or replaced. */
  async isReplaced(): Promise<boolean> {
    return (await stat(this.path, { bigint: true }).catch(absent))?.ino !== this.#stats?.ino;
  }

  /** Resolves once the entries are durable. If it fails, none of them is left in the file. */
  async append(entries: Json[]): Promise<void> {
    if (!this.#tidy) await this.#tidyUp();
    this.#writer ??= await open(this.path, "a+", PRIVATE);
    const file = this.#writer;
    const length = Number(this.#stats?.size ?? 0);
    try {
      for (const text of textOf(entries)) await file.appendFile(text);
      await Promise.all([file.datasync(), length === 0 && syncFolder(dirname(this.path))]);
    } catch (error) {
      await this.#cutBack(file, length).catch(() => {
        this.#tidy = false;
      });
      throw error;
    }
    await this.#markEnd(file, await file.stat({ bigint: true }));
  }

  async close(): Promise<void> {
    const file = this.#writer;
    this.#writer = undefined;
    await file?.close();
  }

  async #openToRead(): Promise<FileHandle | undefined> {
    try {
      // To open a pipe would wait for ever.
      if ((await stat(this.path)).isFile()) return await open(this.path, "r");
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (code === "ENOENT") return undefined;
      if (!["EACCES", "ELOOP"].includes(code)) throw error;
      throw new StoreError("unreadable", `${this.path} cannot be opened (${code}).`);
    }
    throw new StoreError("unreadable", `${this.path} is not a file, so it is no journal.`);
  }

  async #markEnd(file: FileHandle, stats: BigIntStats): Promise<void> {
    const length = Number(stats.size);
    this.#stats = stats;
    this.position = this.#tidy ? `${length}:${stats.mtimeNs}:${await fingerprint(file, stats, length)}` : "";
  }

  async #cutBack(file: FileHandle, length: number): Promise<void> {
    await file.truncate(length);
    this.#stats = await file.stat({ bigint: true });
    if (length > 0 || (await this.isReplaced())) return;
    // An empty file would be listed as a run.
    await this.close();
    await rm(this.path, { force: true });
    this.#stats = undefined;
  }

  async #tidyUp(): Promise<void> {
    const lines = new JsonLines(this.path);
    await this.close();
    await this.#rewrite(async function* (chunks) {
      for await (const batch of lines.read(chunks)) yield* textOf(batch);
    });
    this.#tidy = true;
  }

  async #rewrite(change: (chunks: AsyncIterable<Buffer>) => AsyncIterable<Buffer | string>): Promise<void> {
    const file = await this.#openToRead();
    if (!file) return;
    // Windows cannot replace a file that is open, so it is closed as soon as it has been read.
    async function* content(source: FileHandle): AsyncGenerator<Buffer | string> {
      yield* change(chunksOf(source, 0, (await source.stat()).size));
      await source.close();
    }
    await writeAtomically(this.path, content(file), PRIVATE).finally(() => file.close());
    await syncFolder(dirname(this.path));
    this.#stats = await stat(this.path, { bigint: true });
  }
}
