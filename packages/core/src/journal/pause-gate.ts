import { onAbort } from "@smolact/base";
import type { PendingCall } from "../loop/approval";

/** Something under way that keeps a run from pausing, such as the run itself or a call. */
export interface Work {
  /** It only waits for something else, until the function that this returns is called. */
  wait(): () => void;
  end(): void;
}

/** Pauses a run once a call waits for a decision and nothing else is going on, so that parallel calls pause together. */
export class PauseGate {
  readonly #pending = new Map<string, PendingCall>();
  readonly #busy = new Set<Work>();

  constructor(private readonly pause: (pending: PendingCall[]) => void) {}

  /** `caller` is work that only waits for this, until it ends. */
  begin(caller?: Work): Work {
    const resumeCaller = caller?.wait();
    const waits = new Set<symbol>();
    const work: Work = {
      wait: () => {
        const wait = Symbol();
        waits.add(wait);
        this.#busy.delete(work);
        this.#pauseWhenQuiet();
        return () => {
          if (waits.delete(wait) && waits.size === 0) this.#busy.add(work);
        };
      },
      end() {
        resumeCaller?.();
        // A wait that is never over.
        work.wait();
      },
    };
    this.#busy.add(work);
    return work;
  }

  /** Waits for a decision that will not come in this process. */
  awaitDecision(call: PendingCall, signal: AbortSignal): Promise<never> {
    this.#pending.set(call.id, call);
    this.#pauseWhenQuiet();
    return new Promise((_, reject) =>
      onAbort(signal, () => {
        this.#pending.delete(call.id);
        reject(signal.reason);
      }),
    );
  }

  #pauseWhenQuiet(): void {
    const isQuiet = (): boolean => this.#busy.size === 0 && this.#pending.size > 0;
    // Work hands over to the next work through promises, so a gap between two is over by then.
    if (isQuiet()) setTimeout(() => isQuiet() && this.pause([...this.#pending.values()]));
  }
}
