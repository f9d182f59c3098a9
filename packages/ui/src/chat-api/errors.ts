// What a client is told of a failure. The text of an error that is not ours may hold a key, a host or a query.

import { StoreError } from "@smolact/core";
import { HttpError } from "../http-error";
import type { HandlerOptions } from "./options";

/** Shown in place of a tool's own error. */
export const TOOL_FAILED = "The tool failed.";

const CONFLICTS: Partial<Record<StoreError["kind"], string>> = {
  held: "The chat is busy with another request.",
  decided: "That call has another decision already, which stands.",
  exists: "The chat has gone on meanwhile. Load it again.",
  missing: "The chat has gone on meanwhile. Load it again.",
};

/** Gives the status and the words for the client, and tells `onError` of all that the client did not cause. */
export function explain(
  error: unknown,
  { onError }: Pick<HandlerOptions, "onError">,
  general = "The agent could not answer.",
): HttpError {
  if (error instanceof HttpError) return error;
  const conflict = error instanceof StoreError && CONFLICTS[error.kind];
  if (conflict) return new HttpError(409, conflict);
  try {
    const said = onError?.(error);
    if (typeof said === "string") return new HttpError(500, said);
    if (said instanceof Promise) said.catch(() => {});
  } catch {
    // A logger that fails must not leave the client without an answer.
  }
  return new HttpError(500, general);
}
