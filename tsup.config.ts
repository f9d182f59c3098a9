import { defineConfig } from "tsup";
import { sandboxBuilds } from "./packages/executors/tsup.config";
import { toolProcessBuild } from "./packages/tools/tsup.config";
import { pageBuild } from "./packages/ui/tsup.config";

export default defineConfig([
  {
    entry: ["src/*.ts"],
    format: "esm",
    target: "node20",
    // tsc does the checking. Without it here, the build needs no optional peer installed.
    dts: { compilerOptions: { noCheck: true } },
    clean: ["!sandbox/**", "!page/**"],
    silent: true,
  },
  toolProcessBuild("packages/tools"),
  pageBuild("packages/ui"),
  ...sandboxBuilds("packages/executors"),
]);
