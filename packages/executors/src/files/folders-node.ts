import { realpathSync, statSync } from "node:fs";
import { posix } from "node:path";
import type { Mount, Mounts } from "./mounts";

// The folders that an executor's options name. The builds for other runtimes take folders-web.ts in its place.

/** Checks the mounts and pins each to its real folder. The deepest comes first, so the first match is the right one. */
export function resolveMounts(mounts: Mounts = {}): Mount[] {
  return Object.entries(mounts)
    .map(([guestPath, mount]) => {
      const { path, writable } = typeof mount === "string" ? { path: mount, writable: false } : mount;
      if (!guestPath.startsWith("/") || typeof path !== "string") {
        throw new TypeError(
          `The mount "${guestPath}" must map an absolute path to a folder: { "/data": "./data" }.`,
        );
      }
      if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
        throw new Error(`Cannot mount "${path}" at ${guestPath}: there is no such folder.`);
      }
      return {
        guestPath: posix.resolve("/", guestPath),
        hostPath: realpathSync(path),
        writable: writable === true,
      };
    })
    .sort((a, b) => b.guestPath.length - a.guestPath.length);
}

/** The folder from which these packages are looked up. */
export function packagesFolder(_authorizedImports: readonly string[], packagesFrom?: string): string {
  return packagesFrom ?? process.cwd();
}
