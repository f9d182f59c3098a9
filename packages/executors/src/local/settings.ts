import { describeMounts, type Mount } from "../files/mounts";
import type { Limits } from "../limits";

/** The limits of `LocalExecutor`. */
export interface LocalLimits extends Limits {
  /** Loop turns and function calls in one step, counted in lots of 10,000. Default 1,000,000,000. */
  maxOperations: number;
}

/** The mounts as code can tell them apart: by their path and whether they are writable, not by their host folder. */
export function mountNames(mounts: Mount[]): string[] {
  return mounts.map((mount) => describeMounts([mount])).sort();
}

/** All that a worker thread needs to know about a sandbox. Plain data, since it is posted. */
export interface Settings {
  limits: LocalLimits;
  authorizedImports: string[];
  mounts: Mount[];
  /** The folder from which packages are looked up. */
  packagesFrom: string;
}
