// What the model is told outside its steps: its task, and what has changed around it.

import type { Media } from "../media";
import type { ToolCallRecord } from "../memory/steps";
import { cap, textOf } from "../memory/text";
import { fill } from "../prompts";
import type { PreparedTool } from "../tools/prepared-tool";
import type { Run } from "./run";

function declareTools({ agent, conversation }: Run, tools: PreparedTool[]): string {
  const { declared } = conversation.toolbox;
  const declarations = tools
    .filter(({ tool }) => declared.has(tool.name))
    .map((tool) => agent.kind.declare?.(tool) ?? tool.declaration);
  const others = tools.map(({ tool }) => tool.name).filter((name) => !declared.has(name));
  if (others.length > 0) declarations.push(fill(agent.prompts.manyTools, { names: others.join(", ") }));
  return declarations.join("\n").trim();
}

/** Writes the system prompt, if this is the conversation's first task, and then the task. */
export async function noteTask(
  run: Run,
  task: string,
  media: readonly Media[] = [],
  dataNote = "",
): Promise<void> {
  const { memory, toolbox } = run.conversation;
  const { prompts, kind } = run.agent;
  const first = memory.isEmpty;
  if (first) {
    await toolbox.refresh();
    const content = kind.systemPrompt(run.agentContext(), declareTools(run, [...toolbox.tools.values()]));
    memory.add([{ role: "system", content }], "always");
  }
  const content = fill(first ? prompts.task : prompts.nextTask, { task });
  memory.add([{ role: "user", content, ...(media.length > 0 && { media: [...media] }) }], "task");
  // Variables outlive their task, and so does word of them.
  if (dataNote) memory.add([{ role: "user", content: dataNote }], "always");
}

/** A change of tools goes into the newest message. To rewrite the system prompt would void the provider's cache. */
export function noteTools(run: Run, { added, removed }: { added: PreparedTool[]; removed: string[] }): void {
  const { prompts } = run.agent;
  const notes: string[] = [];
  if (added.length > 0) {
    const tools = declareTools(run, added) || added.map(({ tool }) => tool.name).join(", ");
    notes.push(fill(prompts.toolsAdded, { tools }));
  }
  if (removed.length > 0) notes.push(fill(prompts.toolsRemoved, { names: removed.join(", ") }));
  if (notes.length > 0)
    run.conversation.memory.add([{ role: "user", content: notes.join("\n\n") }], "always");
}

/** A step that was cut short is not in history, but its calls have had their effect. A session's next task has to know. */
export function noteInterruption({ agent, conversation }: Run, made: ToolCallRecord[]): void {
  if (made.length === 0) return;
  const calls = made.map(({ tool, input, output }) => {
    return `${tool}(${cap(textOf(input), 200)}), ${output === undefined ? "which did not finish" : "which finished"}`;
  });
  const content = fill(agent.prompts.interrupted, { calls: cap(calls.join("; "), 2000) });
  conversation.memory.add([{ role: "user", content }]);
}
