import { textOf } from "../memory/text";
import type { Model, ModelReply, ModelRequest, ToolCall } from "../model/model";
import { ModelError } from "../model/model-error";

/** A reply's text, any part of a reply, or an error to reject with. */
export type ScriptedReply =
  | string
  | Error
  | (Partial<Omit<ModelReply, "toolCalls">> & { toolCalls?: (Omit<ToolCall, "id"> & { id?: string })[] });

type Script = (request: ModelRequest, index: number) => ScriptedReply | Promise<ScriptedReply>;

/** A mock model for tests: it gives the replies that it was handed, and keeps the requests that it got. */
export class ScriptedModel implements Model {
  readonly modelId = "scripted";
  readonly requests: ModelRequest[] = [];

  /** Replies in order, or one function that answers every request. */
  constructor(private readonly script: readonly (ScriptedReply | Script)[] | Script) {}

  async generate(request: ModelRequest): Promise<ModelReply> {
    request.signal?.throwIfAborted();
    const index = this.requests.push(request) - 1;
    const next = typeof this.script === "function" ? this.script : this.script[index];
    const scripted = typeof next === "function" ? await next(request, index) : next;
    if (scripted === undefined)
      throw new ModelError("request", `ScriptedModel has no reply for request ${index + 1}.`);
    if (scripted instanceof Error) throw scripted;
    const reply = typeof scripted === "string" ? { content: scripted } : scripted;
    const { content = "", toolCalls, ...rest } = reply;
    if (content) request.onDelta?.({ content });
    for (const [index, { name, arguments: input }] of (toolCalls ?? []).entries())
      request.onCallDelta?.({ index, name, text: textOf(input ?? {}) });
    const calls = toolCalls?.map((call, n) => ({ id: `call_${index + 1}_${n + 1}`, ...call }));
    return { ...rest, content, ...(calls && { toolCalls: calls }) };
  }
}
