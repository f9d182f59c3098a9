import { defineConfig, type Options } from "tsup";

/** The program that does a tool's risky work in a process of its own. */
export function toolProcessBuild(packageDir: string): Options {
  return {
    entry: { "tool-process": `${packageDir}/src/process/main.ts` },
    outDir: "dist/sandbox",
    format: "esm",
    target: "node20",
    splitting: false,
    external: [/^(?!\.|@smolact\/|packages\/|src\/)/],
    noExternal: [/^@smolact\//],
    silent: true,
    config: false,
  };
}

export default defineConfig(toolProcessBuild("."));
