import { fromJson, messageOf, toJson } from "@smolact/base";
import { validateDecision } from "../loop/approval";
import type { Answer } from "../loop/effects";
import { noteInterruption, noteTask, noteTools } from "../loop/notes";
import type { Run } from "../loop/run";
import { provideData } from "../loop/task-data";
import { PreparedTool } from "../tools/prepared-tool";
import { replayBlock } from "./blocks";
import type { EntryOf } from "./entries";
import type { Journal } from "./journal";
import { StoreError } from "./run-store";
import { optionsOf } from "./stored-task";

type Restored = { answer?: Answer; notice?: string };

/** Brings a stored run to where it was: a new one to its start, and any other to the start of its unfinished step. */
export async function restore(run: Run, journal: Journal, begin: () => Promise<void>): Promise<Restored> {
  const { past } = journal;
  const { memory } = run.conversation;
  const steps = past.of(run.id, "step");
  const stored = steps.at(-1)?.answer;
  const answer = stored === undefined ? undefined : { value: fromJson(stored) };
  const finished = steps.map(({ step }) => step);
  // This comes first, so that an error in what follows carries the work done so far.
  run.continueFrom(finished, past.usage(run.id));
  // A worker that had finished needs no sandbox.
  if (answer && run.parent) return { answer };

  await requireTools(run, journal);
  const own = past.of(run.id, "run");
  const notice = memory.isEmpty ? await rebuild(run, journal, run.parent ? own : past.tasks) : undefined;
  if (own.length === 0) {
    await begin();
    await journal.write(entryOf(run));
  }
  return { answer, notice };
}

function entryOf({ id, task, maxSteps, options, caller, agent }: Run): EntryOf<"run"> {
  const args = options.additionalArgs && toJson(options.additionalArgs);
  const media = options.media && [...options.media];
  const tools = [...agent.tools.keys()];
  const parent = caller?.record.id;
  return { type: "run", run: id, at: Date.now(), task, maxSteps, tools, args, media, parent };
}

/** A call that was cut off, or that waits for a decision, needs its tool as it was. All are checked before any is made. */
async function requireTools(run: Run, journal: Journal): Promise<void> {
  const { past, decisions } = journal;
  for (const { id, tool: name } of past.callsOf(run.id, past.openStep(run.id))) {
    const { ask, call = ask, result, decision: stored } = past.calls.get(id) ?? {};
    const decision = stored ? undefined : decisions.get(id);
    if (!call || result || Object(decision).approved === false) continue;
    const found = run.agent.tools.get(name);
    const tool = found && (await PreparedTool.of(found));
    // A decision that cannot be used is the caller's mistake, and not one for a manager's model to hear of.
    if (tool && decision) await validateDecision(tool, id, decision).catch((error) => journal.stop(error));
    run.signal.throwIfAborted();
    try {
      if (!tool && name !== "describe_tools")
        throw new Error("This agent does not have that tool. Resume with the agent that started the run.");
      await tool?.validate(fromJson(call.input));
    } catch (error) {
      const message = `The run "${run.id}" cannot go on with its call of ${name}. ${messageOf(error)}`;
      throw new StoreError("diverged", message);
    }
  }
}

/** Rebuilds memory from the steps, and the sandbox by replaying their code. Returns what the model has to be told. */
async function rebuild(run: Run, journal: Journal, tasks: EntryOf<"run">[]): Promise<string | undefined> {
  const { past } = journal;
  const { conversation, agent } = run;
  const { memory, toolbox } = conversation;
  const replays = agent.kind.executor?.replays === true;
  const blocks = tasks.flatMap((task) => past.blocks(task.run));
  const sinceRestart = blocks.slice(blocks.findLastIndex(({ outcome }) => Object(outcome).variablesLost) + 1);
  const replayed = sinceRestart.filter((block) => block.outcome !== undefined || block.run !== run.id);
  const dataNotes: string[] = [];
  await toolbox.refresh();
  for (const task of tasks) {
    dataNotes.push(await provideData(run, optionsOf(task)));
    for (const block of replayed)
      if (replays && block.run === task.run) await replayBlock(run, journal, block);
    for (const { step, memory: changes } of past.of(task.run, "step")) {
      for (const change of changes) memory.apply(change);
      memory.calibrate(step.usage.inputTokens);
      conversation.addStep(step);
    }
    for (const { value, error } of past.of(task.run, "result"))
      if (error === undefined) conversation.references.addMediaOf(fromJson(value));
  }

  // Memory is stored with steps, so it lacks what came after the last one: calls, and even whole tasks.
  memory.takeChanges();
  const lastWithSteps = tasks.findLastIndex((task) => past.of(task.run, "step").length > 0);
  for (const [index, task] of tasks.entries()) {
    if (index > lastWithSteps) await noteTask(run, task.task, task.media, dataNotes[index]);
    if (index >= lastWithSteps && task.run !== run.id)
      noteInterruption(run, past.callsOf(task.run, past.openStep(task.run)));
  }
  const known = tasks.at(-1)?.tools;
  if (known && lastWithSteps >= 0) {
    const isNew = (name: string): boolean => agent.tools.has(name) && !known.includes(name);
    const added = [...toolbox.tools.values()].filter(({ tool }) => isNew(tool.name));
    noteTools(run, { added, removed: known.filter((name) => !toolbox.tools.has(name)) });
  }
  const hasHistory = lastWithSteps >= 0 || tasks.some((task) => task.run !== run.id);
  return !replays && blocks.length > 0 && hasHistory ? agent.prompts.variablesGone : undefined;
}
