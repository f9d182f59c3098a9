import { encode } from "@smolact/base/values";
import { byteLength } from "../../bytes-node";
import { type Answer, digest } from "../reads";
import type { RecordedFiles } from "../turns";

/** A shorter answer takes no more room than a reference to it. */
const SHORTEST_SHARED = 64;

/** Counts an answer of the file system that is on the tape. */
export function countRead(files: RecordedFiles, [, answer, content]: Answer): void {
  files.bytes += byteLength(answer);
  if (content) files.contents.add(content);
}

/** A new read as the tape is to have it: by reference if its block has read the same, and refused past the limit. */
export function keepRead(files: RecordedFiles, limit: number, key: string, answer: string): Answer {
  const content = answer.length < SHORTEST_SHARED ? undefined : digest(answer);
  if (content && files.contents.has(content)) return [key, "", content];
  if (files.bytes + byteLength(answer) > limit) {
    const message = `The code read more than the limit of ${limit} bytes of files in one step. Read fewer files in each step, and keep only what you need of them.`;
    return [key, encode([false, { limit: message }])];
  }
  const kept: Answer = content ? [key, answer, content] : [key, answer];
  countRead(files, kept);
  return kept;
}
