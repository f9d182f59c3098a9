import { defineConfig } from "tsup";
import { sandboxBuilds } from "./packages/executors/tsup.config";
import { toolProcessBuild } from "./packages/tools/tsup.config";
import { pageBuild } from "./packages/ui/tsup.config";

export default defineConfig([
  {
    entry: ["src/*.ts"],
    format: "esm",
    target: "node20",
    // It is CommonJS, and to import that from a module costs a fifth of the time of importing smolact.
    noExternal: ["eventemitter3"],
    // tsc does the checking. Without it here, the build needs no optional peer installed.
    dts: { compilerOptions: { noCheck: true, stripInternal: true } },
    clean: ["!sandbox/**", "!page/**"],
    silent: true,
  },
  toolProcessBuild("packages/tools"),
  pageBuild("packages/ui"),
  ...sandboxBuilds("packages/executors"),
]);
