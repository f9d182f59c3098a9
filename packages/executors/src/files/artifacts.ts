import { lstatSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import type { Artifact } from "../executor";
import type { Mount } from "./mounts";

const MAX_FILES = 10_000;

/** The plain files in a mount. Links are not followed. */
export function filesIn({ guestPath, hostPath }: Mount): (Artifact & { changedAt: number })[] {
  const files: (Artifact & { changedAt: number })[] = [];
  const folders = [""];
  for (const folder of folders) {
    if (!lstatSync(join(hostPath, folder), { throwIfNoEntry: false })?.isDirectory()) continue;
    for (const name of readdirSync(join(hostPath, folder))) {
      const path = posix.join(folder, name);
      const stats = lstatSync(join(hostPath, path), { throwIfNoEntry: false });
      if (stats?.isDirectory()) folders.push(path);
      if (!stats?.isFile()) continue;
      const file = {
        path: posix.join(guestPath, path),
        hostPath: join(hostPath, path),
        size: stats.size,
        changedAt: stats.ctimeMs,
      };
      if (files.push(file) >= MAX_FILES) return files;
    }
  }
  return files;
}

/** Notes what the writable mounts hold now, and returns the way to ask what is new or changed since. */
export function watchArtifacts(mounts: Mount[]): () => Artifact[] {
  const list = (): ReturnType<typeof filesIn> => mounts.filter((mount) => mount.writable).flatMap(filesIn);
  const before = new Set(list().map((file) => JSON.stringify(file)));
  return () =>
    list().flatMap(({ changedAt, ...file }) =>
      before.has(JSON.stringify({ ...file, changedAt })) ? [] : [file],
    );
}
