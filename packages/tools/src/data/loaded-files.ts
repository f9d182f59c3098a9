import { randomUUID } from "node:crypto";
import { stat } from "node:fs/promises";
import type { Root } from "../files/root";
import { openPath, splitPath } from "../formats/inside";
import type { Column } from "../process/jobs/duckdb/protocol";
import { type readTable, tableIn } from "../tables/read-table-tool";
import type { Database } from "./database";
import { columnsOf } from "./table-columns";

/** A file, and how `read_table` is to read it. */
export type Source = Parameters<typeof readTable>[1];

/** A file as it was read. `stamp` changes whenever the file does. */
export interface Reading {
  stamp: string;
  size: number;
  columns: Column[];
  notes: string[];
}

interface Loaded extends Omit<Reading, "columns"> {
  id: string;
  path: string;
  columns: string[];
}

async function stampOf(root: Root, path: string): Promise<string> {
  const [onDisk] = await splitPath(root, path);
  return root.use(onDisk, async (real) => {
    const { ino, size, mtimeNs, ctimeNs } = await stat(real, { bigint: true });
    return [real, ino, size, mtimeNs, ctimeNs].join(" ");
  });
}

/** Reads a file with `read_table`'s reader, so that both give the same values. */
export async function readSource(root: Root, source: Source, signal: AbortSignal): Promise<Reading> {
  // Taken first, so that a change during the reading leaves a stamp that is out of date.
  const stamp = await stampOf(root, source.path);
  const file = await openPath(root, source.path, signal);
  const table = await tableIn(file, source);
  if (table.columns.length === 0) throw new Error(`${source.path} has no columns.`);
  const notes = table.notes ?? [];
  return { stamp, size: file.bytes.length, columns: columnsOf(table, notes), notes };
}

/** The files that a database holds, with the least recently used first. */
export class LoadedFiles {
  readonly #files = new Map<string, Loaded>();

  constructor(
    readonly database: Database,
    private readonly root: Root,
    private readonly maxKeptBytes: number,
  ) {}

  /** Drops the files that have changed or gone, and the oldest of the others while too much is kept. */
  async prune(wanted: Source[], signal: AbortSignal): Promise<void> {
    const keys = wanted.map((source) => JSON.stringify(source));
    let kept = [...this.#files.values()].reduce((sum, file) => sum + file.size, 0);
    for (const [key, file] of this.#files) {
      const isCurrent = file.stamp === (await stampOf(this.root, file.path).catch(() => undefined));
      if (isCurrent && (kept <= this.maxKeptBytes || keys.includes(key))) continue;
      this.#files.delete(key);
      kept -= file.size;
      await this.database.do("dropFile", [file.id], signal);
    }
  }

  /** Loads a file unless it is there. `begun` is a reading of it that has already started. */
  async get(source: Source, signal: AbortSignal, begun?: Promise<Reading>): Promise<Loaded> {
    const key = JSON.stringify(source);
    let file = this.#files.get(key);
    if (!file) {
      const { columns, ...reading } = await (begun ?? readSource(this.root, source, signal));
      file = { ...reading, id: randomUUID(), path: source.path, columns: columns.map(({ name }) => name) };
      await this.database.do("loadFile", [file.id, columns], signal);
    }
    this.#files.delete(key);
    this.#files.set(key, file);
    return file;
  }
}
