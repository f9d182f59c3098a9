// What tools give beside their results is shown to the model, whatever its code does with the results.

import type { Media } from "../media";
import type { ActionStep } from "../memory/steps";
import { cap, textOf } from "../memory/text";
import { fill } from "../prompts";
import type { Run } from "./run";

/** The asides of a step's calls as one text. Their images are among the step's media. */
export function asidesOf({ agent, conversation }: Run, step: ActionStep): string {
  // Only a native call can pass media on by name.
  const mention =
    step.code === undefined ? (media: Media) => conversation.references.mention(media) : undefined;
  const texts = new Set<string>();
  for (const { tool, input, aside } of step.toolCalls) {
    if (!aside) continue;
    const hasInput = Object(input).$ !== "undefined";
    const call = `${tool}(${hasInput ? cap(textOf(input), 200) : ""})`;
    const text = aside.map((part) => textOf(part, mention)).join("\n");
    texts.add(fill(agent.prompts.besideResult, { call, text }));
  }
  return cap([...texts].join("\n\n"), agent.maxObservationLength);
}
