import { ToolCallingAgent } from "@smolact/core";
import { expect, it } from "vitest";
import { answerOf, updatesOfStep } from "../packages/ui/src/updates";

async function shownFor(usage) {
  const scripted = { modelId: "scripted", generate: async () => ({ content: "ok", usage }) };
  const result = await new ToolCallingAgent({ model: scripted }).run("Go.");
  return [updatesOfStep(result.steps[0]), answerOf(result)].map((updates) => JSON.stringify(updates));
}

it("shows the cost of a step and of the run, if it is known", async () => {
  const counts = { inputTokens: 7, outputTokens: 2 };
  for (const text of await shownFor({ ...counts, costUsd: 0.0042 }))
    expect(text).toContain("9 tokens · $0.0042");
  for (const text of await shownFor(counts)) expect(text).not.toContain("$");
});
