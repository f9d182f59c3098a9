import * as fs from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { getSystemErrorMap } from "node:util";
import { isInside, realPath } from "@smolact/base/node";
import { ValueTooLargeError } from "@smolact/base/values";
import type { Limits } from "../limits";
import type { FileInfo, Files } from "./files";
import { describeMounts, type Mount } from "./mounts";

const ENTRY_COST = 4096;
const {
  O_RDONLY,
  O_WRONLY,
  O_CREAT,
  O_TRUNC,
  O_APPEND,
  O_EXCL,
  O_NOFOLLOW = 0,
  O_NONBLOCK = 0,
} = fs.constants;
const WRITE_FLAGS = new Map([
  ["w", O_TRUNC],
  ["a", O_APPEND],
  ["wx", O_EXCL],
  ["ax", O_EXCL | O_APPEND],
]);

function refusal(code: string, reason: string): Error {
  return Object.assign(new Error(reason), { code, reason });
}

function info(name: string, stats: fs.Stats): FileInfo {
  const other = stats.isSymbolicLink() ? "link" : "other";
  const type = stats.isFile() ? "file" : stats.isDirectory() ? "directory" : other;
  return { name, type, size: stats.size, mtimeMs: stats.mtimeMs };
}

/** The guest's file operations, each confined to the mount that its path names. */
export class MountedFiles implements Files {
  /** `written` holds the bytes that count against the quota. */
  constructor(
    private readonly mounts: Mount[],
    private readonly limits: Limits,
    private readonly written: Float64Array = new Float64Array(1),
  ) {}

  /** Errors name the path as the code wrote it, never the host's. */
  perform(operation: keyof Files, args: unknown[]): unknown {
    try {
      if (!/^(read|write|list|stat|mkdir|remove|rename)$/.test(operation))
        throw refusal("ENOSYS", "not supported");
      return Reflect.apply(this[operation], this, args);
    } catch (error) {
      if (error instanceof ValueTooLargeError) throw error;
      const { code = "EINVAL", errno = 0, reason } = error as NodeJS.ErrnoException & { reason?: string };
      const text = reason ?? getSystemErrorMap().get(errno)?.[1] ?? "invalid argument";
      throw Object.assign(new Error(`${code}: ${text}, ${operation} '${args[0]}'`), { code, path: args[0] });
    }
  }

