import { failureOf, fromJson, type Json, messageOf, onAbort, toJson, unlessAborted } from "@smolact/base";
import type { CodeResult } from "@smolact/executors";
import type { Action } from "../loop/action";
import type { StepOutcome } from "../loop/agent-kind";
import type { Decision, PendingCall } from "../loop/approval";
import { type Call, type CheckedInput, changeInput } from "../loop/call-tool";
import { type Answer, directEffects, type Effects, type Purpose } from "../loop/effects";
import type { RunResult } from "../loop/events";
import type { Run } from "../loop/run";
import type { CodeVerdict } from "../loop/run-code";
import { type Step, tell } from "../memory/steps";
import type { ModelReply } from "../model/model";
import type { PreparedTool } from "../tools/prepared-tool";
import { RecordedBlocks } from "./blocks";
import type { EntryOf } from "./entries";
import type { Journal } from "./journal";
import { diverged, giveUp } from "./open-step";
import type { Work } from "./pause-gate";
import { type Restored, restore } from "./restore";
import { StoreError } from "./run-store";
import { setupOf, withOldDefaults } from "./setup";

const UNUSED =
  "Its reply no longer leads to the code and calls that it made. The kind of agent or its codeFormat may have changed.";

/** The effects of a stored run. Each is durable before anything acts on it, and one that the journal has is not repeated. */
export class RecordedEffects implements Effects {
  readonly canPause = true;
  readonly #blocks: RecordedBlocks;
  readonly #work: Work;
  readonly #callWork = new WeakMap<Call, Work>();
  /** The step that the run was stopped in. Only that one can have a past. */
  readonly #openStep: number;
  /** The recorded workers that have been taken up. */
  readonly #workers = new Set<string>();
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

  async callTool(call: Call, perform: () => Promise<unknown>): Promise<unknown> {
    const { id, tool } = call.record;
    const past = this.journal.past.calls.get(id);
    const recorded = past?.result ?? past?.call ?? past?.ask;
    if (recorded && recorded.tool !== tool)
      this.#diverge(`It called ${recorded.tool}, and now calls ${tool} in its place.`);
    if (!recorded && this.#blocks.upcoming({ number: call.step })) this.#diverge(UNUSED);
    const result = past?.result ?? (await this.#recordCall(call, perform).finally(this.#work.wait()));
    Object.assign(call.record, { input: result.input, durationMs: result.durationMs });
    if (result.error !== undefined) throw fromJson(result.value);
    return fromJson(result.value);
  }

  async checkInput(
    call: Call,
    tool: PreparedTool,
    given: unknown,
    check: (given: unknown) => Promise<CheckedInput>,
  ): Promise<CheckedInput> {
    const { past } = this.journal;
    const { ask, call: begun } = past.calls.get(call.record.id) ?? {};
    // Version 1 does not say what the tool was then. Nor did it store a persistent worker's steps.
    const wasIdempotent = begun?.idempotent ?? !Object(tool.tool).persistent;
    const isRepeatable = tool.tool.idempotent && wasIdempotent;
    if (begun && !isRepeatable) {
      throw new Error(
        `The outcome of this call of ${begun.tool} is unknown: the run was stopped while it ran. Check whether it had its effect before you call it again.`,
      );
    }
    const wasWritten = call.step === this.#openStep && past.openReply(this.run.id);
    const old = wasWritten
      ? this.#restored.setup?.tools.find(({ name }) => name === tool.tool.name)
      : undefined;
    // What a person has seen, or a tool has been given, stands.
    const settled = begun ?? ask;
    const input = withOldDefaults(tool, old?.parameters, settled ? fromJson(settled.input) : given);
    if (!settled) return unlessAborted(check(input), call.signal);
    return { input: await changeInput(call, tool, input), needsDecision: !begun };
  }

  async decide(
    call: Call,
    pending: PendingCall,
    ask: () => Promise<Decision | undefined>,
  ): Promise<Decision> {
    const { run, journal } = this;
    const { id } = pending;
    const past = journal.past.calls.get(id);
    if (past?.decision) return fromJson(past.decision.decision) as Decision;
    if (!past?.ask) await journal.write({ type: "ask", run: run.id, ...pending });
    let decision = journal.decisions.get(id);
    if (!decision) {
      const stopWaiting = this.#callWork.get(call)?.wait();
      decision = (await ask()) ?? (await journal.gate.awaitDecision(pending, call.signal));
      stopWaiting?.();
    }
    call.signal.throwIfAborted();
    await journal.write({ type: "decision", run: run.id, id, decision: toJson(decision) });
    return decision;
  }

  async executeTool(
    { record, signal }: Call,
    input: unknown,
    execute: () => Promise<unknown>,
  ): Promise<unknown> {
    const { run, journal } = this;
    const { id, tool } = record;
    if (journal.past.calls.get(id)?.call) return execute();
    const idempotent = this.#isIdempotent(tool);
    const written = journal.write({ type: "call", run: run.id, id, tool, input: toJson(input), idempotent });
    // An abort in this moment takes the entry back, so that the outcome is not unknown.
    const stopListening = onAbort(signal, () => journal.write({ type: "unstarted", run: run.id, id }));
    await written.finally(stopListening);
    return execute();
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

  async end({ runId, state, durationMs }: RunResult): Promise<void> {
    const { run, journal } = this;
    if (state !== "paused") await journal.write({ type: "end", run: runId, state, durationMs });
    else if (!run.parent) await journal.write({ type: "pause", run: runId });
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
    if (!this.#isIdempotent(call.record.tool)) return directEffects;
    this.#workers.add(worker.id);
    return new RecordedEffects(worker, this.journal, this.#callWork.get(call));
  }

  awaitWorker(call: Call, free: Promise<unknown>): Promise<unknown> {
    const stopWaiting = this.#isIdempotent(call.record.tool) ? this.#callWork.get(call)?.wait() : undefined;
    return free.finally(stopWaiting);
  }

  #isIdempotent(tool: string): boolean {
    return Boolean(this.run.conversation.toolbox.tools.get(tool)?.tool.idempotent);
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

  async #recordCall(call: Call, perform: () => Promise<unknown>): Promise<EntryOf<"result">> {
    const { run, record, signal } = call;
    await unlessAborted(this.#blocks.replayed, signal);
    // A call with recorded workers is itself part of the replay.
    const workers = this.journal.past.workers.filter(({ parent }) => parent === record.id);
    if (workers.length === 0) await this.journal.gate.afterReplay(signal);
    const work = this.journal.gate.begin();
    this.#callWork.set(call, work);
    const started = performance.now();
    let outcome: { value: Json; error?: string };
    try {
      outcome = { value: storable(record.tool, await perform()) };
    } catch (error) {
      // A call that was cut off has no outcome.
      signal.throwIfAborted();
      outcome = { value: toJson(failureOf(error)), error: messageOf(error) };
    } finally {
      work.end();
    }
    if (workers.some((worker) => !this.#workers.has(worker.run)))
      this.#diverge(`The tool ${record.tool} no longer takes up the worker that it had started.`);
    const durationMs = performance.now() - started;
    const result: EntryOf<"result"> = { type: "result", run: run.id, ...record, ...outcome, durationMs };
    await this.journal.write(result);
    return result;
  }
}

function storable(tool: string, output: unknown): Json {
  try {
    return toJson(output);
  } catch (error) {
    throw new TypeError(`The call of ${tool} was made, but its result cannot be stored. ${messageOf(error)}`);
  }
}
