import type { CodeResult } from "@smolact/executors";
import type { Step } from "../memory/steps";
import type { ModelReply } from "../model/model";
import type { PreparedTool } from "../tools/prepared-tool";
import type { Action } from "./action";
import type { StepOutcome } from "./agent-kind";
import { checkDecision, type Decision, type PendingCall } from "./approval";
import type { Call, CheckedInput } from "./call-tool";
import type { RunResult } from "./events";
import type { Run } from "./run";
import { type CodeVerdict, runInSandbox } from "./run-code";

/** An answer is wrapped, since `undefined` is an answer too. */
export interface Answer {
  value: unknown;
}

/** What a model is asked for. */
export type Purpose = Step["type"] | "summary";

/**
 * Whatever in a run has an effect, or comes from outside, goes through here. Most members are handed the work as a
 * function. `directEffects` just does it. `RecordedEffects` records what came of it, or answers from that record.
 */
export interface Effects {
  /** Whether a call may be left waiting for a decision. */
  readonly canPause: boolean;
  /** `begin` tells the model its task. A run that has steps behind it gets them back instead, and perhaps its answer. */
  start(begin: () => Promise<void>): Promise<Answer | undefined>;
  callModel(purpose: Purpose, step: number, ask: () => Promise<ModelReply>): Promise<ModelReply>;
  /** All that a reply leads to. `act` goes through the members below. */
  act(action: Action, act: () => StepOutcome | Promise<StepOutcome>): StepOutcome | Promise<StepOutcome>;
  checkCode(action: Action, written: string, check: () => Promise<CodeVerdict>): Promise<CodeVerdict>;
  runCode(action: Action, code: string, written: string): Promise<CodeResult>;
  /** How far a call had come before the run was resumed. */
  earlierOf(callId: string): "begun" | "finished" | undefined;
  /** A whole call of a tool. `perform` takes it through the next three members. */
  callTool(call: Call, perform: () => Promise<unknown>): Promise<unknown>;
  checkInput(
    call: Call,
    tool: PreparedTool,
    given: unknown,
    check: (given: unknown) => Promise<CheckedInput>,
  ): Promise<CheckedInput>;
  /** `ask` gives nothing if nobody here decides. */
  decide(call: Call, pending: PendingCall, ask: () => Promise<Decision | undefined>): Promise<Decision>;
  executeTool(call: Call, input: unknown, execute: () => Promise<unknown>): Promise<unknown>;
  /** Comes before the step enters memory. */
  endStep(step: Step, answer?: Answer): void;
  end(result: RunResult): Promise<void>;
  fail(error: unknown): void;
  /** The effects of a run that this call has started. */
  forWorker(worker: Run, call: Call): Effects;
  /** A call waits until its persistent worker is `free` of earlier tasks. */
  awaitWorker(call: Call, free: Promise<unknown>): Promise<unknown>;
}

/** The reason with which a run is aborted in order to pause it. */
export class Paused extends Error {
  constructor(readonly pending: PendingCall[]) {
    super("The run has paused for a decision.");
  }
}

/** The effects of a run that is not stored. */
export const directEffects: Effects = {
  canPause: false,
  start: (begin) => begin().then(() => undefined),
  callModel: (_purpose, _step, ask) => ask(),
  act: (_action, act) => act(),
  checkCode: (_action, _written, check) => check(),
  runCode: (action, code) => runInSandbox(action.run, code, { functions: action.functions() }),
  earlierOf: () => undefined,
  callTool: (_call, perform) => perform(),
  checkInput: (_call, _tool, given, check) => check(given),
  decide: async (_call, _pending, ask) => checkDecision(await ask()),
  executeTool: (_call, _input, execute) => execute(),
  endStep() {},
  async end() {},
  fail() {},
  forWorker: () => directEffects,
  awaitWorker: (_call, free) => free,
};
