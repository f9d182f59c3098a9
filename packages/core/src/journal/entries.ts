import type { Json } from "@smolact/base";
import type { PendingCall } from "../loop/approval";
import type { Purpose } from "../loop/effects";
import type { Media } from "../media";
import type { MemoryChange } from "../memory/memory";
import type { Step, ToolCallRecord } from "../memory/steps";
import type { ModelReply } from "../model/model";
import { StoreError } from "./run-store";

// The stored format, which docs/journal.md describes. Every later release has to read it.

export const HEADER = { type: "journal", format: "smolact", version: 1 } as const;

export type Entry = { run: string } & (
  | {
      type: "run";
      at: number;
      task: string;
      maxSteps: number;
      tools: string[];
      args?: Json;
      media?: Media[];
      parent?: string;
    }
  | { type: "reply"; step: number; purpose: Purpose; reply: ModelReply }
  | { type: "block"; step: number; code: string; functions: string[]; firstCall: number }
  | { type: "tape"; entry: Json }
  | { type: "outcome"; result: Json }
  | ({ type: "ask" } & PendingCall)
  | { type: "decision"; id: string; decision: Json }
  | { type: "call"; id: string; tool: string; input: Json }
  | ({ type: "result"; value: Json } & Omit<ToolCallRecord, "output">)
  | { type: "step"; step: Step; memory: MemoryChange[]; answer?: Json }
  | { type: "unstarted"; id: string }
  | { type: "pause" }
  | { type: "end"; state: "success" | "max_steps"; durationMs: number }
);

export type EntryOf<Type extends Entry["type"]> = Extract<Entry, { type: Type }>;

/** The entries of a journal, once its header says that they can be read. */
export function entriesOf(id: string, [header, ...entries]: Json[]): Entry[] {
  const { format, version } = Object(header ?? HEADER);
  if (format !== HEADER.format) throw new StoreError("unreadable", `"${id}" is not a journal of smolact.`);
  if (version === HEADER.version) return entries as unknown as Entry[];
  throw new StoreError(
    "unreadable",
    `"${id}" has version ${version} of the format. Upgrade smolact to open it.`,
  );
}
