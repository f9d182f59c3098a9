import type { Mount } from "../mounts";
import type { Limits } from "../protocol/limits";

/** The limits of `LocalExecutor`. */
export interface LocalLimits extends Limits {
  /** Loop turns and function calls in one step, counted in lots of 10,000. Default 1,000,000,000. */
  maxOperations: number;
  /** Bytes that one sandbox may write to its mounts. Each new file or folder counts 4,096. Default 100,000,000. */
  maxWriteBytes: number;
}

/** All that a worker thread needs to know about a sandbox. Plain data, since it is posted. */
export interface Settings {
  limits: LocalLimits;
  authorizedImports: string[];
  mounts: Mount[];
  /** The folder from which packages are looked up. */
  packagesFrom: string;
}
