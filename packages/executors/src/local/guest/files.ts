import type { FileInfo, Files } from "../../files/files";
import { PATH_METHODS } from "../services";
import { ask } from "./host";
import { bytesOf } from "./web";

// The everyday parts of node:fs, node:fs/promises and node:path. The worker enforces the mounts.

type Options = string | null | { encoding?: string | null; flag?: string };
type Callable = (...args: unknown[]) => unknown;

function perform<K extends keyof Files>(operation: K, ...args: Parameters<Files[K]>): ReturnType<Files[K]> {
  if (typeof args[0] !== "string")
    throw new TypeError(`The path must be a string, but it is ${typeof args[0]}.`);
  return ask("files", operation, args) as ReturnType<Files[K]>;
}

function encodingOf(options?: Options): string | undefined {
  return (typeof options === "string" ? options : options?.encoding) ?? undefined;
}

function write(
  file: string,
  data: string | ArrayBufferView,
  options: Options | undefined,
  flag: string,
): void {
  if (typeof data !== "string" && !ArrayBuffer.isView(data)) {
    throw new TypeError("The data must be a string or bytes. Use JSON.stringify for an object.");
  }
  const chosen = (typeof options === "object" && options?.flag) || flag;
  perform("write", file, typeof data === "string" ? data : bytesOf(data), chosen, encodingOf(options));
}

class Stats {
  readonly name: string;
  readonly size: number;
  readonly mtimeMs: number;
  readonly mtime: Date;
  readonly #type: FileInfo["type"];

  constructor(info: FileInfo) {
    this.name = info.name;
    this.size = info.size;
    this.mtimeMs = info.mtimeMs;
    this.mtime = new Date(info.mtimeMs);
    this.#type = info.type;
  }

  isFile(): boolean {
    return this.#type === "file";
  }

  isDirectory(): boolean {
    return this.#type === "directory";
  }

  isSymbolicLink(): boolean {
    return this.#type === "link";
  }
}

function walk(
  folder: string,
  recursive: boolean,
  prefix = "",
): { info: FileInfo; folder: string; name: string }[] {
  return perform("list", folder).flatMap((info) => {
    const entry = { info, folder, name: prefix + info.name };
    const deeper = recursive && info.type === "directory";
    return deeper
      ? [entry, ...walk(`${folder.replace(/\/$/, "")}/${info.name}`, true, `${entry.name}/`)]
      : [entry];
  });
}

function unlessMissing<T>(allowed: boolean, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (allowed && (error as { code?: string }).code === "ENOENT") return undefined;
    throw error;
  }
}

const stat = (file: string, { throwIfNoEntry = true } = {}): Stats | undefined =>
  unlessMissing(!throwIfNoEntry, () => new Stats(perform("stat", file)));

const operations = {
  stat,
  lstat: stat,
  access: (file: string) => void perform("stat", file),
  readFile: (file: string, options?: Options) => perform("read", file, encodingOf(options)),
  writeFile: (file: string, data: string, options?: Options) => write(file, data, options, "w"),
  appendFile: (file: string, data: string, options?: Options) => write(file, data, options, "a"),
  copyFile: (from: string, to: string) => write(to, perform("read", from), null, "w"),
  rename: (from: string, to: string) => void perform("rename", from, to),
  mkdir: (folder: string, { recursive = false } = {}) => void perform("mkdir", folder, recursive),
  unlink: (file: string) => void perform("remove", file, "file"),
  rmdir: (folder: string, { recursive = false } = {}) =>
    void perform("remove", folder, recursive ? "recursive" : "empty"),
  rm: (file: string, { recursive = false, force = false } = {}) =>
    void unlessMissing(force, () => perform("remove", file, recursive ? "recursive" : "file")),
  readdir: (root: string, { withFileTypes = false, recursive = false } = {}) =>
    walk(root, recursive).map(({ info, folder, name }) =>
      withFileTypes ? Object.assign(new Stats(info), { parentPath: folder, path: folder }) : name,
    ),
};

export const fs: { promises: Record<string, unknown>; [name: string]: unknown } = {
  promises: {},
  constants: { F_OK: 0, R_OK: 4, W_OK: 2 },
  existsSync(file: string): boolean {
    try {
      return Boolean(perform("stat", file));
    } catch {
      return false;
    }
  },
};

for (const [name, operation] of Object.entries(operations) as [string, Callable][]) {
  const promised = async (...args: unknown[]): Promise<unknown> => operation(...args);
  fs.promises[name] = promised;
  fs[`${name}Sync`] = operation;
  fs[name] = (...args: unknown[]): void => {
    const callback = args.pop() as Callable;
    if (typeof callback !== "function")
      throw new TypeError(`fs.${name} takes a callback. Use fs.${name}Sync.`);
    promised(...args).then((result) => callback(null, result), callback);
  };
}

export const path: Record<string, unknown> = { sep: "/", delimiter: ":" };
path.posix = path;
for (const method of PATH_METHODS) {
  path[method] = (...args: unknown[]) => ask("path", method, args);
}
