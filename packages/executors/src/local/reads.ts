import { type Hash, sha256 } from "@smolact/base";
import { toText } from "../bytes-node";

const CLOCKS = ["date", "elapsed", "zone", "exactZone", "timeLeft"] as const;
const LISTS = [...CLOCKS, "answers", "modules"] as const;
export type Clock = (typeof CLOCKS)[number];

/** The digest of a request, and its answer. A long read also has its own digest, and only that when it comes again. */
export type Answer = [request: string, answer: string, content?: string];

/** Digests of what cannot be pinned, over the turn so far. One of nothing is left out. */
export interface Evidence {
  /** What was passed to `print`. */
  printed?: string;
  /** Node's answers about URLs and text encodings. */
  parsed?: string;
  /** The results of comparing strings, past those in `order`. */
  collated?: string;
}

/** All that a turn read of the world. A clock has pairs of a value and a count. */
export type Reads = { [Name in Clock]?: number[] } & Evidence & {
    answers?: Answer[];
    /** For each import, the package and a digest of the file, which is empty if it was not found. */
    modules?: [name: string, digest: string][];
    /** The first results of comparing strings, each as one of `<=>`. */
    order?: string;
    /** In a block's first entry: a digest of each module that its code names, with all that this names. */
    named?: Record<string, string>;
  };

/** The start of a hash, as tapes store it. */
export function shortDigest(hash: Hash): string {
  return toText(hash.digest(), "base64url").slice(0, 12);
}

export function digest(text: string): string {
  return shortDigest(sha256().update(text));
}

export function joinReads(pieces: Reads[]): Reads {
  const lists = LISTS.map((name) => [name, pieces.flatMap((reads): unknown[] => reads[name] ?? [])]);
  return { ...Object.fromEntries(lists), order: pieces.map(({ order = "" }) => order).join("") };
}

/** Says how a package differs, given the digests of then and now. */
export function packageChange(name: string, before?: string, now?: string): string {
  if (before === "" && now)
    return `The package "${name}" has changed: something that was missing is installed.`;
  if (before && now === "") return `The package "${name}" has changed: it, or a file of it, is missing.`;
  return `The package "${name}" has changed.`;
}
