// Error replies that are made here, in the place of a server's. Their codes lie outside of the protocol's range.

import type { RequestId } from "./sdk";

const TOO_LARGE = -31_001;
/** The code for a stream that ended before its reply. */
export const CUT_SHORT = -31_002;

/** A JSON-RPC error reply. */
export function errorReply(id: RequestId, code: number, message: string): object {
  return { jsonrpc: "2.0", id, error: { code, message } };
}

/** What replaces a reply that is over the limit. */
export function tooLargeReply(id: RequestId, maxBytes: number): object {
  const limit = maxBytes.toLocaleString("en-US");
  const message = `The request ran, but its reply is too large: the limit is ${limit} bytes (maxReplyBytes). Ask for less at a time.`;
  return errorReply(id, TOO_LARGE, message);
}
