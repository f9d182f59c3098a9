// Turns as AG-UI's messages and interrupts.

import type { ChatFile, ChatMessage, ShownTurn, Update, WaitingCall } from "./protocol";

interface ToolCall {
  id: string;
  type: "function";
  function: { name: string; arguments: string };
}

/** The fields of a message that are set here. */
export interface AgUiMessage {
  id: string;
  role: string;
  content?: unknown;
  toolCalls?: ToolCall[];
  toolCallId?: string;
  activityType?: string;
  metadata?: object;
}

function schemaOf(required: string, properties: object): object {
  return { type: "object", properties, required: [required], additionalProperties: false };
}

/** The interrupt that asks for a call's decision. */
export function interruptOf({ id, tool, input, asksUser }: WaitingCall): object {
  const responseSchema = asksUser
    ? schemaOf("answer", { answer: { type: "string" } })
    : schemaOf("approved", { approved: { type: "boolean" }, reason: { type: "string" } });
  const reason = asksUser ? "input_required" : "tool_call";
  return { id, reason, toolCallId: id, responseSchema, metadata: { tool, input } };
}

/** The messages that a client has once it has applied a turn's updates. */
export class AgUiThread {
  readonly #byId: Map<string, AgUiMessage>;
  #runId = "";
  #fileCount = 0;

  constructor(messages: AgUiMessage[] = []) {
    this.#byId = new Map(messages.map((message) => [message.id, message]));
  }

  get messages(): AgUiMessage[] {
    return [...this.#byId.values()];
  }

  /** Gives the message that the update has made or changed, if any. */
  apply(update: Update): AgUiMessage | undefined {
    const answerId = `${this.#runId}.answer`;
    if (update.type === "start") this.#runId = update.runId;
    if (update.type === "take_back") this.#byId.delete(answerId);
    const message = this.#messageOf(update, answerId);
    if (message) this.#byId.set(message.id, message);
    return message;
  }

  #messageOf(update: Update, answerId: string): AgUiMessage | undefined {
    switch (update.type) {
      case "text":
        return this.#extended(answerId, "assistant", update.text);
      case "reasoning":
        return this.#extended(update.id, "reasoning", update.text);
      case "code": {
        const { id, code, language } = update;
        return { id, role: "activity", activityType: "code", content: { code, language } };
      }
      case "file": {
        const id = `${this.#runId}.file.${++this.#fileCount}`;
        return { id, role: "activity", activityType: "file", content: update.file };
      }
      case "call": {
        const { id, tool: name, input } = update;
        const call: ToolCall = { id, type: "function", function: { name, arguments: JSON.stringify(input) } };
        return { id: `${id}.call`, role: "assistant", toolCalls: [call] };
      }
      case "result": {
        const { id, output } = update;
        return resultOf(id, typeof output === "string" ? output : JSON.stringify(output));
      }
      case "call_failed":
        return { ...resultOf(update.id, update.text), metadata: { state: "failed" } };
      case "refused":
        return { ...resultOf(update.id, "The call was refused."), metadata: { state: "refused" } };
      default:
        return undefined;
    }
  }

  #extended(id: string, role: string, text: string): AgUiMessage {
    return { id, role, content: `${this.#byId.get(id)?.content ?? ""}${text}` };
  }
}

function resultOf(toolCallId: string, content: string): AgUiMessage {
  return { id: `${toolCallId}.result`, role: "tool", toolCallId, content };
}

function partOf({ url, mediaType, filename }: ChatFile): object {
  const type = /^(image|audio)\//.exec(mediaType)?.[1] ?? "document";
  const source = { type: "data", mimeType: mediaType, value: url.slice(url.indexOf(",") + 1) };
  return { type, source, ...(filename && { metadata: { filename } }) };
}

function userMessageOf({ id, text, files }: ChatMessage): AgUiMessage {
  const words = text ? [{ type: "text", text }] : [];
  return { id, role: "user", content: files.length > 0 ? [...words, ...files.map(partOf)] : text };
}

/** Stored turns as a client's `messages` and `pendingInterrupts`. */
export function agUiThreadOf(turns: ShownTurn[]): { messages: AgUiMessage[]; interrupts: object[] } {
  const messages = turns.flatMap(({ message, updates }) => {
    const thread = new AgUiThread([userMessageOf(message)]);
    for (const update of updates) thread.apply(update);
    return thread.messages;
  });
  const last = turns.at(-1)?.updates.at(-1);
  return { messages, interrupts: last?.type === "end" ? last.waiting.map(interruptOf) : [] };
}
