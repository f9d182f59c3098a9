// The one way to call a tool, from code or from a native call: validate, approve, execute, report.

import { messageOf, unlessAborted } from "@smolact/base";
import { recordOf, type ToolCallRecord } from "../memory/steps";
import { coerce } from "../schemas/coerce";
import type { PreparedTool } from "../tools/prepared-tool";
import { BEFORE_START, type Delayed } from "../tools/tool";
import type { Action } from "./action";
import { decide, needsDecision } from "./approval";
import { Paused } from "./effects";
import { executeTool } from "./execute-tool";
import type { Run } from "./run";

const MAX_LISTED = 40;
const REPLAYED = { replayed: true };

/** One call on its way. `record` is what its step and the listeners get. */
export interface Call {
  readonly run: Run;
  readonly step: number;
  readonly record: ToolCallRecord;
  readonly signal: AbortSignal;
  /** The model wrote the input itself, as JSON or text, where code would have computed it. */
  readonly isWritten: boolean;
}

/** `given` is the input as it was written, and `valid` as the tool gets it. */
export interface Input {
  given: unknown;
  valid: unknown;
}

export interface CheckedInput {
  input: Input;
  needsDecision: boolean;
}

/** Rejects with an error that is meant for the model. */
export async function callTool(
  action: Action,
  name: string,
  given: unknown,
  { signal = action.run.signal, isWritten = false } = {},
): Promise<unknown> {
  const { run, number, toolCalls } = action;
  const id = `${run.id}.${number}.${toolCalls.length + 1}`;
  const record: ToolCallRecord = { id, tool: name, input: recordOf(given), durationMs: 0 };
  const call = { run, step: number, record, signal, isWritten };
  toolCalls.push(record);
  const earlier = run.effects.earlierOf(id);
  run.emit({ type: "tool_call", id, tool: name, input: record.input, ...(earlier && REPLAYED) });
  const started = performance.now();
  try {
    const output = await run.effects.callTool(call, () =>
      validateApproveExecute(call, findTool(action, name), given),
    );
    record.output = recordOf(output);
    action.addMediaOf(output);
    return output;
  } catch (error) {
    record.error = messageOf(error);
    throw error;
  } finally {
    if (record.aside) action.addMediaOf(record.aside);
    record.durationMs ||= performance.now() - started;
    // A call that is cut short by a pause has no result yet.
    const isPaused = record.output === undefined && run.signal.reason instanceof Paused;
    if (!isPaused) run.emit({ type: "tool_result", call: record, ...(earlier === "finished" && REPLAYED) });
  }
}

function findTool({ run, number }: Action, name: string): PreparedTool {
  if (number > run.maxSteps) throw new Error("No tool can be called after the step limit.");
  const { tools } = run.conversation.toolbox;
  const tool = tools.get(name);
  if (tool) return tool;
  const names = [...tools.keys(), "final_answer"].join(", ");
  const known = tools.size > MAX_LISTED ? "describe_tools finds tools" : `Tools: ${names}`;
  throw new Error(`There is no tool named "${name}". ${known}.`);
}

async function validateApproveExecute(call: Call, tool: PreparedTool, given: unknown): Promise<unknown> {
  const { run, signal } = call;

  const checked = await run.effects.checkInput(call, tool, given, async (written) => {
    let input = await validate(tool, written).catch((error) => validateAsMeant(call, tool, written, error));
    if (run.agent.beforeToolCall) input = await applyHook(call, tool, input);
    return { input, needsDecision: await needsDecision(call, tool, input.valid) };
  });
  let { input } = checked;

  if (checked.needsDecision) {
    const decision = await decide(call, tool, input.given);
    if ("answer" in decision) return decision.answer;
    const reason = !decision.approved && decision.reason ? `: ${decision.reason}` : ".";
    if (!decision.approved) throw new Error(`The call of ${tool.tool.name} was refused${reason}`);
    if (decision.input !== undefined) {
      const changed = await changeInput(call, tool, decision.input);
      input = await applyHook(call, tool, changed);
    }
  }

  if (tool.tool.setup) await unlessAborted(tool.setUp(), signal);
  const report = (text: string): void => run.emit({ type: "tool_output", id: call.record.id, text });
  if (BEFORE_START in tool.tool) await (tool.tool as Delayed)[BEFORE_START](input.valid, signal, report);
  signal.throwIfAborted();
  return run.effects.executeTool(call, input.given, () => executeTool(call, tool.tool, input.valid));
}

function validate(tool: PreparedTool, given: unknown): Promise<Input> {
  return tool.validate(given).then((valid) => ({ given: tool.asObject(given), valid }));
}

/** A written input that fails may only be spelt wrongly, with `"5"` for a number or `null` for nothing. */
function validateAsMeant(call: Call, tool: PreparedTool, written: unknown, error: unknown): Promise<Input> {
  const given = tool.asObject(written);
  const meant = call.isWritten ? coerce(given, tool.schema.parameters) : given;
  if (meant === given) throw error;
  return changeInput(call, tool, meant);
}

/** Validates an input that takes the place of the model's. */
export function changeInput({ record }: Call, tool: PreparedTool, given: unknown): Promise<Input> {
  record.input = recordOf(given);
  return validate(tool, given);
}

/** Lets `beforeToolCall` change or refuse a valid call. */
async function applyHook(call: Call, tool: PreparedTool, input: Input): Promise<Input> {
  const { run, record, signal } = call;
  const { beforeToolCall } = run.agent;
  const asked = beforeToolCall?.({ tool: record.tool, input: input.valid, callId: record.id, ...run.info });
  const verdict = await unlessAborted(asked, signal);
  if (!verdict) return input;
  if ("refuse" in verdict) throw new Error(`The call of ${record.tool} was refused: ${verdict.refuse}`);
  return changeInput(call, tool, verdict.input);
}
