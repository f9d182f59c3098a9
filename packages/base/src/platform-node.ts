// What Node, Bun and Deno have built in. The builds for other runtimes take platform-web.ts in its place.

import { inspect as nodeInspect } from "node:util";

/** A SHA-256 under way. Text counts as UTF-8. */
export interface Hash {
  update(data: string | Uint8Array): Hash;
  /** Of all that it has had so far. More may follow. */
  digest(): Uint8Array;
}

/** The options of Node's `inspect` that we use. */
export interface InspectOptions {
  depth?: number;
  maxArrayLength?: number;
  maxStringLength?: number;
  breakLength?: number;
  compact?: boolean;
}

/** Starts a SHA-256. */
export function sha256(): Hash {
  // An import would load all of Web Crypto with smolact.
  const state = process.getBuiltinModule("node:crypto").createHash("sha256");
  const hash: Hash = {
    update(data) {
      state.update(data);
      return hash;
    },
    digest: () => state.copy().digest(),
  };
  return hash;
}

/** A value as Node prints it. */
export function inspect(value: unknown, options?: InspectOptions): string {
  return nodeInspect(value, options ?? {});
}
