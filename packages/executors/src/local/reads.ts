import { createHash } from "node:crypto";

const CLOCKS = ["date", "elapsed", "zone", "timeLeft"] as const;
export type Clock = (typeof CLOCKS)[number];

/** All that a turn read of the world. A clock has pairs of a value and a count, and an answer the digest of its request. */
export type Reads = { [Name in Clock]?: number[] } & { answers?: [request: string, answer: string][] };

export function digest(text: string): string {
  return createHash("sha256").update(text).digest("base64url").slice(0, 12);
}

export function joinReads(pieces: Reads[]): Reads {
  return Object.fromEntries(
    [...CLOCKS, "answers" as const].map((name) => [
      name,
      pieces.flatMap((reads): unknown[] => reads[name] ?? []),
    ]),
  );
}
