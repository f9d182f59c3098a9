// The step that a run was stopped in: whether this agent can finish it, and how it is given up if not.

import { fromJson, messageOf } from "@smolact/base";
import type { Action } from "../loop/action";
import type { StepOutcome } from "../loop/agent-kind";
import { validateDecision } from "../loop/approval";
import type { Run } from "../loop/run";
import { cap, textOf } from "../memory/text";
import type { ModelReply } from "../model/model";
import { fill } from "../prompts";
import type { History, PastCall } from "./history";
import type { Journal } from "./journal";
import { StoreError } from "./run-store";
import { type Setup, stillAccepts } from "./setup";

/** The error of a run that cannot be replayed exactly. `reason` says what has changed. */
export function diverged({ id }: Run, reason: string): StoreError {
  const advice = "Nothing was done. Undo that change, or resume with { withoutVariables: true }.";
  return new StoreError("diverged", `The run "${id}" cannot go on. ${reason} ${advice}`);
}

/** Throws unless the tools that the step waits on, or may yet call, are as they were. All are checked before any is called. */
export async function requireTools(run: Run, journal: Journal, before?: Setup): Promise<void> {
  const { past, decisions } = journal;
  const { tools } = run.conversation.toolbox;
  const refused = new Set<string>();
  const missing = (name: string): StoreError =>
    diverged(run, `It needs ${name}, and this agent does not have that tool.`);
  for (const { id, tool: name } of past.callsOf(run.id, past.openStep(run.id))) {
    const { ask, call = ask, result, decision: stored } = past.calls.get(id) ?? {};
    const decision = stored ? fromJson(stored.decision) : decisions.get(id);
    if (Object(decision).approved === false) refused.add(name);
    if (!call || result || Object(decision).approved === false) continue;
    const tool = tools.get(name);
    if (!tool) throw missing(name);
    // A decision that cannot be used is the caller's mistake, and not one for a manager's model to hear of.
    const given = stored ? undefined : decisions.get(id);
    if (given) await validateDecision(tool, id, given).catch((error) => journal.stop(error));
    run.signal.throwIfAborted();
    await tool.validate(fromJson(call.input)).catch((error) => {
      throw diverged(run, `Its call of ${name} no longer fits the tool. ${messageOf(error)}.`);
    });
  }

  const reply = past.openReply(run.id);
  if (!reply) return;
  const mayCall = toolsAhead(run, past, reply);
  const names = before?.tools.map(({ name }) => name) ?? past.of(run.id, "run")[0]?.tools ?? [];
  for (const name of names.filter((each) => mayCall.has(each) && !refused.has(each))) {
    const tool = tools.get(name);
    const old = before?.tools.find((each) => each.name === name);
    if (!tool) throw missing(name);
    if (old && !stillAccepts(tool.schema.parameters, old.parameters))
      throw diverged(run, `The inputs of the tool ${name} have changed.`);
  }
}

/** The names that the rest of the step may call, and more. */
function toolsAhead({ id, agent, conversation }: Run, past: History, reply: ModelReply): Set<string> {
  if (!agent.kind.executor && reply.toolCalls?.length) {
    const ahead = reply.toolCalls.map(({ name }) => name);
    for (const call of past.callsOf(id, past.openStep(id)))
      if (past.calls.has(call.id) && ahead.includes(call.tool)) ahead.splice(ahead.indexOf(call.tool), 1);
    return new Set(ahead);
  }
  const textOfReply = ({ content, toolCalls = [] }: ModelReply): string =>
    `${content} ${textOf(toolCalls).replace(/\\./g, " ")}`;
  const replies = conversation.memory.messages.filter(({ role }) => role === "assistant");
  const earlier = [...replies.map(textOfReply), ...past.blocks(id).map(({ code }) => code)];
  // Earlier code can be called only if it made a function.
  const callable = agent.kind.executor
    ? earlier.filter((code) => /=>|\b(function|class|async)\b/.test(code))
    : [];
  return new Set([textOfReply(reply), ...callable].join(" ").match(/\w+/g));
}

/** Calls as the model is told of them, a line each. */
export function describeCalls(calls: PastCall[], resultLength: number): string {
  const lines = calls.flatMap(({ ask, decision, call, result }) => {
    const known = result ?? call ?? ask;
    if (!known) return [];
    let fate = "was not made";
    if (result?.error !== undefined) fate = `failed: ${result.error}`;
    else if (result) fate = `returned ${textOf(fromJson(result.value))}`;
    else if (call) fate = "was started, and its outcome is unknown";
    else if (Object(decision?.decision).approved === false) fate = "was refused";
    return `\n${known.tool}(${cap(textOf(fromJson(known.input)), 200)}) ${cap(fate, resultLength)}`;
  });
  return lines.join("");
}

/** Ends the step with nothing more done. A call that waits is not made: the model may ask for it again. */
export function giveUp(action: Action, { past }: Journal): StepOutcome {
  const { run, number } = action;
  for (const { step, code } of past.blocks(run.id))
    if (step === number) action.addBlock(code, { logs: "", isFinalAnswer: false });
  action.toolCalls.push(...past.callsOf(run.id, number));
  const made = [...past.calls]
    .filter(([id]) => id.startsWith(`${run.id}.${number}.`))
    .map(([, call]) => call);
  // With many calls, that each is named matters more than what it returned.
  const calls = describeCalls(
    made,
    Math.max(80, Math.min(2000, run.agent.maxObservationLength / made.length)),
  );
  const observation = fill(run.agent.prompts.stepGivenUp, { calls: calls || " none" });
  return { observation, error: { kind: "limit", message: observation }, dropProviderData: true };
}
