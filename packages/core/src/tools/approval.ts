import { fromJson, messageOf, toJson, unlessAborted } from "@smolact/executors";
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
  if (!past?.ask) journal?.write({ type: "ask", run: run.id, ...call });

  const approve = approverOf(run);
  let decision = journal && Object.hasOwn(journal.decisions, id) ? journal.decisions[id] : undefined;
  if (decision)
    await vet(prepared, decision).catch((error) =>
      journal?.stop(new TypeError(`The decision for ${id} cannot be used. ${messageOf(error)}`)),
    );
  else {
    if (!approve && !journal) throw new Error(`${tool} needs approval, and there is nobody to ask.`);
    run.emit({ type: "approval", call });
    const given = await unlessAborted(
      approve ? approve({ ...call, ...run.info, signal }) : journal?.awaitDecision(call, signal),
      signal,
    );
    decision = checkDecision(
      typeof given === "boolean"
        ? { approved: given }
        : asksUser && typeof given === "string"
          ? { answer: given }
          : given,
    );
    await vet(prepared, decision);
  }
  signal.throwIfAborted();
  await journal?.write({ type: "decision", run: run.id, id, decision: toJson(decision) });
  return decision;
}

async function vet(prepared: PreparedTool, decision: Decision): Promise<void> {
  const refused = "approved" in decision && !decision.approved;
  if (!refused && Boolean(prepared.tool.asksUser) !== "answer" in decision) {
    throw new TypeError(
      prepared.tool.asksUser ? "A question takes { answer }." : "A call takes { approved }.",
    );
  }
  if ("input" in decision && decision.input !== undefined) await prepared.validate(decision.input);
}
