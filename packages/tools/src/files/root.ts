import { constants, realpathSync, statSync } from "node:fs";
import { open, stat } from "node:fs/promises";
import { relative, resolve, sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import { isInside, realPath, writeAtomically } from "@smolact/base/node";
import { reportArtifact } from "@smolact/core";
import type { BaseToolOptions } from "../base-tool";

/** Options of a tool that works on files. */
export interface RootOptions extends BaseToolOptions {
  /** The folder that no path or link leaves. */
  root: string;
  /** The largest file. Default 100,000,000. */
  maxBytes?: number;
}

/** A folder, and the files under it. */
export class Root {
  readonly path: string;
  readonly maxBytes: number;

  constructor({ root, maxBytes = 100_000_000 }: Partial<RootOptions> = {}) {
    if (typeof root !== "string" || !statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
      throw new TypeError(`root must name a folder that exists, but it is ${JSON.stringify(root)}.`);
    }
    this.path = realpathSync(root);
    this.maxBytes = maxBytes;
  }

  /** Does work on the real path of a file. Errors name the path as it was given. */
  async use<T>(path: string, work: (real: string) => Promise<T>): Promise<T> {
    try {
      const real = realPath(resolve(this.path, path));
      if (!isInside(this.path, real))
        throw new Error(`${path} is outside the folder that this tool may use. Give a path relative to it.`);
      return await work(real);
    } catch (error) {
      const { errno, code } = error as NodeJS.ErrnoException;
      if (!errno && !code?.startsWith?.("ERR_INVALID_ARG")) throw error;
      throw Object.assign(
        new Error(`${path}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? "not a valid path"}.`),
        { code },
      );
    }
  }

  /** Replaces a file in one step, and gives its size. With a tool call's signal, it is an artifact of that step. */
  async write(path: string, data: string | Uint8Array, signal?: AbortSignal): Promise<number> {
    const size = Buffer.byteLength(data);
    if (size > this.maxBytes)
      throw new RangeError(`The content has ${size} bytes. The limit is ${this.maxBytes}.`);
    await this.use(path, async (hostPath) => {
      if (hostPath === this.path) throw new Error("The path needs the name of a file.");
      signal?.throwIfAborted();
      await writeAtomically(hostPath, data);
      const { mtimeMs: modifiedAt } = await stat(hostPath);
      const name = relative(this.path, hostPath).replaceAll(sep, "/");
      if (signal) reportArtifact(signal, { path: name, hostPath, size, modifiedAt });
    });
    return size;
  }

  read(path: string, signal?: AbortSignal): Promise<Buffer> {
    return this.use(path, async (real) => {
      // A pipe would block the opening for ever.
      const file = await open(
        real,
        constants.O_RDONLY | (constants.O_NONBLOCK ?? 0) | (constants.O_NOFOLLOW ?? 0),
      );
      try {
        const stats = await file.stat();
        if (!stats.isFile())
          throw new Error(`${path} is ${stats.isDirectory() ? "a folder" : "not a plain file"}.`);
        if (stats.size > this.maxBytes)
          throw new RangeError(`${path} has ${stats.size} bytes. The limit is ${this.maxBytes}.`);
        return await file.readFile({ signal });
      } finally {
        await file.close();
      }
    });
  }
}
