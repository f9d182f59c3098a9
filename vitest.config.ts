import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.json" with { type: "json" };

const alias = Object.fromEntries(
  Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => [
    name,
    fileURLToPath(new URL(path, import.meta.url)),
  ]),
);

export default defineConfig({
  resolve: { alias },
  test: {
    projects: [
      ...(process.env.SMOLACT_LIVE_E2B_KEY
        ? [{ test: { name: "live", include: ["integration/live/*.test.ts"], testTimeout: 120_000 } }]
        : []),
      {
        extends: true,
        test: {
          name: "unit",
          include: ["packages/*/src/**/*.test.ts"],
          testTimeout: 60_000,
          // Files share their modules, and so the sandbox's threads. What a test stubs is put back after it.
          isolate: false,
          unstubEnvs: true,
          unstubGlobals: true,
        },
      },
      {
        extends: true,
        test: {
          name: "integration",
          include: ["integration/*.test.ts"],
          exclude: ["integration/start.test.ts"],
          testTimeout: 600_000,
          hookTimeout: 600_000,
          // Much of their time is spent waiting. With more at once, those that race a timer fail on a small machine.
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
        },
      },
      {
        test: {
          // `npm start` may write dist/ again, so it runs once the others are done.
          name: "integration of npm start",
          include: ["integration/start.test.ts"],
          testTimeout: 600_000,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
