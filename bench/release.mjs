// The first release, as a peer to measure against.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const COMMIT = "40a31b6";
const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @type {string | undefined} */
let made;

function makeFromGit() {
  const folder = mkdtempSync(join(tmpdir(), "smolact-release-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const archive = execFileSync("git", ["archive", COMMIT], { cwd: ROOT, maxBuffer: 2 ** 30 });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  /** @type {{ packageManager: string }} */
  const { packageManager } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  // Standard output is kept for the tables.
  /** @param {string[]} args */
  const npx = (...args) => execFileSync("npx", args, { cwd: folder, stdio: ["ignore", 2, 2] });
  npx("-y", packageManager, "install", "--frozen-lockfile", "--ignore-scripts");
  npx("tsup", "--no-dts");
  return folder;
}

/** The folder of a built 40a31b6: `BENCH_RELEASE`, or else a temporary one that lasts as long as this process. */
export async function releasedBuild() {
  const given = process.env.BENCH_RELEASE;
  if (!given) {
    made ??= makeFromGit();
    return made;
  }
  if (!existsSync(join(given, "dist/index.js")))
    throw new Error(`BENCH_RELEASE has to be a built copy of ${COMMIT}, but ${given} has no dist/index.js.`);
  return resolve(given);
}
