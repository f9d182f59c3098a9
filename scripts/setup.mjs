// Installs and builds the workspace with nothing but Node and npm. Silent unless it fails.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" };

function run(command) {
  const { status, stdout, stderr } = spawnSync(command, { shell: true, env, encoding: "utf8" });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nSet-up failed at: ${command}`);
  process.exit(1);
}

if (!existsSync("dist")) console.error("Installing and building. This takes a minute the first time.");
// The purge setting lets pnpm replace a node_modules that `npm install` made, with no prompt.
run(`npx -y ${packageManager} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false`);
run(`npx -y ${packageManager} exec turbo run build`);
