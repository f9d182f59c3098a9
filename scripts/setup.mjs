// Installs the workspace with nothing but Node and npm, then builds it. Silent unless it fails.
// With --all it also installs what only the integration tests, the benchmarks and local models need.
// Other arguments are for `turbo run`, in the place of the build: node scripts/setup.mjs test --force
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
const pnpm = `npx -y ${packageManager}`;
const env = {
  ...process.env,
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
  // Part of turbo's cache key: a pass on one Node says nothing of another.
  SMOLACT_RUNTIME: `${process.version} ${process.platform} ${process.arch}`,
};
const filter = process.argv.includes("--all") ? "" : '--filter smolact --filter "./packages/*"';
const tasks = process.argv.slice(2).filter((arg) => arg !== "--all");

/**
 * @param {string} command
 * @param {"pipe" | "inherit"} stdio
 */
function run(command, stdio = "pipe") {
  const { status, stdout, stderr } = spawnSync(command, { shell: true, env, stdio, encoding: "utf8" });
  if (status === 0) return;
  console.error(`${stdout ?? ""}${stderr ?? ""}\nFailed at: ${command}`);
  process.exit(1);
}

if (!existsSync("node_modules"))
  console.error("Installing and building. This takes a minute the first time.");
// The purge setting lets pnpm replace a node_modules that `npm install` made, with no prompt.
run(`${pnpm} install ${filter} --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false`);
if (tasks.length === 0) run(`${pnpm} exec turbo run build`);
else run(`${pnpm} exec turbo run ${tasks.map((arg) => JSON.stringify(arg)).join(" ")}`, "inherit");
