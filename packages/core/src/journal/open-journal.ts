// Takes the lock on a journal, and reads as little of it as will do.

import { type Json, unlessAborted } from "@smolact/base";
import { type Bookmark, type Checkpoint, readCheckpoint } from "./checkpoint";
import { entriesOf, readEntries, versionOf } from "./entries";
import { History } from "./history";
import type { HeldJournal, RunStore } from "./run-store";
import { lacksValues, valuesIn } from "./shared-values";

export interface OpenedJournal {
  held: HeldJournal;
  /** What came after `bookmark`, or with none the whole journal. */
  past: History;
  bookmark?: Bookmark;
  /** Absent if the session that is open in this process stands at the bookmark. */
  checkpoint?: Checkpoint;
  length: number;
  /** The hashes of the shared values that the journal has. */
  values: Set<string>;
  /** Of the format in which its last entries were written. */
  version?: number;
}

/** What tells an entry that ends a task from any other. */
export function fingerprintOf(entry: Json | undefined): string {
  const { type, run, durationMs } = Object(entry);
  return `${type} ${run} ${durationMs}`;
}

/** `open` is where a session in this process stands. */
export async function openJournal(
  store: RunStore,
  id: string,
  { open, useCache, signal }: { open?: Bookmark; useCache: boolean; signal: AbortSignal },
): Promise<OpenedJournal> {
  const cached = async (): Promise<Checkpoint | undefined> =>
    useCache ? unlessAborted(readCheckpoint(store, id), signal) : undefined;
  let checkpoint = open ? undefined : await cached();
  const from = open ?? checkpoint?.bookmark;
  const holding = from?.position === undefined ? store.hold(id) : store.hold(id, { after: from.position });
  try {
    const held = await unlessAborted(holding, signal);
    let skipped = held.partial && from ? from.length : 0;
    let { entries } = held;
    const length = skipped + entries.length;
    const fits = (bookmark: Bookmark): boolean => {
      const isStart = skipped > 0 && bookmark.length === skipped;
      return bookmark.last === (isStart ? from?.last : fingerprintOf(entries[bookmark.length - skipped - 1]));
    };
    if (open?.length === length && fits(open))
      return {
        held,
        past: new History([], open.tasks),
        bookmark: open,
        length,
        values: new Set(open.values),
      };

    if (open) checkpoint = await cached();
    if (skipped > 0 && (!checkpoint || !fits(checkpoint.bookmark) || lacksValues(entries))) {
      entries = await unlessAborted(store.read(id), signal);
      skipped = 0;
    }
    const values = valuesIn(entries);
    if (checkpoint && fits(checkpoint.bookmark)) {
      const { bookmark } = checkpoint;
      const past = new History(
        readEntries(id, entries.slice(bookmark.length - skipped), values),
        bookmark.tasks,
      );
      return {
        held,
        past,
        bookmark,
        checkpoint,
        length,
        values: new Set([...bookmark.values, ...values.keys()]),
      };
    }
    const past = new History(entriesOf(id, entries));
    return { held, past, length, values: new Set(values.keys()), version: versionOf(entries) };
  } catch (error) {
    const released = holding.then((held) => held.release()).catch(() => {});
    await unlessAborted(released, signal).catch(() => {});
    throw error;
  }
}
