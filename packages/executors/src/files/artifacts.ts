import { existsSync, lstatSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { isInside, realPath } from "@smolact/base/node";
import type { Artifact } from "../executor";
import type { Mount } from "./mounts";

const MAX_FILES = 10_000;

/** The plain files in a mount. Links are not followed. */
export function filesIn({ guestPath, hostPath }: Mount): Artifact[] {
  const files: Artifact[] = [];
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
        modifiedAt: stats.mtimeMs,
      };
      if (files.push(file) >= MAX_FILES) return files;
    }
  }
  return files;
}

/** The files at these paths, or below them, that are there now. A link is none. */
export function artifactsAt(paths: Iterable<string>, mounts: Mount[]): Artifact[] {
  const found = [...paths].flatMap((written) => {
    const path = posix.resolve("/", written);
    const mount = mounts.find(({ guestPath }) => path.startsWith(posix.join(guestPath, "/")));
    const hostPath = mount && join(mount.hostPath, path.slice(mount.guestPath.length));
    if (!hostPath || !existsSync(hostPath) || !isInside(mount.hostPath, realPath(hostPath))) return [];
    const stats = lstatSync(hostPath);
    return stats.isFile()
      ? [{ path, hostPath, size: stats.size, modifiedAt: stats.mtimeMs }]
      : filesIn({ ...mount, guestPath: path, hostPath });
  });
  return [...new Map(found.map((file) => [file.path, file])).values()];
}
