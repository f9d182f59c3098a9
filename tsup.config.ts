import { defineConfig } from "tsup";
import { sandboxBuilds } from "./packages/executors/tsup.config";

export default defineConfig([
  {
    entry: ["src/*.ts"],
    format: "esm",
    target: "node20",
    dts: true,
    clean: ["!sandbox/**"],
    silent: true,
  },
  ...sandboxBuilds("packages/executors"),
]);
