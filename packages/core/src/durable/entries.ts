import type { Json } from "@smolact/base";
import type { Media } from "../media";
import type { MemoryChange } from "../memory/memory";
import type { Step, ToolCallRecord } from "../memory/steps";
import type { ModelReply } from "../model";
import { StoreError } from "./run-store";

// The stored format, which docs/journal.md describes. Every later release has to read it.

export const HEADER = { type: "journal", format: "smolact", version: 1 } as const;

/** A call that waits for a person. */
export interface PendingCall {
  id: string;
  tool: string;
  input: Json;
  /** It is a question, and wants an `answer`. */
  asksUser?: boolean;
}

/** What a person says to a call: yes, perhaps with other input; no, with a reason for the code; or the answer to a question. */
export type Decision =
  { approved: true; input?: unknown } | { approved: false; reason?: string } | { answer: unknown };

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
  | { type: "reply"; step: number; purpose: Step["type"] | "summary"; reply: ModelReply }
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
  if (version !== HEADER.version)
    throw new StoreError(
      "unreadable",
      `"${id}" has version ${version} of the format. Upgrade smolact to open it.`,
    );
  return entries as unknown as Entry[];
}
