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
export async function brief(run: Run, agent: Strategy): Promise<void> {
  const { memory, toolbox } = run.conversation;
  const { prompts } = run.settings;
  const data = await agent.provide(run);
  const first = memory.isEmpty;
  if (first) {
    await toolbox.refresh();
    const content = agent.systemPrompt(run, describe(run, agent, [...toolbox.tools.values()]));
    memory.add([{ role: "system", content }], "always");
  }
  const content = `${fill(first ? prompts.task : prompts.nextTask, { task: run.task })}\n\n${data}`.trim();
  const media = [...(run.options.media ?? [])];
  memory.add([{ role: "user", content, ...(media.length > 0 && { media }) }], "task");
}

/** A change of tools goes into the newest message. To rewrite the system prompt would void the provider's cache. */
export async function announceTools(run: Run, agent: Strategy): Promise<void> {
  const { memory, toolbox } = run.conversation;
  const { prompts } = run.settings;
  const { added, removed } = await toolbox.refresh();
  const tools = describe(run, agent, added) || added.map(({ tool }) => tool.name).join(", ");
  const notes = [
    added.length > 0 && fill(prompts.toolsAdded, { tools }),
    removed.length > 0 && fill(prompts.toolsRemoved, { names: removed.join(", ") }),
  ];
  memory.add([{ role: "user", content: notes.filter(Boolean).join("\n\n") }], "always");
}
