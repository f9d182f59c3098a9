import { cap, textOf } from "../memory/text";
import { fill } from "../prompts";
import type { PreparedTool } from "../tools/prepared-tool";
import type { Strategy } from "./loop";
import type { Run } from "./run";

function describe(run: Run, agent: Strategy, tools: PreparedTool[]): string {
  const { declared } = run.conversation.toolbox;
  const names = tools.map(({ tool }) => tool.name).filter((name) => !declared.has(name));
  const listed = names.length > 0 ? fill(run.settings.prompts.manyTools, { names: names.join(", ") }) : "";
  return `${agent.declare(tools.filter(({ tool }) => declared.has(tool.name)))}\n${listed}`.trim();
}

/** Writes the system prompt, if this is the conversation's first task, and then the task. */
export async function brief(
  run: Run,
  agent: Strategy,
  { id, task, options }: Pick<Run, "id" | "task" | "options"> = run,
): Promise<void> {
  const { memory, toolbox } = run.conversation;
  const { prompts } = run.settings;
  const data = run.conversation.provided.get(id) ?? (await agent.provide(run, options));
  const first = memory.isEmpty;
  if (first) {
    await toolbox.refresh();
    const content = agent.systemPrompt(run, describe(run, agent, [...toolbox.tools.values()]));
    memory.add([{ role: "system", content }], "always");
  }
  const content = fill(first ? prompts.task : prompts.nextTask, { task });
  const media = [...(options.media ?? [])];
  memory.add([{ role: "user", content, ...(media.length > 0 && { media }) }], "task");
  // Variables outlive their task, and so does word of them.
  if (data) memory.add([{ role: "user", content: data }], "always");
}

/** A change of tools goes into the newest message. To rewrite the system prompt would void the provider's cache. */
export function noteTools(
  run: Run,
  agent: Strategy,
  { added, removed }: { added: PreparedTool[]; removed: string[] },
): void {
  if (added.length + removed.length === 0) return;
  const { memory } = run.conversation;
  const { prompts } = run.settings;

  const tools = describe(run, agent, added) || added.map(({ tool }) => tool.name).join(", ");
  const notes = [
    added.length > 0 && fill(prompts.toolsAdded, { tools }),
    removed.length > 0 && fill(prompts.toolsRemoved, { names: removed.join(", ") }),
  ];
  memory.add([{ role: "user", content: notes.filter(Boolean).join("\n\n") }], "always");
}

/** A step that was cut short is not in history, but its calls have had their effect. A session's next task has to know. */
export function noteInterruption(
  { conversation, settings }: Run,
  made = conversation.acting?.step.toolCalls,
): void {
  const calls = made?.map(({ tool, input, output }) => {
    return `${tool}(${cap(textOf(input), 200)}), ${output === undefined ? "which did not finish" : "which finished"}`;
  });
  conversation.acting = undefined;
  if (!calls?.length) return;
  conversation.memory.add([
    { role: "user", content: fill(settings.prompts.interrupted, { calls: cap(calls.join("; "), 2000) }) },
  ]);
}
