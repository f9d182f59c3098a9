import { fromJson, type Json, messageOf, toJson } from "@smolact/base";
import type { CodeResult } from "@smolact/executors";
import type { Action } from "../loop/action";
import { callTool } from "../loop/call-tool";
import type { Run } from "../loop/run";
import type { CodeVerdict } from "../loop/run-code";
import { cap, textOf } from "../memory/text";
import { fill } from "../prompts";
import type { PastBlock } from "./history";
import type { Journal } from "./journal";
import { diverged } from "./open-step";
import { runOrDiverge } from "./restore-variables";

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
  upcoming({ number }: Pick<Action, "number">): PastBlock | undefined {
    return this.#unfinished[0]?.step === number ? this.#unfinished[0] : undefined;
  }

  /** A recorded block runs as it was. One that was refused has no record, and is checked again. */
  async check(action: Action, written: string, check: () => Promise<CodeVerdict>): Promise<CodeVerdict> {
    const past = this.upcoming(action);
    if (past && (past.written ?? past.code) === written) return { code: past.code };
    const verdict = await check();
    if (!past || verdict.refuse !== undefined) return verdict;
    // Version 1 does not keep what the model wrote, so there the difference is put down to `beforeCode`.
    if (past.replays === undefined) return { code: past.code };
    throw diverged(
      action.run,
      "Its reply now leads to other code. The agent's codeFormat or beforeCode may have changed.",
    );
  }

  async run(action: Action, code: string, written: string): Promise<CodeResult> {
    const { run, toolCalls } = action;
    const past = this.upcoming(action) && this.#unfinished.shift();
    if (past?.outcome !== undefined) return this.#storedOutcome(action, past.outcome);
    if (!past) await this.#begin(action, code, written);
    const result = await (past && this.#isLost(action, past)
      ? this.#finishCalls(action)
      : this.#record(action, code, past));
    const logs = cap(result.logs, run.agent.maxObservationLength);
    const kept = { ...result, logs, calls: toolCalls.length };
    await this.#journal.gate.afterReplay(run.signal);
    this.#journal.write({ type: "outcome", run: run.id, result: toJson(kept) });
    return result;
  }

  /** Whether the block ran where nothing could record it, and so cannot go on. */
  #isLost({ run, number }: Action, block: PastBlock): boolean {
    const replays = run.agent.kind.executor?.replays;
    if (block.tape.length > 0 && !replays)
      throw diverged(run, "Its code began in an executor that replays, and this one does not.");
    if (block.tape.length > 0) return false;
    return (
      !replays ||
      block.replays === false ||
      this.#journal.past.callsOf(run.id, number).length > block.firstCall
    );
  }

  async #begin(action: Action, code: string, written: string): Promise<void> {
    const { run, number: step, toolCalls } = action;
    const journal = this.#journal;
    const firstCall = toolCalls.length;
    if (journal.past.calls.has(`${run.id}.${step}.${firstCall + 1}`))
      throw diverged(run, "Its reply made calls, and now leads to code. The kind of agent may have changed.");
    await journal.gate.afterReplay(run.signal);
    const replays = run.agent.kind.executor?.replays === true;
    const functions = [...run.conversation.toolbox.tools.keys()];
    const block = {
      step,
      code,
      written: written === code ? undefined : written,
      functions,
      firstCall,
      replays,
    };
    const durable = journal.write({ type: "block", run: run.id, ...block });
    // Code that cannot be replayed has effects of its own.
    if (!replays) await durable;
  }

  async #record(action: Action, code: string, past?: PastBlock): Promise<CodeResult> {
    const { run } = action;
    const journal = this.#journal;
    const replays = run.agent.kind.executor?.replays;
    let work = journal.gate.begin();
    const onBusy = (busy: boolean): void => {
      work.end();
      if (busy) work = journal.gate.begin();
    };
    let caughtUp = (): void => {};
    if (replays) this.#replayed = new Promise((resolve) => (caughtUp = resolve));
    const write = (entry: Json): Promise<void> => journal.write({ type: "tape", run: run.id, entry });
    // The sandbox waits for its record before it changes a file.
    const record = (entry: Json): Promise<void> =>
      journal.gate.isReplaying
        ? journal.gate.afterReplay(run.signal, work).then(() => write(entry))
        : write(entry);
    const tape = replays ? { recorded: past?.tape ?? [], closed: false, record, caughtUp } : undefined;
    const functions = action.functions(past?.functions);
    return runOrDiverge(run, code, { functions, tape, onBusy }).finally(() => work.end());
  }

  #storedOutcome(action: Action, outcome: Json): CodeResult {
    const { past } = this.#journal;
    const { calls, ...result } = fromJson(outcome) as CodeResult & { calls: number };
    for (const call of past.callsOf(action.run.id, action.number).slice(action.toolCalls.length, calls)) {
      action.toolCalls.push(call);
      action.addMediaOf(fromJson(past.calls.get(call.id)?.result?.value ?? null));
      action.addMediaOf(call.aside);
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
