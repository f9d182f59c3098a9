import { messageOf, onAbort, unlessAborted } from "@smolact/executors";
import { type ActionStep, recordOf, type ToolCallRecord } from "../memory/steps";
import type { Run } from "../run/run";
import { CallContext } from "./call-context";
import type { PreparedTool } from "./prepared-tool";

const MAX_LISTED = 40;

/**
 * The one way to call a tool, from code or from a native call: it validates, asks the hook, runs, records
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
  const call: ToolCallRecord = { id, tool: name, input: recordOf(input), durationMs: 0 };
  const started = performance.now();
  step.toolCalls.push(call);
  run.emit({ type: "tool_call", id, tool: name, input: call.input });
  try {
    const tool = find(run, step, name);
    const approved = await unlessAborted(screen(run, tool, call, await tool.validate(input)), signal);
    const output = await execute(run, tool, id, approved, signal);
    call.output = recordOf(output);
    run.conversation.noteMedia(output, step);
    return output;
  } catch (error) {
    call.error = messageOf(error);
    throw error;
  } finally {
    call.durationMs = performance.now() - started;
    run.emit({ type: "tool_result", call });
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

/** Lets the `beforeToolCall` hook change or refuse the call. */
async function screen(run: Run, tool: PreparedTool, call: ToolCallRecord, input: unknown): Promise<unknown> {
  const { id: callId, tool: name } = call;
  const verdict = await run.settings.beforeToolCall?.({
    tool: name,
    input,
    callId,
    runId: run.id,
    context: run.context,
  });
  if (!verdict) return input;
  if ("refuse" in verdict) throw new Error(`The call of ${name} was refused: ${verdict.refuse}`);
  call.input = recordOf(verdict.input);
  return tool.validate(verdict.input);
}

async function execute(
  run: Run,
  prepared: PreparedTool,
  callId: string,
  input: unknown,
  outer: AbortSignal,
): Promise<unknown> {
  const { tool } = prepared;
  if (tool.setup) await unlessAborted(prepared.setUp(), outer);
  outer.throwIfAborted();
  const context = new CallContext(run, callId, tool.name);
  let timer: NodeJS.Timeout | undefined;
  let stopListening = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      const abort = (reason: unknown): void => {
        reject(reason);
        context.abort(reason);
      };
      stopListening = onAbort(outer, () => abort(outer.reason));
      if (tool.timeoutMs && tool.timeoutMs < 2 ** 31) {
        timer = setTimeout(
          () => abort(new Error(`${tool.name} took longer than its limit of ${tool.timeoutMs} ms.`)),
          tool.timeoutMs,
        );
      }
      Promise.resolve(tool.execute(input, context)).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    stopListening();
  }
}
