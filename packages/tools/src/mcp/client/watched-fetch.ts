// The SDKs set no limit to a reply, wait out a call whose stream has broken, and do not tell which call a question came
// with. All three show in the HTTP traffic, so their transports are given this `fetch`.

import { CUT_SHORT, errorReply, tooLargeReply } from "./error-replies";
import { type Refusal, reasonOf } from "./failure";
import { type DroppedLine, LineLimit } from "./line-limit";
import type { Fetch, RequestId } from "./sdk";

const MAX_ERROR_BYTES = 100_000;
/** The credential in an `authorization` header that the app gave. A very short one would match ordinary words. */
const APPS_TOKEN = /\S{8,}$/;
/** The SDKs try this often to take up a stream. */
const RESUME_TRIES = 2;

/** What is seen of the traffic. `id` is that of the client's request, where there is one. */
export interface Watcher {
  maxBytes: number;
  tokenFor(url: URL): Promise<string | undefined>;
  onResponse(method: string, id: RequestId | undefined, refusal?: Refusal): void;
  onQuestion(id: RequestId, questionId: RequestId): void;
  /** The server has named a point from which the stream of this request can be taken up again. */
  onEventId(id: RequestId, eventId: string): void;
  requestOf(eventId: string): RequestId | undefined;
  onLost(id: RequestId, error: unknown): void;
}

/** The id of a message that is a request. */
function requestIdOf(json: unknown): RequestId | undefined {
  try {
    const { id, method } = JSON.parse(String(json));
    return method === undefined ? undefined : id;
  } catch {
    return undefined;
  }
}

async function readUpTo(response: Response, maxBytes: number): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of response.body ?? []) {
    parts.push(part);
    size += part.length;
    if (size > maxBytes) break;
  }
  return Buffer.concat(parts);
}

const eventOf = (message: object): string => `data: ${JSON.stringify(message)}\n\n`;

/** Hands on a stream of events. If it ends for good, an error follows, which the SDK ignores if it has had the reply. */
function watchEvents(
  body: ReadableStream<Uint8Array>,
  id: RequestId | undefined,
  watcher: Watcher,
): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  const lines = new LineLimit(watcher.maxBytes);
  let canResume = false;
  let eventId: string | undefined;

  function watch(line: string | DroppedLine): string {
    if (typeof line !== "string")
      return line.repliesTo === undefined ? "" : eventOf(tooLargeReply(line.repliesTo, watcher.maxBytes));
    if (id === undefined) return `${line}\n`;
    if (line.startsWith("id:")) eventId = line.slice("id:".length).trim();
    // An id counts once its event is whole.
    if (eventId && line.trim() === "") {
      canResume = true;
      watcher.onEventId(id, eventId);
    }
    const mayAsk = line.startsWith("data:") && line.includes("elicitation");
    const questionId = mayAsk ? requestIdOf(line.slice("data:".length)) : undefined;
    if (questionId !== undefined) watcher.onQuestion(id, questionId);
    return `${line}\n`;
  }

  return new ReadableStream({
    async pull(controller) {
      let reason = "The server ended its stream.";
      try {
        for (let read = await reader.read(); !read.done; read = await reader.read()) {
          const text = lines.push(read.value).map(watch).join("");
          if (text) return controller.enqueue(Buffer.from(text));
        }
      } catch (error) {
        if (id === undefined) throw error;
        reason = reasonOf(error);
      }
      if (id !== undefined && !canResume)
        controller.enqueue(Buffer.from(`\n${eventOf(errorReply(id, CUT_SHORT, reason))}`));
      controller.close();
    },
    cancel: (reason) => reader.cancel(reason),
  });
}

async function watchBody(response: Response, id: RequestId | undefined, watcher: Watcher): Promise<Response> {
  if (!response.body) return response;
  if (/^text\/event-stream/i.test(response.headers.get("content-type") ?? ""))
    return new Response(watchEvents(response.body, id, watcher), response);
  if (id === undefined) return response;
  const bytes = await readUpTo(response, watcher.maxBytes);
  if (bytes.length > watcher.maxBytes) return Response.json(tooLargeReply(id, watcher.maxBytes));
  return new Response(bytes.toString(), response);
}

/** A `fetch` that adds the access token, keeps to the limit, and tells the watcher what it sees. */
export function watchedFetch(watcher: Watcher): Fetch {
  const misses = new Map<RequestId, number>();

  function missResume(id: RequestId, error: unknown, isFinal: boolean): void {
    misses.set(id, (misses.get(id) ?? 0) + 1);
    if (!isFinal && misses.get(id) !== RESUME_TRIES) return;
    misses.delete(id);
    watcher.onLost(id, error);
  }

  return async (url, init = {}) => {
    const { method = "GET" } = init;
    const headers = new Headers(init.headers);
    const token = await watcher.tokenFor(new URL(url));
    if (token) headers.set("authorization", `Bearer ${token}`);
    const sent = method === "POST" ? requestIdOf(init.body) : undefined;
    const resumed = watcher.requestOf(headers.get("last-event-id") ?? "");

    const response = await fetch(url, { ...init, headers }).catch((error) => {
      if (resumed !== undefined) missResume(resumed, error, false);
      throw error;
    });
    const { status } = response;
    if (status < 400) {
      watcher.onResponse(method, sent);
      if (resumed !== undefined) misses.delete(resumed);
      return response.ok ? watchBody(response, sent ?? resumed, watcher) : response;
    }

    if (resumed !== undefined)
      missResume(
        resumed,
        new Error(`Its stream could not be taken up again (HTTP ${status}).`),
        status < 500,
      );
    // The body goes into an error's message, and some servers quote the token that they refuse.
    const body = String(await readUpTo(response, MAX_ERROR_BYTES).catch(() => ""));
    const secret = token ?? APPS_TOKEN.exec(headers.get("authorization") ?? "")?.[0];
    const text = secret ? body.replaceAll(secret, "[token]") : body;
    const hadSession = headers.has("mcp-session-id");
    watcher.onResponse(method, sent, {
      status,
      text,
      response: new Response(null, response),
      token,
      hadSession,
    });
    return new Response(text, response);
  };
}
