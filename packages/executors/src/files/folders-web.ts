import { needsNode } from "@smolact/base";
import type { Mount, Mounts } from "./mounts";

// There is no disk here. A LocalExecutor that asks for one is refused as it is made.

const INSTEAD = "Give the code a tool in its place.";

/** Refuses any mount. */
export function resolveMounts(mounts: Mounts = {}): Mount[] {
  if (Object.keys(mounts).length > 0) throw needsNode("The option mounts", INSTEAD);
  return [];
}

/** Refuses any import. */
export function packagesFolder(authorizedImports: readonly string[], _packagesFrom?: string): string {
  if (authorizedImports.length > 0) throw needsNode("The option authorizedImports", INSTEAD);
  return "/";
}
