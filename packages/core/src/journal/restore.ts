import { fromJson, toJson } from "@smolact/base";
import type { Answer } from "../loop/effects";
import { noteInterruption, noteTask } from "../loop/notes";
import type { Run } from "../loop/run";
import type { ToolCallRecord } from "../memory/steps";
import { cap } from "../memory/text";
import { fill } from "../prompts";
import { loadCheckpoint } from "./checkpoint";
import type { EntryOf } from "./entries";
import { noteDroppedTurns, refuseLeftCalls } from "./going-back";
import type { History, PastBlock } from "./history";
import type { Journal } from "./journal";
import { describeCalls, diverged, requireTools } from "./open-step";
import { nameMedia, openResults, restoreVariables } from "./restore-variables";
import { StoreError } from "./run-store";
import { noteChanges, type Setup } from "./setup";
import { optionsOf } from "./stored-task";

/** A model that has lost its variables is reminded of this many calls. */
const MAX_RECALLED_CALLS = 50;

export interface Restored {
  answer?: Answer;
  /** Something that the model has to hear as soon as it can. */
  notice?: string;
  /** The last one that was recorded. */
  setup?: Setup;
  /** The number of the step that is to be given up. */
  givenUp?: number;
}

interface Rebuilt {
  setup?: Setup;
  lostVariables: boolean;
}

const hasTape = (block: PastBlock): boolean => block.tape.length > 0;

/** Brings a stored run to where it was: a new one to its start, and any other to the start of its unfinished step. */
export async function restore(run: Run, journal: Journal, begin: () => Promise<void>): Promise<Restored> {
  const { id, parent, conversation } = run;
  const steps = journal.past.of(id, "step");
  const stored = steps.at(-1)?.answer;
  const answer = stored === undefined ? undefined : { value: fromJson(stored) };
  const finished = steps.map(({ step }) => step);
  // This comes first, so that an error in what follows carries the work done so far.
  run.continueFrom(finished, journal.past.usage(id));
  // A worker that had finished needs no sandbox.
  if (answer && parent) return { answer };

  const isNew = journal.past.of(id, "run").length === 0;
  if (!conversation.memory.isEmpty) {
    if (!isNew) throw diverged(run, "The tasks of this worker come in another order.");
    await begin();
    await journal.write(entryOf(run));
    return { setup: parent ? undefined : journal.place?.bookmark.setup };
  }

  await requireSameSession(run, journal);
  const dropsVariables = journal.withoutVariables && !parent;
  const { setup, lostVariables } = await rebuild(run, journal, dropsVariables);
  const { past } = journal;
  const openStep = past.openStep(id);
  const givesUp = dropsVariables || past.of(id, "reset").some(({ step }) => step === openStep);
  const givenUp = givesUp && past.openReply(id) ? openStep : undefined;
  if (givesUp) nameMedia(run, openResults(run, past));
  else await requireTools(run, journal, setup);
  if (isNew) {
    await begin();
    if (run.options.before !== undefined) noteDroppedTurns(run, past, tasksOf(run, past).at(-1));
    refuseLeftCalls(run, journal);
    await journal.write(entryOf(run));
  }
  if (lostVariables) await journal.write({ type: "reset", run: id, step: givenUp });
  return { answer, setup, givenUp, notice: noticeOf(run, past, lostVariables) };
}

function entryOf({ id, task, maxSteps, options, caller, toolNames, conversation }: Run): EntryOf<"run"> {
  const { additionalArgs, instructions, label, before } = options;
  return {
    type: "run",
    run: id,
    at: Date.now(),
    task,
    maxSteps,
    tools: toolNames,
    args: additionalArgs && toJson(additionalArgs),
    media: options.media && [...options.media],
    history: options.history && toJson(options.history, { unshare: true }),
    instructions,
    label,
    before,
    parent: caller?.record.id,
    session: caller && conversation.isSession ? conversation.id : undefined,
  };
}

/** A worker that began with what earlier tasks had left cannot go on without that. */
async function requireSameSession(run: Run, journal: Journal): Promise<void> {
  const session = journal.past.of(run.id, "run")[0]?.session;
  if (session === undefined || session === run.conversation.id) return;
  await journal.readAll();
  if (journal.past.workers.find((worker) => worker.session === session)?.run === run.id) return;
  throw diverged(run, "It builds on earlier tasks, and its worker is no longer persistent or has moved.");
}

/** The runs that share this one's memory and variables, itself included if it has begun. */
function tasksOf(run: Run, past: History): EntryOf<"run">[] {
  let top = run;
  while (top.parent) top = top.parent;
  const kept = past.keptTasks(top.options.before);
  if (!run.parent) return kept;
  const ids = new Set<string | undefined>(kept.map((task) => task.run));
  return past.workers.filter(
    (worker) =>
      worker.run === run.id || (worker.session === run.conversation.id && ids.has(past.taskOf(worker.run))),
  );
}

