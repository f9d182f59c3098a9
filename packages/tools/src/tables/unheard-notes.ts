import { callerOf } from "@smolact/core";

const heardByRun = new WeakMap<object, Set<string>>();

/** The notes that the calling run has not been told yet. They count as told from now on. */
export function unheardNotes(signal: AbortSignal, notes: string[]): string[] {
  const run = callerOf(signal)?.call.run;
  if (!run) return [];
  const heard = heardByRun.get(run) ?? new Set();
  const unheard = notes.filter((note) => !heard.has(note));
  heardByRun.set(run, new Set([...heard, ...unheard]));
  return unheard;
}
