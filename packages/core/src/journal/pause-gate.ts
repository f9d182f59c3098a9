import { onAbort, unlessAborted } from "@smolact/base";
import type { PendingCall } from "../loop/approval";

/** Something under way that keeps a run from pausing, such as the run itself or a call. */
export interface Work {
  /** It only waits for something else, until the function that this returns is called. */
  wait(): () => void;
  end(): void;
}

/**
 * Knows when nothing is going on in a run and its workers. A resumed run has then replayed all that it can, and may
 * do new things. A run with calls that wait for a decision is then paused, so that parallel calls pause together.
 */
export class PauseGate {
  readonly #pending = new Map<string, PendingCall>();
  readonly #busy = new Set<Work>();
  /** Those who wait for the replay to end. Absent once it has. */
  #held?: (() => void)[];

  constructor(
    private readonly pause: (pending: PendingCall[]) => void,
    replays: boolean,
  ) {
    if (replays) this.#held = [];
  }

  get isReplaying(): boolean {
    return this.#held !== undefined;
  }

  /** Comes before anything new, so that nothing has been done if another part of the run diverges. */
  async afterReplay(signal: AbortSignal, work?: Work): Promise<void> {
    if (!this.#held) return;
    const over = new Promise<void>((resolve) => this.#held?.push(resolve));
    const stopWaiting = work?.wait();
    this.#actWhenQuiet();
    await unlessAborted(over, signal).finally(stopWaiting);
  }

  /** `caller` is work that only waits for this, until it ends. */
  begin(caller?: Work): Work {
    const resumeCaller = caller?.wait();
    const waits = new Set<symbol>();
    const work: Work = {
      wait: () => {
        const wait = Symbol();
        waits.add(wait);
        this.#busy.delete(work);
        this.#actWhenQuiet();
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
    this.#actWhenQuiet();
    return new Promise((_, reject) =>
      onAbort(signal, () => {
        this.#pending.delete(call.id);
        reject(signal.reason);
      }),
    );
  }

  #actWhenQuiet(): void {
    const isDue = (): boolean =>
      this.#busy.size === 0 && (this.#pending.size > 0 || Boolean(this.#held?.length));
    // Work hands over to the next work through promises, so a gap between two is over by then.
    if (isDue()) setTimeout(() => isDue() && this.#act());
  }

  #act(): void {
    const held = this.#held;
    this.#held = undefined;
    if (!held?.length) this.pause([...this.#pending.values()]);
    for (const release of held ?? []) release();
  }
}
