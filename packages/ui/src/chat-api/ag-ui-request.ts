// Reads AG-UI's RunAgentInput. Its tools, context and state are the client's word, and are not used.

import type { ChatFile, ChatMessage, ChatRequest, ClientDecision, ShownCall } from "./protocol";
import { badRequest, idAt, jsonAt, objectAt, objectsAt, optionalTextAt, textAt } from "./read-body";

const OTHER_ROLES: unknown[] = ["tool", "activity", "reasoning"];

function fileIn(at: string, part: Record<string, unknown>): ChatFile {
  const source = objectAt(`${at}.source`, part.source);
  const value = textAt(`${at}.source.value`, source.value);
  const url = source.type === "data" ? `data:;base64,${value}` : value;
  const given = optionalTextAt(`${at}.source.mimeType`, source.mimeType);
  const mediaType = given ?? /^data:([^;,]*)/.exec(url)?.[1] ?? "";
  return {
    url,
    mediaType,
    filename: optionalTextAt(`${at}.metadata.filename`, Object(part.metadata).filename),
  };
}

function contentIn(name: string, content: unknown): Pick<ChatMessage, "text" | "files"> {
  if (typeof content === "string") return { text: content, files: [] };
  const texts: string[] = [];
  const files: ChatFile[] = [];
  for (const [at, part] of objectsAt(name, content)) {
    if (part.type === "text") texts.push(textAt(`${at}.text`, part.text));
    else files.push(fileIn(at, part));
  }
  return { text: texts.join("\n\n"), files };
}

function decisionIn(at: string, { interruptId, status, payload }: Record<string, unknown>): ClientDecision {
  const id = idAt(`${at}.interruptId`, interruptId);
  if (status === "cancelled") return { id, approved: false };
  if (status !== "resolved") throw badRequest(`${at}.status must be "resolved" or "cancelled".`);
  const { approved, reason, answer, ...rest } = objectAt(`${at}.payload`, payload);
  if (Object.keys(rest).length > 0)
    throw badRequest(
      `${at}.payload takes only approved, reason and answer. An approval cannot change the input.`,
    );
  if (answer !== undefined && approved === undefined)
    return { id, approved: true, text: textAt(`${at}.payload.answer`, answer), isAnswer: true };
  if (typeof approved !== "boolean") throw badRequest(`${at}.payload.approved must be true or false.`);
  return { id, approved, text: approved ? undefined : optionalTextAt(`${at}.payload.reason`, reason) };
}

function shownCallsIn(messages: [string, Record<string, unknown>][]): Map<string, ShownCall> {
  const answered = new Set(messages.map(([, { toolCallId }]) => toolCallId));
  const calls = new Map<string, ShownCall>();
  for (const [name, { toolCalls }] of messages) {
    for (const [at, call] of objectsAt(`${name}.toolCalls`, toolCalls ?? [])) {
      const field = `${at}.function.arguments`;
      const input = jsonAt(field, textAt(field, Object(call.function).arguments) || "null");
      calls.set(textAt(`${at}.id`, call.id), { input, hasResult: answered.has(call.id) });
    }
  }
  return calls;
}

/** Throws an `HttpError` that names the field which is wrong. */
export function readAgUiRequest(body: Record<string, unknown>): ChatRequest {
  const chatId = idAt("threadId", body.threadId);
  idAt("runId", body.runId);
  const all = objectsAt("messages", body.messages);
  const earlier: ChatMessage[] = [];
  for (const [name, { id, role, content }] of all) {
    if (role === "system" || role === "developer")
      throw badRequest(`${name} is a ${role} message, which a client may not send.`);
    if (role === "user" || role === "assistant")
      earlier.push({ id: idAt(`${name}.id`, id), role, ...contentIn(`${name}.content`, content ?? "") });
    else if (!OTHER_ROLES.includes(role)) throw badRequest(`${name}.role is not a role of AG-UI.`);
  }
  const message = all.at(-1)?.[1].role === "user" ? earlier.pop() : undefined;
  const resume = objectsAt("resume", body.resume ?? []);
  const given = resume.map(([at, entry]) => decisionIn(at, entry));
  // A client has to cancel its interrupts before it may send a message, which refuses those calls by itself.
  const movesOn = message !== undefined && resume.every(([, { status }]) => status === "cancelled");
  const decisions = movesOn ? [] : given;
  const shownCalls = shownCallsIn(decisions.length > 0 ? all : []);
  return { chatId, earlier, message, mayGoBack: true, decisions, shownCalls };
}
