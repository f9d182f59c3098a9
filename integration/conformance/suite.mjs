// The official MCP conformance suite needs Node 22, so both are installed into out/.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const cwd = fileURLToPath(new URL("../..", import.meta.url));
export const FOLDER = "out/conformance";
const SUITES = { stable: "0.1.16", preview: "0.2.0-alpha.12" };

export const run = (command, args) => spawnSync(command, args, { cwd, encoding: "utf8" });

export function install() {
  const dependencies = { node22: `npm:node-${process.platform}-${process.arch}@22` };
  for (const [name, version] of Object.entries(SUITES))
    dependencies[name] = `npm:@modelcontextprotocol/conformance@${version}`;
  mkdirSync(`${cwd}/${FOLDER}`, { recursive: true });
  writeFileSync(`${cwd}/${FOLDER}/package.json`, JSON.stringify({ dependencies }));
  const { status, stderr } = run("npm", [
    "install",
    "--prefix",
    FOLDER,
    "--no-audit",
    "--ignore-scripts",
    "--no-bin-links",
  ]);
  if (status !== 0) throw new Error(stderr);
}
