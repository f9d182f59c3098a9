// Fails on an import that breaks the layout, and on a package.json that does not match its package's imports.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { folderProblems } from "./imports/folders.mjs";
import { layerProblems } from "./imports/layers.mjs";
import { manifestProblems } from "./imports/manifests.mjs";
import { readManifest, readPackage } from "./imports/read-package.mjs";

const folder = process.argv[2] ?? "packages";
const rootManifest = readManifest(join(folder, ".."));
const packages = readdirSync(folder).map((name) => readPackage(folder, name));

const problems = packages.flatMap((pkg) => [
  ...layerProblems(pkg, packages),
  ...folderProblems(pkg),
  ...manifestProblems(pkg, rootManifest),
]);
for (const problem of new Set(problems)) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
