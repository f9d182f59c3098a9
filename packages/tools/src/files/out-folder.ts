import { mkdir } from "node:fs/promises";
import { resolve } from "node:path";
import { requireCount } from "@smolact/base";
import { Root } from "./root";

/** A folder to save in. It is made by the first file, so that a tool that saves nothing leaves nothing. */
export class OutFolder {
  readonly #path: string;

  constructor(
    path: string,
    private readonly maxBytes?: number,
  ) {
    if (typeof path !== "string" || !path)
      throw new TypeError("out must name the folder that files are written to.");
    requireCount("maxBytes", maxBytes);
    this.#path = resolve(path);
  }

  /** As `Root.write`. */
  async write(path: string, data: string | Uint8Array, signal?: AbortSignal): Promise<number> {
    await mkdir(this.#path, { recursive: true });
    return new Root({ root: this.#path, maxBytes: this.maxBytes }).write(path, data, signal);
  }
}
