// Runs every benchmark, or those named: npm run bench -- sandbox agents
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const ALL = [
  "footprint",
  "bundle",
  "interpreter",
  "sandbox",
  "rows",
  "agents",
  "code-mode",
  "durable",
  "sessions",
  "docker",
  "tables",
  "query",
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ALL;

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of chosen) {
  if (!ALL.includes(name)) throw new Error(`There is no benchmark "${name}". There are: ${ALL.join(", ")}.`);
  const file = fileURLToPath(new URL(`${name}.mjs`, import.meta.url));
  if (spawnSync(process.execPath, ["--expose-gc", file], { stdio: "inherit" }).status !== 0)
    process.exitCode = 1;
}
