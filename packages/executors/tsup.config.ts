import { defineConfig, type Options } from "tsup";

/** The two programs that run beside the library: the worker thread, and the guest inside the engine. */
export function sandboxBuilds(packageDir: string): Options[] {
  const shared = { outDir: "dist/sandbox", target: "es2023", silent: true, config: false };
  return [
    {
      ...shared,
      entry: { worker: `${packageDir}/src/local/worker/main.ts` },
      format: "esm",
      splitting: false,
      external: ["acorn", "import-meta-resolve", "quickjs-wasi", "sucrase"],
    },
    {
      ...shared,
      entry: { guest: `${packageDir}/src/local/guest/main.ts` },
      format: "iife",
      platform: "neutral",
      globalName: "guest",
      keepNames: true,
      outExtension: () => ({ js: ".js" }),
      // The guest holds its own references, so `const { Date } = row` in a step cannot break it.
      banner: {
        js: "(() => { 'use strict'; const { Array, ArrayBuffer, BigInt, Boolean, DataView, Date, Error, JSON, Map, Math, Number, Object, Promise, Proxy, RangeError, Reflect, RegExp, Set, String, Symbol, TypeError, Uint8Array, WeakMap, performance } = globalThis;",
      },
      footer: { js: "return guest.boot; })()" },
    },
  ];
}

export default defineConfig(sandboxBuilds("."));
