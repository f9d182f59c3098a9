// Empty apps with a library installed, as a user has it.
import { execSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** @type {{ devDependencies: Record<string, string> }} */
const { devDependencies } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));
const scratch = mkdtempSync(join(tmpdir(), "smolact-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** Code mode takes no other version of `ai`, so it cannot be in package.json beside the one there. */
export const CODE_MODE = ["@ai-sdk/code-mode@1.0.42", "ai@7.0.85"];

/**
 * A package at the version in package.json.
 * @param {string} name
 */
export const pinned = (name) => `${name}@${devDependencies[name]}`;

/**
 * The tarball of a built smolact: this one, unless another folder is given.
 * @param {string | URL} cwd
 */
export function pack(cwd = new URL("..", import.meta.url)) {
  const folder = mkdtempSync(join(scratch, "pack-"));
  execSync(`npm pack --silent --ignore-scripts --pack-destination "${folder}"`, { cwd });
  return join(folder, readdirSync(folder)[0]);
}

/**
 * The folder of a new app that has these packages and zod.
 * @param {string[]} specs
 */
export function install(...specs) {
  const cwd = mkdtempSync(join(scratch, "app-"));
  const list = [...specs, pinned("zod")].map((spec) => `"${spec}"`).join(" ");
  writeFileSync(join(cwd, "package.json"), "{}");
  execSync(`npm install --silent --no-audit --no-fund ${list}`, { cwd });
  return cwd;
}
