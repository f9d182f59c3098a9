import { failureOf, fromJson, type Json, messageOf, onAbort, toJson, unlessAborted } from "@smolact/base";
import type { CodeResult } from "@smolact/executors";
import type { Action } from "../loop/action";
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
import type { Work } from "./pause-gate";
import { restore } from "./restore";
import { StoreError } from "./run-store";

/** The effects of a stored run. Each is durable before anything acts on it, and one that the journal has is not repeated. */
export class RecordedEffects implements Effects {
  readonly canPause = true;
  readonly #blocks: RecordedBlocks;
  readonly #work: Work;
  readonly #callWork = new WeakMap<Call, Work>();
  /** Something that the model has to hear as soon as it can. */
  #notice?: string;

  constructor(
    private readonly run: Run,
    private readonly journal: Journal,
    callerWork?: Work,
  ) {
    if (run.maxSteps === Infinity) throw new RangeError("A stored run needs a finite maxSteps.");
    this.#blocks = new RecordedBlocks(run, journal);
    this.#work = journal.gate.begin(callerWork);
  }

  async start(begin: () => Promise<void>): Promise<Answer | undefined> {
    const { answer, notice } = await restore(this.run, this.journal, begin);
    this.#notice = notice;
    return answer;
  }

  async callModel(purpose: Purpose, step: number, ask: () => Promise<ModelReply>): Promise<ModelReply> {
    const { run, journal } = this;
    const replies = journal.past.of(run.id, "reply");
    const known = replies.find((entry) => entry.step === step && entry.purpose === purpose);
    if (known) return known.reply;
    if (this.#notice && purpose !== "summary") {
      run.conversation.memory.add([{ role: "user", content: this.#notice }]);
      this.#notice = undefined;
    }
    const reply = await ask();
    await journal.write({ type: "reply", run: run.id, step, purpose, reply });
    return reply;
  }

  async checkCode(action: Action, check: () => Promise<CodeVerdict>): Promise<CodeVerdict> {
    return this.#blocks.upcoming(action) ?? check();
  }

  runCode(action: Action, code: string): Promise<CodeResult> {
    return this.#blocks.run(action, code).finally(this.#work.wait());
  }

  async callTool(call: Call, perform: () => Promise<unknown>): Promise<unknown> {
    const known = this.journal.past.calls.get(call.record.id)?.result;
    const result = known ?? (await this.#recordCall(call, perform).finally(this.#work.wait()));
    Object.assign(call.record, { input: result.input, durationMs: result.durationMs });
    if (result.error !== undefined) throw fromJson(result.value);
    return fromJson(result.value);
  }

  async checkInput(call: Call, tool: PreparedTool, check: () => Promise<CheckedInput>) {
    const { ask, call: begun } = this.journal.past.calls.get(call.record.id) ?? {};
    if (begun && !tool.tool.idempotent) {
      throw new Error(
        `The outcome of this call of ${begun.tool} is unknown: the run was stopped while it ran. Check whether it had its effect before you call it again.`,
      );
    }
    // What a person has seen, or a tool has been given, stands.
    const settled = begun ?? ask;
    if (!settled) return unlessAborted(check(), call.signal);
    return { input: await changeInput(call, tool, fromJson(settled.input)), needsDecision: !begun };
  }

  async decide(call: Call, pending: PendingCall, ask: () => Promise<Decision | undefined>) {
    const { run, journal } = this;
    const { id } = pending;
    const past = journal.past.calls.get(id);
    if (past?.decision) return fromJson(past.decision.decision) as Decision;
    if (!past?.ask) journal.write({ type: "ask", run: run.id, ...pending });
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

  async executeTool({ record, signal }: Call, input: unknown, execute: () => Promise<unknown>) {
    const { run, journal } = this;
    const { id, tool } = record;
    if (journal.past.calls.get(id)?.call) return execute();
    const written = journal.write({ type: "call", run: run.id, id, tool, input: toJson(input) });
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
    const memory = run.conversation.memory.takeChanges();
    journal.write({ type: "step", run: run.id, step, memory, answer: answer && toJson(answer.value) });
  }

  async end({ runId, state, durationMs }: RunResult): Promise<void> {
    if (state !== "paused") await this.journal.write({ type: "end", run: runId, state, durationMs });
    else if (!this.run.parent) await this.journal.write({ type: "pause", run: runId });
    this.#work.end();
  }

  fail(error: unknown): void {
    // A worker that cannot be taken up is not a failure for its manager to work around.
    if (error instanceof StoreError) this.journal.stop(error);
    this.#work.end();
  }

  /** A worker shares its manager's journal only if the tool that started it may be run again, to take it up. */
  forWorker(worker: Run, call: Call): Effects {
    if (!this.run.conversation.toolbox.tools.get(call.record.tool)?.tool.idempotent) return directEffects;
    return new RecordedEffects(worker, this.journal, this.#callWork.get(call));
  }

  async #recordCall(call: Call, perform: () => Promise<unknown>): Promise<EntryOf<"result">> {
    const { run, record, signal } = call;
    await unlessAborted(this.#blocks.replayed, signal);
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