/** Rebuilds the conversation, from the checkpoint if it can and from the journal after that. */
async function rebuild(run: Run, journal: Journal, dropsVariables: boolean): Promise<Rebuilt> {
  const { id, parent, conversation, agent } = run;
  await conversation.toolbox.refresh();
  // A sandbox that started afresh needs the data of every task again, and only the whole journal has that.
  const wentBack = journal.past.tasks.some(({ before }) => before !== undefined);
  const startsAfresh = dropsVariables || journal.past.restarts(journal.past.tasks);
  const checkpoint = parent || startsAfresh || wentBack ? undefined : journal.checkpoint;
  const loaded = checkpoint !== undefined && (await loadCheckpoint(run, checkpoint));
  if (!loaded && (!parent || conversation.isSession)) await journal.readAll();

  const { past } = journal;
  const tasks = tasksOf(run, past);
  const blocks = agent.kind.executor?.replays && !dropsVariables ? past.blocksOfSandbox(tasks) : [];
  const finished = blocks.filter((block) => block.outcome !== undefined || block.run !== id);
  let lostVariables = dropsVariables;
  let dataNotes: Map<string, string>;
  try {
    dataNotes = await restoreVariables(run, past, tasks, finished.filter(hasTape));
  } catch (error) {
    // Only a run that has begun its own work can be in the middle of something that needs those variables.
    const isDiverged = error instanceof StoreError && error.kind === "diverged";
    if (!isDiverged || past.blocks(id).length > 0 || past.openReply(id)) throw error;
    lostVariables = true;
    await conversation.sandbox.close();
    await journal.readAll();
    dataNotes = await restoreVariables(run, journal.past, tasksOf(run, journal.past), []);
  }
  const setup = await restoreMemory(
    run,
    past,
    tasks,
    dataNotes,
    loaded ? checkpoint.bookmark.setup : undefined,
  );
  return { setup, lostVariables };
}

/** Returns the last setup that was recorded. `from` is that of the checkpoint, if memory starts from one. */
async function restoreMemory(
  run: Run,
  past: History,
  tasks: EntryOf<"run">[],
  dataNotes: Map<string, string>,
  from?: Setup,
): Promise<Setup | undefined> {
  const { conversation } = run;
  const { memory } = conversation;
  let recorded = from;
  let told = from;
  for (const entry of past.entriesOf(tasks)) {
    if (entry.type === "setup") recorded = entry.setup;
    if (entry.type !== "step") continue;
    for (const change of entry.memory) conversation.apply(change);
    memory.calibrate(entry.step.usage.inputTokens);
    conversation.addStep(entry.step);
    told = recorded;
  }

  // Memory is stored with steps, so it lacks what came after the last one: changes, calls, and even whole tasks.
  memory.takeChanges();
  if (!memory.isEmpty) noteChanges(run, told ?? tasks.at(-1)?.tools ?? []);
  const lastWithSteps = tasks.findLastIndex((task) => past.of(task.run, "step").length > 0);
  for (const [index, task] of tasks.entries()) {
    if (index > lastWithSteps) await noteTask(run, task.task, optionsOf(task), dataNotes.get(task.run));
    if (index > lastWithSteps && task.before) noteDroppedTurns(run, past, tasks[index - 1], task);
    if (index >= lastWithSteps && task.run !== run.id) noteInterruption(run, unfinishedCalls(past, task.run));
  }
  return recorded;
}

/** The calls of a run's unfinished step, and all those of the workers that it left unfinished. */
function unfinishedCalls(past: History, run: string): ToolCallRecord[] {
  return past.callsOf(run, past.openStep(run)).flatMap((call) => {
    const workers = call.output === undefined ? past.workers.filter(({ parent }) => parent === call.id) : [];
    const below = workers.flatMap((worker) => [
      ...past.of(worker.run, "step").flatMap(({ step }) => (step.type === "action" ? step.toolCalls : [])),
      ...unfinishedCalls(past, worker.run),
    ]);
    return [call, ...below];
  });
}

/** Word that the variables are gone, if they are and the model has not heard it yet. */
function noticeOf(run: Run, past: History, lostVariables: boolean): string | undefined {
  const { prompts, kind } = run.agent;
  if (!kind.executor) return undefined;
  const tasks = tasksOf(run, past);
  const last = past.entriesOf(tasks).findLast(({ type }) => type === "reset" || type === "step");
  const openCalls = `${run.id}.${past.openStep(run.id)}.`;
  if (lostVariables || last?.type === "reset") {
    const made = tasks
      .flatMap((task) => past.of(task.run, "result"))
      .filter(({ id }) => !id.startsWith(openCalls));
    const calls = describeCalls(
      made.slice(-MAX_RECALLED_CALLS).map((result) => ({ result })),
      200,
    );
    const reminder = calls && fill(prompts.callsMade, { calls: cap(calls, run.agent.maxObservationLength) });
    return `${prompts.variablesGone}\n${reminder}`.trim();
  }
  const blocks = past.blocksOfSandbox(tasks);
  const hasHistory = last !== undefined || tasks.some((task) => task.run !== run.id);
  const isLost = kind.executor.replays ? blocks.some((block) => block.replays === false) : blocks.length > 0;
  return isLost && hasHistory ? prompts.variablesGone : undefined;
}
