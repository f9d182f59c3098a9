import { describeMounts, type Mount } from "../files/mounts";
import { DEFAULT_LIMITS, type Limits } from "../limits";

/** Limits on all the sandboxes of a pool together. */
export interface PoolLimits {
  /** Threads, and so sandboxes that compute at once. Default 64. */
  threads?: number;
  /** A sandbox counts its `memoryMb` while it computes, and what it holds while it is idle. Default: no limit. */
  memoryMb?: number;
}

/** The limits of `LocalExecutor`. */
export interface LocalLimits extends Limits {
  /** Loop turns and function calls in one step, counted in lots of 10,000. Default 1,000,000,000. */
  maxOperations: number;
  /** Bytes of files that one step of a stored run may read. The same content counts once. Default 256,000,000. */
  maxRecordedBytes: number;
}

/** Tapes name only the limits that differ from these, so they must not change. */
export const DEFAULT_LOCAL_LIMITS: LocalLimits = {
  ...DEFAULT_LIMITS,
  maxOperations: 1e9,
  maxRecordedBytes: 256e6,
};

/** The mounts as code can tell them apart: by their path and whether they are writable, not by their host folder. */
export function mountNames(mounts: Mount[]): string[] {
  return mounts.map((mount) => describeMounts([mount])).sort();
}

/** All that a worker thread needs to know about a sandbox. Plain data, since it is posted. */
export interface Settings {
  limits: LocalLimits;
  pool?: PoolLimits;
  authorizedImports: string[];
  mounts: Mount[];
  /** The folder from which packages are looked up. */
  packagesFrom: string;
}
