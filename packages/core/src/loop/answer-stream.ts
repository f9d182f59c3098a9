import { textOf } from "../memory/text";
import type { CallDelta, Delta, ModelReply, PartialReply } from "../model/model";
import type { EventBody } from "./events";

/** A long reply is looked at again only once it has grown by this part, so that the work stays near linear. */
const GROWTH = 1 / 128;

/** Sends a run's answer as `answer_delta` events while the model writes it, and takes back what turns out not to be it. */
export class AnswerStream {
  #sent = "";
  #reply: PartialReply = { content: "", calls: [] };
  #length = 0;
  #nextLook = 0;

  /** `answerIn` gives the part of a reply that is its answer so far. */
  constructor(
    private readonly emit: (event: EventBody) => void,
    private readonly answerIn: (reply: PartialReply) => string,
  ) {}

  add({ content = "", restart }: Delta): void {
    if (restart) this.takeBack();
    this.#reply.content += content;
    this.#grow(content.length);
  }

  addCall({ index, name, text }: CallDelta): void {
    const { calls } = this.#reply;
    const at = Math.min(index, calls.length);
    if (!calls[at]) this.#nextLook = 0;
    calls[at] = { name, arguments: (calls[at]?.arguments ?? "") + text };
    this.#grow(text.length || 1);
  }

  /** Words before a call are taken back now, and not after the call has run. */
  replied({ toolCalls, rejected }: ModelReply): void {
    if (this.#sent && (rejected || toolCalls?.some(({ name }) => name !== "final_answer"))) this.takeBack();
  }

  takeBack(): void {
    this.#show("");
    if (this.#length > 0) this.#reply = { content: "", calls: [] };
    this.#length = 0;
    this.#nextLook = 0;
  }

  /** Sends what is still missing of the answer that stands. What is not text comes as JSON. */
  finish(answer: unknown): void {
    this.#show(answer === undefined ? "" : textOf(answer));
  }

  #grow(by: number): void {
    this.#length += by;
    if (by === 0 || this.#length < this.#nextLook) return;
    this.#nextLook = this.#length * (1 + GROWTH);
    const text = this.answerIn(this.#reply);
    // Text that is only held back again need not be taken back.
    if (!text || !this.#sent.startsWith(text)) this.#show(text);
  }

  #show(text: string): void {
    if (!text.startsWith(this.#sent)) {
      this.#sent = "";
      this.emit({ type: "answer_delta", text: "", restart: true });
    }
    const more = text.slice(this.#sent.length);
    this.#sent = text;
    if (more) this.emit({ type: "answer_delta", text: more });
  }
}
