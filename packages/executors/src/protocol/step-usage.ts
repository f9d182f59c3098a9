import type { CodeError } from "../executor";
import { type Limits, limitError } from "../limits";

/** What a step has used so far. Plain data, as it moves between threads with its sandbox. */
export interface StepUsage {
  output: number;
  calls: number;
  inFlight: number;
}

export function newStepUsage(): StepUsage {
  return { output: 0, calls: 0, inFlight: 0 };
}

/** `kept` is the part of the text that is within the limit. */
export function countPrint(
  usage: StepUsage,
  text: string,
  limits: Limits,
): { kept: string; error?: CodeError } {
  const room = limits.maxOutputLength - usage.output;
  usage.output += text.length + 1;
  if (text.length <= room) return { kept: text };
  return { kept: text.slice(0, Math.max(room, 0)), error: limitError("maxOutputLength", limits) };
}

export function countCall(usage: StepUsage, limits: Limits): CodeError | undefined {
  usage.calls++;
  if (usage.calls > limits.maxToolCalls) return limitError("maxToolCalls", limits);
  usage.inFlight++;
  if (usage.inFlight > limits.maxParallelToolCalls) return limitError("maxParallelToolCalls", limits);
  return undefined;
}
