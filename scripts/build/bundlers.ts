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
const RE_EXPORTS: Record<string, string> = {
  child_process: "node-processes.js",
  worker_threads: "node-threads.js",
  // Every import of smolact needs these, and each file takes time to load.
  fs: "node-files.js",
  "fs/promises": "node-files.js",
  path: "node-files.js",
};
const NODE_IMPORT = /^import (\* as \w+|\w+|\{[^}]*\}) from "node:([\w/]+)";/gm;
const aliasOf = (module: string, name: string): string => `${module.replace("/", "_")}_${name}`;

/** Each name that the clause of an import takes, with the name that it gives it. */
function bindingsOf(clause: string): string[][] {
  if (!clause.startsWith("{")) return [["default", clause.replace("* as ", "")]];
  return [...clause.matchAll(/(\w+)(?: as (\w+))?/g)].map(([, name = "", local = name]) => [name, local]);
}

/** Readies the modules for Node for an app's own bundler, whichever optional peers the app has installed. */
export function forBundlers(): Plugin {
  // Turbopack warns of `export *` from a module of Node's, so the names are listed.
  const statements = new Map(Object.values(RE_EXPORTS).map((file) => [file, new Set<string>()]));

  function redirect(statement: string, clause: string, module: string): string {
    const file = RE_EXPORTS[module];
    if (!file) return statement;
    const list = bindingsOf(clause).map(([name = "", local]) => {
      const alias = aliasOf(module, name);
      statements.get(file)?.add(`export { ${name} as ${alias} } from "node:${module}";\n`);
      return `${alias} as ${local}`;
    });
    return `import { ${list.join(", ")} } from "./${file}";`;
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
      for (const [file, lines] of statements) writeFileSync(`dist/${file}`, [...lines].sort().join(""));
    },
  };
}
