import { readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

const NAMESPACE = "lazy";

/**
 * Keeps all that the entry point `main` imports in one chunk, as each further file costs Node as much as 20 kB of code.
 * esbuild makes a chunk for each set of entry points and `import()`s that reach a module, so here each of them imports
 * `main` too. What is loaded by `import()` cannot have a default export.
 */
export function firstChunk(main: string, others: string[]): Plugin {
  const importMain = `import ${JSON.stringify(resolve(main))};`;
  const entries = others.map((file) => resolve(file));
  return {
    name: "first-chunk",
    setup(build) {
      build.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) => {
        if (!entries.includes(path)) return undefined;
        return { contents: `${readFileSync(path, "utf8")}\n${importMain}`, loader: "ts" };
      });
      build.onResolve({ filter: /^(\.|@smolact\/)/ }, ({ kind, path, resolveDir }) => {
        if (kind !== "dynamic-import") return undefined;
        const contents = `${importMain}\nexport * from ${JSON.stringify(path)};`;
        const name = relative(".", join(resolveDir, path));
        return { path: name, namespace: NAMESPACE, pluginData: { contents, resolveDir } };
      });
      build.onLoad(
        { filter: /./, namespace: NAMESPACE },
        ({ pluginData }: { pluginData: { contents: string; resolveDir: string } }) => pluginData,
      );
    },
  };
}
