import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/**
 * In the CommonJS build, `import()` copies every key of what it loads. For the engine, which is one long string,
 * that takes seconds. So the sandbox's modules are reached through one that takes only their default export.
 */
export function defaultOnly(): Plugin {
  const name = "default-only";
  return {
    name,
    setup(build) {
      build.onResolve({ filter: /^#sandbox\// }, ({ path, kind }) =>
        kind === "dynamic-import" ? { path, namespace: name } : undefined,
      );
      build.onLoad({ filter: /./, namespace: name }, ({ path }) => ({
        contents: `import value from "${path}"; export default value;`,
      }));
    },
  };
}
