import type { Options } from "tsup";
import { ZodFirstPartyTypeKind } from "zod/v3";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/**
 * zod-to-json-schema imports one list of names from zod 3, and so brings all of zod 3 into the bundle of an app that
 * uses zod 4. This gives it the list alone. If it ever imports more, the build fails.
 */
export function zodKinds(): Plugin {
  const name = "zod-kinds";
  return {
    name,
    setup(build) {
      build.onResolve({ filter: /^zod\/v3$/ }, ({ path, importer }) =>
        importer.includes("zod-to-json-schema") ? { path, namespace: name } : undefined,
      );
      build.onLoad({ filter: /./, namespace: name }, () => ({
        contents: `export const ZodFirstPartyTypeKind = ${JSON.stringify(ZodFirstPartyTypeKind)};`,
      }));
    },
  };
}
