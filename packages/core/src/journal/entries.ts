import { type Json, messageOf } from "@smolact/base";
import type { PendingCall } from "../loop/approval";
import type { Purpose } from "../loop/effects";
import type { Media } from "../media";
import type { MemoryChange } from "../memory/memory";
import type { Step, ToolCallRecord } from "../memory/steps";
import type { ModelReply } from "../model/model";
import { inKeyOrder } from "./key-order";
import { StoreError } from "./run-store";
import type { Setup } from "./setup";
import { valuesIn, withValues } from "./shared-values";

// The stored format, which docs/journal.md describes. Every later release has to read it.

export const HEADER = { type: "journal", format: "smolact", version: 2 } as const;

export type Entry = { run: string } & (
  | {
      type: "run";
      at: number;
      task: string;
      maxSteps: number;
      tools: string[];
      args?: Json;
      media?: Media[];
      history?: Json;
      instructions?: string;
      label?: string;
      /** The first of the session's turns that it drops. */
      before?: string;
      parent?: string;
      /** The same for all runs of one persistent worker. */
      session?: string;
    }
  | { type: "reply"; step: number; purpose: Purpose; reply: ModelReply }
  | { type: "setup"; setup: Setup }
  | {
      type: "block";
      step: number;
      code: string;
      /** What the model wrote, if `beforeCode` changed it. */
      written?: string;
      functions: string[];
      firstCall: number;
      /** Whether its executor keeps a tape. Version 1 does not say. */
      replays?: boolean;
    }
  | { type: "reset"; step?: number }
  | { type: "tape"; entry: Json }
  | { type: "outcome"; result: Json }
  | ({ type: "ask" } & PendingCall)
  | { type: "decision"; id: string; decision: Json }
  | { type: "call"; id: string; tool: string; input: Json; idempotent?: boolean }
  | ({ type: "result"; value: Json } & Omit<ToolCallRecord, "output">)
  | { type: "step"; step: Step; memory: MemoryChange[]; answer?: Json }
  | { type: "unstarted"; id: string }
  | {
      type: "pause";
      /** The calls that were left to the pause, as against those that `approve` was still deciding. */
      calls?: string[];
    }
  | { type: "end"; state: "success" | "max_steps"; durationMs: number }
);

export type EntryOf<Type extends Entry["type"]> = Extract<Entry, { type: Type }>;

/** A journal of an older version gets a second header where a newer one goes on with it. */
export function versionOf(stored: Json[]): number | undefined {
  return Object(stored.findLast((entry) => Object(entry).type === HEADER.type)).version;
}

/** The entries of a whole journal, once its header says that they can be read. */
export function entriesOf(id: string, stored: Json[]): Entry[] {
  if (stored.length > 0 && Object(stored[0]).format !== HEADER.format)
    throw new StoreError("unreadable", `"${id}" is not a journal of smolact.`);
  return readEntries(id, stored, valuesIn(stored));
}

/** The entries in a part of a journal, of any version so far, with their shared values in place. */
export function readEntries(id: string, stored: Json[], values: Map<string, Json>): Entry[] {
  const entries: Entry[] = [];
  for (const entry of stored) {
    const { type, run, version } = Object(entry);
    if (type === HEADER.type && version !== 1 && version !== HEADER.version)
      throw new StoreError(
        "unreadable",
        `"${id}" has version ${version} of the format. Upgrade smolact to open it.`,
      );
    if (type === HEADER.type || type === "value") continue;
    try {
      if (typeof type !== "string" || typeof run !== "string")
        throw new TypeError("An entry has no type or no run.");
      entries.push(withValues(inKeyOrder(entry), values) as unknown as Entry);
    } catch (error) {
      throw new StoreError("unreadable", `"${id}" is damaged. ${messageOf(error)}`);
    }
  }
  return entries;
}
