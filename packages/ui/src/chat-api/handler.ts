// The base of both handlers: who asks, what for, and the response.

import { onAbort } from "@smolact/base";
import type { MultiStepAgent } from "@smolact/core";
import { HttpError } from "../http-error";
import { Chat } from "./chat";
import { explain } from "./errors";
import { EventStream } from "./event-stream";
import { type HandlerOptions, type Settings, settingsOf } from "./options";
import type { Protocol, Update } from "./protocol";
import { idAt, readBody } from "./read-body";

const PRIVATE = { "cache-control": "no-store, no-transform", "x-content-type-options": "nosniff" };
const STREAM = { ...PRIVATE, "content-type": "text/event-stream", "x-accel-buffering": "no" };

interface Service {
  agent: MultiStepAgent;
  settings: Settings;
  protocol: Protocol;
}

async function userOf(request: Request, settings: Settings): Promise<string> {
  const user = await settings.identify(request);
  if (!user && user !== 0) throw new HttpError(401, "Nobody is signed in.");
  // As a text, every object is the same user.
  if (typeof user !== "string" && typeof user !== "number")
    throw new TypeError("identify must return the id of a user, as a text or a number.");
  return String(user);
}

/** Responds once the turn has started, so that a request which cannot start gets a status that says so. */
async function post(
  { agent, settings, protocol }: Service,
  request: Request,
  userId: string,
): Promise<Response> {
  const body = await readBody(request, settings.maxBodyBytes);
  const asked = protocol.read(body);
  const identity = { userId, chatId: asked.chatId };
  const context = await settings.context?.(request, identity);
  const tools = await settings.tools?.(request, identity);

  const chat = new Chat(agent, settings, identity);
  const controller = new AbortController();
  const stream = new EventStream(() => controller.abort());
  const writer = protocol.writer(body, (event) => stream.send(JSON.stringify(event)));
  const stopListening = onAbort(request.signal, () => controller.abort());
  await new Promise<void>((started, refused) => {
    const send = (update: Update): void => {
      writer.write(update);
      started();
    };
    const finish = (): void => {
      stopListening();
      // Node's request stops following its own signal once it is collected, so it is kept in reach until here.
      if (protocol.lastLine && !request.signal.aborted) stream.send(protocol.lastLine);
      stream.close();
    };
    chat.answer(asked, { context, tools, signal: controller.signal }, send).catch(refused).finally(finish);
  });
  return new Response(stream.body, { headers: { ...STREAM, ...protocol.headers } });
}

async function respond(service: Service, request: Request): Promise<Response> {
  const { agent, settings, protocol } = service;
  const userId = await userOf(request, settings);
  if (request.method === "POST") return post(service, request, userId);
  const allowed = agent.store ? ["GET", "POST", "DELETE"] : ["POST"];
  if (!allowed.includes(request.method)) {
    const allow = allowed.join(", ");
    const cause = `This chat takes only ${allow}${agent.store ? "" : ", since its agent has no store"}.`;
    return new Response(cause, { status: 405, headers: { ...PRIVATE, allow } });
  }
  const chatId = idAt("The parameter id", new URL(request.url).searchParams.get("id"));
  const chat = new Chat(agent, settings, { userId, chatId });
  if (request.method === "GET") return Response.json(protocol.show(await chat.show()), { headers: PRIVATE });
  await chat.delete();
  return new Response(null, { status: 204, headers: PRIVATE });
}

/** A fetch-style handler that speaks a protocol. It keeps nothing between requests. */
export function createHandler(
  agent: MultiStepAgent,
  options: HandlerOptions,
  protocol: Protocol,
): (request: Request) => Promise<Response> {
  const settings = settingsOf(options);
  return async (request) => {
    try {
      return await respond({ agent, settings, protocol }, request);
    } catch (error) {
      const stopped = new HttpError(400, "The request was stopped.");
      const { status, message } = request.signal.aborted ? stopped : explain(error, settings);
      return new Response(message, { status, headers: PRIVATE });
    }
  };
}
