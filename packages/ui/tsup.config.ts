import { readFileSync } from "node:fs";
import type { Options } from "tsup";

/** What the browser loads, as one module of texts, so that it comes along in a bundle. */
export function pageBuild(packageDir: string): Options {
  const page = `${packageDir}/src/page`;
  const read = (name: string): string => readFileSync(`${page}/${name}`, "utf8");
  return {
    entry: { files: `${page}/page.ts` },
    outDir: "dist/page",
    outExtension: () => ({ js: ".cjs" }),
    format: "esm",
    platform: "browser",
    target: "es2022",
    minify: true,
    clean: true,
    silent: true,
    config: false,
    plugins: [
      {
        name: "as-texts",
        renderChunk(code) {
          const files = { "page.html": read("page.html"), "page.css": read("page.css"), "page.js": code };
          return { code: `exports.files = ${JSON.stringify(files)};\n` };
        },
      },
    ],
  };
}
