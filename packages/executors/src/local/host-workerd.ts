// Cloudflare Workers: no threads, so the engine runs on the request's own. A promise or a timer belongs to the request
// that made it, so each sandbox has an engine of its own, and nothing here is shared.
import { messageOf } from "@smolact/base";
import { loadGuest } from "./build";
import { crashed, engineError, type Host, type HostedSandbox } from "./host";
import { MEMORY } from "./memory-range-workerd";
import type { PoolLimits } from "./settings";
import type { Turn, TurnResult } from "./turns";

type TurnRunner = import("#sandbox/turn-runner.js").TurnRunner;

/** The clock stands still while code computes. Everyday code does about this many operations in a millisecond. */
const OPERATIONS_PER_MS = 10_000;
/** What the thread's own stack, of about 1 MB, can carry. */
const STACK_BYTES = 400 * 1024;

/** A block that was recorded on another runtime may have had more memory than there is here. */
function withinMemory(turn: Turn): Turn {
  const pinned = turn.tape?.pinned;
  if (!turn.tape || !pinned || pinned.limits.memoryMb <= MEMORY.most) return turn;
  const limits = { ...pinned.limits, memoryMb: MEMORY.most };
  return { ...turn, tape: { ...turn.tape, pinned: { ...pinned, limits } } };
}

class InlineHost implements Host {
  #runner?: TurnRunner;
  #result?: TurnResult;
  #withdrawn = false;

  async run(sandbox: HostedSandbox, turn: Turn): Promise<TurnResult | undefined> {
    this.#withdrawn = false;
    this.#runner ??= await this.#start(sandbox).catch((cause) => Promise.reject(engineError(cause)));
    if (this.#withdrawn) return undefined;
    const load = sandbox.parked;
    sandbox.parked = undefined;
    try {
      await this.#runner.handle({ load, turn: withinMemory(turn) });
      return this.#result;
    } catch (error) {
      return crashed(messageOf(error));
    }
  }

  /** Nothing else runs during a turn, so only one that has not begun can be stopped. */
  interrupt(): void {
    this.#withdrawn = true;
  }

  release(sandbox: HostedSandbox): void {
    sandbox.parked = undefined;
    this.#runner = undefined;
    this.#result = undefined;
  }

  async #start(sandbox: HostedSandbox): Promise<TurnRunner> {
    const { TurnRunner } = await import("#sandbox/turn-runner.js");
    const { default: wasm } = await import("#sandbox/quickjs.wasm");
    const runner = new TurnRunner({
      control: {
        isInterrupted: () => false,
        setDeadline() {},
        flush: () => false,
        operationsPerMs: OPERATIONS_PER_MS,
      },
      post: (reply) => {
        if (reply.type === "print") sandbox.print(reply.text);
        if (reply.type === "turn") this.#result = reply.result;
      },
    });
    await runner.start({ wasm, guest: await loadGuest(), stackBytes: STACK_BYTES });
    return runner;
  }
}

/** The host of a new sandbox. */
export function getHost(limits?: PoolLimits): Host {
  if (limits)
    throw new TypeError(
      "The option pool does not work on Cloudflare Workers, where requests share no sandboxes.",
    );
  return new InlineHost();
}
