import { fromJson, type Json } from "@smolact/base";
import type { PendingCall } from "../loop/approval";
import type { RunResult } from "../loop/events";
import { recordOf, type ToolCallRecord } from "../memory/steps";
import type { ModelReply } from "../model/model";
import { addUsage, type Usage } from "../model/usage";
import type { Entry, EntryOf } from "./entries";

/** A block of code, with what it read, and what came of it if it got that far. */
export type PastBlock = EntryOf<"block"> & { tape: Json[]; outcome?: Json };
export type PastCall = { [Type in "ask" | "decision" | "call" | "result"]?: EntryOf<Type> };

type Unfinished = { state: "unfinished"; output: undefined; pending?: undefined; waiting?: PendingCall[] };
export type ReadableRun = (RunResult | (Omit<RunResult, keyof Unfinished> & Unfinished)) & {
  startedAt: number;
  label?: string;
  /** Its session has gone back to before it. */
  dropped?: boolean;
};

/** A journal's entries, looked up by run and by call. */
export class History {
  readonly calls = new Map<string, PastCall>();
  /** The runs that were started by the app, and not by a manager. A session has several. */
  readonly tasks: EntryOf<"run">[] = [];
  readonly workers: EntryOf<"run">[] = [];
  readonly #dropped = new Set<string>();
  readonly #byRun = new Map<string, Entry[]>();
  /** The entries of a task and its workers. Each of those runs leads to the same list. */
  readonly #byTask = new Map<string, Entry[]>();

  /** `tasksBefore` counts the tasks ahead of these entries, if they are only the end of a journal. */
  constructor(
    entries: Entry[],
    private readonly tasksBefore = 0,
  ) {
    for (const entry of entries) {
      if (entry.type === "run") {
        if (entry.before) for (const { run } of this.#from(entry.before)) this.#dropped.add(run);
        (entry.parent ? this.workers : this.tasks).push(entry);
        this.#byRun.set(entry.run, []);
        this.#byTask.set(entry.run, (entry.parent && this.#byTask.get(runOfCall(entry.parent))) || []);
      }
      this.#byRun.get(entry.run)?.push(entry);
      this.#byTask.get(entry.run)?.push(entry);
      if (entry.type === "unstarted") delete this.calls.get(entry.id)?.call;
      else if ("id" in entry) this.calls.set(entry.id, { ...this.calls.get(entry.id), [entry.type]: entry });
    }
  }

  get isWhole(): boolean {
    return this.tasksBefore === 0;
  }

  get taskCount(): number {
    return this.tasksBefore + this.tasks.length;
  }

  /** The tasks that the session has not gone back on. With `before`, as they would be after it did that too. */
  keptTasks(before?: string): EntryOf<"run">[] {
    const gone = new Set(before ? this.#from(before) : []);
    return this.tasks.filter((task) => !this.#dropped.has(task.run) && !gone.has(task));
  }

  /** The task that a run is, or works for. */
  taskOf(run: string): string | undefined {
    return this.#byTask.get(run)?.[0]?.run;
  }

  #from(run: string): EntryOf<"run">[] {
    const index = this.tasks.findIndex((task) => task.run === run);
    return this.tasks.slice(Math.max(index, 0));
  }

  /** The runs' own entries, without their workers'. */
  entriesOf(runs: EntryOf<"run">[]): Entry[] {
    return runs.flatMap(({ run }) => this.#byRun.get(run) ?? []);
  }

  of<Type extends Entry["type"]>(run: string, type: Type): EntryOf<Type>[] {
    return (this.#byRun.get(run) ?? []).filter((entry): entry is EntryOf<Type> => entry.type === type);
  }

  blocks(run: string): PastBlock[] {
    return blocksIn(this.#byRun.get(run) ?? []);
  }

  /** Whether the sandbox of these runs lost its variables on the way. */
  restarts(runs: EntryOf<"run">[]): boolean {
    return this.entriesOf(runs).some(losesVariables);
  }

  /** The blocks that made the variables which the sandbox of these runs has now. */
  blocksOfSandbox(runs: EntryOf<"run">[]): PastBlock[] {
    const entries = this.entriesOf(runs);
    return blocksIn(entries.slice(entries.findLastIndex(losesVariables) + 1));
  }

  /** The reply in a run's unfinished action, if it had come. */
  openReply(run: string): ModelReply | undefined {
    const open = this.openStep(run);
    return this.of(run, "reply").find(({ step, purpose }) => step === open && purpose === "action")?.reply;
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
      else
        record.error =
          result?.error ?? (call ? "Its outcome is unknown." : "It got no approval, and was not made.");
      if (result?.warning) record.warning = result.warning;
      if (result?.aside) record.aside = result.aside;
      if (result?.artifacts) record.artifacts = result.artifacts;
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
    for (const entry of this.#byTask.get(run) ?? [])
      if (entry.type === "reply" && isWithin(entry.run, run) && (entry.reply.usage || !entry.reply.rejected))
        addUsage(usage, entry.reply.usage);
    return usage;
  }

  /** The calls that waited for a decision when the run paused, unless it has gone on since. */
  pending(run: string): PendingCall[] | undefined {
    return this.#byTask.get(run)?.at(-1)?.type === "pause" ? this.waiting(run) : undefined;
  }

  /** The calls of a run's and its workers' unfinished steps that have asked for a decision, and got none. */
  waiting(run: string): PendingCall[] {
    return [...this.calls.values()].flatMap(({ ask, decision }) => {
      if (!ask || decision || !isWithin(ask.run, run)) return [];
      if (!this.#isOpen(ask.id)) return [];
      const { type: _, run: __, ...call } = ask;
      return [call];
    });
  }

  /** Whether a call has no result, and its step and every call above it are unfinished too. */
  #isOpen(id: string): boolean {
    const run = runOfCall(id);
    if (this.calls.get(id)?.result || !id.startsWith(`${run}.${this.openStep(run)}.`)) return false;
    const parent = this.of(run, "run")[0]?.parent;
    return parent === undefined || this.#isOpen(parent);
  }

  /** A run as far as it got. */
  summary({ run, task, at, label }: EntryOf<"run">): ReadableRun {
    const entries = this.of(run, "step");
    const steps = entries.map(({ step }) => step);
    const [end] = this.of(run, "end");
    const durationMs = end?.durationMs ?? 0;
    const marks = { ...(label && { label }), ...(this.#dropped.has(run) && { dropped: true }) };
    const totals = { runId: run, task, startedAt: at, steps, usage: this.usage(run), durationMs, ...marks };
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

function runOfCall(id: string): string {
  return id.replace(/\.\d+\.\d+$/, "");
}

function losesVariables(entry: Entry): boolean {
  return entry.type === "reset" || (entry.type === "outcome" && Object(entry.result).variablesLost === true);
}

function blocksIn(entries: Entry[]): PastBlock[] {
  const blocks: PastBlock[] = [];
  for (const entry of entries) {
    const last = blocks.at(-1);
    if (entry.type === "block") blocks.push({ ...entry, tape: [] });
    else if (entry.type === "tape") last?.tape.push(entry.entry);
    else if (entry.type === "outcome" && last) last.outcome = entry.result;
  }
  return blocks;
}
