import { fromJson, toJson } from "@smolact/base";
import type { CodeResult } from "@smolact/executors";
import type { Action } from "../loop/action";
import type { StepOutcome } from "../loop/agent-kind";
import type { Decision, PendingCall } from "../loop/approval";
import type { Call, CheckedInput } from "../loop/call-tool";
import { type Answer, directEffects, type Effects, type Purpose } from "../loop/effects";
import type { RunResult } from "../loop/events";
import type { Run } from "../loop/run";
import type { CodeVerdict } from "../loop/run-code";
import { type Step, tell } from "../memory/steps";
import type { ModelReply } from "../model/model";
import type { PreparedTool } from "../tools/prepared-tool";
import { RecordedBlocks } from "./blocks";
import { RecordedCalls } from "./calls";
import type { Journal } from "./journal";
import { diverged, giveUp } from "./open-step";
import type { Work } from "./pause-gate";
import { type Restored, restore } from "./restore";
import { StoreError } from "./run-store";
import { setupOf } from "./setup";

const UNUSED =
  "Its reply no longer leads to the code and calls that it made. The kind of agent or its codeFormat may have changed.";

/** The effects of a stored run. Each is durable before anything acts on it, and one that the journal has is not repeated. */
export class RecordedEffects implements Effects {
  readonly canPause = true;
  readonly #blocks: RecordedBlocks;
  readonly #calls: RecordedCalls;
  readonly #work: Work;
  /** The step that the run was stopped in. Only that one can have a past. */
  readonly #openStep: number;
  #restored: Restored = {};
  #notice?: string;
  #recordedSetup?: { text: string; toolboxVersion?: number };

  constructor(
    private readonly run: Run,
    private readonly journal: Journal,
    callerWork?: Work,
  ) {
    if (run.maxSteps === Infinity) throw new RangeError("A stored run needs a finite maxSteps.");
    this.#openStep = journal.past.openStep(run.id);
    this.#blocks = new RecordedBlocks(run, journal);
    this.#calls = new RecordedCalls(run, journal);
    this.#work = journal.gate.begin(callerWork);
  }

  async start(begin: () => Promise<void>): Promise<Answer | undefined> {
    this.#restored = await restore(this.run, this.journal, begin);
    this.#notice = this.#restored.notice;
    this.#recordedSetup = { text: JSON.stringify(this.#restored.setup) };
    return this.#restored.answer;
  }

