// A Gradio app keeps its state by session, and a client is one session. So each run gets a client of its own.

import type { Client } from "@gradio/client";
import { missingPeer } from "@smolact/base";
import { callerOf, type ToolContext, warnCaller } from "@smolact/core";

/** Where an app is, and who asks. */
export interface App {
  space: string;
  token?: string;
}

/** For each agent with a store, whose runs may come back after a pause. */
const MAX_SESSIONS = 200;
const STATE_LOST = "This call began a new session with the app, which has forgotten the earlier calls.";

const sessions = new WeakMap<object, Map<string, Promise<Client>>>();

/** Opens a new session. */
export async function connect({ space, token }: App): Promise<Client> {
  const gradio = await import("@gradio/client").catch(missingPeer("fromSpace", "@gradio/client"));
  // The heartbeat of an app with state never ends, and so would keep the process from exiting. State is kept without it.
  class WithoutHeartbeat extends gradio.Client {
    override stream(url: URL): EventSource {
      const isHeartbeat = url.pathname.endsWith(`/heartbeat/${this.session_hash}`);
      return isHeartbeat ? (new EventTarget() as EventSource) : super.stream(url);
    }
  }
  return WithoutHeartbeat.connect(space, { token: token as `hf_${string}`, events: ["data", "status"] });
}

/** The session of the run that makes a call. All of its tools for one app share it, as the parts of a page do. */
export function sessionFor(app: App, { signal, runId }: ToolContext, hasState: boolean): Promise<Client> {
  const call = callerOf(signal)?.call;
  // An id is unique only in a store, where a resumed run has the same id and another object.
  const owner = (call?.run.effects.canPause ? call.run.agent : call?.run) ?? app;
  const open = sessions.get(owner) ?? new Map<string, Promise<Client>>();
  sessions.set(owner, open);

  const key = JSON.stringify([app.space, app.token, runId]);
  let session = open.get(key);
  if (!session) {
    session = connect(app);
    session.catch(() => open.delete(key));
    const earlier = call?.run.steps.flatMap((step) => (step.type === "action" ? step.toolCalls : []));
    const wasUsed = earlier?.some(({ tool, error }) => tool === call?.record.tool && error === undefined);
    if (hasState && wasUsed) warnCaller(signal, STATE_LOST);
  }
  // A map keeps its order, so the first key is the one that has gone unused the longest.
  open.delete(key);
  open.set(key, session);
  if (open.size > MAX_SESSIONS) open.delete(open.keys().next().value as string);
  return session;
}
