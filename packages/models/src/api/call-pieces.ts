import { type ModelReply, type ModelRequest, textOf } from "@smolact/core";

/** Passes on the calls of one attempt as they are written. The reply itself is never built from this. */
export class CallPieces {
  readonly #calls = new Map<unknown, { index: number; name: string; sent: string }>();

  constructor(private readonly onCallDelta: ModelRequest["onCallDelta"]) {}

  /** `key` is whatever the provider knows the call by. Its own indexes count text and reasoning too. */
  start(key: unknown, name: string): void {
    const call = this.#calls.get(key) ?? { index: this.#calls.size, name: "", sent: "" };
    if (call.name === name) return;
    call.name = name;
    this.#calls.set(key, call);
    this.onCallDelta?.({ index: call.index, name, text: "" });
  }

  /** A piece of what was never started, such as a tool that the server runs itself, is left out. */
  add(key: unknown, piece: string): void {
    const call = this.#calls.get(key);
    // Some servers begin with "{}", and some send all the text so far in each piece.
    if (!call || !piece || (!call.sent && piece === "{}")) return;
    const text = piece.startsWith(call.sent) ? piece.slice(call.sent.length) : piece;
    call.sent += text;
    if (text) this.onCallDelta?.({ index: call.index, name: call.name, text });
  }

  /** Sends the calls that came whole. All are named first, so that none is taken for the only one. */
  finish({ toolCalls = [], rejected }: ModelReply): void {
    if (rejected || !this.onCallDelta) return;
    const begun = [...this.#calls.values()];
    for (const [index, { name }] of toolCalls.entries())
      if (!begun[index]) this.onCallDelta({ index, name, text: "" });
    for (const [index, { name, arguments: input }] of toolCalls.entries())
      if (!begun[index]?.sent) this.onCallDelta({ index, name, text: textOf(input ?? {}) });
  }
}
