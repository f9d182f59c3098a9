import { EventEmitter } from "eventemitter3";
import type { AgentEvent, AgentListeners } from "../events";

type Listener = (payload: never) => unknown;

/** An emitter whose listeners cannot break a run. What one throws goes to `listener_error`. */
export class EventSource<Output> extends EventEmitter<AgentListeners<Output>> {
  /** @internal */
  protected publish(event: AgentEvent, own?: Listener): void {
    this.#notify(event.type, event);
    this.#notify("event", event);
    if (own) this.#call("event", own, event);
  }

  #notify(type: keyof AgentListeners, payload: unknown): void {
    if (this.listenerCount(type) === 0) return;
    for (const listener of this.listeners(type) as Listener[]) {
      this.removeListener(type, listener as never, undefined, true);
      this.#call(type, listener, payload);
    }
  }

  #call(type: keyof AgentListeners, listener: Listener, payload: unknown): void {
    const report = (error: unknown): void => {
      if (type !== "listener_error") this.#notify("listener_error", error);
    };
    try {
      const result = listener(payload as never);
      if (result instanceof Promise) result.catch(report);
    } catch (error) {
      report(error);
    }
  }
}
