import { defineConfig } from "tsup";
import { buildSandbox } from "./build-sandbox";

// The unit tests run on the source, and need only the programs that run beside it.
export default defineConfig(async () => {
  await buildSandbox(".");
  return [];
});
