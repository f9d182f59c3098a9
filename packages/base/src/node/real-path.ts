import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";

export function isInside(root: string, path: string): boolean {
  const way = relative(root, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The real path of a file that may not exist yet. */
export function realPath(path: string): string {
  if (fs.lstatSync(path, { throwIfNoEntry: false }) || dirname(path) === path) return fs.realpathSync(path);
  return join(realPath(dirname(path)), basename(path));
}