  async callModel(purpose: Purpose, step: number, ask: () => Promise<ModelReply>): Promise<ModelReply> {
    const { run, journal } = this;
    const replies = journal.past.of(run.id, "reply");
    const known = replies.find((entry) => entry.step === step && entry.purpose === purpose);
    if (known) return known.reply;
    await journal.gate.afterReplay(run.signal, this.#work);
    if (this.#notice && purpose !== "summary") {
      run.conversation.memory.add([{ role: "user", content: this.#notice }]);
      this.#notice = undefined;
    }
    const reply = await ask();
    this.#recordSetup();
    await journal.write({ type: "reply", run: run.id, step, purpose, reply });
    return reply;
  }

  async act(action: Action, act: () => StepOutcome | Promise<StepOutcome>): Promise<StepOutcome> {
    const { run, journal } = this;
    if (action.number === this.#restored.givenUp) return giveUp(action, journal);
    const outcome = await act();
    run.signal.throwIfAborted();
    if (action.number !== this.#openStep) return outcome;
    const calls = journal.past.callsOf(run.id, action.number);
    if (this.#blocks.upcoming(action) || calls.length > action.toolCalls.length) this.#diverge(UNUSED);
    await journal.gate.afterReplay(run.signal, this.#work);
    return outcome;
  }

  checkCode(action: Action, written: string, check: () => Promise<CodeVerdict>): Promise<CodeVerdict> {
    return this.#blocks.check(action, written, check).catch((error) => this.#stopFor(error));
  }

  runCode(action: Action, code: string, written: string): Promise<CodeResult> {
    const result = this.#blocks.run(action, code, written).catch((error) => this.#stopFor(error));
    return result.finally(this.#work.wait());
  }

  earlierOf(callId: string): "begun" | "finished" | undefined {
    const past = this.journal.past.calls.get(callId);
    return past && (past.result ? "finished" : "begun");
  }

  async callTool(call: Call, perform: () => Promise<unknown>): Promise<unknown> {
    const { id, tool } = call.record;
    const past = this.journal.past.calls.get(id);
    const recorded = past?.result ?? past?.call ?? past?.ask;
    if (recorded && recorded.tool !== tool)
      this.#diverge(`It called ${recorded.tool}, and now calls ${tool} in its place.`);
    if (!recorded && this.#blocks.upcoming({ number: call.step })) this.#diverge(UNUSED);
    const result =
      past?.result ??
      (await this.#calls
        .record(call, this.#blocks.replayed, perform)
        .catch((error) => this.#stopFor(error))
        .finally(this.#work.wait()));
    Object.assign(call.record, { input: result.input, durationMs: result.durationMs });
    if (result.warning) call.record.warning = result.warning;
    if (result.aside) call.record.aside = result.aside;
    if (result.artifacts) call.record.artifacts = result.artifacts;
    if (result.error !== undefined) throw fromJson(result.value);
    return fromJson(result.value);
  }

  checkInput(
    call: Call,
    tool: PreparedTool,
    given: unknown,
    check: (given: unknown) => Promise<CheckedInput>,
  ): Promise<CheckedInput> {
    const wasWritten = call.step === this.#openStep && this.journal.past.openReply(this.run.id);
    const declared = wasWritten ? this.#restored.setup?.tools : undefined;
    const old = declared?.find(({ name }) => name === tool.tool.name);
    return this.#calls.checkInput(call, tool, old?.parameters, given, check);
  }

  decide(call: Call, pending: PendingCall, ask: () => Promise<Decision | undefined>): Promise<Decision> {
    return this.#calls.decide(call, pending, ask);
  }

  executeTool(call: Call, input: unknown, execute: () => Promise<unknown>): Promise<unknown> {
    return this.#calls.execute(call, input, execute);
  }

  endStep(step: Step, answer?: Answer): void {
    const { run, journal } = this;
    if (this.#notice && step.type === "action") {
      tell(step, this.#notice);
      this.#notice = undefined;
    }
    this.#recordSetup();
    const memory = run.conversation.memory.takeChanges();
    journal.write({ type: "step", run: run.id, step, memory, answer: answer && toJson(answer.value) });
  }

  async end({ runId, state, durationMs, pending }: RunResult): Promise<void> {
    const { run, journal } = this;
    if (state !== "paused") await journal.write({ type: "end", run: runId, state, durationMs });
    else if (!run.parent)
      await journal.write({ type: "pause", run: runId, calls: pending?.map(({ id }) => id) });
    if (state !== "paused" && !run.parent && runId.includes("#")) await journal.endTurn(run, durationMs);
    this.#work.end();
  }

  fail(error: unknown): void {
    // A worker that cannot be taken up is not a failure for its manager to work around.
    if (error instanceof StoreError) this.journal.stop(error);
    this.#work.end();
  }

  /** A worker shares its manager's journal only if the tool that started it may be run again, to take it up. */
  forWorker(worker: Run, call: Call): Effects {
    if (!this.#calls.isIdempotent(call.record.tool)) return directEffects;
    return new RecordedEffects(worker, this.journal, this.#calls.takeUp(worker, call));
  }

  awaitWorker(call: Call, free: Promise<unknown>): Promise<unknown> {
    return this.#calls.awaitWorker(call, free);
  }

  #recordSetup(): void {
    const { run } = this;
    const toolboxVersion = run.conversation.toolbox.version;
    if (toolboxVersion === this.#recordedSetup?.toolboxVersion) return;
    const setup = setupOf(run);
    const text = JSON.stringify(setup);
    if (text !== this.#recordedSetup?.text) this.journal.write({ type: "setup", run: run.id, setup });
    this.#recordedSetup = { text, toolboxVersion };
  }

  #diverge(reason: string): never {
    return this.#stopFor(diverged(this.run, reason));
  }

  /** Neither a kind of agent nor the model's code may catch a divergence and go on. */
  #stopFor(error: unknown): never {
    if (error instanceof StoreError) this.journal.stop(error);
    throw error;
  }
}
