import { realpathSync, statSync } from "node:fs";
import { posix } from "node:path";

/** Host folders by the absolute path that code sees: `{ "/data": "./data", "/out": { path: "./out", writable: true } }`. */
export type Mounts = Record<string, string | { path: string; writable?: boolean }>;

export interface Mount {
  guestPath: string;
  hostPath: string;
  writable: boolean;
}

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

/** The mounts as the model is told of them. */
export function describeMounts(mounts: Mount[]): string {
  return mounts
    .map((mount) => `${mount.guestPath} (${mount.writable ? "writable" : "read-only"})`)
    .join(", ");
}
