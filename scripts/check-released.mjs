// Fails if the built package has lost or narrowed anything of a release. Additions pass.
// record-release.mjs stores the releases. The argument is the package's folder, by default this one.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { brokenDeclarations } from "./released/declarations.mjs";
import { surfaceOf } from "./released/surface.mjs";

const RELEASED = resolve("integration/released");
const root = resolve(process.argv[2] ?? ".");
const present = new Set(await surfaceOf(root));

for (const version of readdirSync(RELEASED).filter((name) => /^\d/.test(name))) {
  const surface = readFileSync(join(RELEASED, version, "surface.txt"), "utf8").trim();
  const entries = surface.match(/[\w-]+\.d\.ts$/gm);
  if (!entries) throw new Error(`The surface of ${version} names no declarations.`);
  const problems = [
    ...surface.split(/\r?\n/).flatMap((fact) => (present.has(fact) ? [] : `no longer true: ${fact}`)),
    ...brokenDeclarations(join(RELEASED, version, "declarations"), join(root, "dist"), entries),
  ];
  for (const problem of problems) console.error(`Breaks ${version}: ${problem}`);
  if (problems.length > 0) process.exitCode = 1;
}
