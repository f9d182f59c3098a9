// A Gradio app keeps its state by session, and a client is one session. So each conversation gets a client of its own.

import type { Client } from "@gradio/client";
import { missingPeer } from "@smolact/base";
import { callerOf, type Message, type ToolContext, textOf, warnCaller } from "@smolact/core";

/** Where an app is, and who asks. */
export interface App {
  space: string;
  token?: string;
}

type Call = NonNullable<ReturnType<typeof callerOf>>["call"];

/** For each agent with a store, whose runs may come back after a pause. */
const MAX_SESSIONS = 200;
const STATE_LOST = "This call began a new session with the app, which has forgotten the earlier calls.";

const sessions = new WeakMap<object, Map<string, Promise<Client>>>();
/** The names of the tools of each app that has state. */
const statefulTools = new Map<string, Set<string>>();

/** Opens a new session. */
export async function connect({ space, token }: App): Promise<Client> {
  const gradio = await import("@gradio/client").catch(missingPeer("fromSpace", "@gradio/client"));
  class MendedClient extends gradio.Client {
    /** The client leaves the token out of a cancellation, which a private Space would then not get. */
    override fetch(url: Parameters<Client["fetch"]>[0], init?: RequestInit): Promise<Response> {
      const api = `${this.config?.root}${this.api_prefix}`;
      if (!token || (url !== `${api}/cancel` && url !== `${api}/reset`)) return super.fetch(url, init);
      const headers = new Headers(init?.headers);
      headers.set("authorization", `Bearer ${token}`);
      return super.fetch(url, { ...init, headers });
    }

    /** The heartbeat of an app with state never ends, and so would keep the process from exiting. State is kept without it. */
    override stream(url: URL): EventSource {
      const isHeartbeat = url.pathname.endsWith(`/heartbeat/${this.session_hash}`);
      return isHeartbeat ? (new EventTarget() as EventSource) : super.stream(url);
    }
  }
  return MendedClient.connect(space, { token: token as `hf_${string}`, events: ["data", "status"] });
}

/** Notes a tool of an app with state, which any of its tools may have changed. */
export function noteStatefulTool({ space }: App, name: string): void {
  statefulTools.set(space, new Set(statefulTools.get(space)).add(name));
}

/** Of earlier turns, only the messages are at hand. */
function mayHaveCalled(message: Message, name: string): boolean {
  if (message.role !== "assistant") return false;
  const calls = (message.toolCalls ?? []).map((call) => `${call.name}(${textOf(call.arguments)})`);
  return new RegExp(`(?<![\\w$])${name.replace(/\W/g, "\\$&")}\\(`).test(
    [message.content, ...calls].join(" "),
  );
}

function hasLostState({ space }: App, { run, record }: Call): boolean {
  const known = statefulTools.get(space);
  if (!known) return false;
  // The tool may be in use under another name.
  const names = [...known, record.tool];
  const calls = run.steps.flatMap((step) => (step.type === "action" ? step.toolCalls : []));
  if (calls.some(({ tool, error }) => names.includes(tool) && error === undefined)) return true;
  const { isSession, memory } = run.conversation;
  return isSession && memory.messages.some((message) => names.some((name) => mayHaveCalled(message, name)));
}

/** The session of the lone run or the chat that makes a call. All of its tools for one app share it, as the parts of a page do. */
export function sessionFor(app: App, { signal, runId }: ToolContext): Promise<Client> {
  const call = callerOf(signal)?.call;
  // An id is unique only in a store, where a resumed run has the same id and another object.
  const owner = (call?.run.effects.canPause ? call.run.agent : call?.run.conversation) ?? app;
  const open = sessions.get(owner) ?? new Map<string, Promise<Client>>();
  sessions.set(owner, open);

  const id = call?.run.conversation.isSession ? call.run.conversation.id : runId;
  const key = JSON.stringify([app.space, app.token, id]);
  let session = open.get(key);
  if (!session) {
    session = connect(app);
    session.catch(() => open.delete(key));
    if (call && hasLostState(app, call)) warnCaller(signal, STATE_LOST);
  }
  // A map keeps its order, so the first key is the one that has gone unused the longest.
  open.delete(key);
  open.set(key, session);
  if (open.size > MAX_SESSIONS) open.delete(open.keys().next().value as string);
  return session;
}
