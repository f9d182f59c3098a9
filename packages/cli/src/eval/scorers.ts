import { textOf } from "@smolact/core";
import { UsageError } from "../arguments/flags";
import { suggest } from "../text/nearest";
import { isCorrectForDabstep } from "./dabstep";
import { isCorrectForGaia } from "./gaia";
import { isCorrect } from "./score";

/** Judges `output` as the results file has it, which is the text that a leaderboard would be sent. */
export type Scorer = (output: string, expected: unknown, ordered: boolean) => boolean;

/** A benchmark's expected answers are text, in which a list is parted by commas. */
function expectedText(expected: unknown): string {
  return Array.isArray(expected) ? expected.map((item) => textOf(item)).join(", ") : textOf(expected);
}

const SCORERS = new Map<string, Scorer>([
  ["smolact", isCorrect],
  ["gaia", (output, expected) => isCorrectForGaia(output, expectedText(expected))],
  ["dabstep", (output, expected) => isCorrectForDabstep(output, expectedText(expected))],
]);

/** The scorer that `--scorer` names. */
export function scorerNamed(name = "smolact"): Scorer {
  const scorer = SCORERS.get(name.toLowerCase());
  if (!scorer) throw new UsageError(`There is no scorer "${name}". ${suggest(name, [...SCORERS.keys()])}`);
  return scorer;
}
