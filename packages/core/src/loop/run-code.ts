import type { BlockOptions, CodeError, CodeResult } from "@smolact/executors";
import { previewOf } from "../memory/preview";
import { cap, textOf } from "../memory/text";
import { fill } from "../prompts";
import type { Action } from "./action";
import type { Run } from "./run";

/** The code that is to run, or why none is. */
export type CodeVerdict = { code: string; refuse?: string };

/** The one way to run a block of the model's code: it checks, runs and reports. */
export async function runCode(action: Action, written: string): Promise<CodeResult & { output: string }> {
  const { run } = action;
  const { executor } = run.agent.kind;
  if (!executor) throw new TypeError("runCode needs a kind of agent that has an executor.");
  const { code, refuse } = await run.effects.checkCode(action, written, () => checkCode(run, written));
  run.emit({ type: "code", code, language: executor.language });
  let result: CodeResult;
  if (refuse === undefined) {
    result = await run.effects.runCode(action, code, written);
    action.addBlock(code, result);
  } else {
    const message = `The code was refused: ${refuse}`;
    result = { logs: "", isFinalAnswer: false, error: { kind: "forbidden", message } };
  }
  if (result.error) result = { ...result, error: blameCall(action, result.error) };
  run.emit({ type: "code_result", result });
  return Object.assign({ output: outputOf(run, result) }, result);
}

export function runInSandbox(run: Run, code: string, options: BlockOptions): Promise<CodeResult> {
  return run.needs("executor", () => run.conversation.sandbox.run(code, { signal: run.signal, ...options }));
}

async function checkCode(run: Run, code: string): Promise<CodeVerdict> {
  const { beforeCode } = run.agent;
  const verdict = beforeCode && (await run.needs("callback", () => beforeCode({ ...run.info, code })));
  if (verdict && "refuse" in verdict) return { code, refuse: String(verdict.refuse) };
  return { code: verdict?.code ?? code };
}

/** A tool's own error does not say which call it came from, and a line of code may make many. */
function blameCall({ run, toolCalls }: Action, error: CodeError): CodeError {
  const call = toolCalls.findLast(
    (each) => each.error && !each.error.includes(each.tool) && error.message.includes(each.error),
  );
  const note =
    call && fill(run.agent.prompts.failedCall, { call: `${call.tool}(${cap(textOf(call.input), 200)})` });
  return note ? { ...error, message: `${error.message}\n${note}` } : error;
}

function endingOf({ value, preview, error, isFinalAnswer }: CodeResult): string {
  if (error) return `The code failed. ${error.message}`;
  if (isFinalAnswer || (preview === undefined && value === undefined)) return "";
  return `Last value: ${preview ?? previewOf(value, 2000)}`;
}

function outputOf({ agent, conversation }: Run, result: CodeResult): string {
  const { logs, isFinalAnswer, artifacts = [], images = [] } = result;
  // An image is shown as an image. As base64 it would only fill the context.
  const tidy = (text: string): string =>
    conversation.references.hasMedia ? text.replace(/(data: ')[\w+/]{200,}=*/g, "$1…") : text;
  const limit = agent.maxObservationLength;
  const tail = cap(tidy(endingOf(result)), logs ? limit / 3 : limit);
  const written =
    artifacts.length > 0 && cap(`Files written: ${artifacts.map(({ path }) => path).join(", ")}`, 500);
  const drawn = images.length > 0 && `Figures drawn: ${images.length}`;
  const output = [cap(tidy(logs), limit - tail.length), written, drawn, tail].filter(Boolean).join("\n");
  return output || (isFinalAnswer ? "" : agent.prompts.noOutput);
}
