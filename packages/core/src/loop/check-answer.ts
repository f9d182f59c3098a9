import { messageOf } from "@smolact/base";
import { coerce } from "../schemas/coerce";
import type { Checked, CompiledSchema } from "../schemas/schema";
import type { Run } from "./run";

async function matchSchema(answer: unknown, schema: CompiledSchema, isWritten: boolean): Promise<Checked> {
  const checked = await schema.check(answer);
  if (checked.problem === undefined) return checked;
  const value = typeof answer === "string" ? jsonIn(answer) : answer;
  const meant = isWritten ? coerce(value, schema.json) : value;
  return meant === answer ? checked : schema.check(meant);
}

/** Models often hand over JSON as text. */
function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text.trim().replace(/^```\w*|```$/g, ""));
  } catch {
    return text;
  }
}

/** Holds an answer to the `output` schema and then to each check. The problem is written for the model. */
export async function checkAnswer(run: Run, answer: unknown, isWritten: boolean): Promise<Checked> {
  try {
    const checked = run.agent.output
      ? await matchSchema(answer, run.agent.output, isWritten)
      : { value: answer };
    if (checked.problem !== undefined) return checked;
    for (const check of run.agent.finalAnswerChecks ?? []) {
      const verdict = await check(checked.value, { ...run.info, steps: run.steps });
      if (verdict === true || verdict === undefined) continue;
      if (typeof verdict === "string" && verdict) return { problem: verdict };
      if (!verdict) return { problem: `It failed the check${check.name && ` ${check.name}`}.` };
    }
    return checked;
  } catch (error) {
    return { problem: messageOf(error) };
  }
}
