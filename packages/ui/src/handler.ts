/// <reference path="./page-files.d.ts" />
import { constants } from "node:fs";
import { open } from "node:fs/promises";
import { posix } from "node:path";
import { Readable } from "node:stream";
import { messageOf, requireCount } from "@smolact/base";
import type { Decision } from "@smolact/core";
import { AccessControl } from "./access-control";
import type { Agent, Chat } from "./chat";
import { Chats } from "./chats";
import { HttpError } from "./http-error";
import { type Attachments, attachPlainly, formOf, type Upload } from "./uploads";

/** Options of `createUIHandler`. */
export interface UIOptions {
  /** A secret of 16 characters or more. Visitors come in through `?token=…`. */
  token: string;
  /** Default: the agent's name. */
  title?: string;
  /** Where the handler is mounted. Default `/`. */
  basePath?: string;
  /** Host names under which the page is reached, beside those of loopback. */
  allowedHosts?: readonly string[];
  /** Of one message with its files. Default 25,000,000. */
  maxUploadBytes?: number;
  /** Turns a message's files into data for the run. `readAttachments` of smolact/tools reads them as `--file` does. */
  attach?(files: Upload[]): Attachments | Promise<Attachments>;
}

/** Serves the page. `close` stops its runs and frees their sandboxes. */
export type UIHandler = ((request: Request) => Promise<Response>) & { close(): Promise<void> };

const MAX_FILES = 20;
const MAX_BATCH = 500;
const ASSETS = new Map([
  ["", "text/html"],
  ["page.js", "text/javascript"],
  ["page.css", "text/css"],
]);
const HEADERS = {
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; media-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
  "cache-control": "no-store, no-transform",
};

/** A chat's updates from its start and for as long as the page listens, as JSON Lines. */
function follow(chat: Chat): Response {
  let sent = 0;
  let gone = false;
  let wake = (): void => {};
  const watcher = (): void => wake();
  chat.watchers.add(watcher);
  const stream = new ReadableStream({
    async pull(controller) {
      if (sent === chat.log.length && !chat.closed) await new Promise<void>((resolve) => (wake = resolve));
      if (gone) return;
      if (chat.closed) return controller.close();
      const batch = chat.log.slice(sent, sent + MAX_BATCH);
      sent += batch.length;
      controller.enqueue(Buffer.from(batch.map((update) => `${JSON.stringify(update)}\n`).join("")));
    },
    cancel() {
      gone = true;
      chat.watchers.delete(watcher);
    },
  });
  return new Response(stream, {
    headers: { "content-type": "application/x-ndjson", "x-accel-buffering": "no" },
  });
}

async function download(chat: Chat, index: number): Promise<Response> {
  const artifact = chat.artifacts[index];
  const file =
    artifact &&
    (await open(artifact.hostPath, constants.O_RDONLY | constants.O_NOFOLLOW).catch(() => undefined));
  if (!artifact || !file) throw new HttpError(404, "That file is gone.");
  // Visitors share the agent's mounts, so what is there now may be another's.
  const { size, mtimeMs } = await file.stat();
  if (size !== artifact.size || mtimeMs !== artifact.modifiedAt) {
    await file.close();
    throw new HttpError(410, "That file has been changed since this step wrote it.");
  }
  const name = Buffer.from(posix.basename(artifact.path)).toString("hex").replace(/../g, "%$&");
  const headers = {
    "content-type": "application/octet-stream",
    "content-disposition": `attachment; filename*=UTF-8''${name}`,
  };
  return new Response(Readable.toWeb(file.createReadStream()) as ReadableStream, { headers });
}

function decisionOf(form: FormData): Decision {
  const text = String(form.get("text") ?? "");
  if (form.get("verdict") === "answer") return { answer: text };
  return form.get("verdict") === "approve"
    ? { approved: true }
    : { approved: false, reason: text || undefined };
}

/** The web page as a function from a `Request` to a `Response`, for a server of your own. */
export function createUIHandler(agent: Agent, options: UIOptions): UIHandler {
  if (typeof agent?.session !== "function") throw new TypeError("The page needs an agent.");
  const {
    token,
    title = agent.name ?? "smolact",
    allowedHosts = [],
    maxUploadBytes = 25_000_000,
    attach = attachPlainly,
  } = options ?? {};
  requireCount("maxUploadBytes", maxUploadBytes);
  const basePath = posix.join("/", options?.basePath ?? "", "/");
  const access = new AccessControl(token, allowedHosts, basePath);
  const chats = new Chats(agent);

  async function send(chat: Chat, form: FormData): Promise<void> {
    const task = String(form.get("task") ?? "")
      .replaceAll("\r\n", "\n")
      .trim();
    const files = form.getAll("file").filter((file) => typeof file !== "string");
    if (!task) throw new HttpError(400, "The task is empty.");
    if (files.length > MAX_FILES) throw new HttpError(413, `A message may have ${MAX_FILES} files.`);
    const uploads = await Promise.all(
      files.map(async (file) => ({
        name: file.name.replace(/^.*[/\\]/s, ""),
        bytes: new Uint8Array(await file.arrayBuffer()),
      })),
    );
    const attachments = await Promise.resolve(uploads)
      .then(attach)
      .catch((error) => Promise.reject(new HttpError(422, messageOf(error))));
    chats.requireRoomToRun();
    chat.send(
      task,
      uploads.map(({ name }) => name),
      attachments,
    );
  }

  async function route(request: Request): Promise<Response> {
    const url = new URL(request.url);
    if (!`${url.pathname}/`.startsWith(basePath)) throw new HttpError(404, "There is no such page.");
    const visitor = access.authenticate(request, url);
    if (typeof visitor !== "string") return visitor;
    const path = url.pathname.slice(basePath.length);
    const [, name = "", action, index] = /^chats\/([^/]+)\/(\w+)(?:\/(\d+))?$/.exec(path) ?? [];
    if (request.method === "GET") {
      if (ASSETS.has(path)) {
        const { files } = await import("#page");
        const text = files[path || "page.html"] as string;
        // Addresses in the page hold with or without a slash at the end of its own.
        return new Response(path ? text : text.replaceAll('"./', `"${encodeURI(basePath)}`), {
          headers: { "content-type": `${ASSETS.get(path)}; charset=utf-8` },
        });
      }
      if (path === "chats") return Response.json({ title, maxUploadBytes, chats: await chats.list(visitor) });
      if (action === "updates") return follow(await chats.getCurrent(visitor, name));
      if (action === "artifacts") return download(await chats.get(visitor, name), Number(index));
    }
    if (request.method !== "POST" || !["send", "decide", "recover", "stop"].includes(action ?? ""))
      throw new HttpError(404, "There is no such page.");
    const form = await formOf(request, maxUploadBytes);
    const chat = await chats.get(visitor, name);
    if (action === "send") await send(chat, form);
    else if (action === "decide") await chat.decide(String(form.get("id")), decisionOf(form));
    else if (action === "recover") await chat.goOnWithoutVariables();
    else await chat.stop();
    return new Response(null, { status: 204 });
  }

  async function handler(request: Request): Promise<Response> {
    const response = await route(request).catch(
      (error) => new Response(messageOf(error), { status: error instanceof HttpError ? error.status : 500 }),
    );
    for (const [name, value] of Object.entries(HEADERS)) response.headers.set(name, value);
    return response;
  }
  return Object.assign(handler, { close: () => chats.close() });
}