  /** The size of what is at a path, or -1 if nothing is. */
  sizeOf(path: unknown): number {
    try {
      return fs.lstatSync(this.#locate(path as string, { entry: true })).size;
    } catch {
      return -1;
    }
  }

  /** Brings a change to its end that a crash may have cut short or let finish. `before` is what `sizeOf` said ahead of it. */
  complete(operation: keyof Files, args: unknown[], before: number): unknown {
    const [path, data, flag, encoding] = args as [string, string | Uint8Array, string, BufferEncoding];
    const now = this.sizeOf(path);
    if (operation !== "write") return now < 0 === before < 0 ? this.perform(operation, args) : undefined;
    if (now === before || !flag.startsWith("a"))
      return this.perform(operation, before < 0 ? args.with(2, "w") : args);
    const rest = (typeof data === "string" ? Buffer.from(data, encoding) : data).subarray(
      now - Math.max(before, 0),
    );
    return this.perform(operation, [path, rest, "a"]);
  }

  read(path: string, encoding?: string): string | Uint8Array {
    return this.#withFile(this.#locate(path), O_RDONLY, (fd, size) => {
      const limit = this.limits.maxValueBytes;
      if (size > limit) throw new ValueTooLargeError(`${path} is larger than the limit of ${limit} bytes.`);
      const bytes = fs.readFileSync(fd);
      return encoding ? bytes.toString(encoding as BufferEncoding) : bytes;
    });
  }

  write(path: string, data: string | Uint8Array, flag: string, encoding?: string): void {
    const target = this.#locate(path, { writing: true });
    const mode = WRITE_FLAGS.get(flag.replace("+", ""));
    if (mode === undefined) throw refusal("EINVAL", `the flag "${flag}" is not supported`);
    const bytes = typeof data === "string" ? Buffer.from(data, encoding as BufferEncoding) : data;
    this.#spend(bytes.byteLength + (fs.existsSync(target) ? 0 : ENTRY_COST));
    this.#withFile(target, O_WRONLY | O_CREAT | mode, (fd) => fs.writeFileSync(fd, bytes));
  }

  list(path: string): FileInfo[] {
    const above = this.#mountsBelow(path);
    if (above) return above.map((name) => ({ name, type: "directory", size: 0, mtimeMs: 0 }));
    const folder = this.#locate(path);
    return fs.readdirSync(folder).map((name) => info(name, fs.lstatSync(join(folder, name))));
  }

  stat(path: string): FileInfo {
    const name = posix.basename(path);
    if (this.#mountsBelow(path)) return { name, type: "directory", size: 0, mtimeMs: 0 };
    return info(name, fs.statSync(this.#locate(path)));
  }

  mkdir(path: string, recursive: boolean): void {
    if (recursive && fs.statSync(this.#locate(path), { throwIfNoEntry: false })?.isDirectory()) return;
    const target = this.#locate(path, { writing: true });
    let missing = 0;
    for (let at = target; !fs.existsSync(at); at = dirname(at)) missing++;
    this.#spend(missing * ENTRY_COST);
    fs.mkdirSync(target, { recursive });
  }

  remove(path: string, how: "file" | "empty" | "recursive"): void {
    const target = this.#locate(path, { writing: true, entry: true });
    if (how === "file") fs.unlinkSync(target);
    else if (how === "empty") fs.rmdirSync(target);
    else {
      fs.lstatSync(target);
      fs.rmSync(target, { recursive: true });
    }
  }

  rename(from: string, to: string): void {
    const use = { writing: true, entry: true };
    fs.renameSync(this.#locate(from, use), this.#locate(to, use));
  }

  #mountOf(path: string): Mount | undefined {
    return this.mounts.find(({ guestPath }) => `${path}/`.startsWith(posix.join(guestPath, "/")));
  }

  /** The entries of a folder that exists only because mounts lie below it, such as the root. */
  #mountsBelow(path: string): string[] | undefined {
    const folder = posix.join(posix.resolve("/", path), "/");
    const below = this.mounts.filter(({ guestPath }) => guestPath.startsWith(folder));
    if (below.length === 0 || this.#mountOf(folder)) return undefined;
    return [
      ...new Set(below.map(({ guestPath }) => guestPath.slice(folder.length).split("/")[0] as string)),
    ].sort();
  }

  /** With `entry`, the operation acts on the last name itself, so a link there is not followed. */
  #locate(path: string, { writing = false, entry = false } = {}): string {
    const { mounts } = this;
    const absolute = posix.resolve("/", path);
    const mount = this.#mountOf(absolute);
    if (!mount)
      throw refusal("EACCES", `not in a mounted folder (mounted: ${describeMounts(mounts) || "none"})`);
    const named = join(mount.hostPath, absolute.slice(mount.guestPath.length));
    const real = entry ? join(realPath(dirname(named)), basename(named)) : realPath(named);
    if (!isInside(mount.hostPath, real)) throw refusal("EACCES", "the path leads out of its mount");
    if (!writing) return real;
    // A read-only mount stays so when its folder lies inside a writable one, and so does the way to it.
    const inner = mounts.filter(
      (other) => other.hostPath !== mount.hostPath && isInside(mount.hostPath, other.hostPath),
    );
    const guarded = inner.some((other) => !other.writable && isInside(other.hostPath, real));
    if (!mount.writable || guarded) throw refusal("EROFS", "read-only mount");
    if (entry && mounts.some((other) => isInside(real, other.hostPath)))
      throw refusal("EBUSY", "it holds a mount");
    return real;
  }

  /** Opens without blocking and takes only plain files: a pipe or a device could hold the thread for ever. */
  #withFile<T>(path: string, flags: number, use: (fd: number, size: number) => T): T {
    const fd = fs.openSync(path, flags | O_NOFOLLOW | O_NONBLOCK);
    try {
      const stats = fs.fstatSync(fd);
      if (stats.isDirectory()) throw refusal("EISDIR", "illegal operation on a directory");
      if (!stats.isFile()) throw refusal("EINVAL", "not a regular file");
      return use(fd, stats.size);
    } finally {
      fs.closeSync(fd);
    }
  }

  #spend(bytes: number): void {
    const { written, limits } = this;
    const total = (written[0] ?? 0) + bytes;
    const quota = limits.maxWriteBytes;
    if (total > quota) throw refusal("EDQUOT", `the write quota of ${quota} bytes is used up`);
    written[0] = total;
  }
}
