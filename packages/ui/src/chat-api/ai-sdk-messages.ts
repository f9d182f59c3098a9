// Stored turns as the AI SDK's UIMessage list.

import { codePart, filePart, HELD } from "./ai-sdk-chunks";
import type { ChatMessage, ShownTurn } from "./protocol";

function userMessageOf({ id, text, files }: ChatMessage): object {
  const parts = [
    ...files.map((file) => ({ type: "file", ...file })),
    ...(text ? [{ type: "text", text }] : []),
  ];
  return { id, role: "user", parts };
}

function assistantMessageOf({ runId, updates }: ShownTurn) {
  const parts: object[] = [];
  const calls = new Map<string, object>();
  const change = (id: string, fields: object): object => Object.assign(calls.get(id) ?? {}, fields);
  let metadata: object | undefined;
  for (const update of updates) {
    switch (update.type) {
      case "step":
        parts.push({ type: "step-start" });
        break;
      case "reasoning":
      case "text":
        parts.push({ type: update.type, text: update.text, state: "done" });
        break;
      case "code":
        parts.push(codePart(update));
        break;
      case "file":
        parts.push(filePart(update.file));
        break;
      case "call": {
        const part = change(update.id, {
          type: `tool-${update.tool}`,
          toolCallId: update.id,
          input: update.input,
        });
        if (!calls.has(update.id)) parts.push(part);
        calls.set(update.id, part);
        break;
      }
      case "result":
        change(update.id, { state: "output-available", output: update.output });
        break;
      case "call_failed":
        change(update.id, { state: "output-error", errorText: update.text });
        break;
      case "refused":
        change(update.id, { state: "output-denied", approval: { id: update.id, approved: false } });
        break;
      case "end":
        for (const id of update.held) change(id, { state: "output-available", output: HELD });
        for (const { id, asksUser } of update.waiting)
          change(id, {
            state: "approval-requested",
            approval: { id, ...(asksUser && { descriptor: { asksUser } }) },
          });
        metadata = { state: update.state, usage: update.usage };
    }
  }
  return { id: runId, role: "assistant", metadata, parts };
}

/** A turn that was stopped before it had anything to show has only the user's message. */
export function uiMessagesOf(turns: ShownTurn[]): object[] {
  return turns.flatMap((turn) => {
    const reply = assistantMessageOf(turn);
    return [userMessageOf(turn.message), ...(reply.parts.length > 0 ? [reply] : [])];
  });
}
