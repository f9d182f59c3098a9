import { EventEmitter } from "eventemitter3";
import type { AgentEvent, AgentListeners } from "../loop/events";

type Listener = (payload: never) => unknown;

/** An emitter whose listeners cannot break a run. What one throws goes to `listener_error`. */
export class EventSource<Output> extends EventEmitter<AgentListeners<Output>> {}

/** `own` is the listener of this run alone. */
export function publish(source: EventSource<unknown>, event: AgentEvent, own?: Listener): void {
  notify(source, event.type, event);
  notify(source, "event", event);
  if (own) callSafely(source, "event", own, event);
}

function notify(source: EventSource<unknown>, type: keyof AgentListeners, payload: unknown): void {
  if (source.listenerCount(type) === 0) return;
  for (const listener of source.listeners(type) as Listener[]) {
    // This removes only a listener that was added with `once`.
    source.removeListener(type, listener as never, undefined, true);
    callSafely(source, type, listener, payload);
  }
}

function callSafely(source: EventSource<unknown>, type: string, listener: Listener, payload: unknown): void {
  const report = (error: unknown): void => {
    if (type !== "listener_error") notify(source, "listener_error", error);
  };
  try {
    const result = listener(payload as never);
    if (result instanceof Promise) result.catch(report);
  } catch (error) {
    report(error);
  }
}
