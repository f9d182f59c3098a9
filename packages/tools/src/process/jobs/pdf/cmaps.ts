/// <reference path="./br.d.ts" />
import { brotliDecompressSync } from "node:zlib";

// scripts/build/pdf-cmaps.mjs makes the file. It is part of the program, since a bundled app has no folder to read.

let cmaps: Map<string, string> | undefined;

async function unpack(): Promise<Map<string, string>> {
  const { default: base64 } = await import("./cmaps.br");
  const json = brotliDecompressSync(Buffer.from(base64, "base64")).toString();
  return new Map(Object.entries<string>(JSON.parse(json)));
}

/** Gives PDF.js the predefined CMaps, without which it drops Chinese, Japanese and Korean text. */
export class PackedCMaps {
  async fetch({ name }: { name: string }): Promise<{ cMapData: Uint8Array; isCompressed: boolean }> {
    cmaps ??= await unpack();
    const cmap = cmaps.get(name);
    if (cmap === undefined) throw new Error(`There is no CMap named ${name}.`);
    return { cMapData: new Uint8Array(Buffer.from(cmap, "latin1")), isCompressed: true };
  }
}
