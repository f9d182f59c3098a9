import { type Host, type HostedSandbox, isHeldByStore } from "./host";
import { monotonicMs, type Turn } from "./turns";

const MB = 2 ** 20;
/** While idle sandboxes fill the pool, a new one is let in this often. One of them may be waiting for it. */
const PATIENCE_MS = 5000;
/** Parking frees memory, and patience runs out, with no word to this gate. */
const RECHECK_MS = 100;

interface Waiting {
  sandbox: HostedSandbox;
  /** What its turn may take. */
  bytes: number;
  /** With false, the turn is withdrawn. */
  admit(admitted: boolean): void;
}

interface Account {
  memoryMb: number;
  /** The size of its engine's memory after its last turn. A new sandbox has none. */
  usedBytes?: number;
  /** Set during a turn. */
  reservedBytes?: number;
}

/**
 * Holds turns back, in the order of their coming, until there is memory for them. Memory is reserved for a turn and not
 * for a sandbox's life, since a sandbox may stay idle for ever, or until another has run.
 */
export class MemoryGate implements Host {
  readonly #accounts = new Map<HostedSandbox, Account>();
  readonly #queue: Waiting[] = [];
  readonly #limitBytes: number;
  /** Since when a new sandbox has been kept out by idle ones. */
  #fullSince?: number;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: Host,
    memoryMb: number,
  ) {
    this.#limitBytes = memoryMb * MB;
  }

  async run(sandbox: HostedSandbox, turn: Turn): ReturnType<Host["run"]> {
    const account = this.#accountOf(sandbox);
    const bytes = (turn.tape?.pinned?.limits.memoryMb ?? account.memoryMb) * MB;
    // The turn goes to the host in the moment of its admission, so that an interrupt finds it here or there.
    const result = await new Promise<Awaited<ReturnType<Host["run"]>>>((resolve) => {
      const admit = (admitted: boolean): void => resolve(admitted ? this.host.run(sandbox, turn) : undefined);
      this.#queue.push({ sandbox, bytes, admit });
      this.#dispatch();
    }).finally(() => {
      account.reservedBytes = undefined;
      // A sandbox that closes after this turn does so first.
      this.#recheckIn(0);
    });
    if (typeof result === "object") account.usedBytes = result.memoryBytes;
    return result;
  }

  interrupt(sandbox: HostedSandbox): void {
    const index = this.#queue.findIndex((waiting) => waiting.sandbox === sandbox);
    if (index < 0) this.host.interrupt(sandbox);
    else this.#queue.splice(index, 1)[0]?.admit(false);
  }

  release(sandbox: HostedSandbox): void {
    this.#accounts.delete(sandbox);
    this.host.release(sandbox);
    this.#dispatch();
  }

  #accountOf(sandbox: HostedSandbox): Account {
    // Before its first turn a sandbox is parked.
    const account = this.#accounts.get(sandbox) ?? {
      memoryMb: sandbox.parked?.state.settings.limits.memoryMb ?? 0,
    };
    this.#accounts.set(sandbox, account);
    return account;
  }

  #dispatch(): void {
    for (let next = this.#next(); next; next = this.#next()) {
      this.#queue.splice(this.#queue.indexOf(next), 1);
      this.#accountOf(next.sandbox).reservedBytes = next.bytes;
      next.admit(true);
    }
    this.#recheckIn(RECHECK_MS);
  }

  #recheckIn(ms: number): void {
    clearTimeout(this.#timer);
    if (this.#queue.length > 0) this.#timer = setTimeout(() => this.#dispatch(), ms);
    else this.#fullSince = undefined;
  }

  /** The turn that may begin now, if any. */
  #next(): Waiting | undefined {
    const first = this.#firstInLine();
    if (!first) return undefined;
    let taken = first.bytes;
    let isAlone = true;
    for (const [sandbox, { reservedBytes }] of this.#accounts) {
      if (sandbox !== first.sandbox) taken += reservedBytes ?? this.#heldBy(sandbox);
      if (reservedBytes !== undefined && !isHeldByStore(sandbox)) isAlone = false;
    }
    // With nothing else computing, to wait might be to wait for ever.
    if (taken > this.#limitBytes && !isAlone) return undefined;
    if (this.#isNew(first)) this.#fullSince = undefined;
    return first;
  }

  /** When idle sandboxes fill the pool, those that have begun go first, since only their end makes room. */
  #firstInLine(): Waiting | undefined {
    if (!this.#queue.some((waiting) => this.#isNew(waiting))) return this.#queue[0];
    let held = 0;
    for (const [sandbox, { usedBytes }] of this.#accounts) if (usedBytes) held += this.#heldBy(sandbox);
    if (held < this.#limitBytes) return this.#queue[0];
    this.#fullSince ??= monotonicMs();
    if (monotonicMs() - this.#fullSince >= PATIENCE_MS) return this.#queue[0];
    return this.#queue.find((waiting) => !this.#isNew(waiting));
  }

  #isNew({ sandbox }: Waiting): boolean {
    return this.#accountOf(sandbox).usedBytes === undefined;
  }

  #heldBy(sandbox: HostedSandbox): number {
    return sandbox.parked?.image?.runs.byteLength ?? this.#accountOf(sandbox).usedBytes ?? 0;
  }
}
