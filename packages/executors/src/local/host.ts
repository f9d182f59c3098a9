import { messageOf } from "@smolact/base";
import type { Reads } from "./reads";
import { monotonicMs, type Parked, type Turn, type TurnResult } from "./turns";

/** A sandbox as its host knows it. */
export interface HostedSandbox {
  /** Present while it is in no engine. */
  parked?: Parked;
  print(text: string): void;
  flush(reads: Reads): Promise<void>;
  /** Set while its turn waits for `flush`. */
  flushingSince?: number;
}

const SLOW_FLUSH_MS = 1000;

/** A resumed run stores nothing until all of its workers have replayed, so such a turn must not keep theirs waiting. */
export function isHeldByStore(sandbox?: HostedSandbox): boolean {
  return sandbox?.flushingSince !== undefined && monotonicMs() - sandbox.flushingSince > SLOW_FLUSH_MS;
}

/** Where the turns of a sandbox run. Each runtime has its own, in host-node.ts, host-web.ts and host-workerd.ts. */
export interface Host {
  /** An engine has started here, so a new sandbox need not take a turn to find out whether one can. */
  readonly hasStarted?: boolean;
  /** Gives nothing if the turn was withdrawn before it began. */
  run(sandbox: HostedSandbox, turn: Turn): Promise<TurnResult | "stuck" | undefined>;
  interrupt(sandbox: HostedSandbox): void;
  release(sandbox: HostedSandbox): void;
}

/** The error of a run whose engine did not start. */
export function engineError(cause: unknown): Error {
  return new Error(`LocalExecutor could not load its engine: ${messageOf(cause)}`, { cause });
}

/** The turn of a sandbox whose engine died under it. */
export function crashed(reason: string): TurnResult {
  const error = { kind: "limit", message: `The engine stopped: ${reason}.` } as const;
  return { prints: [], calls: [], ranMs: 0, memoryBytes: 0, done: { type: "done", error, lost: true } };
}
