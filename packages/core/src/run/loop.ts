import { toJson } from "@smolact/base";
import { Paused } from "../durable/journal";
import { restore } from "../durable/restore";
import { StoreError } from "../durable/run-store";
import type { Ending, RunResult } from "../events";
import { type ActionStep, messagesOf, type PlanningStep, recordOf, type Step, tell } from "../memory/steps";
import { cap } from "../memory/text";
import { addUsage, type ModelReply, type ModelRequest } from "../model";
import { fill } from "../prompts";
import { withoutReasoning } from "../replies/reasoning";
import type { CompiledSchema } from "../schemas/schema";
import type { PreparedTool } from "../tools/prepared-tool";
import { askModel } from "./ask-model";
import { brief, noteInterruption, noteTools } from "./brief";
import { checkAnswer } from "./check-answer";
import type { Run, RunOptions } from "./run";

/** An answer in a box, since `undefined` is an answer too. */
export interface Answer {
  value: unknown;
}

/** What differs between kinds of agent. `MultiStepAgent` describes each member. */
export interface Strategy {
  name?: string;
  output?: CompiledSchema;
  systemPrompt(run: Run, tools: string): string;
  declare(tools: PreparedTool[]): string;
  replays: boolean;
  provide(run: Run, options: RunOptions): Promise<string>;
  request(run: Run): Pick<ModelRequest, "tools" | "responseSchema" | "codeFence">;
  act(run: Run, step: ActionStep, reply: ModelReply): Promise<Answer | undefined>;
}

const WARN_AT_STEPS_LEFT = 3;

/** The one loop: think, act and observe until there is an answer, or the steps are used up. */
async function solve(run: Run, agent: Strategy): Promise<Ending> {
  const { maxSteps, settings, conversation, journal } = run;
  let answer = journal ? await restore(run, agent, journal) : await brief(run, agent).then(() => undefined);
  // A stored run may have steps behind it already.
  let number = run.steps.findLast(({ type }) => type === "action")?.number ?? 0;
  run.resumedAt = number + 1;
  // One step more than the limit: in it the model is asked for its best answer.
  while (!answer && number++ <= maxSteps) {
    if (conversation.toolbox.isStale) noteTools(run, agent, await conversation.toolbox.refresh());
    const planningIsDue = settings.planningInterval && (number - 1) % settings.planningInterval === 0;
    if (planningIsDue && number <= maxSteps && run.steps.at(-1)?.type !== "planning")
      await plan(run, agent, number);
    answer = await step(run, agent, number);
  }
  return { state: number > maxSteps ? "max_steps" : "success", output: answer?.value };
}

/** Runs the loop, and tells the listeners and the journal how it ended. */
export async function loop(run: Run, agent: Strategy): Promise<RunResult> {
  const { id: runId, task, steps, usage, settings, parentCallId, journal } = run;
  const { modelId, provider } = settings.model;
  const started = performance.now();
  run.emit({
    type: "run_start",
    task,
    agent: agent.name,
    modelId,
    provider,
    sessionId: run.conversation.id,
    parentCallId,
  });
  let result: RunResult;
  try {
    const ending = await solve(run, agent).catch((error): Ending => {
      if (!(error instanceof Paused)) throw error;
      return { state: "paused", output: undefined, pending: error.pending };
    });
    result = { runId, task, ...ending, steps, usage, durationMs: performance.now() - started };
    if (result.state !== "paused")
      await journal?.write({ type: "end", run: runId, state: result.state, durationMs: result.durationMs });
    else if (!run.parent) await journal?.write({ type: "pause", run: runId });
  } catch (error) {
    // A worker that cannot be taken up is not a failure for its manager to work around.
    if (error instanceof StoreError) journal?.stop(error);
    noteInterruption(run);
    run.emit({ type: "run_end", error });
    throw error;
  }
  run.emit({ type: "run_end", result });
  run.emit({ type: "result", result });
  return result;
}

async function step(run: Run, agent: Strategy, number: number): Promise<Answer | undefined> {
  const { prompts, maxObservationLength } = run.settings;
  const stepsLeft = run.maxSteps - number;
  const step: ActionStep = Object.assign(begin(run, "action", number), {
    reply: "",
    toolCalls: [],
    observation: "",
    media: [],
    isFinalAnswer: false,
  });
  if (stepsLeft < 0) run.conversation.memory.add([{ role: "user", content: prompts.stepLimit }]);

  const reply = await askModel(run, step, agent.request(run));
  addUsage(step.usage, reply.usage);
  if (reply.reasoning) step.reasoning = reply.reasoning;
  if (reply.providerData) step.providerData = reply.providerData;

  run.conversation.acting = { run, step };
  let answer = await agent.act(run, step, reply);
  // With no step left in which to mend its form, plain words count as an answer.
  const broken = step.error?.message === prompts.cutOff || step.error?.message === prompts.badCall;
  if (!answer && stepsLeft < 0 && step.reply && step.code === undefined && !step.nativeCalls && !broken) {
    step.reply = withoutReasoning(reply.content);
    answer = { value: step.reply };
    step.observation = "";
    delete step.error;
  }

  const checked = answer && (await run.needs("callback", () => checkAnswer(run, answer.value, agent.output)));
  if (checked?.problem !== undefined) {
    step.error = { kind: "answer", message: cap(checked.problem, maxObservationLength) };
    tell(step, fill(prompts.answerRejected, { reason: step.error.message }));
  } else if (checked) {
    step.isFinalAnswer = true;
    step.output = recordOf(checked.value);
  }
  if (!step.isFinalAnswer && stepsLeft > 0 && stepsLeft <= WARN_AT_STEPS_LEFT) {
    tell(step, fill(prompts.fewStepsLeft, { count: stepsLeft }));
  }
  if (run.conversation.notice) tell(step, run.conversation.notice);
  run.conversation.notice = undefined;
  const accepted = checked?.problem === undefined ? checked : undefined;
  await end(run, step, accepted);
  return accepted;
}

async function plan(run: Run, agent: Strategy, number: number): Promise<void> {
  const { prompts } = run.settings;
  const step: PlanningStep = { ...begin(run, "planning", number), plan: "", observation: prompts.followPlan };
  const content = fill(number === 1 ? prompts.firstPlan : prompts.nextPlan, {
    count: run.maxSteps - number + 1,
  });
  run.conversation.memory.add([{ role: "user", content }]);
  const { tools } = agent.request(run);
  const reply = await askModel(run, step, tools ? { tools, toolChoice: "none" } : {});
  addUsage(step.usage, reply.usage);
  step.plan = withoutReasoning(reply.content) || "(no plan)";
  await end(run, step);
}

function begin<Type extends Step["type"]>(run: Run, type: Type, number: number) {
  run.emit({ type: "step_start", kind: type, number });
  return { type, number, startedAt: Date.now(), durationMs: 0, usage: { inputTokens: 0, outputTokens: 0 } };
}

async function end(run: Run, step: Step, answer?: Answer): Promise<void> {
  run.signal.throwIfAborted();
  step.durationMs = Date.now() - step.startedAt;
  run.steps.push(step);
  for (const callback of run.settings.stepCallbacks ?? [])
    await run.needs("callback", () => callback(step, run.info));
  const { memory } = run.conversation;
  run.journal?.write({
    type: "step",
    run: run.id,
    step,
    memory: memory.changes ?? [],
    answer: answer && toJson(answer.value),
  });
  memory.add(messagesOf(step));
  memory.changes &&= [];
  run.conversation.acting = undefined;
  run.emit({ type: "step", step });
}
