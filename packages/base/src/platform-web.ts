import { sha256 as noble } from "@noble/hashes/sha2.js";
import { inspect as extracted } from "node-inspect-extracted";
import type { Hash, InspectOptions } from "./platform-node";

/** Starts a SHA-256. `crypto.subtle` cannot serve: it is asynchronous, and a page over plain HTTP lacks it. */
export function sha256(): Hash {
  const state = noble.create();
  const hash: Hash = {
    update(data) {
      state.update(typeof data === "string" ? new TextEncoder().encode(data) : data);
      return hash;
    },
    digest: () => state.clone().digest(),
  };
  return hash;
}

/** A value as Node prints it. */
export function inspect(value: unknown, options?: InspectOptions): string {
  return extracted(value, options ?? {});
}
