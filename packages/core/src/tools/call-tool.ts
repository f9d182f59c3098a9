import { failureOf, fromJson, type Json, messageOf, onAbort, toJson, unlessAborted } from "@smolact/base";
import type { Journal } from "../durable/journal";
import { type ActionStep, recordOf, type ToolCallRecord } from "../memory/steps";
import type { Run } from "../run/run";
import { decide, needsPerson } from "./approval";
import { execute } from "./execute";
import type { PreparedTool } from "./prepared-tool";

const MAX_LISTED = 40;

/** One call on its way. `input` is as it was written, and `valid` as the tool gets it. */
interface Call {
  run: Run;
  record: ToolCallRecord;
  signal: AbortSignal;
  tool: PreparedTool;
  input: unknown;
  valid?: unknown;
}

/**
 * The one way to call a tool, from code or from a native call: it validates, asks for approval, runs, records
 * and reports. It rejects with an error that is meant for the model.
 */
export async function callTool(
  run: Run,
  step: ActionStep,
  name: string,
  input: unknown,
  signal = run.signal,
): Promise<unknown> {
  const id = `${run.id}.${step.number}.${step.toolCalls.length + 1}`;
  const record: ToolCallRecord = { id, tool: name, input: recordOf(input), durationMs: 0 };
  step.toolCalls.push(record);
  run.emit({ type: "tool_call", id, tool: name, input: record.input });
  const live = (): Promise<unknown> => {
    const tool = find(run, step, name);
    return perform({ run, record, signal, tool, input: tool.asObject(input) });
  };
  const started = performance.now();
  try {
    const output = await (run.journal ? once(run, record, signal, live) : live());
    record.output = recordOf(output);
    run.conversation.noteMedia(output, step);
    return output;
  } catch (error) {
    record.error = messageOf(error);
    throw error;
  } finally {
    record.durationMs ||= performance.now() - started;
    run.emit({ type: "tool_result", call: record });
  }
}

function find(run: Run, step: ActionStep, name: string): PreparedTool {
  if (step.number > run.maxSteps) throw new Error("No tool can be called after the step limit.");
  const { tools } = run.conversation.toolbox;
  const tool = tools.get(name);
  if (tool) return tool;
  const known =
    tools.size > MAX_LISTED
      ? "describe_tools finds tools"
      : `Tools: ${[...tools.keys(), "final_answer"].join(", ")}`;
  throw new Error(`There is no tool named "${name}". ${known}.`);
}

/** In a stored run, a call's outcome is durable before anything sees it, and a call that has one is not made again. */
async function once(
  run: Run,
  record: ToolCallRecord,
  signal: AbortSignal,
  live: () => Promise<unknown>,
): Promise<unknown> {
  let result = run.journal?.past.calls.get(record.id)?.result;
  if (!result) {
    await unlessAborted(run.replaying, signal);
    const started = performance.now();
    const outcome = await Promise.resolve()
      .then(live)
      .then((output) => ({ value: storable(record.tool, output) }))
      .catch((error) => {
        // A call that was cut off has no outcome.
        signal.throwIfAborted();
        return { value: toJson(failureOf(error)), error: messageOf(error) };
      });
    result = { type: "result", run: run.id, ...record, ...outcome, durationMs: performance.now() - started };
    await run.journal?.write(result);
  }
  Object.assign(record, { input: result.input, durationMs: result.durationMs });
  if (result.error !== undefined) throw fromJson(result.value);
  return fromJson(result.value);
}

async function perform(call: Call): Promise<unknown> {
  const { run, record, signal, tool } = call;
  const { journal } = run;
  const { name, idempotent } = tool.tool;
  const { ask, call: begun } = journal?.past.calls.get(record.id) ?? {};
  if (begun && !idempotent) {
    throw new Error(
      `The outcome of this call of ${name} is unknown: the run was stopped while it ran. Check whether it had its effect before you call it again.`,
    );
  }
  // What a person has seen, or a tool has been given, stands.
  const settled = begun ?? ask;
  const waits = await busily(call, async () => {
    await (settled ? setInput(call, fromJson(settled.input)) : screen(call));
    return !begun && (Boolean(ask) || needsPerson(run, tool, call.valid));
  });
  if (waits) {
    const decision = await decide(run, tool, record.id, call.input, signal);
    if ("answer" in decision) return decision.answer;
    if (!decision.approved)
      throw new Error(`The call of ${name} was refused${decision.reason ? `: ${decision.reason}` : "."}`);
    if (decision.input !== undefined)
      await busily(call, () => setInput(call, decision.input).then(() => screen(call)));
  }
  if (tool.tool.setup) await busily(call, () => unlessAborted(tool.setUp(), signal));
  signal.throwIfAborted();
  if (journal && !begun) await announce(call, journal);
  return execute(run, tool.tool, record.id, call.valid, signal);
}

/** A stored run does not pause during this work, so that calls which are made together also wait together. */
function busily<T>({ run, signal }: Call, work: () => Promise<T>): Promise<T> {
  const done = run.journal?.busy();
  return done ? unlessAborted(work(), signal).finally(done) : work();
}

/** Records that a tool is about to run. An abort in that moment takes it back, so that the outcome is not unknown. */
async function announce({ run, record: { id, tool }, input, signal }: Call, journal: Journal): Promise<void> {
  const written = journal.write({ type: "call", run: run.id, id, tool, input: toJson(input) });
  const stopListening = onAbort(signal, () => journal.write({ type: "unstarted", run: run.id, id }));
  await written.finally(stopListening);
}

function storable(tool: string, output: unknown): Json {
  try {
    return toJson(output);
  } catch (error) {
    throw new TypeError(`The call of ${tool} was made, but its result cannot be stored. ${messageOf(error)}`);
  }
}

async function setInput(call: Call, input: unknown): Promise<void> {
  call.input = call.tool.asObject(input);
  call.record.input = recordOf(input);
  call.valid = await call.tool.validate(input);
}

/** Validates the call, and lets the `beforeToolCall` hook change or refuse it. */
async function screen(call: Call): Promise<void> {
  const { run, record, signal } = call;
  const { beforeToolCall } = run.settings;
  call.valid = await call.tool.validate(call.input);
  if (!beforeToolCall) return;
  const verdict = await unlessAborted(
    beforeToolCall({ tool: record.tool, input: call.valid, callId: record.id, ...run.info }),
    signal,
  );
  if (verdict && "refuse" in verdict)
    throw new Error(`The call of ${record.tool} was refused: ${verdict.refuse}`);
  if (verdict) await setInput(call, verdict.input);
}
