// `npm run example -- <name> [arguments]`: sets up what an example needs, and runs it. With no name it lists them.
// An example's first comment is read for both: its first sentence is listed, and the packages that it names are installed.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

/** The examples that are folders, and the file that each starts from. */
const APPS = { "next-chat": "examples/next-chat/start.mjs", queue: "examples/queue/compose.yaml" };

const programs = readdirSync("examples").filter((file) => file.endsWith(".ts"));
const examples = new Map(programs.map((file) => [file.slice(0, -".ts".length), `examples/${file}`]));
for (const [name, path] of Object.entries(APPS)) examples.set(name, path);

/** @param {string} path */
function firstComment(path) {
  const lines = /^((\/\/|#) .*\r?\n)*/.exec(readFileSync(path, "utf8"))?.[0] ?? "";
  return lines.replace(/^(\/\/|#) /gm, "");
}

function usage() {
  const lines = [...examples].map(([name, path]) => {
    const [sentence] = firstComment(path).split(/(?<=\.)\s/);
    return `  ${name.padEnd(24)}${sentence}`;
  });
  return `Usage: npm run example -- <name>\n\n${lines.join("\n")}`;
}

/**
 * Runs a program, and ends this one if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { stdio: "inherit", ...options });
  if (error) console.error(`Could not start ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} path */
function setUp(path) {
  /** @type {Record<"peerDependencies" | "devDependencies", Record<string, string>>} */
  const { peerDependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  /** @type {string[]} */
  const words = firstComment(path).match(/[\w@/-]+/g) ?? [];
  const needsPeers = words.some((word) => peerDependencies[word] && !devDependencies[word]);
  // Standard output is kept for the example.
  run(process.execPath, ["scripts/setup.mjs", ...(needsPeers ? ["--all"] : [])], { stdio: ["ignore", 2, 2] });
  if (words.includes("better-sqlite3"))
    run(process.execPath, ["scripts/build-sqlite.mjs"], { stdio: ["ignore", 2, 2] });
}

const [name, ...args] = process.argv.slice(2);
const path = examples.get(name);

if (!name) {
  console.log(usage());
} else if (!path) {
  console.error(`There is no example ${JSON.stringify(name)}.\n${usage()}`);
  process.exitCode = 1;
} else if (name === "next-chat") {
  run(process.execPath, [path]);
} else if (name === "queue") {
  setUp(path);
  run("docker", ["compose", "--file", path, "up", "--exit-code-from", "app"]);
} else {
  setUp(path);
  run(process.execPath, ["--import", import.meta.resolve("tsx"), resolve(path), ...args], {
    cwd: process.env.INIT_CWD,
  });
}
