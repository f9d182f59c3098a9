import { elicit } from "./elicitation";
import type { Exchange } from "./exchange";
import type { Answer, Fields, RequestId } from "./sdk";

const AMBIGUOUS =
  "The MCP server had a question for a user. It was declined, since calls of several runs were open and it did not say whose it was. If this call lacked an answer, make it again.";

/** The requests of a session that wait for a reply, and so may be what a question from the server is about. */
export class OpenRequests {
  readonly #byKey = new Map<RequestId, Exchange>();
  /** Runs that gave up on a call or lost it, which the server may be working on still, and until when that is reckoned with. */
  readonly #abandoned = new Map<string | undefined, number>();
  /** Questions that came on the stream of a call that had ended. */
  readonly #lateQuestions = new Set<RequestId>();
  #count = 0;

  constructor(
    private readonly server: string,
    private readonly timeoutMs: number,
  ) {}

  get all(): Exchange[] {
    return [...this.#byKey.values()];
  }

  /** Returns the key under which it is found before it has an id. */
  add(exchange: Exchange): RequestId {
    this.#byKey.set(++this.#count, exchange);
    return this.#count;
  }

  get(key: RequestId): Exchange | undefined {
    return this.#byKey.get(key);
  }

  withId(id?: RequestId): Exchange | undefined {
    return id === undefined ? undefined : this.all.find((each) => each.id === id);
  }

  /** Notes that a question came on the stream of the request `id`. */
  noteQuestion(id: RequestId, questionId: RequestId): void {
    (this.withId(id)?.questions ?? this.#lateQuestions).add(questionId);
  }

  /** `isLost` says that no reply came, though the server may have the request. */
  remove(key: RequestId, isLost: boolean): void {
    const exchange = this.#byKey.get(key);
    this.#byKey.delete(key);
    this.#forgetOld();
    if (exchange?.caller && (isLost || exchange.signal.aborted))
      this.#abandoned.set(exchange.caller.runId, Date.now() + this.timeoutMs);
    exchange?.end();
  }

  /** A question that came on a call's own stream is that call's. Any other is put only if one run alone can have caused it. */
  async answer(params: Fields, id: RequestId, withdrawn: AbortSignal): Promise<Answer> {
    if (this.#lateQuestions.has(id)) return { action: "decline" };
    const calls = this.all.filter((each) => each.caller);
    const own = calls.filter((each) => each.questions.has(id));
    const candidates = own.length > 0 ? own : calls;
    this.#forgetOld();
    const runs = new Set([
      ...candidates.map((each) => each.caller?.runId),
      ...(own.length > 0 ? [] : this.#abandoned.keys()),
    ]);
    const caller = candidates.at(-1)?.caller;
    if (!caller || runs.size > 1) {
      for (const each of candidates) each.caller?.tell(AMBIGUOUS);
      return { action: "decline" };
    }

    const allOver = new AbortController();
    const check = (): void => {
      if (candidates.every(({ over }) => over.aborted)) allOver.abort(new Error("The call has ended."));
    };
    for (const { over } of candidates) over.addEventListener("abort", check);
    const releases = candidates.map((each) => each.hold());
    try {
      return await elicit(this.server, params, caller, AbortSignal.any([withdrawn, allOver.signal]));
    } finally {
      for (const release of releases) release();
      for (const { over } of candidates) over.removeEventListener("abort", check);
    }
  }

  #forgetOld(): void {
    for (const [runId, until] of this.#abandoned) if (until < Date.now()) this.#abandoned.delete(runId);
  }
}
