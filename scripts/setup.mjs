// Installs and builds the workspace with nothing but Node and npm. Silent unless it fails.
// With --all it also installs what only the integration tests, the benchmarks and local models need.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const pnpm = `npx -y ${JSON.parse(readFileSync("package.json", "utf8")).packageManager}`;
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" };
const filter = process.argv.includes("--all") ? "" : '--filter smolact --filter "./packages/*"';

function run(command) {
  const { status, stdout, stderr } = spawnSync(command, { shell: true, env, encoding: "utf8" });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nSet-up failed at: ${command}`);
  process.exit(1);
}

if (!existsSync("dist")) console.error("Installing and building. This takes a minute the first time.");
// The purge setting lets pnpm replace a node_modules that `npm install` made, with no prompt.
run(`${pnpm} install ${filter} --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false`);
run(`${pnpm} exec turbo run build`);
