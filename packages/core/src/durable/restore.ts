import { fromJson, messageOf, toJson } from "@smolact/base";
import { messagesOf } from "../memory/steps";
import { brief, noteInterruption, noteTools } from "../run/brief";
import type { Answer, Strategy } from "../run/loop";
import type { Run } from "../run/run";
import { vet } from "../tools/approval";
import { PreparedTool } from "../tools/prepared-tool";
import { replayBlock } from "./blocks";
import type { EntryOf } from "./entries";
import type { History } from "./history";
import type { Journal } from "./journal";
import { StoreError } from "./run-store";
import { optionsOf } from "./stored-task";

/** Brings a stored run to where it was: a new one to its start, and any other to the start of its unfinished step. */
export async function restore(run: Run, agent: Strategy, journal: Journal): Promise<Answer | undefined> {
  const { past } = journal;
  const { conversation } = run;
  const [known] = past.of(run.id, "run");
  const steps = past.of(run.id, "step");
  const answer = steps.at(-1)?.answer;
  run.steps.push(...steps.map(({ step }) => step));
  Object.assign(run.usage, past.usage(run.id));
  run.spent = run.usage.inputTokens + run.usage.outputTokens;
  // A worker that had finished needs no sandbox.
  if (answer !== undefined && run.parent) return { value: fromJson(answer) };

  const done = journal.busy();
  try {
    await requireTools(run, journal);
    if (conversation.memory.isEmpty)
      await rebuild(run, agent, past, run.parent ? past.of(run.id, "run") : past.tasks);
    conversation.memory.changes ??= [];
    if (steps.length === 0) await brief(run, agent);
    if (!known) await journal.write(entryOf(run));
    return answer === undefined ? undefined : { value: fromJson(answer) };
  } finally {
    done();
  }
}

function entryOf({ id, task, maxSteps, options, parentCallId, conversation }: Run): EntryOf<"run"> {
  const { additionalArgs, media } = options;
  const tools = [...conversation.toolbox.source.keys()];
  const args = additionalArgs && toJson(additionalArgs);
  return {
    type: "run",
    run: id,
    at: Date.now(),
    task,
    maxSteps,
    tools,
    args,
    media: media && [...media],
    parent: parentCallId,
  };
}

/** A call that was cut off, or that waits for a decision, needs its tool as it was. All are checked before any is made. */
async function requireTools(run: Run, { past, decisions }: Journal): Promise<void> {
  for (const { id, tool: name } of past.callsOf(run.id, past.openStep(run.id))) {
    const { ask, call = ask, result } = past.calls.get(id) ?? {};
    const decision = past.calls.get(id)?.decision ? undefined : decisions[id];
    if (!call || result || Object(decision).approved === false) continue;
    const tool = run.conversation.toolbox.source.get(name);
    if (tool && decision) await vet(await PreparedTool.of(tool), id, decision);
    try {
      if (!tool && name !== "describe_tools")
        throw new Error("This agent does not have that tool. Resume with the agent that started the run.");
      if (tool) await (await PreparedTool.of(tool)).validate(fromJson(call.input));
    } catch (error) {
      throw new StoreError(
        "diverged",
        `The run "${run.id}" cannot go on with its call of ${name}. ${messageOf(error)}`,
      );
    }
  }
}

/** Rebuilds memory from the steps, and the sandbox by replaying their code. */
async function rebuild(run: Run, agent: Strategy, past: History, tasks: EntryOf<"run">[]): Promise<void> {
  const { conversation, settings } = run;
  const { memory, toolbox } = conversation;
  const blocks = tasks.flatMap((task) => past.blocks(task.run).map((block) => ({ block, task })));
  const start = blocks.findLastIndex(({ block }) => Object(block.outcome).variablesLost) + 1;
  await toolbox.refresh();
  for (const task of tasks) {
    conversation.provided.set(task.run, await agent.provide(run, optionsOf(task)));
    for (const { block } of agent.replays ? blocks.slice(start).filter((each) => each.task === task) : []) {
      if (block.outcome !== undefined || task.run !== run.id) await replayBlock(run, block, past);
    }
    for (const { step, memory: changes } of past.of(task.run, "step")) {
      for (const change of changes) memory.apply(change);
      memory.calibrate(step.usage.inputTokens);
      memory.add(messagesOf(step));
      if (step.type === "action") for (const { id } of step.nativeCalls ?? []) conversation.callIds.add(id);
    }
    for (const { value, error } of past.of(task.run, "result"))
      if (error === undefined) conversation.recall(fromJson(value));
  }

  memory.changes = [];
  if (run.steps.length === 0)
    await recallStopped(
      run,
      agent,
      past,
      tasks.filter((task) => task.run !== run.id),
    );
  const last = tasks.at(-1);
  if (!last || memory.isEmpty) return;
  const added = [...toolbox.tools.values()].filter(
    ({ tool }) => toolbox.source.has(tool.name) && !last.tools.includes(tool.name),
  );
  noteTools(run, agent, { added, removed: last.tools.filter((name) => !toolbox.tools.has(name)) });
  if (!agent.replays && blocks.length > 0) conversation.notice = settings.prompts.variablesGone;
}

/** Memory is stored with steps, so it lacks what a session did after its last one: calls, and even whole tasks. */
async function recallStopped(
  run: Run,
  agent: Strategy,
  past: History,
  earlier: EntryOf<"run">[],
): Promise<void> {
  const last = earlier.findLastIndex((task) => past.of(task.run, "step").length > 0);
  for (const [index, task] of earlier.entries()) {
    if (index > last) await brief(run, agent, { id: task.run, task: task.task, options: optionsOf(task) });
    if (index >= last) noteInterruption(run, past.callsOf(task.run, past.openStep(task.run)));
  }
}
