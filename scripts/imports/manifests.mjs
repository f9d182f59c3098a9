import { isBuiltin } from "node:module";
import { join } from "node:path";

/** @import { Manifest, Package } from "./read-package.mjs" */

const FIELDS = /** @type {const} */ (["dependencies", "peerDependencies", "devDependencies"]);

/**
 * Where a package.json differs from what its package imports. Users install only the root package, so what the source
 * imports from npm has to be there too, in the same field: the build bundles `devDependencies`, and leaves the others out.
 * @param {Package} pkg
 * @param {Manifest} rootManifest
 */
export function* manifestProblems(pkg, rootManifest) {
  const path = join(pkg.folder, "package.json");
  const imports = pkg.imports.flatMap(({ dependency, file, label }) =>
    dependency && !isBuiltin(dependency) && !dependency.startsWith("#") ? { dependency, file, label } : [],
  );
  for (const { dependency, label } of imports)
    if (!FIELDS.some((field) => pkg.manifest[field]?.[dependency]))
      yield `${label} is not listed in ${path}.`;

  for (const field of FIELDS) {
    for (const [name, range] of Object.entries(pkg.manifest[field] ?? {})) {
      const uses = imports.filter(({ dependency }) => dependency === name);
      const ships = uses.some(({ file }) => file.ships);
      if (!ships && field !== "devDependencies") {
        yield `${path}: "${name}" is in ${field}, but the source does not import it.`;
      } else if (uses.length === 0 && !isUsedIndirectly(name, pkg)) {
        yield `${path}: "${name}" is listed, but nothing imports it.`;
      } else if (ships && name.startsWith("@smolact/")) {
        if (field !== "dependencies")
          yield `${path}: the source imports "${name}", so it belongs in dependencies.`;
      } else if (ships && rootManifest[field]?.[name] !== range) {
        yield `${path}: "${name}": "${range}" has to be in the ${field} of the root package.json too.`;
      }
    }
  }
}

/**
 * The types of an imported package, or a package that a test names for code in a sandbox to import.
 * @param {string} name
 * @param {Package} pkg
 */
function isUsedIndirectly(name, pkg) {
  if (pkg.imports.some(({ dependency }) => name === `@types/${dependency}`)) return true;
  return pkg.files.some((file) => !file.ships && file.text.includes(`"${name}"`));
}
