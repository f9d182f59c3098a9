import { isPlainObject, messageOf, requireCount } from "@smolact/base";
import { AgentError } from "../loop/agent-error";
import type { AgentKind, StepContext, StepOutcome } from "../loop/agent-kind";
import type { NativeCall } from "../memory/steps";
import type { ModelReply, ToolCall } from "../model/model";
import { fill } from "../prompts";
import { calledAnswerSoFar, proseSoFar } from "../replies/partial-answer";
import { ONLY_SHOWN } from "../replies/quoting";
import { readCalls } from "../replies/read-calls";
import type { JsonSchema, ToolSchema } from "../schemas/schema";

export function finalAnswerSchema(output: JsonSchema = {}): ToolSchema {
  // The schema's references start from its root, which has now moved.
  const answer = JSON.parse(JSON.stringify(output).replaceAll('"$ref":"#', '"$ref":"#/properties/answer'));
  const properties = { answer: { description: "The answer.", ...answer } };
  const parameters = { type: "object", properties, required: ["answer"] };
  return { name: "final_answer", description: "Gives the answer and ends the task.", parameters };
}

interface Handling {
  /** The calls that the kind adds to the agent's tools. */
  tools: ToolSchema[];
  maxParallel: number;
  /** The `observation` is the call's result. */
  perform(call: ToolCall): Promise<Pick<StepOutcome, "observation" | "error" | "answer">>;
}

/** Acts on a reply that is made of tool calls. Each call settles on its own. */
export async function actOnCalls(
  reply: ModelReply,
  step: StepContext,
  handling: Handling,
): Promise<StepOutcome> {
  const { prompts, output } = step.agent;
  const parametersOf = (name: string): JsonSchema | undefined =>
    (handling.tools.find((tool) => tool.name === name) ?? step.findTool(name))?.parameters;
  const { text, calls, unreadable, reason, faults } = readCalls(reply, parametersOf);
  if (reply.finishReason === "length")
    return { reply: text, refused: "cut_off", observation: prompts.cutOff, dropProviderData: true };
  if (unreadable) {
    const observation =
      reason === ONLY_SHOWN ? prompts.onlyShown : `${prompts.badCall}\n${reason ?? ""}`.trim();
    return { reply: text, refused: "unreadable", observation };
  }
  if (calls.length === 0 && text && !output) return { reply: text, answer: text };
  if (calls.length === 0) return { reply: text, refused: "no_action", observation: prompts.noCall };

  const queue: NativeCall[] = calls.map((call) => Object.assign(call, { result: "" }));
  const outcome: StepOutcome = { reply: text, nativeCalls: [...queue] };
  const settle = async (call: NativeCall): Promise<void> => {
    const isAnswer = call.name === "final_answer";
    if (isAnswer && calls.some((other) => other.name !== call.name)) throw new Error(prompts.answerTooEarly);
    if ("answer" in outcome) throw new Error("Not run, as the answer had been given.");
    const fault = faults?.get(call);
    if (fault) throw new Error(fault);
    if (isAnswer) {
      outcome.answer = step.resolve(answerIn(call.arguments));
      return;
    }
    const done = await handling.perform(call);
    call.result = done.observation ?? "";
    if ("answer" in done) outcome.answer = done.answer;
    if (!done.error) return;
    call.isError = true;
    outcome.error = done.error;
  };
  const work = async (): Promise<void> => {
    for (let call = queue.shift(); call && !step.signal.aborted; call = queue.shift()) {
      try {
        await settle(call);
      } catch (error) {
        // A run's own failure, such as its executor's, is not the model's to mend.
        if (error instanceof AgentError && error.runId === step.runId) throw error;
        call.result = step.textOf(`Error: ${messageOf(error)}`);
        call.isError = true;
        outcome.error ??= { kind: "tool", message: call.result };
      }
    }
  };
  await Promise.all(Array.from({ length: Math.min(handling.maxParallel, calls.length) }, work));
  return outcome;
}

function answerIn(input: unknown): unknown {
  if (!isPlainObject(input)) return input;
  if (Object.keys(input).length === 0) throw new Error("final_answer takes { answer }.");
  return "answer" in input ? input.answer : input;
}

/** The kind of agent that acts in native tool calls. */
export function toolCallingKind(maxParallel = 8): AgentKind {
  requireCount("maxParallelToolCalls", maxParallel);
  let finalAnswer: ToolSchema | undefined;
  return {
    systemPrompt: ({ prompts, instructions }, tools) =>
      fill(prompts.toolCallingSystem, { tools, instructions }),
    // The request itself carries the tools.
    declare: () => "",
    request({ tools, output }) {
      finalAnswer ??= finalAnswerSchema(output);
      return { tools: [...tools, finalAnswer] };
    },
    answerSoFar: (reply) => (reply.calls.length > 0 ? calledAnswerSoFar(reply) : proseSoFar(reply.content)),
    act(reply, step) {
      const perform = async (call: ToolCall): Promise<{ observation: string }> => {
        const output = await step.callTool(call.name, step.resolve(call.arguments));
        return { observation: step.textOf(output) };
      };
      return actOnCalls(reply, step, { tools: finalAnswer ? [finalAnswer] : [], maxParallel, perform });
    },
  };
}
