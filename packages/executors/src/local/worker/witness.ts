import { type Hash, sha256 } from "@smolact/base";
import { type Evidence, shortDigest } from "../reads";
import type { Services } from "../services";

const CHANGES: Record<keyof Evidence, string> = {
  collated: "Strings are sorted in another order: Node's locale data has changed.",
  parsed: "Node reads a URL or a text encoding in another way.",
  printed: "The code printed something else.",
};

/** The engine's wording of an error may improve, so only its name counts. */
function withoutWording(_key: string, value: unknown): unknown {
  return Object(value).kind === "Error" ? { ...(value as object), text: undefined } : value;
}

/** Keeps digests of what passes between a turn and Node, and is not recorded. */
export class Witness {
  readonly #hashes: { printed?: Hash; parsed?: Hash } = {};
  #collated?: number;
  #formatted = false;

  saw(service: keyof Services, args: unknown[], encoded: string, answer: string): void {
    if (service === "format") {
      const hasError = encoded.includes('"kind":"Error"');
      this.#add("printed", hasError ? JSON.stringify(args, withoutWording) : encoded);
    }
    // What is printed right after `format` is Node's text for it, which differs between runtimes.
    if (service === "print" && !this.#formatted) this.#add("printed", encoded);
    if (service === "url" || service === "decodeText")
      this.#add("parsed", answer.startsWith("[true") ? answer : "failed");
    this.#formatted = service === "format";
  }

  /** FNV-1a, since a sort brings millions of these. */
  collated(sign: number): void {
    this.#collated = Math.imul((this.#collated ?? 0x811c9dc5) ^ (sign + 2), 0x01000193);
  }

  get evidence(): Evidence {
    const evidence: Evidence = {};
    for (const [name, hash] of Object.entries(this.#hashes))
      evidence[name as keyof Evidence] = shortDigest(hash);
    if (this.#collated !== undefined) evidence.collated = (this.#collated >>> 0).toString(36);
    return evidence;
  }

  /** What is not as it was recorded, if anything. */
  differenceFrom(recorded: Evidence): string | undefined {
    const { evidence } = this;
    const names = Object.keys(CHANGES) as (keyof Evidence)[];
    const changed = names.find((name) => evidence[name] !== recorded[name]);
    return changed && CHANGES[changed];
  }

  #add(name: "printed" | "parsed", text: string): void {
    this.#hashes[name] ??= sha256();
    this.#hashes[name].update(text);
  }
}
