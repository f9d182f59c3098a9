import { fromJson, type Json, messageOf, toJson } from "@smolact/base";
import { type BlockOptions, type CodeResult, DivergedError, type HostFunction } from "@smolact/executors";
import type { Action } from "../loop/action";
import { callTool } from "../loop/call-tool";
import type { Run } from "../loop/run";
import { runInSandbox } from "../loop/run-code";
import { cap, textOf } from "../memory/text";
import { fill } from "../prompts";
import type { PastBlock } from "./history";
import type { Journal } from "./journal";
import { StoreError } from "./run-store";

async function runOrDiverge(
  run: Run,
  journal: Journal,
  code: string,
  options: BlockOptions,
): Promise<CodeResult> {
  try {
    return await runInSandbox(run, code, options);
  } catch (error) {
    const { cause } = Object(error);
    if (cause instanceof DivergedError)
      journal.stop(new StoreError("diverged", `The run "${run.id}" cannot go on. ${cause.message}`));
    throw run.failure("executor", error);
  }
}

/** Runs a finished block again for its variables alone. Nothing outside the sandbox is touched. */
export async function replayBlock(run: Run, journal: Journal, block: PastBlock): Promise<void> {
  let calls = block.firstCall;
  const recorded: HostFunction = () => {
    calls++;
    const { result } = journal.past.calls.get(`${block.run}.${block.step}.${calls}`) ?? {};
    if (result?.error !== undefined) throw fromJson(result.value);
    return result && fromJson(result.value);
  };
  // A turn that a crash cut short may have changed files, and in a task that was given up it must not go on.
  const whole = block.tape.slice(0, block.tape.findLastIndex((entry) => "did" in Object(entry)) + 1);
  const tape = { recorded: whole, closed: true, record: async () => {}, caughtUp() {} };
  const functions = Object.fromEntries(block.functions.map((name) => [name, recorded]));
  await runOrDiverge(run, journal, block.code, { functions, tape });
}

/** Records the blocks of one run. Those of the step that it was stopped in are taken up where they were. */
export class RecordedBlocks {
  readonly #journal: Journal;
  readonly #unfinished: PastBlock[];
  #replayed?: Promise<void>;

  constructor({ id }: Run, journal: Journal) {
    const openStep = journal.past.openStep(id);
    this.#journal = journal;
    this.#unfinished = journal.past.blocks(id).filter(({ step }) => step === openStep);
  }

  /** Resolves once the running block has done again all that it did before. Nothing new may be done until then. */
  get replayed(): Promise<void> | undefined {
    return this.#replayed;
  }

  /** The block that came next in this step, if the run had come that far. */
  upcoming({ number }: Action): PastBlock | undefined {
    return this.#unfinished[0]?.step === number ? this.#unfinished[0] : undefined;
  }

  async run(action: Action, code: string): Promise<CodeResult> {
    const { run, toolCalls } = action;
    const past = this.upcoming(action) && this.#unfinished.shift();
    if (past?.outcome !== undefined) return this.#storedOutcome(action, past.outcome);
    const isLost = past && !run.agent.kind.executor?.replays;
    const result = await (isLost ? this.#finishCalls(action) : this.#record(action, code, past));
    const logs = cap(result.logs, run.agent.maxObservationLength);
    const kept = { ...result, logs, calls: toolCalls.length };
    this.#journal.write({ type: "outcome", run: run.id, result: toJson(kept) });
    return result;
  }

  async #record(action: Action, code: string, past?: PastBlock): Promise<CodeResult> {
    const { run, number: step, toolCalls } = action;
    const journal = this.#journal;
    const replays = run.agent.kind.executor?.replays;
    const functions = action.functions(past?.functions);
    if (!past) {
      const block = { step, code, functions: Object.keys(functions), firstCall: toolCalls.length };
      const written = journal.write({ type: "block", run: run.id, ...block });
      // Code that cannot be replayed has effects of its own.
      if (!replays) await written;
    }
    let caughtUp = (): void => {};
    if (replays) this.#replayed = new Promise((resolve) => (caughtUp = resolve));
    const record = (entry: Json): Promise<void> => journal.write({ type: "tape", run: run.id, entry });
    const tape = replays ? { recorded: past?.tape ?? [], closed: false, record, caughtUp } : undefined;
    let work = journal.gate.begin();
    const onBusy = (busy: boolean): void => {
      work.end();
      if (busy) work = journal.gate.begin();
    };
    return runOrDiverge(run, journal, code, { functions, tape, onBusy }).finally(() => work.end());
  }

  #storedOutcome(action: Action, outcome: Json): CodeResult {
    const { past } = this.#journal;
    const { calls, ...result } = fromJson(outcome) as CodeResult & { calls: number };
    for (const call of past.callsOf(action.run.id, action.number).slice(action.toolCalls.length, calls)) {
      action.toolCalls.push(call);
      action.addMediaOf(fromJson(past.calls.get(call.id)?.result?.value ?? null));
    }
    return result;
  }

  /** A container's code cannot be replayed, nor run again. Its calls are brought to their end, and the model is told of them. */
  async #finishCalls(action: Action): Promise<CodeResult> {
    const { run, number, toolCalls } = action;
    const { past } = this.#journal;
    const calls = past.callsOf(run.id, number).slice(toolCalls.length);
    const lines = await Promise.all(
      calls.map(async ({ id, tool }) => {
        const { result, call, ask } = past.calls.get(id) ?? {};
        const input = fromJson((call ?? ask ?? result)?.input ?? null);
        const said = await callTool(action, tool, input).then(
          (output) => `returned ${textOf(output)}`,
          (error) => `failed: ${messageOf(error)}`,
        );
        return `\n${tool}(${cap(textOf(input), 200)}) ${cap(said, 2000)}`;
      }),
    );
    run.signal.throwIfAborted();
    const message = fill(run.agent.prompts.blockCutOff, { calls: lines.join("") || "none" });
    return { logs: "", isFinalAnswer: false, error: { kind: "limit", message } };
  }
}
