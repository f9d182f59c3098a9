import type { Attributes, Span } from "@opentelemetry/api";
import { messageOf, missingPeer } from "@smolact/base";
import { Paused } from "../loop/effects";
import type { AgentEvent } from "../loop/events";
import { isMedia } from "../media";
import { cap, textOf } from "../memory/text";
import type { Message, ModelReply } from "../model/model";
import type { ToolSchema } from "../schemas/schema";

/** Options of `tracing`. */
export interface TracingOptions {
  /** Also record tasks, messages, code, tool definitions, arguments and results. Default false, as they may be private. */
  content?: boolean;
  /** An OpenTelemetry `Tracer`. Default: one from the global provider. */
  tracer?: { startSpan(name: string, options?: never, context?: never): unknown };
}

type ModelStart = Extract<AgentEvent, { type: "model_start" }>;

interface OpenRun {
  model: Attributes;
  run: Span;
  step?: Span;
  chat?: Span;
  code?: Span;
  calls: Map<string, Span>;
  /** As of the last model call. */
  tools?: ToolSchema[];
}

const MAX_CONTENT = 100_000;
const PAUSED = { "smolact.paused": true };
/** Shared by all agents, so that a traced worker of a traced manager gets one set of spans, in the right place. */
const runs = new Map<string, OpenRun>();
const callSpans = new Map<string, Span>();
const traced = new WeakSet<AgentEvent>();

/** A message in the form that the GenAI conventions give. */
function conventional(message: Message): object {
  const { role, content } = message;
  if (role === "tool")
    return { role, parts: [{ type: "tool_call_response", id: message.toolCallId, response: content }] };
  const calls = role === "assistant" ? (message.toolCalls ?? []) : [];
  const text = content ? [{ type: "text", content }] : [];
  return { role, parts: [...text, ...calls.map((call) => ({ type: "tool_call", ...call }))] };
}

