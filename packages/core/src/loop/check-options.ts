// A mistake in a run's options shows before anything has started.

import { isPlainObject, requireCount } from "@smolact/base";
import { isMedia } from "../media";
import { checkHistory } from "../memory/given-history";
import { nameProblem } from "../tools/names";
import { type Tool, toTool } from "../tools/tool";
import type { Run, RunOptions } from "./run";
import type { AgentConfig } from "./settings";

/** Managers above a worker. The limit is what ends a cycle of agents that manage each other. */
const MAX_DEPTH = 5;
const NONE: ReadonlyMap<string, Tool> = new Map();

export function ownToolsOf(agent: AgentConfig, { tools }: RunOptions): ReadonlyMap<string, Tool> {
  if (tools === undefined) return NONE;
  if (!Array.isArray(tools)) throw new TypeError("tools must be a list.");
  const own = new Map<string, Tool>();
  for (const tool of tools.map(toTool)) {
    if (own.has(tool.name) || agent.tools.has(tool.name))
      throw new TypeError(`Two tools or workers are named "${tool.name}". Rename one.`);
    own.set(tool.name, tool);
  }
  return own;
}

export function checkOptions({ task, options, path, maxSteps, agent, ownTools }: Run): void {
  const { additionalArgs = {}, media = [], history, instructions = "", label = "" } = options;
  if (typeof task !== "string" || !task.trim())
    throw new TypeError("The task must be a text that is not empty.");
  if (path.length > MAX_DEPTH)
    throw new RangeError(`Workers nest at most ${MAX_DEPTH} deep. Do this part yourself.`);
  requireCount("maxSteps", maxSteps);
  if (typeof instructions !== "string" || typeof label !== "string")
    throw new TypeError("A run's instructions and its label must be texts.");
  if (history !== undefined) checkHistory(history);
  if (!Array.isArray(media) || !media.every(isMedia))
    throw new TypeError("media must be a list made with image() and audio().");
  if (!isPlainObject(additionalArgs))
    throw new TypeError("additionalArgs must be an object of values by name.");
  for (const name of Object.keys(additionalArgs)) {
    const problem = agent.tools.has(name) || ownTools.has(name) ? "a tool has that name." : nameProblem(name);
    if (problem) throw new TypeError(`Bad key "${name}" in additionalArgs: ${problem}`);
  }
}
