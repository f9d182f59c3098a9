import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

const LAZY_IMPORT = /lazily\(\(\) => import\("(\.[^"]+)"\)\)/g;

function exportsOf(file: string): string[] {
  const { metafile } = buildSync({ entryPoints: [file], format: "esm", metafile: true, write: false });
  return Object.values(metafile.outputs).flatMap((output) => output.exports);
}

/**
 * Turns `lazily(() => import("./x"))` into a plain import, for builds that an app bundles. There a lazy module would cost
 * a request or a wrapper, and be kept even if nothing uses it. So would one taken by `import *`, hence the list of names.
 */
export function eager(): Plugin {
  return {
    name: "eager",
    setup(build) {
      build.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) => {
        const imports: string[] = [];
        const code = readFileSync(path, "utf8").replace(LAZY_IMPORT, (_call, specifier: string) => {
          const names = exportsOf(join(dirname(path), `${specifier}.ts`)).join(", ");
          imports.push(`import { ${names} } from "${specifier}";`);
          return `async () => ({ ${names} })`;
        });
        return imports.length > 0 ? { contents: [...imports, code].join("\n"), loader: "ts" } : undefined;
      });
    },
  };
}
