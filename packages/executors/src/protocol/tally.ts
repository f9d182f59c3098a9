import type { CodeError } from "../executor";
import { type Limits, limitError } from "./limits";

/** What a step has used so far. Plain data, as it moves between threads with its sandbox. */
export interface StepTally {
  output: number;
  calls: number;
  inFlight: number;
}

export function newTally(): StepTally {
  return { output: 0, calls: 0, inFlight: 0 };
}

/** `kept` is the part of the text that is within the limit. */
export function countPrint(
  tally: StepTally,
  text: string,
  limits: Limits,
): { kept: string; error?: CodeError } {
  const room = limits.maxOutputLength - tally.output;
  tally.output += text.length + 1;
  if (text.length <= room) return { kept: text };
  return { kept: text.slice(0, Math.max(room, 0)), error: limitError("maxOutputLength", limits) };
}

export function countCall(tally: StepTally, limits: Limits): CodeError | undefined {
  if (++tally.calls > limits.maxToolCalls) return limitError("maxToolCalls", limits);
  return ++tally.inFlight > limits.maxParallelToolCalls
    ? limitError("maxParallelToolCalls", limits)
    : undefined;
}
