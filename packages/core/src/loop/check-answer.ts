import { messageOf } from "@smolact/base";
import type { Checked, CompiledSchema } from "../schemas/schema";
import type { Run } from "./run";

async function matchSchema(answer: unknown, schema: CompiledSchema): Promise<Checked> {
  const checked = await schema.check(answer);
  if (checked.problem === undefined || typeof answer !== "string") return checked;
  // Models often hand over JSON as text.
  try {
    return await schema.check(JSON.parse(answer.trim().replace(/^```\w*|```$/g, "")));
  } catch {
    return checked;
  }
}

/** Holds an answer to the `output` schema and then to each check. The problem is written for the model. */
export async function checkAnswer(run: Run, answer: unknown): Promise<Checked> {
  try {
    const checked = run.agent.output ? await matchSchema(answer, run.agent.output) : { value: answer };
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
