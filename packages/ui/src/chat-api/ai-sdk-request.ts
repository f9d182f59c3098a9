// Reads what the AI SDK's DefaultChatTransport posts.

import { HELD } from "./ai-sdk-chunks";
import type { ChatMessage, ChatRequest, ClientDecision, ShownCall } from "./protocol";
import { badRequest, idAt, objectAt, objectsAt, optionalTextAt, textAt } from "./read-body";

interface ReadMessage {
  message: ChatMessage;
  decisions: ClientDecision[];
  calls: Map<string, ShownCall>;
}

function decisionIn(at: string, part: Record<string, unknown>): ClientDecision {
  const { id, approved, reason } = objectAt(`${at}.approval`, part.approval);
  if (typeof approved !== "boolean") throw badRequest(`${at}.approval.approved must be true or false.`);
  if (id !== part.toolCallId) throw badRequest(`${at}.approval is that of another call.`);
  return {
    id: idAt(`${at}.approval.id`, id),
    approved,
    text: optionalTextAt(`${at}.approval.reason`, reason),
  };
}

function readMessage(name: string, { id, role, parts }: Record<string, unknown>): ReadMessage {
  if (role === "system") throw badRequest(`${name} is a system message, which a client may not send.`);
  if (role !== "user" && role !== "assistant")
    throw badRequest(`${name}.role must be "user" or "assistant".`);
  const message: ChatMessage = { id: idAt(`${name}.id`, id), role, text: "", files: [] };
  const read: ReadMessage = { message, decisions: [], calls: new Map() };
  const texts: string[] = [];
  for (const [at, part] of objectsAt(`${name}.parts`, parts)) {
    const type = textAt(`${at}.type`, part.type);
    if (type === "text") {
      const wasTakenBack = Object(part.providerMetadata).smolact?.takenBack === true;
      if (!wasTakenBack) texts.push(textAt(`${at}.text`, part.text));
    } else if (type === "file") {
      message.files.push({
        url: textAt(`${at}.url`, part.url),
        mediaType: textAt(`${at}.mediaType`, part.mediaType),
        filename: optionalTextAt(`${at}.filename`, part.filename),
      });
    } else if (role === "assistant" && (type.startsWith("tool-") || type === "dynamic-tool")) {
      const hasResult = textAt(`${at}.state`, part.state).startsWith("output-") && part.output !== HELD;
      read.calls.set(textAt(`${at}.toolCallId`, part.toolCallId), { input: part.input, hasResult });
      if (part.state === "approval-responded") read.decisions.push(decisionIn(at, part));
    }
  }
  message.text = texts.join("\n\n");
  return read;
}

/** Throws an `HttpError` that names the field which is wrong. */
export function readUIRequest(body: Record<string, unknown>): ChatRequest {
  const chatId = idAt("id", body.id);
  const { trigger = "submit-message", messageId } = body;
  if (trigger !== "submit-message" && trigger !== "regenerate-message")
    throw badRequest('trigger must be "submit-message" or "regenerate-message".');
  const all = objectsAt("messages", body.messages).map(([name, message]) => readMessage(name, message));
  const last = all.at(-1);
  if (!last) throw badRequest("messages is empty.");
  const earlier = all.slice(0, -1).map(({ message }) => message);
  if (last.message.role === "user") {
    const mayGoBack = trigger === "regenerate-message" || messageId === last.message.id;
    return { chatId, earlier, message: last.message, mayGoBack, decisions: [], shownCalls: new Map() };
  }
  const { decisions, calls } = all.find(({ message }) => message.id === messageId) ?? last;
  return { chatId, earlier, mayGoBack: false, decisions, shownCalls: calls };
}
