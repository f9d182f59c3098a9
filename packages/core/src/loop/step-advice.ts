import type { ActionStep, Step } from "../memory/steps";
import { textOf } from "../memory/text";

/** A model that has failed in the same way this many times in a row is told so. */
const REPEATS = 3;

function attemptOf({ code, nativeCalls, reply, error }: ActionStep): string {
  const tried = code ?? nativeCalls?.map((call) => call.name + textOf(call.arguments)).join() ?? reply;
  return `${error?.kind} ${tried.replace(/\s+/g, " ")}`;
}

/** Whether the actions before this failed one tried the same, and failed too. */
export function isRepeated(step: ActionStep, before: Step[]): boolean {
  // A plan may stand between each two of them.
  const actions = before.slice(-2 * REPEATS).filter((each) => each.type === "action");
  const last = actions.slice(1 - REPEATS);
  return last.length === REPEATS - 1 && last.every((each) => attemptOf(each) === attemptOf(step));
}

export function warningsOf({ toolCalls }: ActionStep): string[] {
  const warnings: string[] = [];
  for (const { warning } of toolCalls) if (warning && !warnings.includes(warning)) warnings.push(warning);
  return warnings;
}
