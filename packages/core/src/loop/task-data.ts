import type { Executor } from "@smolact/executors";
import { describeVariables } from "../memory/preview";
import { textOf } from "../memory/text";
import { fill } from "../prompts";
import type { Run, RunOptions } from "./run";

/** Makes a task's `additionalArgs` and `media` available, and returns what the model is to be told of them. */
export async function provideData(run: Run, options: RunOptions): Promise<string> {
  const { executor } = run.agent.kind;
  return executor ? asVariables(run, executor, options) : asReferences(run, options);
}

/** The sandbox opens before the first model call, so that a broken executor costs no tokens. */
async function asVariables(run: Run, executor: Executor, options: RunOptions): Promise<string> {
  const { media = [], additionalArgs } = options;
  const { agent, conversation, signal } = run;
  const given = { ...(media.length > 0 && { media }), ...additionalArgs };
  const variables = Object.keys(given).length > 0 ? given : undefined;
  for (const each of media) conversation.references.nameOf(each);
  const tools = run.toolNames;
  const defined = run.needs("executor", () =>
    conversation.sandbox.define(executor, tools, { variables, signal }),
  );
  agent.kind.prepare?.();
  await defined;
  return variables ? fill(agent.prompts.variables, { variables: describeVariables(variables) }) : "";
}

function asReferences({ agent, conversation }: Run, { media = [], additionalArgs = {} }: RunOptions): string {
  const given = Object.entries(additionalArgs);
  const lines: string[] = [];
  for (const [name, value] of given) {
    conversation.references.set(name, value);
    // With no code to look into a value, the model has to be shown all of one that is small.
    const text = typeof value === "string" ? JSON.stringify(value) : textOf(value);
    const isSmall = text.length * given.length <= agent.maxObservationLength;
    lines.push(isSmall ? `${name} = ${text}` : describeVariables({ [name]: value }));
  }
  for (const each of media) lines.push(`${conversation.references.nameOf(each)}: ${each.mimeType}`);
  return lines.length > 0 ? fill(agent.prompts.references, { variables: lines.join("\n") }) : "";
}
