import type { EventEmitter } from "eventemitter3";
import type { AgentEvent, AgentListeners } from "../loop/events";

type Listener = (payload: never) => unknown;

/** Emits events so that no listener can break a run. What one throws goes to `listener_error`. */
export function publisherFor(
  emitter: EventEmitter<AgentListeners>,
): (event: AgentEvent, own?: Listener) => void {
  function notify(type: keyof AgentListeners, payload: unknown): void {
    if (emitter.listenerCount(type) === 0) return;
    for (const listener of emitter.listeners(type) as Listener[]) {
      // This removes only a listener that was added with `once`.
      emitter.removeListener(type, listener as never, undefined, true);
      callSafely(type, listener, payload);
    }
  }

  function callSafely(type: string, listener: Listener, payload: unknown): void {
    const report = (error: unknown): unknown => type === "listener_error" || notify("listener_error", error);
    try {
      const result = listener(payload as never);
      if (result instanceof Promise) result.catch(report);
    } catch (error) {
      report(error);
    }
  }

  return (event, own) => {
    notify(event.type, event);
    notify("event", event);
    if (own) callSafely("event", own, event);
  };
}
