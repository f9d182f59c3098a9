import { copyFileSync } from "node:fs";
import type { Options } from "tsup";

/** What the browser loads. */
export function pageBuild(packageDir: string): Options {
  const page = `${packageDir}/src/page`;
  return {
    entry: [`${page}/page.ts`],
    outDir: "dist/page",
    format: "esm",
    platform: "browser",
    target: "es2022",
    minify: true,
    silent: true,
    config: false,
    async onSuccess() {
      for (const name of ["page.html", "page.css"]) copyFileSync(`${page}/${name}`, `dist/page/${name}`);
    },
  };
}