/** Phoenix shows these two attributes as a span's input and output. JSON that has been cut is only text. */
function shown(side: "input" | "output", value: unknown): Attributes {
  const text = textOf(value);
  const isJson = typeof value === "object" && /^[[{]/.test(text) && !isMedia(value);
  return {
    [`${side}.value`]: cap(text, MAX_CONTENT),
    [`${side}.mime_type`]: isJson && text.length <= MAX_CONTENT ? "application/json" : "text/plain",
  };
}

function inputOf({ messages, tools = [], agentTools = [] }: ModelStart): Attributes {
  const system = messages[0]?.role === "system" ? messages[0] : undefined;
  // A request for a summary has no system prompt, and offers no tools.
  const offered = system ? [...new Set([...tools, ...agentTools])] : [];
  const definitions = offered.map((tool) => ({ type: "function", ...tool }));
  return {
    "gen_ai.system_instructions": system && textOf([{ type: "text", content: system.content }]),
    "gen_ai.input.messages": textOf(messages.slice(system ? 1 : 0).map(conventional)),
    "gen_ai.tool.definitions": definitions.length > 0 ? textOf(definitions) : undefined,
    ...shown("input", messages.map(conventional)),
  };
}

function outputOf(reply: ModelReply): Attributes {
  const message = conventional({ ...reply, role: "assistant" });
  return {
    "gen_ai.output.messages": textOf([{ ...message, finish_reason: reply.finishReason ?? "stop" }]),
    ...shown("output", reply.toolCalls?.length ? message : reply.content),
  };
}

function definitionOf(tool: ToolSchema | undefined): Attributes {
  return {
    "gen_ai.tool.description": tool?.description,
    "tool.description": tool?.description,
    "tool.parameters": tool && textOf(tool.parameters),
  };
}

function usageOf({ usage, finishReason }: ModelReply): Attributes {
  return {
    "gen_ai.usage.input_tokens": usage?.inputTokens,
    "gen_ai.usage.output_tokens": usage?.outputTokens,
    "gen_ai.usage.cache_read.input_tokens": usage?.cachedInputTokens,
    "gen_ai.usage.cache_creation.input_tokens": usage?.cacheWriteTokens,
    "llm.cost.total": usage?.costUsd,
    "gen_ai.response.finish_reasons": finishReason && [finishReason],
  };
}

export async function tracingListener(options: TracingOptions): Promise<(event: AgentEvent) => void> {
  const api = await import("@opentelemetry/api").catch(missingPeer("Tracing", "@opentelemetry/api"));
  const tracer = (options.tracer ?? api.trace.getTracer("smolact")) as ReturnType<typeof api.trace.getTracer>;
  const content = (key: string, value: unknown): Attributes =>
    options.content ? { [key]: cap(textOf(value), MAX_CONTENT) } : {};

  function start(name: string, kind: string, parent: Span | undefined, own: Attributes): Span {
    const context = parent ? api.trace.setSpan(api.context.active(), parent) : api.context.active();
    const spanKind = kind === "LLM" ? api.SpanKind.CLIENT : api.SpanKind.INTERNAL;
    const operation = kind === "CHAIN" ? {} : { "gen_ai.operation.name": name.split(" ")[0] };
    const attributes = { ...operation, "openinference.span.kind": kind, ...own };
    return tracer.startSpan(name, { kind: spanKind, attributes }, context);
  }

  /** An error's message can quote content, so by default only its kind is recorded. */
  function end(span: Span | undefined, attributes: Attributes, error?: unknown): void {
    if (!span?.isRecording()) return;
    span.setAttributes(attributes);
    if (error !== undefined) {
      const { kind, name } = Object(error);
      span.setAttribute("error.type", String(kind ?? name ?? "error"));
      const message = options.content ? messageOf(error) : undefined;
      span.setStatus({ code: api.SpanStatusCode.ERROR, message });
    }
    span.end();
  }

  function startRun(event: Extract<AgentEvent, { type: "run_start" }>): void {
    const name = event.path.at(-1) ?? event.agent;
    const { provider = "unknown", modelId } = event;
    const model = { "gen_ai.provider.name": provider, "gen_ai.request.model": modelId };
    const run = start(`invoke_agent ${name ?? ""}`.trim(), "AGENT", callSpans.get(event.parentCallId ?? ""), {
      ...model,
      "gen_ai.agent.name": name,
      "gen_ai.conversation.id": event.sessionId,
      ...content("input.value", event.task),
    });
    runs.set(event.runId, { model, run, calls: new Map() });
  }

  function endRun({ runId, result, error }: Extract<AgentEvent, { type: "run_end" }>, open: OpenRun): void {
    // A call that waits gets no result, and has not failed.
    const isPaused = result?.state === "paused" || error instanceof Paused;
    for (const [callId] of open.calls) callSpans.delete(callId);
    for (const span of [...open.calls.values(), open.code, open.chat, open.step])
      if (isPaused) end(span, PAUSED);
      else end(span, {}, error ?? { kind: "cancelled" });
    if (isPaused) end(open.run, PAUSED);
    else end(open.run, content("output.value", result?.output), error);
    runs.delete(runId);
  }

  function follow(event: AgentEvent, open: OpenRun): void {
    switch (event.type) {
      case "step_start":
        open.step = start(event.kind === "planning" ? "plan" : `step ${event.number}`, "CHAIN", open.run, {});
        return;
      case "model_start": {
        const attributes = { ...open.model, ...(options.content && inputOf(event)) };
        open.tools = event.agentTools;
        open.chat = start(`chat ${open.model["gen_ai.request.model"]}`, "LLM", open.step, attributes);
        return;
      }
      case "model_notice":
        // The message may quote the provider, and so the request.
        return void open.chat?.addEvent(event.kind, content("message", event.message));
      case "model_end": {
        const { reply } = event;
        const attributes = reply && {
          ...usageOf(reply),
          "gen_ai.response.model": reply.modelId ?? open.model["gen_ai.request.model"],
          ...(options.content && outputOf(reply)),
        };
        return end(open.chat, attributes ?? {}, event.error);
      }
      case "code":
        open.code = start("run_code", "CHAIN", open.step, content("input.value", event.code));
        return;
      case "code_result":
        end(open.code, content("output.value", event.result.logs), event.result.error);
        open.code = undefined;
        return;
      case "tool_call": {
        const span = start(`execute_tool ${event.tool}`, "TOOL", open.code ?? open.step, {
          "gen_ai.tool.name": event.tool,
          "gen_ai.tool.call.id": event.id,
          ...content("gen_ai.tool.call.arguments", event.input),
          ...(options.content && shown("input", event.input ?? {})),
          ...(options.content && definitionOf(open.tools?.find(({ name }) => name === event.tool))),
        });
        open.calls.set(event.id, span);
        callSpans.set(event.id, span);
        return;
      }
      case "tool_result": {
        const { id, output, error } = event.call;
        const failure = error === undefined ? undefined : { kind: "tool", message: error };
        if (event.replayed) open.calls.get(id)?.setAttribute("smolact.replayed", true);
        const attributes = {
          ...content("gen_ai.tool.call.result", output ?? ""),
          ...(options.content && shown("output", error ?? output ?? "")),
        };
        end(open.calls.get(id), attributes, failure);
        open.calls.delete(id);
        callSpans.delete(id);
        return;
      }
      case "step":
        return end(open.step, {}, event.step.type === "action" ? event.step.error : undefined);
      case "run_end":
        return endRun(event, open);
    }
  }

  return (event) => {
    if (event.type === "delta" || traced.has(event)) return;
    traced.add(event);
    const open = runs.get(event.runId);
    if (event.type === "run_start") startRun(event);
    else if (open) follow(event, open);
  };
}
