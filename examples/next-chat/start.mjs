// A support chat in Next.js, with a refund that needs approval.
// Run: npm run example -- next-chat
// This builds smolact from this clone, installs it here as a package, and starts the app. An app of your own needs no such file.
import { spawnSync } from "node:child_process";
import { readFileSync, renameSync } from "node:fs";

const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };

/** @param {string} command */
function run(command, cwd = ".") {
  const { status } = spawnSync(command, { cwd, env, shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

process.chdir(import.meta.dirname);
/** @type {{ version: string }} */
const { version } = JSON.parse(readFileSync("../../package.json", "utf8"));

run("node scripts/setup.mjs", "../..");
run("npm pack --silent --ignore-scripts --pack-destination examples/next-chat", "../..");
renameSync(`smolact-${version}.tgz`, "smolact.tgz");
run("npm install --no-audit --no-fund --no-package-lock --ignore-scripts --prefer-offline ./smolact.tgz");
run("npm run dev");
