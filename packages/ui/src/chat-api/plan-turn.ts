// Works out what a request asks of a chat, and refuses what does not fit it. Nothing runs here.

import type { AskedCall, Decision, Message, RunOptions, StoredTurn } from "@smolact/core";
import { HttpError } from "../http-error";
import type { Upload } from "../uploads";
import { type Documents, documentsIn, readFiles } from "./files";
import type { Limits } from "./options";
import type { ChatMessage, ChatRequest, ClientDecision } from "./protocol";
import { badRequest } from "./read-body";
import { isSameInput, plainOf } from "./turn-view";

/** The task of a message that has files and no words. */
export const ONLY_FILES = "(The user sent files and no text.)";

/** A task to run. `uploads` are the files that its sandbox has not had yet, but for images and audio. */
export interface NewTask {
  task: string;
  options: RunOptions;
  uploads: Upload[];
}

/** A new task, or decisions for a stored one. */
export type Plan = NewTask | { turn: StoredTurn; decisions: Record<string, Decision> };

/** The documents that a chat has after these turns. */
export function documentsAfter(turns: StoredTurn[]): Documents {
  return documentsIn(turns.findLast((turn) => turn.additionalArgs?.files));
}

function taskOf(message: ChatMessage | undefined, limits: Limits) {
  if (!message) throw badRequest("The last message is not the user's, and answers no approval.");
  if (message.text.length > limits.maxTextLength)
    throw new HttpError(413, `A message may have ${limits.maxTextLength.toLocaleString("en")} characters.`);
  const hasText = message.text.trim() !== "";
  if (!hasText && message.files.length === 0) throw badRequest("The message is empty.");
  return {
    task: hasText ? message.text : ONLY_FILES,
    label: message.id,
    ...readFiles(message.files, limits),
  };
}

function argsOf(files: Documents): RunOptions["additionalArgs"] {
  return Object.keys(files).length > 0 ? { files } : undefined;
}

/** With no store, the client's words and files are the history. Its tool results and approvals never count. */
export function planWithoutStore({ earlier, message, decisions }: ChatRequest, limits: Limits): Plan {
  if (decisions.length > 0) throw badRequest("No call waits for a decision: this agent has no store.");
  const { task, media, documents, uploads } = taskOf(message, limits);
  const history: Message[] = [];
  const files: [string, Documents[string]][] = [];
  const earlierUploads: Upload[] = [];
  for (const { role, text, files: sent } of earlier) {
    if (role === "assistant") {
      history.push({ role, content: text });
      continue;
    }
    const read = readFiles(sent, limits);
    files.push(...Object.entries(read.documents));
    earlierUploads.push(...read.uploads);
    history.push({ role, content: text || (sent.length > 0 ? ONLY_FILES : ""), media: read.media });
  }
  const latest = new Map([...earlierUploads, ...uploads].map((upload) => [upload.name, upload]));
  return {
    task,
    uploads: [...latest.values()],
    options: { history, media, additionalArgs: argsOf({ ...Object.fromEntries(files), ...documents }) },
  };
}

function decisionOf({ id, approved, text, isAnswer }: ClientDecision, call: AskedCall): Decision {
  if (!approved) return { approved, reason: text || undefined };
  if (isAnswer && !call.asksUser) throw badRequest(`The call "${id}" is no question, and needs an approval.`);
  if (!call.asksUser) return { approved };
  if (text === undefined) throw badRequest(`The call "${id}" is a question, and needs an answer.`);
  return { answer: text };
}

/** An id counts only if this chat's own record has it. */
function planDecisions(request: ChatRequest, turns: StoredTurn[]): Plan {
  const [first] = request.decisions;
  const turn = turns.find(({ asked }) => asked.some(({ id }) => id === first?.id));
  if (!turn) throw badRequest(`No call "${first?.id}" has asked for a decision in this chat.`);
  const decisions: Record<string, Decision> = {};
  for (const decision of request.decisions) {
    const { id } = decision;
    const call = turn.asked.find((each) => each.id === id);
    if (!call) throw badRequest(`No call "${id}" has asked for a decision in this turn.`);
    // Otherwise a user could stop the run while the app's own `approve` is asked, and decide in its place.
    if (!call.hasPaused) throw new HttpError(403, `The call "${id}" is not the user's to decide.`);
    if (id in decisions) throw badRequest(`The call "${id}" has two decisions.`);
    const shown = request.shownCalls.get(id);
    if (decision.approved && shown && !isSameInput(shown.input, plainOf(call.input)))
      throw badRequest(`The input of "${id}" is not the one that waits. An approval cannot change it.`);
    decisions[id] = decisionOf(decision, call);
  }
  if (turn !== turns.at(-1)) throw new HttpError(409, "The chat has gone on, and that call no longer waits.");
  return { turn, decisions };
}

/** With a store, only the last message or the decisions are taken from the client. */
export function planWithStore(request: ChatRequest, turns: StoredTurn[], limits: Limits): Plan {
  const { message, decisions } = request;
  const hasNewMessage = message !== undefined && message.id !== turns.at(-1)?.label;
  if (decisions.length > 0 && !hasNewMessage) return planDecisions(request, turns);
  if (decisions.some(({ approved }) => approved))
    throw badRequest("A request cannot both approve a call and bring a new message.");

  const { task, label, media, documents, uploads } = taskOf(message, limits);
  const same = turns.findLast((turn) => turn.label === label);
  if (same?.dropped) throw new HttpError(409, "That message is no longer in the chat. Load the chat again.");
  if (same && !request.mayGoBack) throw new HttpError(409, "The chat has this message already.");
  const kept = turns.slice(0, same && turns.indexOf(same)).filter(({ dropped }) => !dropped);
  // New files join the earlier ones, since all are in one variable.
  const additionalArgs = argsOf(documents) && argsOf({ ...documentsAfter(kept), ...documents });
  return {
    task,
    uploads,
    options: { label, media, additionalArgs, before: same?.runId, refusePending: true },
  };
}
