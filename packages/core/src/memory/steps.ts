import { type Json, toJson } from "@smolact/base";
import type { Artifact } from "@smolact/executors";
import { isSvg, type Media } from "../media";
import type { Message, ProviderData, ToolCall } from "../model/model";
import type { Usage } from "../model/usage";
import { previewOf } from "./preview";

const MAX_RECORDED = 200_000;
const SVG_UNSEEN =
  "[You cannot be shown an SVG image. It can still be your answer, and the user will see it.]";

/** One call of a tool, made natively or from code. It has an `output` or an `error`. */
export interface ToolCallRecord {
  id: string;
  tool: string;
  input: Json;
  output?: Json;
  error?: string;
  /** What the model is told beside the result, such as that a worker ran out of steps. */
  warning?: string;
  /** Text and media that came beside the result, as an MCP tool's may. The model is shown them. */
  aside?: (string | Media)[];
  /** The files that the tool wrote. */
  artifacts?: Artifact[];
  durationMs: number;
}

/** A native tool call, with the text that the model got back. */
export interface NativeCall extends ToolCall {
  result: string;
  isError?: boolean;
}

interface Timed {
  /** Counts the actions of a run from 1. A plan has the number of the action that follows it. */
  number: number;
  /** Milliseconds since 1970. */
  startedAt: number;
  durationMs: number;
  /** Of this step's own model call. */
  usage: Usage;
}

/** One turn of the loop: what the model said, what was done, and what it was told. */
export interface ActionStep extends Timed {
  type: "action";
  /** The reply as history keeps it, without reasoning and without what followed the code that ran. */
  reply: string;
  reasoning?: string;
  providerData?: ProviderData;
  code?: string;
  /** Of `code`. */
  language?: "javascript" | "python";
  nativeCalls?: NativeCall[];
  toolCalls: ToolCallRecord[];
  observation: string;
  /** Shown to the model with the observation, unless it is an SVG. */
  media: Media[];
  /** Files that the code wrote to writable mounts. */
  artifacts?: Artifact[];
  error?: {
    kind: "reply" | "syntax" | "forbidden" | "runtime" | "limit" | "tool" | "answer";
    message: string;
  };
  isFinalAnswer: boolean;
  output?: Json;
}

/** A plan, or an update of it. */
export interface PlanningStep extends Timed {
  type: "planning";
  plan: string;
  /** What the model is told after its plan. */
  observation: string;
}

/** A step of a run, as plain JSON. */
export type Step = ActionStep | PlanningStep;

/** A value as plain JSON. A large one, or one that is not data, leaves only a preview. */
export function recordOf(value: unknown, maxSize = MAX_RECORDED): Json {
  try {
    return toJson(value, { unshare: true, maxSize });
  } catch {
    return { $: "preview", v: previewOf(value, 2000) };
  }
}

/** The language of a step's code. Only steps that version 0.1 stored lack it, and their fence has to tell. */
export function languageOf(step: ActionStep): "javascript" | "python" {
  return step.language ?? (/^(```|~~~)py/m.test(step.reply) ? "python" : "javascript");
}

/** A step's observation without its heading, for people. */
export function printedBy(step: ActionStep): string {
  return step.observation.replace(/^Observation:\n/, "");
}

/** Adds to what the model is told about a step. After native calls, that is the last call's result. */
export function tell(step: ActionStep, text: string): void {
  const call = step.nativeCalls?.at(-1);
  if (call) call.result = `${call.result}\n\n${text}`.trim();
  else step.observation = `${step.observation}\n\n${text}`.trim();
}

export function messagesOf(step: Step): Message[] {
  const { observation } = step;
  if (step.type === "planning") {
    return [
      { role: "assistant", content: step.plan },
      { role: "user", content: observation },
    ];
  }
  const { reply, nativeCalls = [], providerData } = step;
  const toolCalls = nativeCalls.map((call) => ({ id: call.id, name: call.name, arguments: call.arguments }));
  // Providers refuse a message with nothing in it.
  const content = reply || (toolCalls.length > 0 ? "" : "(no reply)");
  const extras = { ...(toolCalls.length > 0 && { toolCalls }), ...(providerData && { providerData }) };
  const messages: Message[] = [{ role: "assistant", content, ...extras }];
  for (const { id: toolCallId, name, result, isError } of nativeCalls)
    messages.push({
      role: "tool",
      toolCallId,
      name,
      content: result || "Done.",
      ...(isError && { isError }),
    });
  const media = step.media.filter((each) => !isSvg(each));
  const told = media.length < step.media.length ? `${observation}\n${SVG_UNSEEN}`.trim() : observation;
  if (media.length > 0) messages.push({ role: "user", content: told || "From the last step:", media });
  else if (told) messages.push({ role: "user", content: told });
  return messages;
}

/** A run as chat messages: its task, with any `media` that you add to the result, then each step as the model saw it. */
export function toMessages(run: { task?: string; media?: readonly Media[]; steps: Step[] }): Message[] {
  const media = run.media?.length ? { media: [...run.media] } : undefined;
  const task: Message[] = run.task === undefined ? [] : [{ role: "user", content: run.task, ...media }];
  return [...task, ...run.steps.flatMap(messagesOf)];
}

/** The code of a run and nothing else, in the order that it ran. */
export function toCode(run: { steps: Step[] }): string {
  return run.steps.flatMap((step) => (step.type === "action" && step.code ? [step.code] : [])).join("\n\n");
}
