import type { Tool } from "../tools/tool";
import { ManagedAgent } from "./managed-agent";
import type { AgentOptions } from "./multi-step-agent";

/** For each agent that has no `approve`, its own and its workers' tools that need approval. */
const unapproved = new WeakMap<object, { name: string; canPause: boolean }[]>();

/** An agent that could be a worker may rely on its manager. Any other has to be able to ask or to pause. */
export function requireApprover(
  agent: { name?: string; description?: string; tools: Map<string, Tool> },
  { approve, store }: Pick<AgentOptions, "approve" | "store">,
): void {
  const guarded = [...agent.tools.values()].flatMap((tool) => {
    if (!(tool instanceof ManagedAgent))
      return tool.needsApproval ? [{ name: tool.name, canPause: true }] : [];
    const below = unapproved.get(tool.agent) ?? [];
    return below.map(({ name, canPause }) => ({ name, canPause: canPause && tool.idempotent }));
  });
  if (!guarded[0] || approve) return;
  unapproved.set(agent, guarded);
  const stuck = guarded.find(({ canPause }) => !canPause);
  if (store && stuck)
    throw new TypeError(
      `The tool "${stuck.name}" needs approval in a persistent worker, which cannot pause. Give the agent an approve callback.`,
    );
  if (store || (agent.name && agent.description)) return;
  throw new TypeError(
    `The tool "${guarded[0].name}" needs approval. Give the agent an approve callback, or a store so that it can pause. A worker needs neither if it has a name and a description: its manager decides.`,
  );
}
