import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { defineConfig, type Options } from "tsup";

/** QuickJS is published optimised for size. With its small functions inlined, code runs about a fifth faster. */
async function buildEngine(): Promise<void> {
  const { default: binaryen } = await import("binaryen");
  const { Features } = binaryen;
  const published = readFileSync(createRequire(import.meta.url).resolve("quickjs-wasi/quickjs.wasm"));
  const engine = binaryen.readBinary(published);
  // Only what Node 20 can compile.
  engine.setFeatures(
    Features.MutableGlobals |
      Features.NontrappingFPToInt |
      Features.SignExt |
      Features.BulkMemory |
      Features.BulkMemoryOpt |
      Features.Multivalue |
      Features.ReferenceTypes,
  );
  binaryen.setOptimizeLevel(0);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(40);
  // Without the second pass, V8 needs twice the time and 100 MB more to compile the interpreter's loop.
  engine.runPasses(["inlining", "coalesce-locals"]);
  writeFileSync("dist/sandbox/quickjs.wasm", engine.emitBinary());
}

/** A guest holds its own references, so `const { Date } = row` in a step cannot break it. */
const OWN_GLOBALS =
  "'use strict'; const { Array, ArrayBuffer, BigInt, Boolean, DataView, Date, Error, JSON, Map, Math, Number, Object, Promise, Proxy, RangeError, Reflect, RegExp, Set, String, Symbol, TypeError, Uint8Array, WeakMap, performance } = globalThis;";

/** The programs that run beside the library: the worker thread, the guest inside the engine, and those inside a container. */
export function sandboxBuilds(packageDir: string): Options[] {
  const programs = `${packageDir}/src/remote/programs`;
  const shared = {
    outDir: "dist/sandbox",
    target: "es2023",
    noExternal: [/^@smolact\//],
    silent: true,
    config: false,
  };
  return [
    {
      ...shared,
      entry: { worker: `${packageDir}/src/local/worker/main.ts` },
      format: "esm",
      splitting: false,
      external: ["acorn"],
      noExternal: [/^@smolact\//, "import-meta-resolve", "node-inspect-extracted", "sucrase"],
      banner: {
        js: 'import { createRequire as _make } from "node:module"; const require = _make(import.meta.url);',
      },
      onSuccess: buildEngine,
    },
    {
      ...shared,
      entry: { guest: `${packageDir}/src/local/guest/main.ts` },
      format: "iife",
      platform: "neutral",
      globalName: "guest",
      keepNames: true,
      outExtension: () => ({ js: ".js" }),
      banner: { js: `(() => { ${OWN_GLOBALS}` },
      footer: { js: "return guest.boot; })()" },
    },
    {
      ...shared,
      entry: [`${programs}/node-*.ts`],
      format: "cjs",
      minify: true,
      esbuildOptions: (options) => Object.assign(options, { supported: { "dynamic-import": true } }),
      noExternal: [/./],
      banner: { js: `${OWN_GLOBALS} const { Buffer, process, URL } = globalThis;` },
      async onSuccess() {
        for (const name of readdirSync(programs))
          if (name.endsWith(".py")) copyFileSync(`${programs}/${name}`, `dist/sandbox/${name}`);
      },
    },
  ];
}

export default defineConfig(sandboxBuilds("."));
