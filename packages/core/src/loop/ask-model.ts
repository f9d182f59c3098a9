import { type Entry, estimateTokens } from "../memory/memory";
import type { Step } from "../memory/steps";
import { cap, textOf } from "../memory/text";
import type { Delta, ModelNotice, ModelReply, ModelRequest } from "../model/model";
import { ModelError } from "../model/model-error";
import { withCost } from "../model/usage";
import { fill } from "../prompts";
import { withoutReasoning } from "../replies/reasoning";
import { AgentError } from "./agent-error";
import type { AnswerStream } from "./answer-stream";
import type { Run } from "./run";

/** History is cut well below the limit, so that it then stays the same, and cached, for many steps. */
const SHRINK_TO = 0.6;

type Extras = Omit<ModelRequest, "messages">;
/** Who hears a reply as it is written: nobody, the listeners, or they and the stream of the answer. */
type Audience = "nobody" | "listeners" | AnswerStream;
type StepId = Pick<Step, "type" | "number">;

/** Sends the run's history to the model, shrinking it first if it has to. */
export async function askModel(
  run: Run,
  step: StepId,
  extras?: Extras,
  answer?: AnswerStream,
): Promise<ModelReply> {
  run.conversation.memory.dropOldImages(run.agent.prompts.imagesDropped);
  const limit = run.agent.maxContextTokens;
  if (limit && run.conversation.memory.tokens > limit) await shrink(run, limit);
  return run.effects.callModel(step.type, step.number, () => sendHistory(run, extras, answer ?? "listeners"));
}

async function sendHistory(run: Run, extras: Extras | undefined, audience: Audience): Promise<ModelReply> {
  const { memory } = run.conversation;
  let reply: ModelReply;
  try {
    reply = await generate(run, { messages: memory.messages, ...extras }, audience);
  } catch (error) {
    const cause = error instanceof AgentError ? (error.cause as ModelError | undefined) : undefined;
    if (cause?.kind !== "overflow") throw error;
    const shrunk = await shrink(run, memory.tokens * 0.75);
    if (!shrunk) throw error;
    // A window can fill up in the middle of a reply.
    if (typeof audience === "object") audience.takeBack();
    reply = await generate(run, { messages: memory.messages, ...extras }, audience);
  }
  memory.calibrate(reply.usage?.inputTokens ?? 0);
  return reply;
}

/** Every model call of a run goes through here. */
async function generate(run: Run, request: ModelRequest, audience: Audience): Promise<ModelReply> {
  const { agent, signal } = run;
  run.enforceBudget();
  signal.throwIfAborted();
  const agentTools = run.conversation.toolbox.declaredSchemas;
  run.emit({ type: "model_start", messages: request.messages, tools: request.tools, agentTools });
  const answer = typeof audience === "object" ? audience : undefined;
  const hear = (delta: Delta): void => {
    run.emit({ type: "delta", ...delta });
    answer?.add(delta);
  };
  const onDelta = audience === "nobody" ? undefined : hear;
  const onCallDelta = answer?.addCall.bind(answer);
  const onNotice = (notice: ModelNotice): void => run.emit({ type: "model_notice", ...notice });
  let reply: ModelReply;
  try {
    reply = await run.needs("model", async () =>
      wellFormed(await agent.model.generate({ signal, onDelta, onCallDelta, onNotice, ...request })),
    );
  } catch (error) {
    run.emit({ type: "model_end", error: error instanceof AgentError ? (error.cause ?? error) : error });
    throw error;
  }
  if (agent.model.prices) reply = { ...reply, usage: withCost(reply.usage, agent.model.prices) };
  const { usage, content, toolCalls } = reply;
  // A request that the server refused is not billed, and leaves no gap in the cost.
  if (usage || !reply.rejected)
    run.spend(usage, () => estimateTokens([...request.messages, { role: "assistant", content, toolCalls }]));
  answer?.replied(reply);
  run.emit({ type: "model_end", reply });
  return reply;
}

function wellFormed(reply: ModelReply): ModelReply {
  if (typeof reply === "object" && reply !== null && typeof (reply.content ?? "") === "string") {
    return reply.content ? reply : Object.assign({}, reply, { content: "" });
  }
  throw new ModelError("request", "generate() must resolve to an object whose content is a string.");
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
  const { prompts, memoryStrategy } = run.agent;
  if (memoryStrategy === "truncate") return prompts.truncated;
  const room = run.conversation.memory.charactersIn(limit);
  const messages = entries.flatMap((entry) => entry.messages);
  const lines = messages.map(
    (each) => `${each.role}: ${each.content}${"toolCalls" in each ? textOf(each.toolCalls) : ""}`,
  );
  const content = fill(prompts.summarize, {
    task: cap(run.task, room * 0.1),
    transcript: cap(lines.join("\n\n"), room * 0.7),
  });
  try {
    const ask = (): Promise<ModelReply> => generate(run, { messages: [{ role: "user", content }] }, "nobody");
    const reply = await run.effects.callModel("summary", run.steps.length, ask);
    const summary = reply.rejected ? "" : withoutReasoning(reply.content);
    return summary ? fill(prompts.summary, { summary: cap(summary, room * 0.2) }) : prompts.truncated;
  } catch {
    // The run can go on without a summary. If the model is down, its next call will say so.
    run.signal.throwIfAborted();
    return prompts.truncated;
  }
}
