import { fromJson, messageOf, toJson, unlessAborted } from "@smolact/base";
import type { Decision, PendingCall } from "../durable/entries";
import { checkDecision } from "../durable/stored-task";
import type { Run } from "../run/run";
import type { Settings } from "../run/settings";
import type { PreparedTool } from "./prepared-tool";

/** The nearest `approve`, of this run's agent or of a manager above it. */
function approverOf(run: Run | undefined): Settings["approve"] {
  return run && (run.settings.approve ?? approverOf(run.parent));
}

export function needsPerson(run: Run, { tool }: PreparedTool, input: unknown): boolean | Promise<boolean> {
  if (tool.asksUser) return Boolean(approverOf(run) ?? run.journal);
  return typeof tool.needsApproval === "function" ? tool.needsApproval(input) : Boolean(tool.needsApproval);
}

/** Gets a person's decision: from the journal, from `resume`, or from `approve`. With none to be had, the run pauses. */
export async function decide(
  run: Run,
  prepared: PreparedTool,
  id: string,
  input: unknown,
  signal: AbortSignal,
): Promise<Decision> {
  const { journal } = run;
  const { name: tool, asksUser } = prepared.tool;
  const past = journal?.past.calls.get(id);
  if (past?.decision) return fromJson(past.decision.decision) as Decision;
  const call: PendingCall = {
    id,
    tool,
    input: toJson(input, { unshare: true }),
    ...(asksUser && { asksUser }),
  };
  signal.throwIfAborted();
  if (!past?.ask) journal?.write({ type: "ask", run: run.id, ...call });

  const approve = approverOf(run);
  let decision = journal && Object.hasOwn(journal.decisions, id) ? journal.decisions[id] : undefined;
  // A decision that cannot be used is the caller's mistake, and not one for the model to hear of.
  if (decision) await vet(prepared, id, decision).catch((error) => journal?.stop(error));
  else {
    if (!approve && !journal) throw new Error(`${tool} needs approval, and there is nobody to ask.`);
    run.emit({ type: "approval", call });
    const said = await unlessAborted(approve?.({ ...call, ...run.info, signal }), signal);
    const given = said ?? (await journal?.awaitDecision(call, signal));
    decision = checkDecision(
      typeof given === "boolean"
        ? { approved: given }
        : asksUser && typeof given === "string"
          ? { answer: given }
          : given,
    );
    await vet(prepared, id, decision);
  }
  signal.throwIfAborted();
  await journal?.write({ type: "decision", run: run.id, id, decision: toJson(decision) });
  return decision;
}

export async function vet(prepared: PreparedTool, id: string, decision: Decision): Promise<void> {
  const { asksUser = false } = prepared.tool;
  try {
    const refused = "approved" in decision && !decision.approved;
    if (!refused && asksUser !== "answer" in decision)
      throw new Error(asksUser ? "A question takes { answer }." : "A call takes { approved }.");
    if ("input" in decision && decision.input !== undefined) await prepared.validate(decision.input);
  } catch (error) {
    throw new TypeError(`The decision for ${id} cannot be used. ${messageOf(error)}`);
  }
}
