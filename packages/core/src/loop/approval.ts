import { isPlainObject, type Json, messageOf, toJson, unlessAborted } from "@smolact/base";
import type { PreparedTool } from "../tools/prepared-tool";
import type { Call } from "./call-tool";
import { callerOf } from "./execute-tool";
import type { Run } from "./run";
import type { RunSettings } from "./settings";

/** A call that waits for a person. */
export interface PendingCall {
  id: string;
  tool: string;
  input: Json;
  /** It is a question, and wants an `answer`. */
  asksUser?: boolean;
  /** A tool that is running waits for the answer, so the run cannot pause for it. */
  cannotPause?: boolean;
}

/** What a person says to a call: yes, perhaps with other input; no, with a reason for the code; or the answer to a question. */
export type Decision =
  { approved: true; input?: unknown } | { approved: false; reason?: string } | { answer: unknown };

/** The nearest `approve`, of this run's agent or of a manager above it. */
function approverOf(run: Run | undefined): RunSettings["approve"] {
  return run && (run.agent.approve ?? approverOf(run.parent));
}

function canAsk(run: Run): boolean {
  return run.effects.canPause || approverOf(run) !== undefined;
}

export function needsDecision(
  { run, record }: Call,
  { tool }: PreparedTool,
  input: unknown,
): boolean | Promise<boolean> {
  if (tool.asksUser) return canAsk(run);
  return typeof tool.needsApproval === "function"
    ? tool.needsApproval(input, { ...run.info, callId: record.id })
    : Boolean(tool.needsApproval);
}

/** Gets a person's decision. If `approve` gives none and the run can pause, it pauses here. */
export function decide(call: Call, tool: PreparedTool, input: unknown): Promise<Decision> {
  const { run, record, signal } = call;
  const { name, asksUser } = tool.tool;
  const pending: PendingCall = { id: record.id, tool: name, input: toJson(input, { unshare: true }) };
  if (asksUser) pending.asksUser = true;
  signal.throwIfAborted();
  return run.effects.decide(call, pending, async () => {
    if (!canAsk(run)) throw new Error(`${name} needs approval, and there is nobody to ask.`);
    run.emit({ type: "approval", call: pending });
    const said = await run.waitFor(
      unlessAborted(approverOf(run)?.({ ...pending, ...run.info, signal }), signal),
    );
    if (said === undefined || said === null) return undefined;
    const decision = toDecision(said, asksUser);
    await validateDecision(tool, record.id, decision);
    return decision;
  });
}

/**
 * Puts a question to the person behind a running tool, which is known by its signal. `otherwise` is used if the agent has
 * neither `approve` nor a store. The answer is not recorded: what the tool makes of it is.
 */
export async function askCaller(
  toolSignal: AbortSignal,
  input: { question: string },
  { signal, otherwise }: { signal: AbortSignal; otherwise(): Promise<Decision | undefined> },
): Promise<Decision | undefined> {
  const caller = callerOf(toolSignal);
  if (!caller || !canAsk(caller.call.run)) return otherwise();
  const { run, record } = caller.call;
  const approve = approverOf(run);
  if (!approve) return undefined;
  signal.throwIfAborted();
  const pending = {
    id: caller.nextQuestionId(),
    tool: record.tool,
    input,
    asksUser: true,
    cannotPause: true,
  };
  run.emit({ type: "approval", call: pending });
  const said = await run.waitFor(unlessAborted(approve({ ...pending, ...run.info, signal }), signal));
  return said === undefined || said === null ? undefined : toDecision(said, true);
}

function toDecision(said: boolean | string | Decision, asksUser?: boolean): Decision {
  if (typeof said === "boolean") return { approved: said };
  return asksUser && typeof said === "string" ? { answer: said } : checkDecision(said);
}

/** Refuses what does not have the form of a decision. */
export function checkDecision(decision: unknown): Decision {
  if (isPlainObject(decision) && (typeof decision.approved === "boolean" || "answer" in decision))
    return decision as Decision;
  throw new TypeError(
    "A decision is { approved: true }, { approved: true, input }, { approved: false, reason } or { answer }.",
  );
}

/** Whether two decisions say the same, whatever the order of their keys. */
export function isSameDecision(a: Decision, b: Decision): boolean {
  const sorted = (_key: string, value: unknown): unknown =>
    isPlainObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([x], [y]) => (x < y ? -1 : 1)))
      : value;
  const textOf = (decision: Decision): string => {
    const given = Object.entries(decision).filter(([key, value]) => value !== undefined || key === "answer");
    return JSON.stringify(toJson(Object.fromEntries(given), { unshare: true }), sorted);
  };
  return textOf(a) === textOf(b);
}

/** Refuses a decision that does not fit its tool. */
export async function validateDecision(tool: PreparedTool, id: string, decision: Decision): Promise<void> {
  const { asksUser = false } = tool.tool;
  try {
    const refused = "approved" in decision && !decision.approved;
    if (!refused && asksUser !== "answer" in decision)
      throw new Error(asksUser ? "A question takes { answer }." : "A call takes { approved }.");
    if ("input" in decision && decision.input !== undefined) await tool.validate(decision.input);
  } catch (error) {
    throw new TypeError(`The decision for ${id} cannot be used. ${messageOf(error)}`);
  }
}
