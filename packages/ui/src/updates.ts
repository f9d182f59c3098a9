import { fromJson } from "@smolact/base";
import {
  type AgentEvent,
  cap,
  findMedia,
  formatCost,
  highlight,
  isMedia,
  languageOf,
  printedBy,
  type RunResult,
  type Step,
  type ToolCallRecord,
  textOf,
  thoughtOf,
  type Usage,
} from "@smolact/core";
import type { RunUpdate } from "./protocol";

const MAX_SHOWN = 20_000;
const MAX_ANSWER = 200_000;

const shown = (value: unknown): string => cap(textOf(value ?? ""), MAX_SHOWN);
/** A value as a step keeps it: tagged, or cut down to a preview. */
const shownRecord = (value: ToolCallRecord["input"]): string =>
  shown(Object(value).$ === "preview" ? Object(value).v : fromJson(value));

function totalsOf({ durationMs, usage }: { durationMs: number; usage: Usage }): string {
  const tokens = usage.inputTokens + usage.outputTokens;
  const parts = [`${(durationMs / 1000).toFixed(1)} s`];
  if (tokens) parts.push(`${tokens.toLocaleString("en")} tokens`);
  if (usage.costUsd !== undefined) parts.push(formatCost(usage.costUsd));
  return parts.join(" · ");
}

function code(text: string, language: string): RunUpdate {
  const pieces = highlight(
    text.replaceAll("\0", "\uFFFD"),
    language,
    (kind, token) => `\0${kind}\0${token}\0\0`,
  ).split("\0");
  const tokens: [string, string][] = [["", pieces[0] ?? ""]];
  for (let at = 1; at < pieces.length; at += 2) tokens.push([pieces[at] ?? "", pieces[at + 1] ?? ""]);
  return { type: "code", tokens };
}

const heading = (kind: Step["type"], number: number): RunUpdate => ({
  type: "step",
  title: kind === "planning" ? `Plan for step ${number}` : `Step ${number}`,
});
const thought = (reply: string, reasoning = ""): RunUpdate => ({
  type: "thought",
  text: shown(thoughtOf(reply)),
  reasoning: shown(reasoning),
});
const call = ({ id, tool, input }: Pick<ToolCallRecord, "id" | "tool" | "input">): RunUpdate => ({
  type: "call",
  id,
  tool,
  input: shownRecord(input),
});

function called({ id, error, output = null }: ToolCallRecord): RunUpdate {
  return {
    type: "called",
    id,
    failed: error !== undefined,
    text: error ?? shownRecord(output),
  };
}

function outcome(step: Step): RunUpdate[] {
  const totals = totalsOf(step);
  if (step.type === "planning")
    return [thought(step.plan), { type: "outcome", text: "", failed: false, media: [], totals }];
  const text = printedBy(step) || (step.error?.kind === "answer" ? step.error.message : "");
  const proseAnswer = step.isFinalAnswer && step.code === undefined && !step.nativeCalls;
  return [
    thought(proseAnswer ? "" : step.reply, step.reasoning),
    { type: "outcome", text, failed: Boolean(step.error), media: step.media, totals },
  ];
}

export function answerOf(result: RunResult): RunUpdate {
  const { output, state } = result;
  const isJson = typeof output === "object" && output !== null && !isMedia(output);
  let text = output === undefined || isMedia(output) ? "" : textOf(output);
  try {
    if (isJson) text = JSON.stringify(JSON.parse(text), null, 2);
  } catch {
    // A value with a cycle is shown as it was inspected.
  }
  return {
    type: "answer",
    text: cap(text, MAX_ANSWER),
    isJson,
    media: findMedia(output),
    totals: `${state === "max_steps" ? "Stopped at the step limit · " : ""}${totalsOf(result)}`,
  };
}

/** What the page draws for an event. */
export function updatesOf(event: AgentEvent): RunUpdate[] {
  switch (event.type) {
    case "run_start":
      return event.parentCallId
        ? [
            {
              type: "worker",
              name: event.path.at(-1) ?? "",
              task: shown(event.task),
              call: event.parentCallId,
            },
          ]
        : [];
    case "step_start":
      return [heading(event.kind, event.number)];
    case "delta":
      return [
        {
          type: "delta",
          text: event.content ?? "",
          reasoning: event.reasoning ?? "",
          restart: Boolean(event.restart),
        },
      ];
    case "answer_delta":
      return [{ type: "answer_delta", text: cap(event.text, MAX_ANSWER), restart: Boolean(event.restart) }];
    case "model_end":
      return event.reply ? [thought(event.reply.content, event.reply.reasoning)] : [];
    case "code":
      return [code(event.code, event.language)];
    case "tool_call":
      return [call(event)];
    case "tool_output":
      return [{ type: "live", id: event.id, text: event.text }];
    case "tool_result":
      return [called(event.call)];
    case "step":
      return outcome(event.step);
    case "run_end":
      return event.result && event.result.state !== "paused" ? [answerOf(event.result)] : [];
    default:
      return [];
  }
}

/** What the page draws for a step that was stored. */
export function updatesOfStep(step: Step): RunUpdate[] {
  const acts =
    step.type === "action"
      ? [
          ...(step.code ? [code(step.code, languageOf(step))] : []),
          ...step.toolCalls.flatMap((each) => [call(each), called(each)]),
        ]
      : [];
  return [heading(step.type, step.number), ...acts, ...outcome(step)];
}
