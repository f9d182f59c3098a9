import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/**
 * Builds for a runtime that is not Node. An import of `x-node` gets `x-<name>` for the first of `names` that has such
 * a file. Node's modules may be imported only by code that the build leaves out, and it fails if one remains.
 */
export function platform(...names: string[]): Plugin {
  return {
    name: "platform",
    setup(build) {
      build.onResolve({ filter: /^\..*-node$/ }, ({ path, resolveDir }) => {
        const files = names.map((name) => join(resolveDir, path.replace(/node$/, `${name}.ts`)));
        const file = files.find((each) => existsSync(each));
        return file ? { path: file, sideEffects: false } : undefined;
      });
      build.onResolve({ filter: /^[\w:/]+$/ }, ({ path }) =>
        isBuiltin(path)
          ? { path: path.replace(/^(node:)?/, "node:"), external: true, sideEffects: false }
          : undefined,
      );
      build.onEnd(({ outputFiles = [] }) => {
        const found = outputFiles.flatMap(({ path, text }) => {
          const [, name] = /^(?:import|\} from) (?:.* from )?"(node:[\w/]+)";/m.exec(text) ?? [];
          return name ? [{ text: `${path} imports ${name}.` }] : [];
        });
        return { errors: found };
      });
    },
  };
}
