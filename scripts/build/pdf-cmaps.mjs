// Packs Adobe's predefined CMaps, in the binary form of PDF.js, into the one file that the PDF reader holds.
// Usage: npm pack pdfjs-dist@5.4.296 && tar xf pdfjs-dist-*.tgz && node scripts/build/pdf-cmaps.mjs package/cmaps
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { brotliCompressSync } from "node:zlib";

const TARGET = new URL("../../packages/tools/src/process/jobs/pdf/cmaps.br", import.meta.url);

const folder = process.argv[2];
const files = readdirSync(folder).filter((file) => file.endsWith(".bcmap"));
const maps = files
  .sort()
  .map((file) => [basename(file, ".bcmap"), readFileSync(join(folder, file), "latin1")]);
writeFileSync(TARGET, brotliCompressSync(JSON.stringify(Object.fromEntries(maps))));
