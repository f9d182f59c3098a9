import { messageOf } from "@smolact/base";
import { cap } from "@smolact/core";

const MAX_CAUSES = 5;
const MAX_REASON_LENGTH = 2000;

/** An HTTP response that is no success. */
export interface Refusal {
  status: number;
  text: string;
  /** The response without its body. */
  response: Response;
  /** The access token that was sent. */
  token?: string;
  hadSession: boolean;
}

/**
 * What is known of a request that failed. It did not run if the server was `unreachable`, or no longer knows the session
 * (`stale`), or `refused` it. If its reply was `lost`, it may have run.
 */
export type Fate = "unreachable" | "stale" | "refused" | "lost";

/** A failure to reach a server, or to get its reply. `status` is the HTTP status, and `code` and `data` are those of the cause. */
export class Failure extends Error {
  readonly status?: number;
  readonly code?: unknown;
  readonly data?: unknown;
  // Private, so that a logged error shows no token.
  readonly #fate: Fate;
  readonly #refusal?: Refusal;

  constructor(message: string, cause: unknown, fate: Fate, refusal?: Refusal) {
    super(message, { cause });
    this.#fate = fate;
    this.#refusal = refusal;
    this.status = refusal?.status;
    this.code = Object(cause).code;
    this.data = Object(cause).data;
  }

  get fate(): Fate {
    return this.#fate;
  }

  get refusal(): Refusal | undefined {
    return this.#refusal;
  }

  /** The same failure, with more said about it. */
  adding(advice: string): Failure {
    return new Failure(`${this.message} ${advice}`, this.cause, this.#fate, this.#refusal);
  }
}

function causesOf(error: unknown): unknown[] {
  const causes = [error];
  while (causes.length < MAX_CAUSES && Object(causes.at(-1)).cause) causes.push(Object(causes.at(-1)).cause);
  return causes;
}

/** An error's message as a sentence, with those of its causes ("fetch failed" alone says nothing) and what the server said. */
export function reasonOf(error: unknown, refusal?: Refusal): string {
  let text = "";
  for (const cause of [...causesOf(error), refusal?.text ?? ""]) {
    const message = messageOf(cause).trim() || String(Object(cause).code ?? "");
    if (!text.includes(message)) text += text ? `: ${message}` : message;
  }
  return cap(text.endsWith(".") ? text : `${text}.`, MAX_REASON_LENGTH);
}

/** The protocol says 404 for a session that is gone. Servers made after the SDKs' examples say 400, and why. */
export function fateOf({ status, text }: Refusal, inSession = false): Fate {
  if (inSession && (status === 404 || (status === 400 && /session/i.test(text)))) return "stale";
  if (status === 400 && /server not initialized|unsupported protocol version/i.test(text)) return "stale";
  return status >= 500 || status === 408 ? "lost" : "refused";
}

/** Whether a request failed before there was a connection to send it on. */
export function wasNeverSent(error: unknown): boolean {
  const codes = /^(ECONNREFUSED|ConnectionRefused|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$/;
  return causesOf(error).some((cause) => codes.test(Object(cause).code));
}
