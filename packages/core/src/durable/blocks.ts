import { fromJson, type Json, toJson } from "@smolact/base";
import { type CodeResult, DivergedError, type HostFunction, type Sandbox } from "@smolact/executors";
import type { ActionStep } from "../memory/steps";
import { cap, textOf } from "../memory/text";
import { fill } from "../prompts";
import type { Run } from "../run/run";
import { callTool } from "../tools/call-tool";
import type { History, PastBlock } from "./history";
import type { Journal } from "./journal";
import { StoreError } from "./run-store";

async function inSandbox(run: Run, work: (sandbox: Sandbox) => Promise<CodeResult>): Promise<CodeResult> {
  return run.needs("executor", () =>
    work(run.conversation.sandbox as Sandbox).catch((error) => {
      if (error instanceof DivergedError)
        run.journal?.stop(new StoreError("diverged", `The run "${run.id}" cannot go on. ${error.message}`));
      throw error;
    }),
  );
}

/** Runs a finished block again for its variables alone. Nothing outside the sandbox is touched. */
export async function replayBlock(run: Run, block: PastBlock, past: History): Promise<void> {
  let calls = block.firstCall;
  const recorded: HostFunction = () => {
    const { result } = past.calls.get(`${block.run}.${block.step}.${++calls}`) ?? {};
    if (result?.error !== undefined) throw fromJson(result.value);
    return result && fromJson(result.value);
  };
  // A turn that a crash cut short may have changed files, and in a task that was given up it must not go on.
  const whole = block.tape.slice(0, block.tape.findLastIndex((entry) => "did" in Object(entry)) + 1);
  const tape = { recorded: whole, closed: true, record: async () => {}, caughtUp() {} };
  const functions = Object.fromEntries(block.functions.map((name) => [name, recorded]));
  await inSandbox(run, (sandbox) => sandbox.run(block.code, { functions, tape, signal: run.signal }));
}

/** The block at this place of the unfinished step, if the run had come that far. */
export function pastBlock(run: Run, step: ActionStep, index: number): PastBlock | undefined {
  if (!run.journal || step.number > run.resumedAt) return undefined;
  return run.journal.past.blocks(run.id).filter((block) => block.step === step.number)[index];
}

/** Runs a block. In a stored run it is recorded, or taken up where it was. */
export async function runBlock(
  run: Run,
  step: ActionStep,
  block: { code: string; replays: boolean; past?: PastBlock; functionFor(name: string): HostFunction },
): Promise<CodeResult> {
  const { journal, signal, conversation } = run;
  const { code, replays, past } = block;
  const names = past?.functions ?? [...conversation.toolbox.tools.keys()];
  const functions = Object.fromEntries(names.map((name) => [name, block.functionFor(name)]));
  if (!journal) return inSandbox(run, (sandbox) => sandbox.run(code, { functions, signal }));
  if (past?.outcome !== undefined) return recallOutcome(run, step, past.outcome, journal);

  let result: CodeResult;
  if (past && !replays) result = await salvage(run, step, journal);
  else {
    const begun = past
      ? undefined
      : journal.write({
          type: "block",
          run: run.id,
          step: step.number,
          code,
          functions: names,
          firstCall: step.toolCalls.length,
        });
    if (!replays) await begun;
    let idle = journal.busy();
    const onBusy = (busy: boolean): void => {
      idle();
      if (busy) idle = journal.busy();
    };
    const record = (entry: Json): Promise<void> => journal.write({ type: "tape", run: run.id, entry });
    let caughtUp = (): void => {};
    // Nothing new is done until the replay has proved true.
    run.replaying = new Promise((resolve) => (caughtUp = resolve));
    const tape = replays ? { recorded: past?.tape ?? [], closed: false, record, caughtUp } : void caughtUp();
    result = await inSandbox(run, (sandbox) =>
      sandbox.run(code, { functions, signal, tape, onBusy }),
    ).finally(() => idle());
  }
  const kept = {
    ...result,
    logs: cap(result.logs, run.settings.maxObservationLength),
    calls: step.toolCalls.length,
  };
  journal.write({ type: "outcome", run: run.id, result: toJson(kept) });
  return result;
}

function recallOutcome(run: Run, step: ActionStep, outcome: Json, { past }: Journal): CodeResult {
  const { calls, ...result } = fromJson(outcome) as CodeResult & { calls: number };
  for (const call of past.callsOf(run.id, step.number).slice(step.toolCalls.length, calls)) {
    step.toolCalls.push(call);
    run.conversation.noteMedia(fromJson(past.calls.get(call.id)?.result?.value ?? null), step);
  }
  return result;
}

/** A container's code cannot be replayed, nor run again. Its calls are brought to their end, and the model is told of them. */
async function salvage(run: Run, step: ActionStep, { past }: Journal): Promise<CodeResult> {
  const calls = past.callsOf(run.id, step.number).slice(step.toolCalls.length);
  const lines = await Promise.all(
    calls.map(async ({ id, tool }) => {
      const { result, call, ask } = past.calls.get(id) ?? {};
      const input = fromJson((call ?? ask ?? result)?.input ?? null);
      const said = await callTool(run, step, tool, input).then(
        (output) => `returned ${textOf(output)}`,
        (error) => `failed: ${error?.message}`,
      );
      return `\n${tool}(${cap(textOf(input), 200)}) ${cap(said, 2000)}`;
    }),
  );
  run.signal.throwIfAborted();
  return {
    logs: "",
    isFinalAnswer: false,
    error: {
      kind: "limit",
      message: fill(run.settings.prompts.blockCutOff, { calls: lines.join("") || "none" }),
    },
  };
}
