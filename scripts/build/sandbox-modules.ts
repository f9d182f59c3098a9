import { posix } from "node:path";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** Leaves `#sandbox/x` in dist/sandbox, where all builds share it, and imports it by a path that every bundler follows. */
export function sandboxModules(): Plugin {
  return {
    name: "sandbox-modules",
    setup(build) {
      const folder = posix.relative(build.initialOptions.outdir ?? "dist", "dist/sandbox");
      const prefix = folder.startsWith(".") ? folder : `./${folder}`;
      build.onResolve({ filter: /^#sandbox\// }, ({ path }) => ({
        path: path.replace("#sandbox", prefix),
        external: true,
      }));
    },
  };
}
