import { needsNode } from "@smolact/base";
import type { Artifact } from "../executor";
import type { Mount } from "./mounts";

// There is no disk here, and folders-web.ts has refused any mount.

/** With no mounts, code can have written nothing. */
export function artifactsAt(_paths: Iterable<string>, _mounts: Mount[]): Artifact[] {
  return [];
}

/** Cannot be made. */
export class MountedFiles {
  constructor() {
    throw needsNode("Access to files");
  }
}

/** Cannot be used. Code reaches `node:path` only through a mount or an authorized import. */
export function callPath(): never {
  throw needsNode("node:path");
}
