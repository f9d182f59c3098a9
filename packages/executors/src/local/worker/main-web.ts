import { messageOf } from "@smolact/base";
import type { ThreadMessage, WebReply } from "../turns";
import { serve } from "./serve";

declare const self: {
  onmessage(event: { data: ThreadMessage }): void;
  postMessage(reply: WebReply, transfer?: ArrayBuffer[]): void;
};

/**
 * What a worker's own stack, of about 500 KB in Chromium, can carry. The interpreter's frames grow when V8 optimises
 * it, by an amount that depends on what has run, and then as little as 180 KB may fit.
 */
const STACK_BYTES = 160 * 1024;

function explain(error: unknown): string {
  const message = messageOf(error);
  if (!/Content.Security.Policy|CSP|unsafe-eval|disallowed by embedder/i.test(message)) return message;
  return `The page's Content-Security-Policy has to allow "script-src 'wasm-unsafe-eval'". ${message}`;
}

const receive = serve({
  control: {
    isInterrupted: () => false,
    setDeadline: (at) => self.postMessage({ type: "deadline", at }),
    flush: () => false,
  },
  post: (reply, transfer) => self.postMessage(reply, transfer),
  decode: (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)),
  stackBytes: STACK_BYTES,
});

self.onmessage = ({ data }) =>
  receive(data).catch((error) => self.postMessage({ type: "failed", message: explain(error) }));
