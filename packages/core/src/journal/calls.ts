import { failureOf, fromJson, type Json, messageOf, onAbort, toJson, unlessAborted } from "@smolact/base";
import type { Decision, PendingCall } from "../loop/approval";
import { type Call, type CheckedInput, changeInput } from "../loop/call-tool";
import type { Run } from "../loop/run";
import type { JsonSchema } from "../schemas/schema";
import type { PreparedTool } from "../tools/prepared-tool";
import type { EntryOf } from "./entries";
import type { Journal } from "./journal";
import { diverged } from "./open-step";
import type { Work } from "./pause-gate";
import { withOldDefaults } from "./setup";

/** Records the tool calls of one run, from the question to the result. One that had begun is taken up where it was. */
export class RecordedCalls {
  readonly #callWork = new WeakMap<Call, Work>();
  /** The recorded workers that have been taken up. */
  readonly #workers = new Set<string>();

  constructor(
    private readonly run: Run,
    private readonly journal: Journal,
  ) {}

  /** Makes a call that has no result yet, once its block has `replayed`. */
  async record(
    call: Call,
    replayed: Promise<void> | undefined,
    perform: () => Promise<unknown>,
  ): Promise<EntryOf<"result">> {
    const { run, record, signal } = call;
    await unlessAborted(replayed, signal);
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
      throw diverged(run, `The tool ${record.tool} no longer takes up the worker that it had started.`);
    const durationMs = performance.now() - started;
    const result: EntryOf<"result"> = { type: "result", run: run.id, ...record, ...outcome, durationMs };
    await this.journal.write(result);
    return result;
  }

  /** `old` is the schema that the input was written for, if the run was stopped since. */
  async checkInput(
    call: Call,
    tool: PreparedTool,
    old: JsonSchema | undefined,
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
    // What a person has seen, or a tool has been given, stands.
    const settled = begun ?? ask;
    const input = withOldDefaults(tool, old, settled ? fromJson(settled.input) : given);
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

  async execute({ record, signal }: Call, input: unknown, execute: () => Promise<unknown>): Promise<unknown> {
    const { run, journal } = this;
    const { id, tool } = record;
    if (journal.past.calls.get(id)?.call) return execute();
    const idempotent = this.isIdempotent(tool);
    const written = journal.write({ type: "call", run: run.id, id, tool, input: toJson(input), idempotent });
    // An abort in this moment takes the entry back, so that the outcome is not unknown.
    const stopListening = onAbort(signal, () => journal.write({ type: "unstarted", run: run.id, id }));
    await written.finally(stopListening);
    return execute();
  }

  /** Notes that a call has started this worker, and gives the call's work. */
  takeUp(worker: Run, call: Call): Work | undefined {
    this.#workers.add(worker.id);
    return this.#callWork.get(call);
  }

  awaitWorker(call: Call, free: Promise<unknown>): Promise<unknown> {
    const stopWaiting = this.isIdempotent(call.record.tool) ? this.#callWork.get(call)?.wait() : undefined;
    return free.finally(stopWaiting);
  }

  isIdempotent(tool: string): boolean {
    return Boolean(this.run.conversation.toolbox.tools.get(tool)?.tool.idempotent);
  }
}

function storable(tool: string, output: unknown): Json {
  try {
    return toJson(output);
  } catch (error) {
    throw new TypeError(`The call of ${tool} was made, but its result cannot be stored. ${messageOf(error)}`);
  }
}
