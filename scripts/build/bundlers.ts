import { copyFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import type { Options } from "tsup";
import manifest from "../../package.json" with { type: "json" };
import { NATIVE_PEERS } from "../../packages/base/src/missing-peer";

type Plugin = NonNullable<Options["plugins"]>[number];

const DYNAMIC_IMPORT = /\bimport\(\s*"(((?:@[\w-]+\/)?[\w-]+)[^"]*)"\s*\)/g;
const ANY_IMPORT = /(?:^import .* from |^\} from |\bimport\(\s*)"([@\w][^"]*)"/gm;
const SHIM = "require-in-bundle.js";

/** webpack warns of an absent package, so it leaves the import to Node. Next.js still traces it for a standalone build. */
const OPTIONAL = "/* webpackIgnore: true */ /* turbopackIgnore: false */ /* turbopackOptional: true */";
const IGNORED = "/* webpackIgnore: true */ /* @vite-ignore */";

function markPeer(call: string, specifier: string, name: string): string {
  // esbuild reads no comment, and follows any specifier that is a constant.
  if (NATIVE_PEERS.includes(name)) return `import(${IGNORED} ["${specifier}"].join(""))`;
  return name in manifest.peerDependenciesMeta ? `import(${OPTIONAL} "${specifier}")` : call;
}

/** Readies the modules for Node for an app's own bundler, whichever optional peers the app has installed. */
export function forBundlers(): Plugin {
  return {
    name: "for-bundlers",
    renderChunk(code, { path }) {
      if (!path.endsWith(".js")) return;
      const importsPackage = [...code.matchAll(ANY_IMPORT)].some(([, name = ""]) => !isBuiltin(name));
      if (!importsPackage) return;
      const marked = code.replace(DYNAMIC_IMPORT, markPeer);
      return { code: marked.replace(/^(#!.*\n)?/, `$1import "./${SHIM}";\n`) };
    },
    buildEnd() {
      copyFileSync(`scripts/build/${SHIM}`, `dist/${SHIM}`);
    },
  };
}
