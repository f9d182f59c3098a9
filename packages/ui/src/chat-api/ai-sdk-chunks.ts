// Writes a turn as the AI SDK's UI message stream.

import type { ChatFile, Update } from "./protocol";

/** The output of a call that is held up by another's approval. The SDK sends no approval while a call has none. */
export const HELD = "(Waiting for an approval.)";
const NOT_THE_ANSWER = "\n\n(This was taken back. It is not the answer.)\n\n";
const TAKEN_BACK = { smolact: { takenBack: true } };

type Ending = Extract<Update, { type: "end" }>;

/** The chunk, and the part, for a file. The SDK drops a chunk's `filename`, and keeps its metadata. */
export function filePart({ url, mediaType, filename }: ChatFile): object {
  return { type: "file", url, mediaType, ...(filename && { providerMetadata: { smolact: { filename } } }) };
}

/** The chunk, and the part, for a step's code. */
export function codePart({ id, code, language }: Extract<Update, { type: "code" }>): object {
  return { type: "data-code", id, data: { code, language } };
}

/** The chunks that need no state. */
function chunksOf(update: Update): object[] {
  switch (update.type) {
    case "start":
      return [{ type: "start", ...(!update.resumes && { messageId: update.runId }) }];
    case "code":
      return [codePart(update)];
    case "call":
      return [
        { type: "tool-input-available", toolCallId: update.id, toolName: update.tool, input: update.input },
      ];
    case "result":
      return [{ type: "tool-output-available", toolCallId: update.id, output: update.output }];
    case "call_failed":
      return [{ type: "tool-output-error", toolCallId: update.id, errorText: update.text }];
    case "refused":
      return [{ type: "tool-output-denied", toolCallId: update.id }];
    case "worker":
      return [{ type: "data-worker", transient: true, data: { path: update.path, tool: update.tool } }];
    case "file":
      return [filePart(update.file)];
    default:
      return [];
  }
}

/** Keeps track of the step, the text and the reasoning that are open. */
export class UIMessageWriter {
  #inStep = false;
  #reasoningId?: string;
  #text: "none" | "open" | "taken back" = "none";
  /** What has been sent since the open text began. To remove that text removes these too. */
  #sinceText: object[] = [];

  constructor(
    private readonly send: (chunk: object) => void,
    private readonly takeBack: "mark" | "remove",
  ) {}

  write(update: Update): void {
    if (update.type !== "reasoning") this.#endReasoning();
    if (this.#text === "taken back") this.#markText(update.type === "preamble");
    if (update.type === "step") this.#beginStep();
    else if (update.type === "reasoning") this.#reason(update.id, update.text);
    else if (update.type === "text") this.#writeText(update.text);
    else if (update.type === "take_back") this.#takeTextBack();
    else if (update.type === "end") this.#end(update);
    else if (update.type === "error") this.send({ type: "error", errorText: update.text });
    else for (const chunk of chunksOf(update)) this.#add(chunk);
  }

  #add(chunk: object): void {
    if (this.#text === "open" && !("transient" in chunk)) this.#sinceText.push(chunk);
    this.send(chunk);
  }

  #beginStep(): void {
    if (this.#inStep) this.send({ type: "finish-step" });
    this.#inStep = true;
    this.send({ type: "start-step" });
  }

  #reason(id: string, delta: string): void {
    if (!this.#reasoningId) this.#add({ type: "reasoning-start", id });
    this.#reasoningId ??= id;
    this.#add({ type: "reasoning-delta", id: this.#reasoningId, delta });
  }

  #endReasoning(): void {
    if (this.#reasoningId) this.#add({ type: "reasoning-end", id: this.#reasoningId });
    this.#reasoningId = undefined;
  }

  #writeText(delta: string): void {
    if (this.#text === "none") {
      // The SDK can remove only a whole step, so the text gets one of its own.
      if (this.takeBack === "remove") this.#beginStep();
      this.send({ type: "text-start", id: "answer" });
      this.#text = "open";
      this.#sinceText = [];
    }
    this.send({ type: "text-delta", id: "answer", delta });
  }

  #takeTextBack(): void {
    if (this.takeBack === "mark") {
      this.#text = "taken back";
      return;
    }
    this.#text = "none";
    for (const chunk of [{ type: "reset-step" }, ...this.#sinceText]) this.send(chunk);
  }

  /** Words ahead of a call are usual in this protocol. Any other text would pass for an answer, so it says that it is none. */
  #markText(isPreamble: boolean): void {
    if (!isPreamble) this.send({ type: "text-delta", id: "answer", delta: NOT_THE_ANSWER });
    this.send({ type: "text-end", id: "answer", providerMetadata: TAKEN_BACK });
    this.#text = "none";
  }

  #end({ state, usage, waiting, held }: Ending): void {
    if (this.#text === "open") this.send({ type: "text-end", id: "answer" });
    for (const toolCallId of held) this.send({ type: "tool-output-available", toolCallId, output: HELD });
    for (const { id, asksUser } of waiting) {
      const question = asksUser && { approvalDescriptor: { asksUser } };
      this.send({ type: "tool-approval-request", approvalId: id, toolCallId: id, ...question });
    }
    if (this.#inStep) this.send({ type: "finish-step" });
    const finishReason = { success: "stop", paused: "tool-calls" }[state] ?? "other";
    this.send({ type: "finish", finishReason, messageMetadata: { state, usage } });
  }
}
