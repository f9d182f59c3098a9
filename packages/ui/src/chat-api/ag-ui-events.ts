// Writes a turn as AG-UI's events.

import { type AgUiMessage, AgUiThread, interruptOf } from "./ag-ui-messages";
import type { Update } from "./protocol";

/** The events for a message that comes whole. */
function eventsOf({ id: messageId, role, content, toolCalls = [], ...rest }: AgUiMessage): object[] {
  if (role === "activity") return [{ type: "ACTIVITY_SNAPSHOT", messageId, content, ...rest }];
  if (role === "tool") return [{ type: "TOOL_CALL_RESULT", messageId, role, content, ...rest }];
  return toolCalls.flatMap(({ id: toolCallId, function: call }) => [
    { type: "TOOL_CALL_START", toolCallId, toolCallName: call.name, parentMessageId: messageId },
    { type: "TOOL_CALL_ARGS", toolCallId, delta: call.arguments },
    { type: "TOOL_CALL_END", toolCallId },
  ]);
}

/** Keeps track of what is open, since a run may not finish before all of that has ended. */
export class AgUiWriter {
  readonly #run: { threadId: unknown; runId: unknown };
  readonly #thread: AgUiThread;
  #stepName?: string;
  #reasoningId?: string;
  #textId?: string;

  /** `input` has passed `readAgUiRequest`. */
  constructor(
    private readonly send: (event: object) => void,
    input: Record<string, unknown>,
  ) {
    this.#run = { threadId: input.threadId, runId: input.runId };
    this.#thread = new AgUiThread(input.messages as AgUiMessage[]);
  }

  write(update: Update): void {
    const message = this.#thread.apply(update);
    if (update.type !== "reasoning") this.#endReasoning();
    if (update.type === "start") this.send({ type: "RUN_STARTED", ...this.#run });
    else if (update.type === "step") this.#changeStep(update.id);
    else if (update.type === "reasoning") this.#reason(update.id, update.text);
    else if (update.type === "take_back") this.#takeBack();
    else if (update.type === "end") this.#end(update);
    else if (update.type === "error") this.send({ type: "RUN_ERROR", message: update.text });
    else if (update.type === "worker")
      this.send({ type: "CUSTOM", name: "worker", value: { path: update.path, tool: update.tool } });
    else if (message && update.type === "text") this.#writeText(message.id, update.text);
    else if (message) for (const event of eventsOf(message)) this.send(event);
  }

  #changeStep(stepName?: string): void {
    if (this.#stepName) this.send({ type: "STEP_FINISHED", stepName: this.#stepName });
    this.#stepName = stepName;
    if (stepName) this.send({ type: "STEP_STARTED", stepName });
  }

  #reason(messageId: string, delta: string): void {
    if (!this.#reasoningId) {
      this.#reasoningId = messageId;
      this.send({ type: "REASONING_START", messageId });
      this.send({ type: "REASONING_MESSAGE_START", messageId, role: "reasoning" });
    }
    this.send({ type: "REASONING_MESSAGE_CONTENT", messageId, delta });
  }

  #endReasoning(): void {
    const messageId = this.#reasoningId;
    if (!messageId) return;
    this.#reasoningId = undefined;
    this.send({ type: "REASONING_MESSAGE_END", messageId });
    this.send({ type: "REASONING_END", messageId });
  }

  #writeText(messageId: string, delta: string): void {
    if (!this.#textId) this.send({ type: "TEXT_MESSAGE_START", messageId, role: "assistant" });
    this.#textId = messageId;
    this.send({ type: "TEXT_MESSAGE_CONTENT", messageId, delta });
  }

  #endText(): void {
    if (this.#textId) this.send({ type: "TEXT_MESSAGE_END", messageId: this.#textId });
    this.#textId = undefined;
  }

  /** Only a snapshot removes a message. One with no activity and no reasoning leaves the client its own. */
  #takeBack(): void {
    this.#endText();
    const messages = this.#thread.messages.filter(({ role }) => role !== "activity" && role !== "reasoning");
    this.send({ type: "MESSAGES_SNAPSHOT", messages });
  }

  #end({ state, usage, waiting }: Extract<Update, { type: "end" }>): void {
    this.#endText();
    this.#changeStep();
    const { inputTokens, outputTokens } = usage;
    const interrupts = waiting.map(interruptOf);
    this.send({
      type: "RUN_FINISHED",
      ...this.#run,
      outcome: interrupts.length > 0 ? { type: "interrupt", interrupts } : { type: "success" },
      usage: [{ inputTokens, outputTokens, totalTokens: inputTokens + outputTokens }],
      metadata: { state, usage },
    });
  }
}
