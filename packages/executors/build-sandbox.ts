// Builds the programs that run beside the library, as modules that hold them as text. The library reaches them with
// `import()`, so they come along in any bundle. They are CommonJS, which every loader takes, and so are stored once.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { type BuildOptions, build, type Plugin } from "esbuild";

/** A guest holds its own references, so `const { Date } = row` in a step cannot break it. */
const OWN_GLOBALS =
  "'use strict'; const { Array, ArrayBuffer, BigInt, Boolean, DataView, Date, Error, JSON, Map, Math, Number, Object, Promise, Proxy, RangeError, Reflect, RegExp, Set, String, Symbol, TypeError, Uint8Array, WeakMap, performance } = globalThis;";

async function bundle(entry: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    target: "es2023",
    ...options,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}

function writeModule(name: string, value: unknown): void {
  writeFileSync(`dist/sandbox/${name}.cjs`, `module.exports = ${JSON.stringify(value)};\n`);
}

/** Bundles a package as text that is compiled when it is first required. Unused code costs a thread time to parse. */
function compiledOnUse(name: string): Plugin {
  return {
    name: "compiled-on-use",
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${name}$`) }, ({ resolveDir }) => ({
        path: name,
        namespace: "text",
        pluginData: resolveDir,
      }));
      build.onLoad({ filter: /./, namespace: "text" }, async ({ pluginData }) => {
        const text = await bundle(name, {
          absWorkingDir: pluginData,
          platform: "node",
          format: "cjs",
          minify: true,
        });
        return {
          contents: `require("node:vm").compileFunction(${JSON.stringify(text)}, ["module", "exports", "require"])(module, exports, require);`,
        };
      });
    },
  };
}

/** Boots the guest once here, so that no thread of Node has to. */
async function buildBaseImage(local: string, wasm: Buffer, guest: string): Promise<void> {
  const program = await bundle(`${local}/worker/base-image.ts`, { platform: "node", format: "esm" });
  const { makeBaseImage } = await import(`data:text/javascript,${encodeURIComponent(program)}`);
  const image = await makeBaseImage(wasm, guest);
  writeModule("base-image", { ...image, memory: deflateSync(image.memory).toString("base64") });
}

async function buildContainerPrograms(folder: string): Promise<void> {
  const python = (name: string): string => readFileSync(`${folder}/python_${name}.py`, "utf8");
  const node = (name: string): Promise<string> =>
    bundle(`${folder}/node-${name}.ts`, {
      platform: "node",
      minify: true,
      supported: { "import-attributes": true },
      // The one warning is that an import of the model's code is left as it is.
      logOverride: { "unsupported-dynamic-import": "silent" },
      banner: { js: `${OWN_GLOBALS} const { Buffer, process, URL } = globalThis;` },
    });
  writeModule("containers", {
    javascript: {
      relay: await node("relay"),
      supervisor: await node("supervisor"),
      guest: await node("guest"),
    },
    python: {
      relay: python("relay"),
      supervisor: `${python("memory")}\n${python("supervisor")}`,
      guest: `${python("values")}\n${python("guest")}`,
    },
  });
}

/** Writes dist/sandbox. Given the plugin that builds for the web, it also writes what browsers and workerd need. */
export async function buildSandbox(packageDir: string, web?: Plugin): Promise<void> {
  const local = `${packageDir}/src/local`;
  mkdirSync("dist/sandbox", { recursive: true });
  await buildContainerPrograms(`${packageDir}/src/remote/programs`);
  const worker = await bundle(`${local}/worker/main-node.ts`, {
    platform: "node",
    minify: true,
    plugins: [compiledOnUse("sucrase")],
  });
  const source = await bundle(`${local}/guest/main.ts`, {
    format: "iife",
    platform: "neutral",
    globalName: "guest",
    keepNames: true,
    // The engine parses this at each start. Minified syntax would change the count of operations.
    minifyWhitespace: true,
    minifyIdentifiers: true,
    banner: { js: `(() => { ${OWN_GLOBALS}` },
    footer: { js: "return guest.boot; })()" },
  });
  // Binaryen takes long to load.
  const { buildEngine } = await import("./build-engine");
  const wasm = buildEngine();
  const digest = createHash("sha256").update(wasm).update(source).update(worker).digest("base64url");
  writeModule("node-worker", worker);
  writeModule("guest", { source, build: digest.slice(0, 16) });
  writeModule("engine", wasm.toString("base64"));
  await buildBaseImage(local, wasm, source);
  if (!web) return;

  const portable: BuildOptions = { platform: "browser", target: "es2022", minify: true, plugins: [web] };
  writeModule("web-worker", await bundle(`${local}/worker/main-web.ts`, portable));
  // workerd makes no code from text or bytes at run time.
  const runner = await bundle(`${local}/worker/turn-runner.ts`, { ...portable, format: "esm" });
  writeFileSync("dist/sandbox/turn-runner.js", runner);
  writeFileSync("dist/sandbox/quickjs.wasm", wasm);
}
