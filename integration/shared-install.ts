import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { succeed } from "./support";

const FLAGS = ["--no-audit", "--no-fund", "--ignore-scripts", "--prefer-offline"];

/** A folder that all tests of a file share. Call it outside of a test. */
export function sharedFolder() {
  const folder = mkdtempSync(join(tmpdir(), "smolact-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs the build into a folder, and gives the tarball's path. */
export async function packInto(folder) {
  const packed = await succeed("npm", ["pack", "--json", "--ignore-scripts", "--pack-destination", folder]);
  return join(folder, JSON.parse(packed)[0].filename);
}

/** Makes a folder a CommonJS project with these packages. It fails, as for a user, if their peer ranges disagree. */
export async function installInto(cwd, packages) {
  writeFileSync(join(cwd, "package.json"), "{}");
  await succeed("npm", ["install", ...FLAGS, ...packages], { cwd });
}
