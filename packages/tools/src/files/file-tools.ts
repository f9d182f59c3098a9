import { lstat, readdir } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { type Inputs, isMedia, type Media } from "@smolact/core";
import { BaseTool, type Call } from "../base-tool";
import { listOf, NUMBER, objectOf, STRING } from "../schemas";
import { Root, type RootOptions } from "./root";

const MAX_ENTRIES = 1000;

type Content = string | Uint8Array | Media;

/** `write_file`: replaces a file under `root` in one step, making its folders. */
export class WriteFileTool extends BaseTool<
  { path: string; content: Content },
  { path: string; bytes: number }
> {
  readonly description = "Writes a file, replacing one of that name.";
  readonly inputs: Inputs = {
    path: { type: "string" },
    content: {
      type: ["string", "object"],
      $comment: "bytes",
      description: "Or an image. For other objects, use JSON.stringify.",
    },
  };
  override readonly output = objectOf({ path: STRING, bytes: NUMBER });
  readonly #root: Root;

  constructor(options: RootOptions) {
    super("write_file", options ?? {});
    this.#root = new Root(options);
  }

  async execute(
    {
      path,
      content,
    }: {
      path: string;
      content: Content;
    },
    { signal }: Call = {},
  ): Promise<{ path: string; bytes: number }> {
    const data = isMedia(content) ? Buffer.from(content.data, "base64") : content;
    if (typeof data !== "string" && !ArrayBuffer.isView(data))
      throw new TypeError("The content must be text or bytes. Use JSON.stringify for an object.");
    if (typeof data === "string" && /\.xlsx$/i.test(path))
      throw new TypeError(
        `Text saved as ${path} would not open as a workbook. Use write_table, or a name that ends in .csv.`,
      );
    const bytes = await this.#root.write(path, data, signal);
    return { path, bytes };
  }
}

interface Listing {
  entries: { path: string; type: string; size: number }[];
  truncated: boolean;
}

/** `list_files`: what a folder under `root` holds. */
export class ListFilesTool extends BaseTool<{ path?: string; recursive?: boolean }, Listing> {
  readonly description = `Lists a folder, up to ${MAX_ENTRIES} entries.`;
  readonly inputs: Inputs = {
    path: { type: "string", default: "." },
    recursive: { type: "boolean", default: false },
  };
  override readonly output = objectOf({
    entries: listOf(objectOf({ path: STRING, type: { enum: ["file", "folder", "link"] }, size: NUMBER })),
    truncated: { type: "boolean" },
  });
  readonly #root: Root;

  constructor(options: RootOptions) {
    super("list_files", options ?? {});
    this.#root = new Root(options);
  }

  execute(
    { path = ".", recursive }: { path?: string; recursive?: boolean },
    { signal }: Call = {},
  ): Promise<Listing> {
    return this.#root.use(path, async (real) => {
      const entries: Listing["entries"] = [];
      const folders = [real];
      for (const folder of folders) {
        signal?.throwIfAborted();
        for (const name of (await readdir(folder)).sort()) {
          if (entries.length === MAX_ENTRIES) return { entries, truncated: true };
          const stats = await lstat(join(folder, name));
          const type = stats.isDirectory() ? "folder" : stats.isSymbolicLink() ? "link" : "file";
          entries.push({
            path: relative(this.#root.path, join(folder, name)).replaceAll(sep, "/"),
            type,
            size: type === "file" ? stats.size : 0,
          });
          if (recursive && type === "folder") folders.push(join(folder, name));
        }
      }
      return { entries, truncated: false };
    });
  }
}
