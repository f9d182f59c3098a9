// `npm start`: sets the workspace up, then runs the command line. With no arguments it runs a demonstration.
import { spawnSync } from "node:child_process";

const args = process.argv.slice(2);
const needsPeers = [...args, process.env.SMOLACT_MODEL, process.env.SMOLACT_STORE].some((arg) =>
  /^(--\w+=)?(local|docker|e2b|worker|(rediss?|postgres(ql)?):.*)$|^(--)?mcp\b/.test(arg ?? ""),
);
if (
  spawnSync(process.execPath, ["scripts/setup.mjs", ...(needsPeers ? ["--all"] : [])], {
    stdio: ["ignore", 2, 2],
  }).status !== 0
)
  process.exit(1);

if (args.length === 0) await (await import("./demo.mjs")).demo();
else {
  process.chdir(process.env.INIT_CWD ?? ".");
  await import(new URL("../dist/cli.js", import.meta.url).href);
}
