import type { ToolSchema } from "../schemas/schema";
import type { RunStore } from "./run-store";
import { entriesUpTo } from "./stored-runs";

/** The tools that a stored run's requests carried. */
interface OfferedTools {
  schemas: ToolSchema[];
  /** Those of which the journal has the name alone, as in version 1 of the format. */
  withoutSchema: string[];
}

/** The tools that a model could call natively in a run, or in its session's earlier tasks. Each is as it was last. */
export async function offeredTools(store: RunStore, runId: string): Promise<OfferedTools> {
  const entries = await entriesUpTo(store, runId);
  const setups = entries.flatMap((entry) => (entry.type === "setup" ? [entry.setup] : []));
  const schemas = new Map(setups.flatMap(({ native = [] }) => native).map((tool) => [tool.name, tool]));
  const called = entries
    .flatMap((entry) => (entry.type === "reply" ? (entry.reply.toolCalls ?? []) : []))
    .map(({ name }) => name);

  // Of many tools, one is offered once the model has looked it up, which writes no new setup.
  const lookedUp = setups.flatMap(({ tools, native }) => (native ? tools : []));
  for (const { name, description, parameters } of lookedUp)
    if (called.includes(name) && !schemas.has(name)) schemas.set(name, { name, description, parameters });

  // Version 1 does not say what kind of agent ran, but only one that writes code has blocks.
  const firstSetup = entries.findIndex(({ type }) => type === "setup");
  const old = firstSetup < 0 ? entries : entries.slice(0, firstSetup);
  const wasNative = old.some((entry) => entry.type === "reply" && entry.reply.toolCalls?.length);
  const hasCode = old.some(({ type }) => type === "block");
  const own = old.flatMap((entry) => (entry.type === "run" ? entry.tools : []));
  const codeCalls = called.includes("run_code") ? ["run_code", "final_answer"] : [];
  const names = hasCode ? codeCalls : [...own, "final_answer"];
  return {
    schemas: [...schemas.values()],
    withoutSchema: wasNative ? [...new Set(names)].filter((name) => !schemas.has(name)) : [],
  };
}
