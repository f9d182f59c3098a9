// The one loop: think, act and observe until there is an answer, or the steps are used up.

import { type ActionStep, recordOf, type Step, tell } from "../memory/steps";
import { cap } from "../memory/text";
import { addUsage } from "../model/usage";
import { fill } from "../prompts";
import { withoutReasoning } from "../replies/reasoning";
import { Action } from "./action";
import { AnswerStream } from "./answer-stream";
import { asidesOf } from "./asides";
import { askModel } from "./ask-model";
import { checkAnswer } from "./check-answer";
import { type Answer, Paused } from "./effects";
import type { Ending, RunResult } from "./events";
import { noteInstructions, noteInterruption, noteTask, noteTools } from "./notes";
import type { Run } from "./run";
import { isRepeated, warningsOf } from "./step-advice";
import { provideData } from "./task-data";

const WARN_AT_STEPS_LEFT = 3;

/** Takes a run from its task to its result, and tells the listeners how it ended. */
export async function runLoop(run: Run): Promise<RunResult> {
  const { id: runId, task, steps, usage, agent, conversation } = run;
  const { modelId, provider } = agent.model;
  const started = performance.now();
  const origin = { agent: agent.name, sessionId: conversation.id, parentCallId: run.caller?.record.id };
  run.emit({ type: "run_start", task, modelId, provider, ...origin });
  let result: RunResult;
  try {
    const ending = await solve(run).catch(pausedEnding);
    result = { runId, task, ...ending, steps, usage, durationMs: performance.now() - started };
    await run.effects.end(result);
  } catch (error) {
    run.effects.fail(error);
    run.emit({ type: "run_end", error });
    throw error;
  }
  run.emit({ type: "run_end", result });
  run.emit({ type: "result", result });
  return result;
}

function pausedEnding(error: unknown): Ending {
  if (!(error instanceof Paused)) throw error;
  return { state: "paused", output: undefined, pending: error.pending };
}

async function solve(run: Run): Promise<Ending> {
  const { maxSteps } = run;
  const { toolbox } = run.conversation;
  toolbox.addForRun(run.ownTools);
  if (run.instructions === undefined) await run.resolveInstructions();
  let answer = await run.effects.start(async () => {
    const dataNote = await provideData(run, run.options);
    await noteTask(run, run.task, run.options, dataNote);
  });
  noteInstructions(run);
  const stream = answerStreamOf(run);
  let number = run.steps.findLast(({ type }) => type === "action")?.number ?? 0;
  // One step more than the limit: in it the model is asked for its best answer.
  while (!answer && number <= maxSteps) {
    number++;
    if (toolbox.isStale) noteTools(run, await toolbox.refresh());
    if (planIsDue(run, number)) await planningStep(run, number);
    answer = await actionStep(run, number, stream);
    if (!answer) stream?.takeBack();
  }
  stream?.finish(answer?.value);
  return { state: number > maxSteps ? "max_steps" : "success", output: answer?.value };
}

/** A worker's words are not the answer. One that a schema has to pass is not known until it is whole. */
function answerStreamOf(run: Run): AnswerStream | undefined {
  const { kind, output } = run.agent;
  if (run.parent) return undefined;
  return new AnswerStream(run.emit.bind(run), (reply) => (output ? "" : (kind.answerSoFar?.(reply) ?? "")));
}

function planIsDue({ agent, steps, maxSteps }: Run, number: number): boolean {
  if (!agent.planningInterval || number > maxSteps || steps.at(-1)?.type === "planning") return false;
  return (number - 1) % agent.planningInterval === 0;
}

async function planningStep(run: Run, number: number): Promise<void> {
  const { prompts, kind } = run.agent;
  const step = { ...beginStep(run, "planning", number), plan: "", observation: prompts.followPlan };
  const template = number === 1 ? prompts.firstPlan : prompts.nextPlan;
  const content = fill(template, { count: run.maxSteps - number + 1 });
  run.conversation.memory.add([{ role: "user", content }]);
  const tools = kind.request?.(run.agentContext()).tools;
  const reply = await askModel(run, step, tools ? { tools, toolChoice: "none" } : {});
  addUsage(step.usage, reply.usage);
  step.plan = (!reply.rejected && withoutReasoning(reply.content)) || "(no plan)";
  await endStep(run, step);
}

async function actionStep(run: Run, number: number, stream?: AnswerStream): Promise<Answer | undefined> {
  const { prompts, kind } = run.agent;
  const stepsLeft = run.maxSteps - number;
  const begun = beginStep(run, "action", number);
  if (stepsLeft < 0) run.conversation.memory.add([{ role: "user", content: prompts.stepLimit }]);

  const context = run.agentContext();
  const reply = await askModel(run, begun, kind.request?.(context), stream);
  addUsage(begun.usage, reply.usage);

  const action = new Action(run, number);
  try {
    const { done, offered } = await action.perform(reply, context);
    const step: ActionStep = Object.assign(begun, done);
    const asides = asidesOf(run, step);
    if (asides) tell(step, asides);
    const warnings = warningsOf(step);
    for (const warning of warnings) tell(step, warning);
    // Code can pass a result on as its answer before the model has heard what is wrong with it.
    const isEarly = offered && warnings.length > 0 && stepsLeft >= 0;
    if (isEarly) tell(step, prompts.answerHeldBack);
    const answer = offered && !isEarly ? await acceptAnswer(run, step, offered) : undefined;
    if (step.error && isRepeated(step, run.steps)) tell(step, prompts.repeatedFailure);
    if (!answer && stepsLeft > 0 && stepsLeft <= WARN_AT_STEPS_LEFT)
      tell(step, fill(prompts.fewStepsLeft, { count: stepsLeft }));
    await endStep(run, step, answer);
    return answer;
  } catch (error) {
    noteInterruption(run, action.toolCalls);
    throw error;
  }
}

/** Writes into the step that its answer stands, or why it does not. */
async function acceptAnswer(run: Run, step: ActionStep, offered: Answer): Promise<Answer | undefined> {
  const { prompts, maxObservationLength } = run.agent;
  const checked = await run.needs("callback", () => checkAnswer(run, offered.value, step.code === undefined));
  if (checked.problem !== undefined) {
    step.error = { kind: "answer", message: cap(checked.problem, maxObservationLength) };
    tell(step, fill(prompts.answerRejected, { reason: step.error.message }));
    return undefined;
  }
  step.isFinalAnswer = true;
  step.output = recordOf(checked.value);
  return checked;
}

function beginStep<Type extends Step["type"]>(run: Run, type: Type, number: number) {
  run.emit({ type: "step_start", kind: type, number });
  return { type, number, startedAt: Date.now(), durationMs: 0, usage: { inputTokens: 0, outputTokens: 0 } };
}

async function endStep(run: Run, step: Step, answer?: Answer): Promise<void> {
  run.signal.throwIfAborted();
  step.durationMs = Date.now() - step.startedAt;
  run.steps.push(step);
  for (const callback of run.agent.stepCallbacks ?? [])
    await run.needs("callback", () => callback(step, run.info));
  run.effects.endStep(step, answer);
  run.conversation.addStep(step);
  run.emit({ type: "step", step });
}
