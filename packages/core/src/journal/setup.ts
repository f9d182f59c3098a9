// What a model is told of its agent. It is recorded, since a deploy may change it under a stored run.

import { isPlainObject } from "@smolact/base";
import { noteNewInstructions, noteSetup, noteTools, systemPromptOf } from "../loop/notes";
import type { Run } from "../loop/run";
import { fill } from "../prompts";
import type { JsonSchema, ToolSchema } from "../schemas/schema";
import type { PreparedTool } from "../tools/prepared-tool";

export interface Setup {
  /** The system prompt without the other two. */
  prompt: string;
  instructions: string;
  tools: { name: string; description: string; parameters: JsonSchema; output?: JsonSchema }[];
  /** What the tools' sources say of them. */
  sourceInstructions?: string[];
  /** The tools as a request carries them, with the calls that the kind of agent adds. */
  native?: ToolSchema[];
}

/** Keywords that do not decide what is valid. */
const ANNOTATIONS = ["description", "title", "examples", "$comment", "deprecated"];

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const declarationOf = ({ schema, output }: PreparedTool): Setup["tools"][number] => ({ ...schema, output });

function toolsOf({ agent, conversation }: Run): PreparedTool[] {
  return [...conversation.toolbox.tools.values()].filter(
    ({ tool }) => tool.name !== "describe_tools" || agent.tools.has(tool.name),
  );
}

export function setupOf(run: Run): Setup {
  const { kind } = run.agent;
  const { instructions = "" } = run;
  const prompt = kind.systemPrompt({ ...run.agentContext(), instructions: undefined, tools: [] }, "");
  const native = kind.request?.(run.agentContext()).tools;
  const setup: Setup = { prompt, instructions, tools: toolsOf(run).map(declarationOf), native };
  const { sourceInstructions } = run.conversation.toolbox;
  if (sourceInstructions.size > 0) setup.sourceInstructions = [...sourceInstructions.keys()];
  return setup;
}

/** Tells the model how its agent differs from what it was `told`. Version 1 of the format has only the tools' names. */
export function noteChanges(run: Run, told: Setup | string[]): void {
  const { prompts } = run.agent;
  const now = setupOf(run);
  const before = Array.isArray(told) ? undefined : told;
  const names = Array.isArray(told) ? told : told.tools.map(({ name }) => name);
  const prompt = systemPromptOf(run);
  const promptChanged = before
    ? before.prompt !== now.prompt
    : run.conversation.memory.messages[0]?.content !== prompt;
  if (promptChanged)
    noteSetup(run, fill(prompts.promptChanged, { prompt }), ["the prompt", "the instructions"]);
  else if (before && before.instructions !== now.instructions) noteNewInstructions(run);

  const tools = toolsOf(run);
  const hasChanged = (tool: PreparedTool): boolean => {
    const old = before?.tools.find(({ name }) => name === tool.tool.name);
    return old !== undefined && !isSame(sortedKeys(old), sortedKeys(declarationOf(tool)));
  };
  // A new prompt has them all.
  const isUntold = (text: string): boolean => !promptChanged && !before?.sourceInstructions?.includes(text);
  noteTools(run, {
    added: tools.filter(({ tool }) => !names.includes(tool.name)),
    changed: tools.filter(hasChanged),
    removed: names.filter((name) => !run.conversation.toolbox.tools.has(name)),
    newInstructions: now.sourceInstructions?.filter(isUntold),
  });
}

/** A store may give keys back in another order. */
function sortedKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sortedKeys);
  if (!isPlainObject(value)) return value;
  const keys = Object.keys(value).sort();
  return Object.fromEntries(keys.map((key) => [key, sortedKeys(value[key])]));
}

const propertiesOf = (schema: JsonSchema): Record<string, JsonSchema> =>
  isPlainObject(schema.properties) ? (schema.properties as Record<string, JsonSchema>) : {};

/** Whether a schema surely takes all that an older one took. The defaults of a tool's own inputs are left to `withOldDefaults`. */
export function stillAccepts(now: unknown, old: unknown, depth = 0): boolean {
  if (Array.isArray(now) && Array.isArray(old))
    return now.length === old.length && now.every((each, index) => stillAccepts(each, old[index], depth + 1));
  if (!isPlainObject(now) || !isPlainObject(old)) return now === old;
  const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  return Object.keys({ ...old, ...now }).every((keyword) => {
    if (ANNOTATIONS.includes(keyword) || (keyword === "default" && depth === 1)) return true;
    if (keyword === "required") return list(now.required).every((name) => list(old.required).includes(name));
    if (keyword === "enum" && old.enum)
      return !now.enum || list(old.enum).every((value) => list(now.enum).includes(value));
    if (keyword !== "properties") return stillAccepts(now[keyword], old[keyword], depth + 2);
    const fields = Object.entries(propertiesOf(old));
    return fields.every(([name, field]) => stillAccepts(propertiesOf(now)[name], field, depth + 1));
  });
}

/** An input that was written for an older schema gets that schema's defaults, where they have changed. */
export function withOldDefaults(tool: PreparedTool, old: JsonSchema | undefined, given: unknown): unknown {
  const now = propertiesOf(tool.schema.parameters);
  const input = tool.asObject(given);
  if (!old || !isPlainObject(input)) return given;
  const defaults = Object.entries(propertiesOf(old))
    .filter(([name, field]) => input[name] === undefined && field.default !== undefined)
    .filter(([name, field]) => name in now && !isSame(field.default, now[name]?.default))
    .map(([name, field]) => [name, field.default]);
  return defaults.length > 0 ? { ...input, ...Object.fromEntries(defaults) } : given;
}
