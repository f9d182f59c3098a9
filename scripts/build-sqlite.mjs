// Compiles better-sqlite3, unless it works already. Set-up runs no install scripts, and this is the one native module.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

if (spawnSync(process.execPath, ["-e", 'require("better-sqlite3")(":memory:")']).status !== 0) {
  console.error(
    "Compiling better-sqlite3, once. This takes a few minutes, and needs Python and a C++ compiler.",
  );
  // Node's own headers save a download.
  const nodeDir = dirname(dirname(process.execPath));
  const headers = existsSync(join(nodeDir, "include/node")) ? `--nodedir "${nodeDir}"` : "";
  const command = `npx -y node-gyp@11 rebuild --release --silent ${headers} --directory node_modules/better-sqlite3`;
  process.exitCode = spawnSync(command, { shell: true, stdio: "inherit" }).status ?? 1;
}
