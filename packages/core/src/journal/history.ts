import { fromJson, type Json } from "@smolact/base";
import type { PendingCall } from "../loop/approval";
import type { RunResult } from "../loop/events";
import { messagesOf, recordOf, type ToolCallRecord } from "../memory/steps";
import { addUsage, type Message, type Usage } from "../model/model";
import { type Entry, type EntryOf, entriesOf } from "./entries";
import type { RunStore } from "./run-store";

/** A block of code, with what it read, and what came of it if it got that far. */
export type PastBlock = EntryOf<"block"> & { tape: Json[]; outcome?: Json };
export type PastCall = { [Type in "ask" | "decision" | "call" | "result"]?: EntryOf<Type> };

/** What a journal held when it was opened. */
export class History {
  readonly #byRun = new Map<string, Entry[]>();
  readonly calls = new Map<string, PastCall>();

  constructor(readonly entries: Entry[]) {
    for (const entry of entries) {
      if (!this.#byRun.has(entry.run)) this.#byRun.set(entry.run, []);
      this.#byRun.get(entry.run)?.push(entry);
      if (entry.type === "unstarted") delete this.calls.get(entry.id)?.call;
      else if ("id" in entry) this.calls.set(entry.id, { ...this.calls.get(entry.id), [entry.type]: entry });
    }
  }

  /** The runs that were started by the app, and not by a manager. A session has several. */
  get tasks(): EntryOf<"run">[] {
    return this.entries.filter((entry): entry is EntryOf<"run"> => entry.type === "run" && !entry.parent);
  }

  of<Type extends Entry["type"]>(run: string, type: Type): EntryOf<Type>[] {
    return (this.#byRun.get(run) ?? []).filter((entry): entry is EntryOf<Type> => entry.type === type);
  }

  blocks(run: string): PastBlock[] {
    const blocks: PastBlock[] = [];
    for (const entry of this.#byRun.get(run) ?? []) {
      if (entry.type === "block") blocks.push({ ...entry, tape: [] });
      if (entry.type === "tape") blocks.at(-1)?.tape.push(entry.entry);
      if (entry.type === "outcome") Object.assign(blocks.at(-1) ?? {}, { outcome: entry.result });
    }
    return blocks;
  }

  /** The number of the action that follows a run's last finished one. */
  openStep(run: string): number {
    return (this.of(run, "step").findLast(({ step }) => step.type === "action")?.step.number ?? 0) + 1;
  }

  /** The calls of one step, in the order in which they were made. */
  callsOf(run: string, step: number): ToolCallRecord[] {
    const records: ToolCallRecord[] = [];
    for (const [id, { result, call, ask }] of this.calls) {
      const known = result ?? call ?? ask;
      if (known?.run !== run || !id.startsWith(`${run}.${step}.`)) continue;
      const record: ToolCallRecord = {
        id,
        tool: known.tool,
        input: known.input,
        durationMs: result?.durationMs ?? 0,
      };
      if (result && result.error === undefined) record.output = recordOf(fromJson(result.value));
      else record.error = result?.error ?? "It did not finish.";
      records[Number(id.split(".").at(-1)) - 1] = record;
    }
    const unstarted = { tool: "unknown", input: null, durationMs: 0, error: "It did not start." };
    return Array.from(
      records,
      (record, index) => record ?? { id: `${run}.${step}.${index + 1}`, ...unstarted },
    );
  }

  /** Of a run and its workers. */
  usage(run: string): Usage {
    const usage = { inputTokens: 0, outputTokens: 0 };
    for (const entry of this.entries)
      if (entry.type === "reply" && isWithin(entry.run, run)) addUsage(usage, entry.reply.usage);
    return usage;
  }

  /** The calls that waited for a decision when the run paused, unless it has gone on since. */
  pending(run: string): PendingCall[] | undefined {
    const last = this.entries.findLast((entry) => isWithin(entry.run, run));
    return last?.type === "pause" ? this.waiting(run) : undefined;
  }

  /** The calls of a run's and its workers' unfinished steps that have asked for a decision, and got none. */
  waiting(run: string): PendingCall[] {
    return [...this.calls.values()].flatMap(({ ask, decision }) => {
      if (!ask || decision || !isWithin(ask.run, run)) return [];
      if (!ask.id.startsWith(`${ask.run}.${this.openStep(ask.run)}.`)) return [];
      const { type: _, run: __, ...call } = ask;
      return [call];
    });
  }

  /** A run as far as it got. */
  summary({ run, task, at }: EntryOf<"run">): StoredRun {
    const entries = this.of(run, "step");
    const steps = entries.map(({ step }) => step);
    const [end] = this.of(run, "end");
    const durationMs = end?.durationMs ?? 0;
    const totals = { runId: run, task, startedAt: at, steps, usage: this.usage(run), durationMs };
    const answer = entries.at(-1)?.answer;
    if (end)
      return { ...totals, state: end.state, output: answer === undefined ? undefined : fromJson(answer) };
    const pending = this.pending(run);
    if (pending) return { ...totals, state: "paused", output: undefined, pending };
    return { ...totals, state: "unfinished", output: undefined, waiting: this.waiting(run) };
  }
}

/** A worker's run is named after the call that started it, and a call after its run. */
function isWithin(id: string, run: string): boolean {
  return id === run || id.startsWith(`${run}.`);
}

type Unfinished = { state: "unfinished"; output: undefined; pending?: undefined; waiting?: PendingCall[] };

/** A run in a store. An `unfinished` one is running now or was stopped, and `waiting` has its calls that want a decision. */
export type StoredRun = (RunResult | (Omit<RunResult, keyof Unfinished> & Unfinished)) & {
  startedAt: number;
};

/** The id of the journal that holds a run. A session's runs are `session#1`, `session#2` and so on. */
export function journalIdOf(runId: string): string {
  return String(runId).split("#")[0] as string;
}

/** The runs in a store, oldest first, or those of one id. A session has one for each task. */
export async function listRuns(store: RunStore, id?: string): Promise<StoredRun[]> {
  const runs: StoredRun[] = [];
  for (const journal of id === undefined ? await store.list() : [journalIdOf(id)]) {
    const history = new History(entriesOf(journal, await store.read(journal)));
    const tasks = history.tasks.filter(({ run }) => !id?.includes("#") || run === id);
    runs.push(...tasks.map((task) => history.summary(task)));
  }
  return runs.sort((a, b) => a.startedAt - b.startedAt);
}

/** Every message of a stored run, from the system prompt on, with nothing summarised. A session's earlier tasks come first. */
export async function transcriptOf(store: RunStore, runId: string): Promise<Message[]> {
  const id = journalIdOf(runId);
  const history = new History(entriesOf(id, await store.read(id)));
  const tasks = history.tasks.slice(0, history.tasks.findIndex(({ run }) => run === runId) + 1);
  return tasks
    .flatMap(({ run }) => history.of(run, "step"))
    .flatMap(({ step, memory }) => [
      ...memory.flatMap((change) => ("add" in change ? change.add.messages : [])),
      ...messagesOf(step),
    ]);
}
