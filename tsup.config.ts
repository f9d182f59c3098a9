import { rmSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { buildSandbox } from "./packages/executors/build-sandbox";
import { toolProcessBuilds } from "./packages/tools/tsup.config";
import { pageBuild } from "./packages/ui/tsup.config";
import { asciiOnly } from "./scripts/build/ascii-only";
import { forBundlers } from "./scripts/build/bundlers";
import { defaultOnly } from "./scripts/build/default-only";
import { eager } from "./scripts/build/eager";
import { firstChunk } from "./scripts/build/first-chunk";
import { platform } from "./scripts/build/platform";
import { sandboxModules } from "./scripts/build/sandbox-modules";
import { withSeparateParts } from "./scripts/build/separate-parts";
import { zodKinds } from "./scripts/build/zod-kinds";

/** The entry points that also run where there is no Node. */
const PORTABLE = ["src/index.ts", "src/chat.ts", "src/testing.ts"];
const ALL = [...PORTABLE, "src/queue.ts", "src/tools.ts", "src/ui.ts", "src/workflow.ts"];

const shared = {
  // It is CommonJS, and to import that from a module costs a fifth of the time of importing smolact.
  noExternal: ["eventemitter3"],
  // Modules that other builds make, found through the `imports` of package.json.
  external: ["#page", "#tool-process-text"],
  esbuildPlugins: [sandboxModules()],
  splitting: true,
  removeNodeProtocol: false,
  silent: true,
} satisfies Options;

function portableBuild(outDir: string, ...platforms: string[]): Options {
  const esbuildPlugins = [...shared.esbuildPlugins, platform(...platforms), zodKinds(), eager()];
  return {
    ...shared,
    entry: withSeparateParts(PORTABLE),
    outDir,
    format: "esm",
    platform: "browser",
    target: "es2022",
    clean: true,
    // For `zodKinds`.
    noExternal: [...shared.noExternal, "zod-to-json-schema", "zod/v3"],
    esbuildPlugins,
  };
}

// Several builds write here at once, so none of them may clean it, and what is left over would be packed.
rmSync("dist/sandbox", { recursive: true, force: true });

export default defineConfig([
  {
    ...shared,
    entry: [...ALL, "src/cli.ts"],
    format: "esm",
    target: "node20",
    // tsc does the checking. Without it here, the build needs no optional peer installed.
    dts: { compilerOptions: { noCheck: true, stripInternal: true } },
    clean: ["!*/**"],
    esbuildPlugins: [firstChunk("src/index.ts", [...ALL.slice(1), "src/cli.ts"]), ...shared.esbuildPlugins],
    plugins: [forBundlers(), asciiOnly()],
  },
  // Node itself requires the modules above. This is for tools with a loader of their own, such as Jest.
  {
    ...shared,
    entry: ALL,
    outDir: "dist/cjs",
    format: "cjs",
    target: "node20",
    shims: true,
    clean: true,
    // Such a loader cannot require a package that has only an ES module.
    noExternal: [...shared.noExternal, "stemmer"],
    esbuildPlugins: [defaultOnly(), ...shared.esbuildPlugins],
  },
  portableBuild("dist/browser", "web"),
  {
    ...portableBuild("dist/workerd", "workerd", "web"),
    onSuccess: () => buildSandbox("packages/executors", platform("web")),
  },
  ...toolProcessBuilds("packages/tools"),
  pageBuild("packages/ui"),
]);
