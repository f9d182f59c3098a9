// What the base and an adapter say to each other. The base knows no wire format, and an adapter knows no agent.

import type { Usage } from "@smolact/core";

/** A file in a message. From a client, only a `data:` URL is taken. */
export interface ChatFile {
  url: string;
  mediaType: string;
  filename?: string;
}

/** A message, less all that a client is not believed in. */
export interface ChatMessage {
  id: string;
  role: "user" | "assistant";
  text: string;
  files: ChatFile[];
}

/** What a person said to a call that waits. */
export interface ClientDecision {
  id: string;
  approved: boolean;
  /** Why not, or the answer to a question. */
  text?: string;
  /** It is meant as the answer to a question, and so approves nothing. */
  isAnswer?: boolean;
}

/** A call as the client shows it. This only ever says what to send or to refuse. */
export interface ShownCall {
  input: unknown;
  hasResult: boolean;
}

/** A POST, in no protocol's terms. */
export interface ChatRequest {
  chatId: string;
  earlier: ChatMessage[];
  /** The last message, if it is the user's. */
  message?: ChatMessage;
  /** Whether the message may be one that the chat has already, which is edited or answered again. */
  mayGoBack: boolean;
  decisions: ClientDecision[];
  shownCalls: Map<string, ShownCall>;
}

/** A call that waits for a person. */
export interface WaitingCall {
  id: string;
  tool: string;
  input: unknown;
  asksUser?: boolean;
}

/** Something to show of a turn. A running turn and a stored one give the same updates. */
export type Update =
  | { type: "start"; runId: string; resumes: boolean }
  | { type: "step"; id: string }
  | { type: "reasoning"; id: string; text: string }
  | { type: "text"; text: string }
  /** The text so far is not the answer. */
  | { type: "take_back" }
  /** The text just taken back was only the model's words ahead of a call or code. */
  | { type: "preamble" }
  | { type: "code"; id: string; code: string; language: string }
  /** It comes again if the input has changed. */
  | { type: "call"; id: string; tool: string; input: unknown }
  | { type: "result"; id: string; output: unknown }
  | { type: "call_failed"; id: string; text: string }
  | { type: "refused"; id: string }
  | { type: "worker"; path: string[]; tool?: string }
  | { type: "file"; file: ChatFile }
  /** `held` are the calls, such as a worker's, that cannot end before those that are `waiting`. */
  | { type: "end"; state: string; usage: Usage; waiting: WaitingCall[]; held: string[] }
  | { type: "error"; text: string };

/** A stored turn, ready to be shown. */
export interface ShownTurn {
  runId: string;
  message: ChatMessage;
  updates: Update[];
}

/** A wire format. */
export interface Protocol {
  headers?: Record<string, string>;
  /** The data of a last event, which is not JSON. */
  lastLine?: string;
  /** Throws an `HttpError` for a body that it cannot take. */
  read(body: Record<string, unknown>): ChatRequest;
  writer(body: Record<string, unknown>, send: (event: object) => void): { write(update: Update): void };
  /** The body of a GET. */
  show(turns: ShownTurn[]): object;
}
