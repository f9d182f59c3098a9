import { onAbort } from "@smolact/base";
import type { Caller } from "./caller";
import type { Refusal } from "./failure";
import type { RequestId } from "./sdk";

/** Progress or not, no request takes longer. */
export const LONGEST_REQUEST_MS = 3_600_000;

/** One request on its way. It keeps its own time, since the SDKs' clocks would run on while a person is asked. */
export class Exchange {
  /** The id that the SDK gave the request. */
  id?: RequestId;
  refusal?: Refusal;
  /** The last point from which its stream can be taken up again. */
  eventId?: string;
  /** The ids of the server's requests that came on its stream. */
  readonly questions = new Set<RequestId>();
  readonly #controller = new AbortController();
  readonly #over = new AbortController();
  readonly #stopListening: () => void;
  #timer?: ReturnType<typeof setTimeout>;
  #holds = 0;

  constructor(
    private readonly timeoutMs: number,
    readonly caller?: Caller,
  ) {
    this.#stopListening = onAbort(caller?.signal, () => this.giveUp(caller?.signal?.reason));
    this.restartClock();
  }

  /** Aborts when the reply is no longer waited for. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Aborts when the request has ended, in whatever way. */
  get over(): AbortSignal {
    return this.#over.signal;
  }

  restartClock(): void {
    clearTimeout(this.#timer);
    if (this.#holds > 0 || this.over.aborted || this.timeoutMs >= LONGEST_REQUEST_MS) return;
    const message = `The request timed out after ${this.timeoutMs} ms with no word of progress (timeoutMs).`;
    this.#timer = setTimeout(() => this.giveUp(new Error(message)), this.timeoutMs);
  }

  /** Stops the clock, until the function that it returns is called. */
  hold(): () => void {
    this.#holds++;
    this.restartClock();
    return () => {
      this.#holds--;
      this.restartClock();
    };
  }

  giveUp(reason: unknown): void {
    this.#controller.abort(reason);
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#stopListening();
    this.#over.abort(new Error("The call has ended."));
  }
}
