import type { Transport } from "@modelcontextprotocol/sdk/shared/transport.js";
import type { JSONRPCMessage } from "@modelcontextprotocol/sdk/types.js";

/** A cancel travels on a connection of its own, and so may overtake its call. */
const EARLY_CANCEL_MS = 5000;
const MAX_EARLY_CANCELS = 1000;

/** Leads a cancel, which comes in a later HTTP request, to its call. Clients number their calls alike, so the session counts too. */
export class OpenCalls {
  readonly #cancellers = new Map<string, (cancel: JSONRPCMessage) => void>();
  readonly #early = new Map<string, { cancel: JSONRPCMessage; at: number }>();

  /** Follows the messages of one HTTP request, whose transport is connected. Call the function that it returns at its end. */
  watch(transport: Transport, session: string): () => void {
    const keyOf = (id: unknown): string => JSON.stringify([session, id]);
    const deliver = transport.onmessage;
    const send = transport.send.bind(transport);
    /** A request may hold a batch. */
    const unanswered = new Set<string>();
    let hasCancelled = false;

    const settle = (key: string): void => {
      if (unanswered.delete(key)) this.#cancellers.delete(key);
      // A cancelled call gets no reply, for which the stream would wait for ever.
      if (hasCancelled && unanswered.size === 0) void transport.close();
    };
    transport.send = async (message, options) => {
      await send(message, options);
      if (!("method" in message)) settle(keyOf(message.id));
    };
    transport.onmessage = (message, extra) => {
      deliver?.(message, extra);
      if (!("method" in message)) return;
      if (message.method === "notifications/cancelled")
        this.#cancel(keyOf(message.params?.requestId), message);
      if (!("id" in message)) return;
      const key = keyOf(message.id);
      unanswered.add(key);
      this.#open(key, (cancel) => {
        hasCancelled = true;
        deliver?.(cancel);
        settle(key);
      });
    };
    return () => {
      for (const key of unanswered) this.#cancellers.delete(key);
    };
  }

  #open(key: string, canceller: (cancel: JSONRPCMessage) => void): void {
    this.#cancellers.set(key, canceller);
    const early = this.#early.get(key);
    this.#early.delete(key);
    // The rest of a batch is delivered first.
    if (early && Date.now() - early.at < EARLY_CANCEL_MS) queueMicrotask(() => canceller(early.cancel));
  }

  #cancel(key: string, cancel: JSONRPCMessage): void {
    const canceller = this.#cancellers.get(key);
    if (canceller) {
      canceller(cancel);
      return;
    }
    this.#early.set(key, { cancel, at: Date.now() });
    const [oldest] = this.#early.keys();
    if (oldest && this.#early.size > MAX_EARLY_CANCELS) this.#early.delete(oldest);
  }
}
