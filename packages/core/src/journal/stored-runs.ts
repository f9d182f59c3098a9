import { lazily, messageOf } from "@smolact/base";
import type { PendingCall } from "../loop/approval";
import type { RunResult } from "../loop/events";
import { messagesOf } from "../memory/steps";
import type { Message } from "../model/model";
import type { Entry } from "./entries";
import type { ReadableRun } from "./history";
import type { RunStore } from "./run-store";

/** Loads what reads and writes journals. */
export const loadJournal = /* @__PURE__ */ lazily(() => import("./lazy"));

type Unreadable = { state: "unreadable"; output: undefined; pending?: undefined; error: string };

/**
 * A run in a store. An `unfinished` one is running now or was stopped, and `waiting` has its calls that want a decision.
 * An `unreadable` one is a damaged journal, or no journal at all, and `error` says why.
 */
export type StoredRun =
  ReadableRun | (Omit<RunResult, keyof Unreadable> & Unreadable & { startedAt: number });

/** The id of the journal that holds a run. A session's runs are `session#1`, `session#2` and so on. */
export function journalIdOf(runId: string): string {
  return String(runId).split("#")[0] as string;
}

async function runsIn(store: RunStore, journal: string): Promise<ReadableRun[]> {
  const { entriesOf, History } = await loadJournal();
  const history = new History(entriesOf(journal, await store.read(journal)));
  return history.tasks.map((task) => history.summary(task));
}

function unreadable(runId: string, error: unknown): StoredRun {
  const nothing = {
    task: "",
    startedAt: 0,
    steps: [],
    usage: { inputTokens: 0, outputTokens: 0 },
    durationMs: 0,
  };
  return { runId, state: "unreadable", output: undefined, error: messageOf(error), ...nothing };
}

/** The runs in a store, oldest first, or those of one id. A session has one for each task. With an `id`, a damaged journal rejects. */
export function listRuns(store: RunStore, id: string): Promise<ReadableRun[]>;
export function listRuns(store: RunStore, id?: string): Promise<StoredRun[]>;
export async function listRuns(store: RunStore, id?: string): Promise<StoredRun[]> {
  if (id !== undefined) {
    const runs = await runsIn(store, journalIdOf(id));
    return runs.filter(({ runId }) => !id.includes("#") || runId === id);
  }
  const runs: StoredRun[][] = [];
  const strays = (await store.strays?.()) ?? [];
  for (const journal of [...strays, ...(await store.list())])
    runs.push(await runsIn(store, journal).catch((error) => [unreadable(journal, error)]));
  return runs.flat().sort((a, b) => a.startedAt - b.startedAt);
}

/** A run's own entries, after those of its session's earlier tasks. */
export async function entriesUpTo(store: RunStore, runId: string): Promise<Entry[]> {
  const { entriesOf, History } = await loadJournal();
  const id = journalIdOf(runId);
  const history = new History(entriesOf(id, await store.read(id)));
  const upTo = history.tasks.slice(0, history.tasks.findIndex(({ run }) => run === runId) + 1);
  return history.entriesOf(new History(upTo).keptTasks());
}

/** Every message of a stored run, from the system prompt on, with nothing summarised. A session's earlier tasks come first. */
export async function transcriptOf(store: RunStore, runId: string): Promise<Message[]> {
  return (await entriesUpTo(store, runId))
    .filter((entry) => entry.type === "step")
    .flatMap(({ step, memory }) => [
      ...memory.flatMap((change) => ("add" in change ? change.add.messages : [])),
      ...messagesOf(step),
    ]);
}

/** The calls that want a decision, whether their run paused or lost its process while it asked. */
export function waitingIn(run?: StoredRun | RunResult): PendingCall[] {
  return (run?.state === "unfinished" ? run.waiting : run?.pending) ?? [];
}

/** Stores a refusal of each call that waits in a journal's last run, and runs nothing. A resume would go on with the code. */
export async function refuseWaiting(store: RunStore, id: string, reason: string): Promise<void> {
  if (waitingIn((await listRuns(store, id)).at(-1)).length === 0) return;
  const { entriesOf, History, refusalsIn } = await loadJournal();
  const held = await store.hold(id);
  try {
    // Only under the lock is it certain that nobody has decided meanwhile.
    const refusals = refusalsIn(new History(entriesOf(id, held.entries)), reason);
    if (refusals.length > 0) await held.append(refusals);
  } finally {
    await held.release();
  }
}
