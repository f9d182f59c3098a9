import { copyFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import type { Options } from "tsup";
import manifest from "../../package.json" with { type: "json" };
import { NATIVE_PEERS } from "../../packages/base/src/missing-peer";

type Plugin = NonNullable<Options["plugins"]>[number];

const DYNAMIC_IMPORT = /\bimport\(\s*"(((?:@[\w-]+\/)?[\w-]+)[^"]*)"\s*\)/g;
const ANY_IMPORT = /(?:^import .* from |^\} from |\bimport\(\s*)"([@\w][^"]*)"/gm;
const SHIM = "require-in-bundle.js";

/**
 * webpack warns of an absent package, so it leaves the import to Node. For a standalone build, Next.js traces such an
 * import from a route's own file, but not from a chunk that routes share or load lazily.
 */
const OPTIONAL = "/* webpackIgnore: true */ /* turbopackIgnore: false */ /* turbopackOptional: true */";
const IGNORED = "/* webpackIgnore: true */ /* @vite-ignore */";

function markPeer(call: string, specifier: string, name: string): string {
  // esbuild reads no comment, and follows any specifier that is a constant.
  if (NATIVE_PEERS.includes(name)) return `import(${IGNORED} ["${specifier}"].join(""))`;
  // Next.js has a copy for apps that lack it, so webpack can always bundle this one.
  if (name === "@opentelemetry/api") return `import(/* turbopackOptional: true */ "${specifier}")`;
  return name in manifest.peerDependenciesMeta ? `import(${OPTIONAL} "${specifier}")` : call;
}

/**
 * Turbopack takes a path given to one of these for a file of the app, and a path that it cannot work out for all of
 * them: it copies the whole project into a standalone build, or compiles it as a worker. It does not see through a re-export.
 */
const WATCHED = ["child_process", "fs", "fs/promises", "path", "worker_threads"];
const NODE_IMPORT = /^import (\* as \w+|\w+|\{[^}]*\}) from "node:([\w/]+)";/gm;
const reExportOf = (module: string): string => `node-${module.replace("/", "-")}.js`;

/** Readies the modules for Node for an app's own bundler, whichever optional peers the app has installed. */
export function forBundlers(): Plugin {
  // Turbopack warns of `export *` from a module of Node's, so the names are listed.
  const used = new Map(WATCHED.map((module) => [module, new Set(["default"])]));

  function redirect(statement: string, clause: string, module: string): string {
    const names = used.get(module);
    if (!names) return statement;
    for (const name of clause.match(/(?<=[{,]\s*)\w+/g) ?? []) names.add(name);
    return `import ${clause.replace("* as ", "")} from "./${reExportOf(module)}";`;
  }

  return {
    name: "for-bundlers",
    renderChunk(code, { path }) {
      if (!path.endsWith(".js")) return;
      const importsPackage = [...code.matchAll(ANY_IMPORT)].some(([, name = ""]) => !isBuiltin(name));
      const ready = code.replace(DYNAMIC_IMPORT, markPeer).replace(NODE_IMPORT, redirect);
      return { code: importsPackage ? ready.replace(/^(#!.*\n)?/, `$1import "./${SHIM}";\n`) : ready };
    },
    buildEnd() {
      copyFileSync(`scripts/build/${SHIM}`, `dist/${SHIM}`);
      for (const [module, names] of used) {
        const list = [...names].sort().join(", ");
        writeFileSync(`dist/${reExportOf(module)}`, `export { ${list} } from "node:${module}";\n`);
      }
    },
  };
}
