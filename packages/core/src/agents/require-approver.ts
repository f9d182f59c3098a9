import type { Tool } from "../tools/tool";
import { ManagedAgent } from "./managed-agent";
import type { AgentOptions } from "./multi-step-agent";

/** For each agent that has no `approve`, the first of its own and its workers' tools that needs approval. */
const unapproved = new WeakMap<object, string>();

/** An agent that could be a worker may rely on its manager. Any other has to be able to ask or to pause. */
export function requireApprover(
  agent: { name?: string; description?: string; tools: Map<string, Tool> },
  { approve, store }: Pick<AgentOptions, "approve" | "store">,
): void {
  const [guarded] = [...agent.tools.values()].flatMap((tool) => {
    if (tool instanceof ManagedAgent) return unapproved.get(tool.agent) ?? [];
    return tool.needsApproval ? tool.name : [];
  });
  if (!guarded || approve) return;
  unapproved.set(agent, guarded);
  if (store || (agent.name && agent.description)) return;
  throw new TypeError(
    `The tool "${guarded}" needs approval. Give the agent an approve callback, or a store so that it can pause. A worker needs neither if it has a name and a description: its manager decides.`,
  );
}
