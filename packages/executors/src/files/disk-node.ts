import { posix } from "node:path";

// All that a local sandbox has of the disk. The builds for other runtimes take disk-web.ts in its place.

export { artifactsAt } from "./artifacts";
export { MountedFiles } from "./mounted-files";

/** Calls a function of `node:path` for the guest. */
export function callPath(method: string, args: unknown[]): unknown {
  // These two would fall back on the host's working directory. The guest's is the root.
  if (method === "resolve") return posix.resolve("/", ...(args as string[]));
  const rooted = method === "relative" ? args.map((path) => posix.resolve("/", path as string)) : args;
  return Reflect.apply(Reflect.get(posix, method), posix, rooted);
}
