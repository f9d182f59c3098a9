import { AgentError, ModelError } from "../errors";
import { type Entry, estimateTokens } from "../memory/memory";
import type { Step } from "../memory/steps";
import { cap, textOf } from "../memory/text";
import { addUsage, type Delta, type ModelReply, type ModelRequest } from "../model";
import { fill } from "../prompts";
import { withoutReasoning } from "../replies/reasoning";
import type { Run } from "./run";

/** History is cut well below the limit, so that it then stays the same, and cached, for many steps. */
const SHRINK_TO = 0.6;

/** Sends the run's history to the model, shrinking it first if it has to. A stored run asks for each step's reply once. */
export async function askModel(
  run: Run,
  step: Step,
  extras: Omit<ModelRequest, "messages">,
): Promise<ModelReply> {
  const { conversation, journal, id } = run;
  if (!journal) return askAnew(run, extras);
  const stored = step.number > run.resumedAt ? [] : journal.past.of(id, "reply");
  const known = stored.find((entry) => entry.step === step.number && entry.purpose === step.type)?.reply;
  // The summary that came before a stored reply is stored too, and is put back in its place.
  if (known) return keepWithinLimit(run).then(() => known);
  if (conversation.notice) conversation.memory.add([{ role: "user", content: conversation.notice }]);
  conversation.notice = undefined;
  const reply = await askAnew(run, extras);
  await journal.write({ type: "reply", run: id, step: step.number, purpose: step.type, reply });
  return reply;
}

async function keepWithinLimit(run: Run): Promise<void> {
  const limit = run.settings.maxContextTokens;
  if (limit && run.conversation.memory.tokens > limit) await shrink(run, limit);
}

async function askAnew(run: Run, extras: Omit<ModelRequest, "messages">): Promise<ModelReply> {
  const { memory } = run.conversation;
  await keepWithinLimit(run);
  let reply: ModelReply;
  try {
    reply = await generate(run, { messages: memory.messages, ...extras });
  } catch (error) {
    const overflow =
      error instanceof AgentError && (error.cause as ModelError | undefined)?.kind === "overflow";
    if (!overflow || !(await shrink(run, memory.tokens * 0.75))) throw error;
    reply = await generate(run, { messages: memory.messages, ...extras });
  }
  memory.calibrate(reply.usage?.inputTokens ?? 0);
  return reply;
}

/** Every model call of a run goes through here. */
async function generate(run: Run, request: ModelRequest, quiet = false): Promise<ModelReply> {
  enforceBudget(run);
  run.emit({ type: "model_start", messages: request.messages });
  const onDelta = (delta: Delta): void => run.emit({ type: "delta", ...delta });
  let reply: ModelReply;
  try {
    reply = await run.needs("model", async () =>
      wellFormed(
        await run.settings.model.generate({
          signal: run.signal,
          onDelta: quiet ? undefined : onDelta,
          ...request,
        }),
      ),
    );
  } catch (error) {
    run.emit({ type: "model_end", error: error instanceof AgentError ? (error.cause ?? error) : error });
    throw error;
  }
  const { usage, content, toolCalls } = reply;
  for (let each: Run | undefined = run; each; each = each.parent) {
    addUsage(each.usage, usage);
    if (!each.settings.tokenBudget) continue;
    const reported = (usage?.inputTokens ?? 0) + (usage?.outputTokens ?? 0);
    each.spent +=
      reported || estimateTokens([...request.messages, { role: "assistant", content, toolCalls }]);
  }
  run.emit({ type: "model_end", reply });
  return reply;
}

function wellFormed(reply: ModelReply): ModelReply {
  if (typeof reply === "object" && reply !== null && typeof (reply.content ?? "") === "string") {
    return reply.content ? reply : Object.assign({}, reply, { content: "" });
  }
  throw new ModelError("request", "generate() must resolve to an object whose content is a string.");
}

function enforceBudget(run: Run): void {
  for (let each: Run | undefined = run; each; each = each.parent) {
    const budget = each.settings.tokenBudget;
    if (!budget || each.spent < budget) continue;
    each.abort(
      new AgentError("budget", `The run has used ${each.spent} tokens of its budget of ${budget}.`, each),
    );
  }
  run.signal.throwIfAborted();
}

/** Makes history fit, as far as the task and the newest step allow. Returns whether it got smaller. */
async function shrink(run: Run, limit: number): Promise<boolean> {
  const { memory } = run.conversation;
  const surplus = memory.surplus(limit * SHRINK_TO);
  if (surplus.length > 0) memory.replace(surplus, await noteOn(run, surplus, limit));
  const squeezed = memory.tokens > limit && memory.squeeze(limit * 0.9);
  return squeezed || surplus.length > 0;
}

async function noteOn(run: Run, entries: Entry[], limit: number): Promise<string> {
  const { prompts, memoryStrategy } = run.settings;
  if (memoryStrategy === "truncate") return prompts.truncated;
  const room = run.conversation.memory.charactersIn(limit);
  const lines = entries
    .flatMap((entry) => entry.messages)
    .map(
      (message) =>
        `${message.role}: ${message.content}${"toolCalls" in message ? textOf(message.toolCalls) : ""}`,
    );
  const content = fill(prompts.summarize, {
    task: cap(run.task, room * 0.1),
    transcript: cap(lines.join("\n\n"), room * 0.7),
  });
  try {
    const summary = withoutReasoning((await summarize(run, content)).content);
    return summary ? fill(prompts.summary, { summary: cap(summary, room * 0.2) }) : prompts.truncated;
  } catch {
    // The run can go on without a summary. If the model is down, its next call will say so.
    run.signal.throwIfAborted();
    return prompts.truncated;
  }
}

/** A stored summary is of the step that was then the next, so it serves only if that step is still to be finished. */
async function summarize(run: Run, content: string): Promise<ModelReply> {
  const step = run.steps.length;
  const known = run.journal?.past
    .of(run.id, "reply")
    .find((entry) => entry.purpose === "summary" && entry.step === step);
  const reply = known?.reply ?? (await generate(run, { messages: [{ role: "user", content }] }, true));
  if (!known) await run.journal?.write({ type: "reply", run: run.id, step, purpose: "summary", reply });
  return reply;
}
