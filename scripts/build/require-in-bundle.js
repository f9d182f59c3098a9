// In an ES module that esbuild has bundled, a CommonJS package such as pg or yaml cannot require Node's own modules,
// unless there is a global `require`. Anywhere else this does nothing. It ships as written, as a build would rewrite it.
try {
  if (typeof require === "function") require("node:os");
} catch {
  globalThis.require ??= process.getBuiltinModule("node:module").createRequire(import.meta.url);
}
