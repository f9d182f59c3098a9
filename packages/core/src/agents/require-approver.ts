import type { RunSettings } from "../run/settings";
import type { Tool } from "../tools/tool";
import { ManagedAgent } from "./managed-agent";

/** For each agent that has no `approve`, a tool of its own or of a worker's that needs approval. */
const unapproved = new WeakMap<object, string>();

/** An agent that could be a worker may rely on its manager. Any other has to be able to ask or to pause. */
export function requireApprover(
  agent: { name?: string; description?: string; tools: Map<string, Tool> },
  { approve, store }: Pick<RunSettings, "approve" | "store">,
): void {
  const nameOf = (tool: Tool): string | undefined =>
    tool instanceof ManagedAgent ? unapproved.get(tool.agent) : tool.needsApproval ? tool.name : undefined;
  const name = [...agent.tools.values()].map(nameOf).find(Boolean);
  if (!name || approve) return;
  unapproved.set(agent, name);
  if (store || (agent.name && agent.description)) return;
  throw new TypeError(
    `The tool "${name}" needs approval. Give the agent an approve callback, or a store so that it can pause. A worker needs neither if it has a name and a description: its manager decides.`,
  );
}
