import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { defineConfig, type Options } from "tsup";
import manifest from "./package.json" with { type: "json" };

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** Writes the licence of each package that the build takes in. */
function licences(file: string): Plugin {
  return {
    name: "licences",
    setup(build) {
      build.onEnd(({ metafile }) => {
        const folders = Object.keys(metafile?.inputs ?? {}).flatMap(
          (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
        );
        const texts = [...new Set(folders)].sort().map((folder) => {
          const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
          const found = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
          return `${name} (${license})\n\n${found ? readFileSync(`${folder}/${found}`, "utf8") : ""}`;
        });
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, texts.join("\n\n"));
      });
    },
  };
}

/**
 * The program that does a tool's risky work in a process of its own. It is built as a file, and for bundled apps as a
 * module that exports its text, with all the packages that it needs but the peers.
 */
export function toolProcessBuilds(packageDir: string): Options[] {
  const main = `${packageDir}/src/process/main.ts`;
  const shared = {
    outDir: "dist/sandbox",
    target: "node20",
    splitting: false,
    loader: { ".woff2": "base64", ".br": "base64" },
    silent: true,
    config: false,
  } satisfies Options;
  const peers = Object.keys(manifest.peerDependencies);
  return [
    {
      ...shared,
      entry: { "tool-process": main },
      format: "esm",
      external: [/^(?!\.|@smolact\/|packages\/|src\/)/],
      // SheetJS's package holds its code many times over, in 7.7 MiB. Here it is a chunk that loads on first use.
      noExternal: [/^@smolact\//, /^@e965\/xlsx/],
      splitting: true,
    },
    {
      ...shared,
      entry: { "tool-process-text": main },
      format: "cjs",
      minify: true,
      external: peers,
      noExternal: [/^@smolact\//, ...Object.keys(manifest.dependencies)],
      esbuildPlugins: [licences("dist/sandbox/tool-process-text.licences.txt")],
      plugins: [
        { name: "as-text", renderChunk: (code) => ({ code: `exports.text = ${JSON.stringify(code)};\n` }) },
      ],
    },
  ];
}

export default defineConfig(toolProcessBuilds("."));
