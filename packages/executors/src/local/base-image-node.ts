import { inflateSync } from "node:zlib";
import type { BaseImage } from "./turns";

/** The base image that the build has made. */
export async function loadBaseImage(): Promise<BaseImage> {
  const { default: stored } = await import("#sandbox/base-image.cjs");
  // A copy, since an engine takes the whole buffer for the image.
  const memory = new Uint8Array(inflateSync(Buffer.from(stored.memory, "base64")));
  return { ...stored, memory };
}
