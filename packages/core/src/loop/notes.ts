// What the model is told outside its steps: its task, and what has changed around it.

import type { ToolCallRecord } from "../memory/steps";
import { cap, textOf } from "../memory/text";
import { fill } from "../prompts";
import type { PreparedTool } from "../tools/prepared-tool";
import type { Run, RunOptions } from "./run";

const MAX_NAMED = 30;

function declareTools({ agent, conversation }: Run, tools: PreparedTool[]): string {
  const { declared } = conversation.toolbox;
  const declarations = tools
    .filter(({ tool }) => declared.has(tool.name))
    .map((tool) => agent.kind.declare?.(tool) ?? tool.declaration);
  const others = tools.map(({ tool }) => tool.name).filter((name) => !declared.has(name));
  if (others.length > 0) declarations.push(fill(agent.prompts.manyTools, { names: others.join(", ") }));
  return declarations.join("\n").trim();
}

/** Every line is quoted, so that none of a server's can pass for ours. */
function quoteSource({ agent }: Run, text: string, tools: string[]): string {
  const more = tools.length > MAX_NAMED ? ` and ${tools.length - MAX_NAMED} more` : "";
  const names = tools.slice(0, MAX_NAMED).join(", ") + more;
  return fill(agent.prompts.sourceInstructions, {
    names,
    quote: text.replace(/\r\n/g, "\n").replace(/^/gm, "> "),
  });
}

export function systemPromptOf(run: Run): string {
  const { toolbox } = run.conversation;
  const tools = declareTools(run, [...toolbox.tools.values()]);
  const quotes = Array.from(toolbox.sourceInstructions, ([text, names]) => quoteSource(run, text, names));
  return [run.agent.kind.systemPrompt(run.agentContext(), tools), ...quotes].join("\n\n");
}

/** Writes the system prompt, if this is the conversation's first task, and then the task. */
export async function noteTask(
  run: Run,
  task: string,
  options: RunOptions,
  dataNote?: string,
): Promise<void> {
  const { memory, toolbox } = run.conversation;
  const { prompts } = run.agent;
  const { media = [], additionalArgs = {} } = options;
  const first = memory.isEmpty;
  if (first) {
    await toolbox.refresh();
    memory.add([{ role: "system", content: systemPromptOf(run) }], "always");
    run.conversation.addHistory(options.history ?? []);
  }
  const content = fill(first ? prompts.task : prompts.nextTask, { task });
  memory.add([{ role: "user", content, ...(media.length > 0 && { media: [...media] }) }], "task");
  if (!dataNote) return;
  // Variables outlive their task, and so does word of them.
  const names = [...Object.keys(additionalArgs), ...(media.length > 0 ? ["media"] : [])];
  memory.add([{ role: "user", content: dataNote }], "variables", names);
}

/** A change of the agent goes into the newest message. To rewrite the system prompt would void the provider's cache. */
export function noteSetup(run: Run, content: string, about: string[]): void {
  run.conversation.memory.add([{ role: "user", content }], "setup", about);
}

/** Tells the model of instructions that differ from those of the session's last run. */
export function noteInstructions(run: Run): void {
  if (run.conversation.changeInstructions(run.instructions ?? "")) noteNewInstructions(run);
}

export function noteNewInstructions(run: Run): void {
  const { instructions, agent } = run;
  const template = instructions ? agent.prompts.instructionsChanged : agent.prompts.instructionsRemoved;
  noteSetup(run, fill(template, { instructions }), ["the instructions"]);
}

interface ToolChanges {
  added: PreparedTool[];
  changed?: PreparedTool[];
  removed: string[];
  /** Those of the tools' sources that the model has not been told. */
  newInstructions?: string[];
}

export function noteTools(
  run: Run,
  { added, changed = [], removed, newInstructions = [] }: ToolChanges,
): void {
  const { prompts } = run.agent;
  const namesOf = (tools: PreparedTool[]): string[] => tools.map(({ tool }) => tool.name);
  if (added.length > 0) {
    const tools = declareTools(run, added) || namesOf(added).join(", ");
    noteSetup(run, fill(prompts.toolsAdded, { tools }), namesOf(added));
  }
  if (changed.length > 0) {
    const described = changed.map(({ tool }) => `${tool.name}: ${tool.description}`).join("\n");
    noteSetup(
      run,
      fill(prompts.toolsChanged, { tools: declareTools(run, changed) || described }),
      namesOf(changed),
    );
  }
  if (removed.length > 0) noteSetup(run, fill(prompts.toolsRemoved, { names: removed.join(", ") }), removed);
  for (const text of newInstructions) {
    const names = run.conversation.toolbox.sourceInstructions.get(text) ?? [];
    noteSetup(run, quoteSource(run, text, names), [`the source of ${names[0]}`]);
  }
}

/** A step that was cut short is not in history, but its calls have had their effect. A session's next task has to know. */
export function noteInterruption({ agent, conversation }: Run, made: ToolCallRecord[]): void {
  if (made.length === 0) return;
  const calls = made.map(({ tool, input, output, error = "" }) => {
    const fate = output === undefined ? `which did not finish. ${cap(error, 200)}`.trim() : "which finished";
    return `${tool}(${cap(textOf(input), 200)}), ${fate}`;
  });
  const content = fill(agent.prompts.interrupted, { calls: cap(calls.join("; "), 2000) });
  conversation.memory.add([{ role: "user", content }]);
}
