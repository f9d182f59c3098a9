import { isPlainObject, messageOf } from "@smolact/base";
import { AgentError } from "../errors";
import { type ActionStep, type NativeCall, tell } from "../memory/steps";
import { cap } from "../memory/text";
import type { ModelReply, ToolSchema } from "../model";
import { readCalls } from "../replies/read-calls";
import type { Answer } from "../run/loop";
import type { Run } from "../run/run";
import type { JsonSchema } from "../schemas/schema";

const MAX_REFUSED_REPLY = 2000;

export function finalAnswerSchema(output: JsonSchema = {}): ToolSchema {
  // The schema's references start from its root, which has now moved.
  const answer = JSON.parse(JSON.stringify(output).replaceAll('"$ref":"#', '"$ref":"#/properties/answer'));
  return {
    name: "final_answer",
    description: "Gives the answer and ends the task.",
    parameters: {
      type: "object",
      properties: { answer: { description: "The answer.", ...answer } },
      required: ["answer"],
    },
  };
}

/** Records that a reply could not be acted on. */
export function refuseReply(step: ActionStep, message: string): undefined {
  step.error = { kind: "reply", message };
  // It may be a loop that ran to the token limit.
  step.reply = cap(step.reply, MAX_REFUSED_REPLY);
  tell(step, message);
  return undefined;
}

interface Handling {
  tools: ToolSchema[];
  /** Whether a reply in plain words is the answer. */
  proseAnswers: boolean;
  maxParallel: number;
  /** Carries out one call and sets its result. */
  perform(call: NativeCall): Promise<Answer | undefined>;
}

/** Acts on a reply that is made of tool calls. Each call settles on its own. */
export async function actOnCalls(
  run: Run,
  step: ActionStep,
  reply: ModelReply,
  handling: Handling,
): Promise<Answer | undefined> {
  const { prompts, maxObservationLength } = run.settings;
  const known = (name: string): JsonSchema | undefined =>
    (handling.tools.find((tool) => tool.name === name) ?? run.conversation.toolbox.tools.get(name)?.schema)
      ?.parameters;
  const { text, calls, unreadable } = await readCalls(reply, known, run.conversation.callIds);
  step.reply = text;
  if (reply.finishReason === "length") {
    delete step.providerData;
    return refuseReply(step, prompts.cutOff);
  }
  if (unreadable) return refuseReply(step, prompts.badCall);
  if (calls.length === 0)
    return text && handling.proseAnswers ? { value: text } : refuseReply(step, prompts.noCall);

  const queue: NativeCall[] = calls.map((call) => Object.assign(call, { result: "" }));
  step.nativeCalls = [...queue];
  let answer: Answer | undefined;
  const work = async (): Promise<void> => {
    for (let call = queue.shift(); call && !run.signal.aborted; call = queue.shift()) {
      try {
        if (call.name === "final_answer" && calls.some((other) => other.name !== call.name))
          throw new Error(prompts.answerTooEarly);
        if (answer) throw new Error("Not run, as the answer had been given.");
        if (typeof call.arguments === "string" && /^\s*\{/.test(call.arguments))
          throw new Error("The arguments are not valid JSON.");
        answer =
          (call.name === "final_answer" ? answerOf(run, call.arguments) : await handling.perform(call)) ??
          answer;
      } catch (error) {
        // A run's own failure, such as its executor's, is not the model's to mend.
        if (error instanceof AgentError && error.runId === run.id) throw error;
        call.result = cap(`Error: ${messageOf(error)}`, maxObservationLength);
        call.isError = true;
        step.error ??= { kind: "tool", message: call.result };
      }
    }
  };
  await Promise.all(Array.from({ length: Math.min(handling.maxParallel, calls.length) }, work));
  return answer;
}

function answerOf(run: Run, input: unknown): Answer {
  if (isPlainObject(input) && Object.keys(input).length === 0)
    throw new Error("final_answer takes { answer }.");
  return { value: dereference(run, isPlainObject(input) && "answer" in input ? input.answer : input) };
}

/** Puts the value itself where the model wrote `"$name"`. */
export function dereference(run: Run, input: unknown, depth = 0): unknown {
  const { values } = run.conversation;
  if (values.size === 0 || depth > 3) return input;
  if (typeof input === "string")
    return input.startsWith("$") && values.has(input.slice(1)) ? values.get(input.slice(1)) : input;
  const inner = (item: unknown): unknown => dereference(run, item, depth + 1);
  if (Array.isArray(input)) return input.map(inner);
  return isPlainObject(input)
    ? Object.fromEntries(Object.entries(input).map(([key, item]) => [key, inner(item)]))
    : input;
}
